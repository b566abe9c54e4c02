package org.magpipe.pipeline;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.function.IOConsumer;
import org.jspecify.annotations.Nullable;
import org.magpipe.fault.Faults;
import org.magpipe.intake.Parallel;
import org.magpipe.internal.Internal;
import org.magpipe.ledger.Claim;
import org.magpipe.ledger.Ledger;
import org.magpipe.ledger.ResourceView;
import org.magpipe.ledger.Revision;
import org.magpipe.lifecycle.ResourceStatus;
import org.magpipe.resource.Ref;
import org.magpipe.resource.ResourceId;
import org.magpipe.settings.Keys;
import org.magpipe.settings.Settings;
import org.magpipe.settings.ZoneRules;
import org.magpipe.sftp.Accounts;
import org.magpipe.stage.BuildInput;
import org.magpipe.store.Disk;
import org.magpipe.store.Mirror;
import org.magpipe.store.RevisionStore;
import org.magpipe.store.Store;
import org.magpipe.store.TrialStore;
import org.magpipe.zone.Transfers;
import org.magpipe.zone.Uploads;
import org.magpipe.zone.Zone;

/** The {@code recheck} command: what today's rules would change in a service's home, and applying that. */
@Internal
public final class Recheck implements AutoCloseable {
    private static final int AT_A_TIME = 64;

    private final Deque<AutoCloseable> opened = new ArrayDeque<>();
    private final Faults faults = new Faults(Clock.systemUTC());
    private final ExecutorService pool;
    private final Ledger ledger;
    private final Path home;
    private final Scope scope;
    private final Settings settings;
    private final Path scratch;

    /**
     * @param only the resources to look at; empty for all of those zones
     * @param reread whether the uploads that older readers took are read again
     */
    public record Scope(List<String> zones, List<Ref> only, boolean reread) {}

    /**
     * @param changed in the order in which they were listed
     * @param olderUploads how many uploads of those zones older readers took
     * @param unreachable the zones that could not be read again, because the settings do not say where they are
     */
    public record Summary(
            long checked,
            List<Ref> changed,
            long olderUploads,
            long reread,
            List<String> unreachable,
            List<Regrouped> regrouped) {
        public boolean anyChange() {
            return !changed.isEmpty() || !regrouped.isEmpty();
        }
    }

    /** An older upload in which today's readers find other resources than it was taken for, such as a batch or an archive. */
    public record Regrouped(String zone, String upload, List<ResourceId> resources) {}

    public Recheck(Ledger ledger, Settings given, Path home, Scope scope) throws IOException {
        this.ledger = ledger;
        this.home = home.toAbsolutePath().normalize();
        this.scope = scope;
        // Beside a service that is running, half of the cores are left for its uploads.
        int cores = Runtime.getRuntime().availableProcessors();
        this.pool = Parallel.pool("recheck", ledger.leases().isHeld(Tenures.SENDING) ? Math.max(1, cores / 2) : cores);
        Settings complete = given;
        for (String zone : scope.zones()) {
            // Without them every package would seem to change, to provisional values.
            if (ZoneRules.of(given.forZone(zone)).allDefault()) {
                complete = ledger.zones().rules(zone).restoreIn(complete, zone);
            }
        }
        this.settings = complete;
        // In the home, since a system's temporary folder is often too small for a master.
        this.scratch = Files.createTempDirectory(Files.createDirectories(this.home), "recheck-");
        opened.push(() -> Disk.deleteTree(scratch));
    }

    /** The zones for which other settings were given than their packages were built with. */
    public List<String> zonesWithOtherSettings() {
        return scope.zones().stream()
                .filter(zone -> !ledger.zones()
                        .rules(zone)
                        .withoutSchema()
                        .makesSamePackages(ZoneRules.of(settings.forZone(zone)).withoutSchema()))
                .toList();
    }

    /** Changes nothing. What is read again goes into a copy of the ledger. */
    public Summary dryRun(IOConsumer<RecheckChange> listener) throws IOException {
        Ledger trial = scope.reread() ? ledger.copyOf(scope.zones(), scratch) : ledger;
        TrialStore store = new TrialStore(store(null), scratch.resolve("media"), settings.get(Keys.MIN_FREE));
        List<Ref> changed = new ArrayList<>();
        List<String> unreachable = new ArrayList<>();
        List<Regrouped> regrouped = new ArrayList<>();
        long checked = 0;
        long older = 0;
        long reread = 0;
        try (Ledger copy = scope.reread() ? trial : null;
                Engine engine = engine(trial, store)) {
            for (String zone : scope.zones()) {
                older += ledger.olderUploads().folders(zone).size()
                        + ledger.olderUploads().documents(zone).size();
                try (UploadRereader rereader = copy == null ? null : rereader(copy, engine, zone)) {
                    if (copy != null && rereader == null) {
                        unreachable.add(zone);
                    }
                    List<Ref> refs = resources(zone);
                    for (int from = 0; from < refs.size(); from += AT_A_TIME) {
                        for (Optional<RecheckChange> change : Parallel.map(
                                pool,
                                refs.subList(from, Math.min(refs.size(), from + AT_A_TIME)),
                                ref -> check(ref, trial, engine, store, rereader))) {
                            if (change.isPresent()) {
                                changed.add(change.get().ref());
                                listener.accept(change.get());
                            }
                        }
                    }
                    checked += refs.size();
                    if (rereader != null) {
                        regrouped.addAll(rereader.releaseRegrouped(id -> inScope(zone, id)));
                    }
                    reread += rereader == null ? 0 : rereader.count();
                }
            }
        }
        return new Summary(checked, changed, older, reread, unreachable, regrouped);
    }

