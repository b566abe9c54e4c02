package org.magpipe.console;

import io.javalin.http.Context;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.magpipe.finding.Code;
import org.magpipe.finding.State;
import org.magpipe.internal.Internal;
import org.magpipe.ledger.History;
import org.magpipe.ledger.LedgerCode;
import org.magpipe.ledger.ResourceView;
import org.magpipe.ledger.Revision;
import org.magpipe.media.MediaFile;
import org.magpipe.report.Outline;
import org.magpipe.resource.Ref;

/**
 * Everything about one resource.
 *
 * @param shown the revision on the page; null when there is none, or the resource no longer stands by it
 * @param files the folder's files, where there is no revision to show
 */
public record ResourcePage(
        ResourceView view,
        @Nullable Shown shown,
        SourceRecord source,
        List<MediaFile> files,
        List<Revision> revisions,
        List<History.Event> history,
        boolean zonePaused) {
    /** Shown under an entry of the STRU. Texts may overlap, and the gallery has every leaf anyway. */
    public static final int LEAVES_OF_A_TEXT = 19;

    /** A manuscript's MAG runs to megabytes, which nobody reads in a page. */
    private static final int LONGEST_TEXT = 150_000;

    public record Shown(int number, String xml, Outline outline) {}

    static void show(Context context, Desk desk) {
        ResourceView view = desk.resource(context);
        Ref ref = view.ref();
        Shown shown = Asked.revision(context)
                .or(() -> Optional.of(view.revision()).filter(latest -> standsByLatest(view)))
                .map(number -> {
                    String xml = desk.mag(view, number);
                    return new Shown(number, xml, Outline.of(xml));
                })
                .orElse(null);
        ResourcePage page = desk.ask(ledger -> new ResourcePage(
                view,
                shown,
                SourceRecord.of(ledger, ref),
                shown == null ? desk.running().files(ref) : List.of(),
                ledger.revisions().of(ref),
                ledger.history().of(ref),
                ledger.zones().paused(ref.zone())));
        boolean drafted = desk.ask(ledger -> ledger.typing().of(ref)).hasDraft();
        Page.of(context)
                .show(
                        context,
                        "resource",
                        Map.of(
                                "resource",
                                page,
                                "drafted",
                                drafted,
                                "place",
                                ReviewPlace.of(context, desk, view),
                                "delivered",
                                desk.ask(ledger -> ledger.deliveries().latest(ref))
                                        .map(Revision::number)
                                        .orElse(0)));
    }

    private static boolean standsByLatest(ResourceView view) {
        return view.state().hasPackage()
                || view.state() == State.WITHDRAWN
                || has(view, LedgerCode.PIPELINE_ANNOUNCING)
                || has(view, LedgerCode.REVIEW_RETURNED);
    }

    private static boolean has(ResourceView view, Code code) {
        return view.findings().stream().anyMatch(finding -> finding.code().equals(code.id()));
    }

    /** Whether the service is about to change what the page shows. */
    public boolean pending() {
        return view.rebuilding() || has(view, LedgerCode.PIPELINE_ANNOUNCING);
    }

    /** Whether it is decided, and only its message is still on its way. */
    @Internal
    public boolean announcing() {
        return has(view, LedgerCode.PIPELINE_ANNOUNCING);
    }

    /** "" when no revision is shown. */
    public String xml() {
        return shown == null ? "" : shown.xml();
    }

    public boolean showsLatest() {
        return shown == null || shown.number() == view.revision();
    }

    public static boolean isCut(String text) {
        return text.length() > LONGEST_TEXT;
    }

    public static String cut(String text) {
        return isCut(text)
                ? text.substring(0, Math.max(text.lastIndexOf('\n', LONGEST_TEXT), LONGEST_TEXT - 1000)) + "\n…"
                : text;
    }
}
