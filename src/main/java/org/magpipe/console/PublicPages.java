package org.magpipe.console;

import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.magpipe.ledger.Revision;
import org.magpipe.oai.OaiProvider;
import org.magpipe.oai.PublicView;
import org.magpipe.resource.Ref;
import org.magpipe.settings.Keys;

/** What is served without a login: OAI-PMH, and the files of the public view. */
final class PublicPages {
    static final int HARVESTS_AT_ONCE = 4;
    static final int DOWNLOADS_AT_ONCE = 16;
    private static final int LARGEST_FORM = 16_384;
    private static final int REMEMBERED_VIEWS = 100;
    /** While there are packages to build, harvests together work for one part of the time in so many. */
    private static final int SHARE_WHILE_BUILDING = 12;

    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(10);
    private final Desk desk;
    private final boolean enabled;
    private final Map<String, Set<String>> publicFiles = new ConcurrentHashMap<>();
    private final AtomicLong restUntil = new AtomicLong(System.nanoTime());
    private @Nullable PublicView view;

    PublicPages(Desk desk) {
        this.desk = desk;
        this.enabled = desk.running().settings().harvested();
    }

    /** Compiled when first needed. */
    private synchronized PublicView view() {
        if (!enabled) {
            throw Refusal.notFound();
        }
        if (view == null) {
            view = new PublicView(desk.running().settings().get(Keys.PUBLIC_URL));
        }
        return view;
    }

    void oai(Context context) throws IOException, InterruptedException {
        PublicView shown = view();
        String form = Objects.toString(context.queryString(), "")
                + (context.method() == HandlerType.POST
                        ? "&"
                                + new String(
                                        context.req().getInputStream().readNBytes(LARGEST_FORM), StandardCharsets.UTF_8)
                        : "");
        long start = System.nanoTime();
        String reply = desk.ask(ledger -> new OaiProvider(ledger, desk.running().settings(), shown).answer(form));
        long worked = System.nanoTime() - start;
        if (desk.ask(ledger -> ledger.work().anyDue())) {
            long until = restUntil.updateAndGet(before ->
                    Math.min(Math.max(before, start) + worked * SHARE_WHILE_BUILDING, start + LONGEST_PAUSE.toNanos()));
            TimeUnit.NANOSECONDS.sleep(until - System.nanoTime());
        }
        context.contentType("text/xml; charset=UTF-8").result(reply.getBytes(StandardCharsets.UTF_8));
    }

    /** Every refusal is the same 404, so that none tells what is there. */
    void file(Context context) throws IOException {
        PublicView shown = view();
        Ref ref = Asked.ref(context);
        String path = context.pathParam("path");
        Revision revision = desk.ask(ledger -> ledger.harvest()
                        .find(ref)
                        .filter(entry -> !entry.deleted()
                                && desk.running().settings().forZone(ref.zone()).get(Keys.OAI)
                                && context.pathParam("revision").equals(Integer.toString(entry.revision())))
                        .flatMap(entry -> ledger.deliveries().delivered(ref, entry.revision())))
                .orElseThrow(Refusal::notFound);
        if (publicFiles.size() > REMEMBERED_VIEWS) {
            publicFiles.clear();
        }
        if (!publicFiles
                .computeIfAbsent(
                        revision.folder(),
                        any -> shown.files(desk.ask(ledger -> ledger.revisions().xml(ref, revision.number()))
                                .orElseThrow()))
                .contains(path)) {
            throw Refusal.notFound();
        }
        // A withdrawal must take effect at once, and other sites' pages play these files.
        context.header("Cache-Control", "no-cache").header("Cross-Origin-Resource-Policy", "cross-origin");
        new PackageFiles(desk).send(context, ref, revision, path);
    }
}
