package org.magpipe.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import org.magpipe.finding.Language;
import org.magpipe.finding.State;
import org.magpipe.ledger.History;
import org.magpipe.ledger.Ledger;
import org.magpipe.ledger.ResourceView;
import org.magpipe.ledger.Revision;
import org.magpipe.ledger.Totals;

/** What operators' scripts are told, in the same form by the API and by {@code magpipe status --json}. */
public final class StatusJson {
    private StatusJson() {}

    /** The report's entry, and what only an operator needs. */
    public static ReportJson.Fields resource(ResourceView view, Language language) {
        return json -> {
            json.writeStringField("zone", view.ref().zone());
            ReportJson.entryFields(json, view, language);
            json.writeStringField(
                    "reason", view.reason() == null ? null : view.reason().in(language));
            json.writeStringField("since", view.since().toString());
            json.writeBooleanField("rebuilding", view.rebuilding());
            json.writeBooleanField("inDoubt", view.inDoubt());
            json.writeStringField("setAside", view.setAside());
        };
    }

    public static ReportJson.Fields resourceInFull(Ledger ledger, ResourceView view, Language language) {
        List<Revision> revisions = ledger.revisions().of(view.ref());
        List<History.Event> history = ledger.history().of(view.ref());
        return json -> {
            resource(view, language).write(json);
            ReportJson.objects(json, "revisions", revisions, revision -> entry -> {
                entry.writeNumberField("number", revision.number());
                entry.writeStringField("case", revision.kind().label());
                entry.writeStringField("created", revision.created().toString());
                entry.writeStringField("location", revision.location());
            });
            ReportJson.objects(json, "history", history, event -> entry -> {
                entry.writeStringField("at", event.at().toString());
                entry.writeStringField("event", Words.label(event.kind()));
                entry.writeStringField("actor", event.actor());
                entry.writeStringField("detail", event.detail());
            });
        };
    }

    public static ReportJson.Fields totals(Totals totals) {
        return json -> {
            counts(json, totals::count);
            json.writeNumberField("deadLetters", totals.deadLetters());
            json.writeNumberField("backlog", totals.backlog());
            json.writeNumberField("unsent", totals.unsent());
            ReportJson.objects(json, "rebuilds", totals.rebuilds(), rebuild -> entry -> {
                entry.writeStringField("zone", rebuild.zone());
                entry.writeArrayFieldStart("settings");
                for (String key : rebuild.settings()) {
                    entry.writeString(key);
                }
                entry.writeEndArray();
                entry.writeNumberField("left", rebuild.left());
                entry.writeNumberField("total", rebuild.total());
            });
            ReportJson.objects(json, "zones", totals.zones(), zone -> entry -> {
                entry.writeStringField("name", zone.name());
                entry.writeBooleanField("paused", zone.paused());
                counts(entry, zone::count);
            });
        };
    }

    private static void counts(JsonGenerator json, Function<State, Long> count) throws IOException {
        json.writeObjectFieldStart("counts");
        for (State state : State.values()) {
            json.writeNumberField(state.label(), count.apply(state));
        }
        json.writeEndObject();
    }
}