    private Optional<RecheckChange> check(
            Ref ref, Ledger trial, Engine engine, TrialStore store, @Nullable UploadRereader rereader)
            throws IOException {
        try {
            if (rereader != null) {
                rereader.folderOf(ref.id());
            }
            ResourceStatus stored = ledger.outcomes().status(ref).orElse(null);
            Claim claim = trial.work().peek(ref).orElse(null);
            return stored == null || claim == null
                    ? Optional.empty()
                    : RecheckChange.between(
                            ref,
                            stored,
                            engine.draft(claim, BuildInput::asDryRun),
                            () -> ledger.revisions().xml(ref, stored.revision()).orElseThrow());
        } catch (RuntimeException e) {
            // One resource that cannot be checked must not hide the others.
            faults.raise("checking " + ref, Failures.unwrap(e));
            return Optional.empty();
        } finally {
            store.discard(ref);
        }
    }

    /** Makes the revisions and the doubts. Gives how many are left for the service to build. */
    public long apply(List<Ref> changed, String actor) throws IOException {
        try (SftpMirror mirror = settings.find(Keys.STORE_URL).isPresent() ? new SftpMirror(settings) : null;
                Engine engine = engine(ledger, store(mirror))) {
            for (String zone : scope.reread() ? scope.zones() : List.<String>of()) {
                try (UploadRereader rereader = rereader(ledger, engine, zone)) {
                    if (rereader != null) {
                        for (Ref ref : resources(zone)) {
                            rereader.folderOf(ref.id());
                        }
                        rereader.releaseRegrouped(id -> inScope(zone, id));
                    }
                }
            }
            ledger.decisions().recheck(changed, actor);
            Set<String> here =
                    scope.zones().stream().filter(this::buildsAsTheServiceDoes).collect(Collectors.toSet());
            Parallel.map(
                    pool,
                    changed.stream().filter(ref -> here.contains(ref.zone())).toList(),
                    ref -> {
                        engine.send("build", ref);
                        return ref;
                    });
        }
        return changed.stream()
                .filter(ref -> ledger.resources()
                        .find(ref)
                        .filter(ResourceView::rebuilding)
                        .isPresent())
                .count();
    }

    /** A package that is made here must go where the service's go, and pass the same checks. */
    private boolean buildsAsTheServiceDoes(String zone) {
        return ledger.zones().rules(zone).makesSamePackages(ZoneRules.of(settings.forZone(zone)))
                && ledger.revisions().resourcesIn(zone).stream()
                        .flatMap(ref -> ledger.revisions().latest(ref).stream())
                        .max(Comparator.comparing(Revision::created))
                        .map(newest -> newest.location().startsWith("file:")
                                        == settings.find(Keys.STORE_URL).isEmpty()
                                && Files.exists(store(null).xmlOf(newest)))
                        .orElse(true);
    }

    /** What kept a resource or an upload from being checked. */
    public List<Faults.Fault> faults() {
        return faults.all();
    }

    private boolean inScope(String zone, @Nullable ResourceId id) {
        return scope.only().isEmpty() || (id != null && scope.only().contains(new Ref(zone, id)));
    }

    private List<Ref> resources(String zone) {
        return scope.only().isEmpty()
                ? ledger.resources().in(zone).map(ResourceView::ref).toList()
                : scope.only().stream().filter(ref -> ref.zone().equals(zone)).toList();
    }

    /** Null for a zone that cannot be found. Dumps and sheets concern every resource, so they are read only when all are asked for. */
    private @Nullable UploadRereader rereader(Ledger target, Engine engine, String name) throws IOException {
        Zone zone = new ZoneOpener(settings, new Accounts(home), Uploads.UNKNOWN, engine::context)
                .open(name)
                .orElse(null);
        UploadRereader rereader = zone == null
                ? null
                : new UploadRereader(
                        target, engine, zone, faults, Files.createDirectories(scratch.resolve("archives")));
        if (rereader != null && scope.only().isEmpty()) {
            try {
                rereader.documents();
            } catch (IOException | RuntimeException e) {
                rereader.close();
                throw e;
            }
        }
        return rereader;
    }

    private RevisionStore store(@Nullable Mirror mirror) {
        return new RevisionStore(RevisionStore.rootOf(settings, home), settings.get(Keys.MIN_FREE), mirror);
    }

    private Engine engine(Ledger target, Store store) throws IOException {
        Engine engine = new Engine(
                new Parts(settings, target, store, faults, new Transfers(), scratch.resolve("spool")),
                RunMode.service(settings));
        engine.start(
                Stream.concat(Engine.INTAKE_ROUTES.stream(), Engine.BUILD_ROUTES.stream())
                        .toList(),
                context -> {});
        return engine;
    }

    @Override
    public void close() {
        pool.shutdownNow();
        Closing.all(opened);
    }
}
