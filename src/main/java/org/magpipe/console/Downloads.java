package org.magpipe.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;
import org.magpipe.access.Permission;
import org.magpipe.finding.Language;
import org.magpipe.ledger.Deliveries;
import org.magpipe.ledger.ResourceView;
import org.magpipe.ledger.Revision;
import org.magpipe.report.Outline;
import org.magpipe.report.OutlineText;
import org.magpipe.report.Words;

/** The files that an operator takes away. */
record Downloads(Desk desk) {

    void mag(Context context) {
        ResourceView view = desk.resource(context);
        Optional<Integer> asked = Asked.revision(context);
        int revision = Page.of(context).may(Permission.SEE)
                ? asked.orElse(view.revision())
                : desk.ask(ledger -> asked.or(() ->
                                        ledger.deliveries().latest(view.ref()).map(Revision::number))
                                .filter(number -> ledger.deliveries().standing(view.ref(), number)
                                        == Deliveries.Standing.DELIVERED))
                        .orElseThrow(Refusal::notFound);
        String xml = desk.mag(view, revision);
        attach(context, view.ref().id() + ".xml", "application/xml").result(xml.getBytes(UTF_8));
    }

    /** What ICCU's guideline asks to be sent for a combined case. */
    void bundle(Context context) throws IOException {
        ResourceView view = desk.resource(context);
        int revision = Asked.revision(context).orElse(view.revision());
        String xml = desk.mag(view, revision);
        SourceRecord source = desk.ask(ledger -> SourceRecord.of(ledger, view.ref()));
        Outline outline = Outline.of(xml);
        String id = view.ref().id().value();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            add(zip, id + ".xml", xml);
            add(zip, id + ".unimarc.txt", source.unimarc());
            add(zip, id + ".tei.xml", source.tei());
            for (Language language : Language.values()) {
                add(
                        zip,
                        id + ".outline." + language.tag() + ".txt",
                        OutlineText.of(view, revision, outline, new Words(language)));
            }
        }
        attach(context, id + "-r" + revision + ".zip", "application/zip").result(bytes.toByteArray());
    }

    private static void add(ZipOutputStream zip, String name, @Nullable String text) throws IOException {
        if (text != null) {
            zip.putNextEntry(new ZipEntry(name));
            zip.write(text.getBytes(UTF_8));
        }
    }

    static Context attach(Context context, String name, String type) {
        return context.header("Content-Disposition", "attachment; filename=\"" + name + "\"")
                .contentType(type);
    }
}
