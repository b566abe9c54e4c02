package org.magpipe.console;

import io.javalin.http.Context;
import java.util.List;
import java.util.function.Predicate;
import org.magpipe.finding.Messages;
import org.magpipe.finding.State;
import org.magpipe.ledger.Filter;
import org.magpipe.ledger.History;
import org.magpipe.ledger.ResourceView;
import org.magpipe.resource.Ref;

/** What an operator does, from a form or through the API. The ledger records each with the user's name. */
record Actions(Desk desk) {

    void approve(Context context) {
        ResourceView view = desk.resource(context);
        int revision = Asked.revision(context).orElse(view.revision());
        String user = Page.of(context).user();
        if (!desk.ask(ledger -> ledger.decisions().approve(view.ref(), revision, user))) {
            if (repeats(
                    context,
                    view,
                    event -> (event.kind() == History.Kind.APPROVED || event.kind() == History.Kind.CONFIRMED)
                            && event.detail().equals(Integer.toString(revision)))) {
                return;
            }
            boolean pending = desk.ask(ledger -> ledger.decisions().correctionPending(view.ref()))
                    && revision == view.revision()
                    && (view.state() == State.REVIEW || view.inDoubt());
            throw new Refusal(
                    409,
                    pending ? "correction-pending" : "not-in-review",
                    view.ref().id(),
                    revision);
        }
        done(context, ReviewPlace.after(context, view), "approved");
    }

    void sendBack(Context context) {
        ResourceView view = desk.resource(context);
        int revision = Asked.revision(context).orElse(view.revision());
        String comment = Asked.comment(context, "comment");
        String user = Page.of(context).user();
        if (!desk.ask(ledger -> ledger.decisions().sendBack(view.ref(), revision, comment, user))) {
            if (repeats(
                    context,
                    view,
                    event -> event.kind() == History.Kind.RETURNED
                            && event.detail().equals(comment))) {
                return;
            }
            throw new Refusal(409, "not-in-review", view.ref().id(), revision);
        }
        done(context, ReviewPlace.after(context, view), "sent-back");
    }

    void replay(Context context) {
        ResourceView view = desk.resource(context);
        if (view.rebuilding()
                && view.setAside() == null
                && repeats(context, view, event -> event.kind() == History.Kind.REPLAYED)) {
            return;
        }
        Ref ref = view.ref();
        String user = Page.of(context).user();
        desk.ask(ledger -> ledger.decisions().replay(ref, user));
        done(context, Links.to(ref), "replayed");
    }

    /** Answers a person whose last action on the resource was this very one, as after a double click. A script gets its refusal. */
    boolean repeats(Context context, ResourceView view, Predicate<History.Event> same) {
        boolean repeats = !Gate.forScripts(context)
                && desk.ask(ledger -> ledger.history().of(view.ref())).stream()
                        .filter(event -> event.actor() != null)
                        .reduce((earlier, later) -> later)
                        .filter(same)
                        .filter(event -> Page.of(context).user().equals(event.actor()))
                        .isPresent();
        if (repeats) {
            done(context, Links.to(view.ref()), "already");
        }
        return repeats;
    }

    void replayDead(Context context) {
        List<String> zones = Page.of(context).zones();
        String user = Page.of(context).user();
        desk.ask(ledger -> {
            ledger.search()
                    .all(Filter.DEAD_LETTERS.within(zones))
                    .forEach(view -> ledger.decisions().replay(view.ref(), user));
            return true;
        });
        done(context, "/dead-letters", "replayed-all");
    }

    void pause(Context context) {
        setPaused(context, true);
    }

    void resume(Context context) {
        setPaused(context, false);
    }

    private void setPaused(Context context, boolean paused) {
        String zone = Asked.zone(context);
        String user = Page.of(context).user();
        if (!desk.ask(ledger -> ledger.zones().pause(zone, paused, user))) {
            throw Refusal.notFound();
        }
        done(context, "/zones/" + zone, paused ? "paused" : "resumed");
    }

    static void done(Context context, String page, String outcome, Object... details) {
        if (Gate.forScripts(context)) {
            Api.reply(context, json -> json.writeStringField("done", outcome));
        } else {
            Notices.leave(context, outcome, Messages.text("console", "console.done." + outcome, details));
            Page.redirect(context, page + (page.contains("?") ? "&" : "?") + "done=" + outcome);
        }
    }
}
