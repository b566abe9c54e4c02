package org.magpipe.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.magpipe.catalogue.RecordCounts;
import org.magpipe.finding.Finding;
import org.magpipe.finding.Language;
import org.magpipe.internal.Internal;
import org.magpipe.ledger.ResourceView;

/** The report as JSON. It is written as it is read, so its size does not matter. */
public final class ReportJson {
    private static final JsonFactory JSON =
            JsonFactory.builder().disable(StreamWriteFeature.AUTO_CLOSE_TARGET).build();
    private static final DefaultIndenter INDENT = new DefaultIndenter("  ", "\n");
    private static final DefaultPrettyPrinter LAYOUT = new DefaultPrettyPrinter(Separators.createDefaultInstance()
                    .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                    .withArrayEmptySeparator("")
                    .withObjectEmptySeparator(""))
            .withArrayIndenter(INDENT)
            .withObjectIndenter(INDENT);

    private ReportJson() {}

    /** The fields of one JSON object. */
    @FunctionalInterface
    public interface Fields {
        void write(JsonGenerator json) throws IOException;
    }

    /** One resource's entry: {@code _reports/ID.json}, and the body of a message on {@code mag.rejected}. */
    public static String entry(ResourceView view, Language language) {
        return object(json -> entryFields(json, view, language));
    }

    /** Writes {@code report.json}, and leaves the stream open. */
    public static void write(OutputStream out, ZoneReport report, Language language) throws IOException {
        try (JsonGenerator json = JSON.createGenerator(out);
                Stream<ResourceView> resources = report.resources().get()) {
            document(json, fields -> {
                json.writeStringField("zone", report.zone());
                records(json, report.records());
                findings(json, report.findings(), language);
                json.writeArrayFieldStart("arriving");
                for (String name : report.arriving()) {
                    json.writeString(name);
                }
                json.writeEndArray();
                objects(
                        json,
                        "resources",
                        resources::iterator,
                        (ResourceView view) -> entry -> entryFields(entry, view, language));
            });
        }
    }

    /** A whole document, laid out as the report is. */
    public static String object(Fields fields) {
        StringWriter text = new StringWriter();
        try {
            write(text, fields);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    public static void write(Writer out, Fields fields) throws IOException {
        try (JsonGenerator json = JSON.createGenerator(out)) {
            document(json, fields);
        }
    }

    /** A field that holds an object for each item. */
    public static <T> void objects(JsonGenerator json, String name, Iterable<T> items, Function<T, Fields> fields)
            throws IOException {
        json.writeArrayFieldStart(name);
        for (T item : items) {
            json.writeStartObject();
            fields.apply(item).write(json);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    public static void entryFields(JsonGenerator json, ResourceView view, Language language) throws IOException {
        json.writeStringField("id", view.ref().id().value());
        json.writeStringField("state", view.state().label());
        json.writeStringField("case", view.kind() == null ? null : view.kind().label());
        json.writeStringField("title", view.title());
        json.writeNumberField("revision", view.revision());
        findings(json, view.findings(), language);
    }

    private static void document(JsonGenerator json, Fields fields) throws IOException {
        json.setPrettyPrinter(LAYOUT.createInstance());
        json.writeStartObject();
        fields.write(json);
        json.writeEndObject();
        json.writeRaw('\n');
    }

    private static void records(JsonGenerator json, RecordCounts counts) throws IOException {
        json.writeObjectFieldStart("records");
        json.writeNumberField("read", counts.read());
        json.writeNumberField("kept", counts.kept());
        json.writeNumberField("skipped", counts.skipped());
        json.writeNumberField("inventoried", counts.inventoried());
        json.writeNumberField("damaged", counts.damaged());
        json.writeEndObject();
    }

    @Internal
    public static void findings(JsonGenerator json, List<Finding> findings, Language language) throws IOException {
        objects(json, "findings", findings, finding -> entry -> {
            entry.writeStringField("code", finding.code());
            entry.writeStringField("severity", finding.effect().severity());
            entry.writeStringField("where", finding.where());
            entry.writeStringField("message", finding.message().in(language));
            entry.writeStringField("remedy", finding.remedy().in(language));
        });
    }
}
