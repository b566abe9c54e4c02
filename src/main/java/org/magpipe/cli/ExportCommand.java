package org.magpipe.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import org.magpipe.finding.Finding;
import org.magpipe.finding.Language;
import org.magpipe.finding.Messages;
import org.magpipe.finding.State;
import org.magpipe.ledger.Ledger;
import org.magpipe.ledger.Revision;
import org.magpipe.resource.Ref;
import org.magpipe.resource.ResourceId;
import org.magpipe.settings.Keys;
import org.magpipe.settings.Settings;
import org.magpipe.settings.UsageException;
import org.magpipe.store.ExportFolder;
import org.magpipe.store.RevisionStore;
import org.magpipe.store.StoreCode;
import org.magpipe.validation.Repeats;
import org.magpipe.validation.ValidationOptions;
import org.magpipe.validation.Validator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code magpipe export}. */
@Command(
        name = "export",
        header = "Writes the folder that is handed to ICCU.",
        description =
                "Copies the latest delivered revision of each resource into DIR, as ID.xml beside ID/, and checks it as validate --iccu does."
                        + " Run again, it brings the folder up to date. It removes only its own copies that are now superseded or withdrawn.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  magpipe export iccu --home /var/lib/magpipe",
            "  magpipe export december --zone milano --since 2026-12-01"
        })
final class ExportCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Parameters(index = "0", paramLabel = "DIR", description = "The folder to write. It is made if need be.")
    private Path target;

    @Parameters(index = "1..*", paramLabel = "ID", description = "Only these resources.")
    private List<String> ids = new ArrayList<>();

    @Option(
            names = "--since",
            paramLabel = "TIME",
            converter = SinceOption.class,
            description = "Only what was delivered since then. " + SinceOption.DESCRIPTION)
    private Instant since = Instant.EPOCH;

    @Mixin
    private LedgerOptions options;

    private Language language = Language.EN;
    private int written;
    private int unchanged;
    private int removed;
    private int failed;
    private final List<Ref> refused = new ArrayList<>();

    @Override
    public Integer call() throws IOException {
        Settings settings = options.settings();
        language = settings.language();
        try (Ledger ledger = options.open()) {
            List<Ref> chosen = chosen(ledger);
            requireUsable(settings);
            ExportFolder folder = new ExportFolder(target, ledger, new RevisionStore(options.storeRoot(), 0, null));
            List<Ref> toWrite = withoutSharedIdentifiers(chosen);
            Set<Ref> replaced = Set.copyOf(toWrite);
            for (Ref ref : folder.resourcesNamed()) {
                if (!replaced.contains(ref) && folder.removeOutdated(ref)) {
                    removed++;
                    say("export-removed", ref);
                }
            }
            Validator validator = new Validator(new ValidationOptions(settings, true, null, true, false));
            for (int i = 0; i < toWrite.size(); i++) {
                Optional<Revision> revision = ledger.deliveries().latest(toWrite.get(i));
                if (revision.isPresent()) {
                    export(folder, validator, toWrite.get(i), revision.get(), i + 1, toWrite.size());
                }
            }
            Set<ResourceId> packages = new HashSet<>();
            for (Ref ref : folder.resourcesNamed()) {
                if (folder.isCurrent(ref)) {
                    packages.add(ref.id());
                }
            }
            print(Repeats.counted(folder.strangers(packages), Repeats.LISTED));
        }
        refused.forEach(ref -> say("export-refused", ref));
        say("exported", written, unchanged, removed, failed, refused.size());
        return failed == 0 && refused.isEmpty() ? ExitStatus.ALL_WELL : ExitStatus.FINDINGS;
    }

    private void export(ExportFolder folder, Validator validator, Ref ref, Revision revision, int position, int total)
            throws IOException {
        ExportFolder.Written result;
        try (TerminalProgress progress = new TerminalProgress(language)) {
            AtomicLong files = new AtomicLong();
            progress.show(
                    Messages.text("store", "exporting"), false, revision.files().size(), files::get);
            result = folder.write(ref, revision, files::addAndGet);
        }
        if (!result.obstacles().isEmpty()) {
            failed++;
            say("export-failed", position, total, ref, revision.number());
            print(result.obstacles());
            return;
        }
        written += result.changed() ? 1 : 0;
        unchanged += result.changed() ? 0 : 1;
        say(result.changed() ? "export-written" : "export-unchanged", position, total, ref, revision.number());
        List<Finding> findings = validator.check(folder.xmlOf(revision));
        print(findings);
        if (!State.of(findings).hasPackage()) {
            refused.add(ref);
        }
    }

    private List<Ref> chosen(Ledger ledger) {
        List<Ref> recent = options.zones(ledger).stream()
                .flatMap(zone -> ledger.deliveries().since(zone, since).stream())
                .toList();
        Set<Ref> named = new HashSet<>();
        for (String id : ids) {
            Ref ref = options.resource(ledger, id).ref();
            if (ledger.deliveries().latest(ref).isEmpty()) {
                throw new UsageException(ref + " has no delivered revision. magpipe status " + id + " says why.");
            }
            named.add(ref);
        }
        return recent.stream()
                .filter(ref -> ids.isEmpty() || named.contains(ref))
                .toList();
    }

    private List<Ref> withoutSharedIdentifiers(List<Ref> refs) {
        List<Ref> alone = new ArrayList<>();
        refs.stream()
                .collect(Collectors.groupingBy(Ref::id, TreeMap::new, Collectors.toList()))
                .forEach((id, same) -> {
                    if (same.size() == 1) {
                        alone.add(same.get(0));
                    } else {
                        failed += same.size();
                        print(List.of(StoreCode.EXPORT_SHARED_IDENTIFIER.at(
                                id.value(), same.stream().map(Ref::zone).collect(Collectors.joining(", ")))));
                    }
                });
        return alone;
    }

    /** In the store it would remove a revision's own files, and in a zone its packages would be taken for uploads. */
    private void requireUsable(Settings settings) throws IOException {
        if (Files.exists(target) && !Files.isDirectory(target)) {
            throw new UsageException(target + " is a file. Name a folder.");
        }
        List<Path> used =
                new ArrayList<>(List.of(options.storeRoot(), options.home().resolve("zones")));
        settings.zones()
                .forEach(zone -> settings.forZone(zone).find(Keys.ZONE_PATH).ifPresent(used::add));
        for (Path folder : used) {
            if (target.toFile()
                    .getCanonicalFile()
                    .toPath()
                    .startsWith(folder.toFile().getCanonicalPath())) {
                throw new UsageException(
                        target + " is inside " + folder + ", which the service uses. Name a folder elsewhere.");
            }
        }
    }

    private void say(String key, Object... arguments) {
        command.commandLine()
                .getOut()
                .println(Messages.text("store", key, arguments).in(language));
    }

    private void print(List<Finding> findings) {
        findings.forEach(finding -> BuildSummary.print(command.commandLine().getOut(), "", finding, language));
    }
}
