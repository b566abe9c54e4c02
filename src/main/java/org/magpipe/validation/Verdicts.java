package org.magpipe.validation;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import org.magpipe.finding.Finding;
import org.magpipe.finding.Language;
import org.magpipe.finding.Messages;
import org.magpipe.internal.Internal;
import org.magpipe.text.CleanText;

/** Prints verdicts as they come, so that thousands need no memory, and then a summary. */
public abstract sealed class Verdicts {
    private int valid;
    private int invalid;
    private int warnings;

    /** One finding a line, as compilers print them, with its remedy below. */
    public static Verdicts asText(PrintWriter out, Language language) {
        return asText(out, language, "validation", "summary");
    }

    /** With another last line, named by its file of messages and its key. */
    @Internal
    public static Verdicts asText(PrintWriter out, Language language, String area, String summary) {
        return new AsText(out, language, area, summary);
    }

    public static Verdicts asJson(PrintWriter out, Language language) throws IOException {
        return new AsJson(out, language);
    }

    public final void add(Verdict verdict) throws IOException {
        valid += verdict.valid() ? 1 : 0;
        invalid += verdict.valid() ? 0 : 1;
        warnings += (int) verdict.findings().stream()
                .filter(finding -> !finding.effect().isError())
                .count();
        print(verdict);
    }

    /** Prints the summary, and tells whether every document was valid. */
    public final boolean conclude() throws IOException {
        summarise(valid, invalid, warnings);
        return invalid == 0;
    }

    abstract void print(Verdict verdict) throws IOException;

    abstract void summarise(int valid, int invalid, int warnings) throws IOException;

    private static final class AsText extends Verdicts {
        private final PrintWriter out;
        private final Language language;

        private final String area;
        private final String summary;

        AsText(PrintWriter out, Language language, String area, String summary) {
            this.area = area;
            this.summary = summary;
            this.out = out;
            this.language = language;
        }

        @Override
        void print(Verdict verdict) {
            for (Finding finding : verdict.byLine()) {
                String severity =
                        Messages.text("validation", finding.effect().severity()).in(language);
                // A stranger's text must not break lines or steer the terminal.
                out.println(CleanText.of(finding.where() + ": " + severity + ": "
                        + finding.message().in(language) + " [" + finding.code() + "]"));
                out.println("    " + CleanText.of(finding.remedy().in(language)));
            }
        }

        @Override
        void summarise(int valid, int invalid, int warnings) {
            out.println(Messages.text(area, summary, valid, invalid, warnings).in(language));
        }
    }

    private static final class AsJson extends Verdicts {
        private final JsonGenerator json;
        private final Language language;

        AsJson(PrintWriter out, Language language) throws IOException {
            this.json = new JsonFactory().createGenerator(out).useDefaultPrettyPrinter();
            this.language = language;
            json.writeStartObject();
            json.writeArrayFieldStart("files");
        }

        @Override
        void print(Verdict verdict) throws IOException {
            json.writeStartObject();
            json.writeStringField("file", verdict.file().toString());
            json.writeBooleanField("valid", verdict.valid());
            json.writeArrayFieldStart("findings");
            for (Finding finding : verdict.byLine()) {
                json.writeStartObject();
                json.writeStringField("code", finding.code());
                json.writeStringField("severity", finding.effect().severity());
                json.writeStringField("where", finding.where());
                if (verdict.line(finding) > 0) {
                    json.writeNumberField("line", verdict.line(finding));
                }
                json.writeStringField("message", finding.message().in(language));
                json.writeStringField("remedy", finding.remedy().in(language));
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeEndObject();
        }

        @Override
        void summarise(int valid, int invalid, int warnings) throws IOException {
            json.writeEndArray();
            json.writeNumberField("valid", valid);
            json.writeNumberField("invalid", invalid);
            json.writeNumberField("warnings", warnings);
            json.writeEndObject();
            json.writeRaw('\n');
            json.flush();
        }
    }
}
