package org.magpipe.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import org.magpipe.finding.Finding;
import org.magpipe.finding.State;
import org.magpipe.pipeline.Recheck;
import org.magpipe.pipeline.RecheckChange;
import org.magpipe.report.ReportJson;
import org.magpipe.report.Words;
import org.magpipe.resource.ResourceId;
import org.magpipe.text.CleanText;

/** What {@code recheck} prints. Each change is printed as it is found, so a home of any size fits in memory. */
record RecheckListing(Words words, boolean reread, boolean apply) {
    private static final int LINES_SHOWN = 20;

    /** Gives how many changes are left for the service to make; empty when none was applied. */
    interface Applying {
        OptionalLong after(Recheck.Summary summary) throws IOException;
    }

    Recheck.Summary asText(PrintWriter out, Recheck recheck, Applying applying) throws IOException {
        Recheck.Summary summary = recheck.dryRun(change -> print(out, change));
        summary.regrouped()
                .forEach(one -> out.println(words.get(
                        "recheck.regrouped",
                        one.zone() + "/" + CleanText.of(one.upload()),
                        one.resources().size(),
                        one.resources().stream()
                                .limit(LINES_SHOWN)
                                .map(ResourceId::value)
                                .collect(Collectors.joining(
                                        ", ", "", one.resources().size() > LINES_SHOWN ? ", …" : "")))));
        out.println(words.get(
                "recheck.summary", summary.checked(), summary.changed().size()));
        if (summary.olderUploads() > 0) {
            out.println(
                    reread
                            ? words.get("recheck.reread", summary.olderUploads(), summary.reread())
                            : words.get("recheck.older", summary.olderUploads()));
        }
        OptionalLong left = applying.after(summary);
        if (left.isPresent()) {
            out.println(words.get("recheck.applied", summary.changed().size() - left.getAsLong(), left.getAsLong()));
        } else if (apply) {
            out.println(words.get("recheck.not-applied"));
        } else if (summary.anyChange()) {
            out.println(words.get("recheck.how-to-apply"));
        }
        return summary;
    }

    private void print(PrintWriter out, RecheckChange change) {
        State next = change.next();
        String outcome = next == null
                ? words.get("recheck.would-make", change.toMake().size())
                : change.inDoubt()
                        ? words.get("recheck.in-doubt")
                        : change.newRevision() ? words.get("recheck.new-revision", next.label()) : next.label();
        out.println(change.ref() + "  " + change.now().label() + " -> " + outcome);
        change.gained()
                .forEach(finding ->
                        out.println("    " + words.get("recheck.gained", finding.code(), finding.message())));
        change.lost().forEach(finding -> out.println("    " + words.get("recheck.lost", finding.code())));
        List<String> lines = next == null ? change.toMake() : change.difference();
        lines.stream().limit(LINES_SHOWN).forEach(line -> out.println("    " + CleanText.of(line)));
        if (lines.size() > LINES_SHOWN) {
            out.println("    " + words.get("recheck.more", lines.size() - LINES_SHOWN));
        }
        out.println();
    }

    Recheck.Summary asJson(PrintWriter out, Recheck recheck, Applying applying) throws IOException {
        List<Recheck.Summary> result = new ArrayList<>();
        ReportJson.write(out, json -> {
            json.writeArrayFieldStart("resources");
            Recheck.Summary summary = recheck.dryRun(change -> write(json, change));
            json.writeEndArray();
            ReportJson.objects(json, "regrouped", summary.regrouped(), one -> entry -> {
                entry.writeStringField("zone", one.zone());
                entry.writeStringField("upload", one.upload());
                strings(
                        entry,
                        "resources",
                        one.resources().stream().map(ResourceId::value).toList());
            });
            json.writeNumberField("checked", summary.checked());
            json.writeNumberField("changed", summary.changed().size());
            json.writeNumberField("olderUploads", summary.olderUploads());
            json.writeNumberField("reread", summary.reread());
            OptionalLong left = applying.after(summary);
            json.writeBooleanField("applied", left.isPresent());
            json.writeNumberField("leftToService", left.orElse(0));
            result.add(summary);
        });
        return result.get(0);
    }

    private void write(JsonGenerator json, RecheckChange change) throws IOException {
        State next = change.next();
        json.writeStartObject();
        json.writeStringField("zone", change.ref().zone());
        json.writeStringField("id", change.ref().id().value());
        json.writeStringField("state", change.now().label());
        json.writeStringField("nextState", next == null ? null : next.label());
        json.writeBooleanField("inDoubt", change.inDoubt());
        json.writeBooleanField("newRevision", change.newRevision());
        ReportJson.findings(json, change.gained(), words.language());
        strings(json, "findingsGone", change.lost().stream().map(Finding::code).toList());
        strings(json, "difference", change.difference());
        strings(json, "toMake", change.toMake());
        json.writeEndObject();
    }

    private static void strings(JsonGenerator json, String name, List<String> values) throws IOException {
        json.writeFieldName(name);
        json.writeArray(values.toArray(String[]::new), 0, values.size());
    }
}
