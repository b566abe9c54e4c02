package org.magpipe.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import java.util.List;
import org.magpipe.finding.Language;
import org.magpipe.ledger.Filter;
import org.magpipe.ledger.ResourceView;
import org.magpipe.report.ReportJson;
import org.magpipe.report.StatusJson;
import org.magpipe.report.Templates;
import org.magpipe.report.Words;
import org.magpipe.resource.Ref;
import org.magpipe.resource.ResourceId;

/** The API's reading half. */
record Api(Desk desk, Readings readings) {
    private static final int USUAL_PAGE = 200;
    private static final int LARGEST_PAGE = 1000;

    static void reply(Context context, ReportJson.Fields fields) {
        context.contentType("application/json").result(ReportJson.object(fields).getBytes(UTF_8));
    }

    static void description(Context context) {
        context.contentType("application/yaml")
                .result(Templates.resource("/web/openapi.yaml").getBytes(UTF_8));
    }

    void status(Context context) {
        Vitals vitals = readings.take(Page.of(context).zones());
        Words words = Page.of(context).words();
        reply(context, json -> {
            json.writeBooleanField("ready", vitals.ready());
            if (vitals.totals() != null) {
                StatusJson.totals(vitals.totals()).write(json);
            }
            if (vitals.queues() != null) {
                ReportJson.objects(json, "queues", vitals.queues(), queue -> entry -> {
                    entry.writeStringField("name", queue.name());
                    entry.writeNumberField("messages", queue.depth());
                    entry.writeNumberField("consumers", queue.consumers());
                });
            }
            if (vitals.freeBytes() != null) {
                json.writeNumberField("freeBytes", vitals.freeBytes());
            }
            ReportJson.objects(json, "unavailable", vitals.silent().entrySet(), part -> entry -> {
                entry.writeStringField("part", part.getKey());
                entry.writeStringField("message", words.of(part.getValue()));
            });
            ReportJson.objects(json, "faults", vitals.faults(), fault -> entry -> {
                entry.writeStringField("subject", fault.subject());
                entry.writeStringField("message", fault.message());
                entry.writeStringField("since", fault.since().toString());
                entry.writeNumberField("attempts", fault.attempts());
            });
            ReportJson.objects(json, "transfers", vitals.transfers(), transfer -> entry -> {
                entry.writeStringField("zone", transfer.zone());
                entry.writeStringField("name", transfer.name());
                entry.writeStringField("phase", Words.label(transfer.phase()));
                entry.writeNumberField("bytesDone", transfer.bytesDone());
                entry.writeNumberField("bytesTotal", transfer.bytesTotal());
            });
        });
    }

    void resources(Context context) {
        list(context, Asked.filter(context));
    }

    void deadLetters(Context context) {
        list(context, Filter.DEAD_LETTERS.within(Page.of(context).zones()));
    }

    void resource(Context context) {
        ResourceView view = desk.resource(context);
        Language language = Page.of(context).words().language();
        reply(context, desk.ask(ledger -> StatusJson.resourceInFull(ledger, view, language)));
    }

    private void list(Context context, Filter filter) {
        Page page = Page.of(context);
        int limit = Asked.number(context, "limit", LARGEST_PAGE).orElse(USUAL_PAGE);
        Ref last = Asked.text(context, "after").map(Api::cursor).orElse(null);
        long total = desk.ask(ledger -> ledger.search().count(filter));
        List<ResourceView> found = desk.ask(ledger -> ledger.search().after(filter, last, limit + 1));
        reply(context, json -> {
            json.writeNumberField("total", total);
            json.writeStringField(
                    "next",
                    found.size() > limit
                            ? page.prefix()
                                    + page.with("after", found.get(limit - 1).ref())
                            : null);
            ReportJson.objects(
                    json,
                    "resources",
                    found.subList(0, Math.min(limit, found.size())),
                    view -> StatusJson.resource(view, page.words().language()));
        });
    }

    private static Ref cursor(String text) {
        int slash = text.indexOf('/');
        return ResourceId.parse(text.substring(slash + 1))
                .filter(id -> slash > 0)
                .map(id -> new Ref(text.substring(0, slash), id))
                .orElseThrow(() -> new Refusal(400, "cursor"));
    }
}
