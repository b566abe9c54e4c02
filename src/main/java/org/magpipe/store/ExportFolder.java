package org.magpipe.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.LongConsumer;
import org.magpipe.finding.Finding;
import org.magpipe.internal.Internal;
import org.magpipe.internal.SyncedFiles;
import org.magpipe.ledger.Deliveries;
import org.magpipe.ledger.Ledger;
import org.magpipe.ledger.ResourceView;
import org.magpipe.ledger.Revision;
import org.magpipe.resource.Ref;
import org.magpipe.resource.ResourceId;
import org.magpipe.text.Digests;

/**
 * The folder that is handed to ICCU. Its ingest takes every file for an object, so no list of our own can be kept there.
 * A file is known to be ours because a revision in the ledger has its name and its checksum.
 */
@Internal
public final class ExportFolder {
    private static final String UNFINISHED = ".magpipe-export-";

    private final Path folder;
    private final Ledger ledger;
    private final RevisionStore store;

    /** @param changed whether any file had to be written */
    public record Written(boolean changed, List<Finding> obstacles) {}

    /** Makes the folder, and clears what a run that was cut short has left. */
    public ExportFolder(Path folder, Ledger ledger, RevisionStore store) throws IOException {
        this.folder = Files.createDirectories(folder).toRealPath();
        this.ledger = ledger;
        this.store = store;
        for (Path child : Disk.children(this.folder)) {
            if (child.getFileName().toString().startsWith(UNFINISHED)) {
                Files.delete(child);
            }
        }
    }

    public Path xmlOf(Revision revision) {
        return folder.resolve(revision.id() + ".xml");
    }

    /** The resources, of any zone, whose name something in the folder has. */
    public List<Ref> resourcesNamed() throws IOException {
        return Disk.children(folder).stream()
                .flatMap(child -> idOf(child).stream())
                .distinct()
                .sorted()
                .flatMap(id -> ledger.search().named(id).stream())
                .map(ResourceView::ref)
                .toList();
    }

    /** Whether the resource's latest delivered revision is in the folder. */
    public boolean isCurrent(Ref ref) throws IOException {
        Optional<Revision> latest = ledger.deliveries().latest(ref);
        return latest.isPresent() && hasXmlOf(ref, latest.get());
    }

    /** Removes what is there of a resource that is not current. False when nothing of it was there. */
    public boolean removeOutdated(Ref ref) throws IOException {
        List<Revision> revisions = delivered(ref);
        // Media without XML were left by a run that was cut short. Under another's XML, they are another's.
        if (revisions.isEmpty() || isCurrent(ref) || !ownsXml(ref, revisions)) {
            return false;
        }
        boolean removed = removeXml(revisions);
        return removeMedia(revisions, Map.of()) || removed;
    }

    /** The XML goes first and comes back last, since it says that the package is whole. */
    public Written write(Ref ref, Revision revision, LongConsumer progress) throws IOException {
        List<Revision> revisions = delivered(ref);
        if (!ownsXml(ref, revisions)) {
            return taken(xmlOf(revision));
        }
        Map<Path, String> wanted = media(revision);
        // A wrong file of a package that we finished is a damaged copy of ours.
        boolean current = hasXmlOf(ref, revision);
        List<Path> toCopy = new ArrayList<>();
        for (Map.Entry<Path, String> file : wanted.entrySet()) {
            Path path = file.getKey();
            if (isBlocked(path)) {
                return taken(path);
            }
            String md5 = Files.exists(path) ? Upkeep.md5Of(path) : "";
            if (md5.equals(file.getValue())) {
                progress.accept(1);
                continue;
            }
            boolean ours = md5.isEmpty()
                    || revisions.stream()
                            .anyMatch(earlier -> md5.equals(earlier.files().get(nameIn(earlier, path))));
            if (!ours && !current) {
                return taken(path);
            }
            toCopy.add(path);
        }
        if (toCopy.isEmpty() && current) {
            return new Written(false, List.of());
        }
        removeXml(revisions);
        removeMedia(revisions, wanted);
        for (Path path : toCopy) {
            Files.deleteIfExists(path);
        }
        for (Path path : toCopy) {
            Optional<Finding> damage = copy(
                    store.xmlOf(revision).resolveSibling(folder.relativize(path)),
                    path,
                    requireNonNull(wanted.get(path)));
            if (damage.isPresent()) {
                removeMedia(revisions, Map.of());
                return new Written(true, List.of(damage.get()));
            }
            progress.accept(1);
        }
        Path draft = folder.resolve(UNFINISHED + UUID.randomUUID());
        SyncedFiles.create(draft, xml(ref, revision));
        Files.move(draft, xmlOf(revision), StandardCopyOption.ATOMIC_MOVE);
        SyncedFiles.sync(folder);
        return new Written(true, List.of());
    }

    /** What is in the folder beside the packages of these resources. */
    public List<Finding> strangers(Set<ResourceId> packages) throws IOException {
        return Disk.children(folder).stream()
                .filter(child -> idOf(child).filter(packages::contains).isEmpty())
                .sorted()
                .map(child -> StoreCode.EXPORT_STRANGER.at(child.toString()))
                .toList();
    }

    private static Optional<ResourceId> idOf(Path child) {
        String name = child.getFileName().toString();
        return ResourceId.parse(Files.isDirectory(child) ? name : name.replaceFirst("\\.xml$", ""));
    }

    private static Written taken(Path path) {
        return new Written(false, List.of(StoreCode.EXPORT_NAME_TAKEN.at(path.toString())));
    }

    private List<Revision> delivered(Ref ref) {
        return ledger.revisions().includingPruned(ref).stream()
                .filter(revision ->
                        ledger.deliveries().standing(ref, revision.number()) != Deliveries.Standing.NEVER_DELIVERED)
                .toList();
    }

    private byte[] xml(Ref ref, Revision revision) {
        return ledger.revisions().xml(ref, revision.number()).orElseThrow().getBytes(UTF_8);
    }

    private boolean hasXmlOf(Ref ref, Revision revision) throws IOException {
        Path file = xmlOf(revision);
        if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
            return false;
        }
        byte[] xml = xml(ref, revision);
        return Files.size(file) == xml.length && Arrays.equals(Files.readAllBytes(file), xml);
    }

    private boolean hasAnyXml(List<Revision> revisions) {
        return revisions.stream().anyMatch(revision -> Files.exists(xmlOf(revision), LinkOption.NOFOLLOW_LINKS));
    }

    /** True also where there is none. */
    private boolean ownsXml(Ref ref, List<Revision> revisions) throws IOException {
        for (Revision revision : revisions) {
            if (hasXmlOf(ref, revision)) {
                return true;
            }
        }
        return !hasAnyXml(revisions);
    }

    private boolean removeXml(List<Revision> revisions) throws IOException {
        boolean removed = false;
        for (Revision revision : revisions) {
            removed |= Files.deleteIfExists(xmlOf(revision));
        }
        return removed;
    }

    private Map<Path, String> media(Revision revision) {
        Map<Path, String> media = new TreeMap<>();
        revision.files()
                .forEach((name, md5) ->
                        media.put(Disk.below(folder.resolve(revision.id().value()), name), md5));
        return media;
    }

    private String nameIn(Revision revision, Path file) {
        return folder.resolve(revision.id().value()).relativize(file).toString();
    }

    /** A link could lead out of the folder, and we make none. */
    private boolean isBlocked(Path file) {
        for (Path step = file; !step.equals(folder); step = requireNonNull(step.getParent())) {
            if (Files.isSymbolicLink(step)
                    || (step.equals(file) ? Files.isDirectory(step) : Files.isRegularFile(step))) {
                return true;
            }
        }
        return false;
    }

    private boolean removeMedia(List<Revision> revisions, Map<Path, String> kept) throws IOException {
        boolean removed = false;
        for (Revision revision : revisions) {
            for (Map.Entry<Path, String> file : media(revision).entrySet()) {
                Path path = file.getKey();
                if (!kept.containsKey(path)
                        && !isBlocked(path)
                        && Files.exists(path)
                        && Upkeep.md5Of(path).equals(file.getValue())) {
                    Files.delete(path);
                    OutFolder.removeEmptyFolders(
                            requireNonNull(path.getParent()),
                            folder.resolve(revision.id().value()));
                    removed = true;
                }
            }
        }
        return removed;
    }

    /** A copy, not a link: nothing that is done to the export may reach the store. */
    private Optional<Finding> copy(Path stored, Path target, String md5) throws IOException {
        if (!Files.isRegularFile(stored)) {
            return Optional.of(StoreCode.STORE_MISSING.at(stored.toString()));
        }
        Disk.requireRoom(folder, Files.size(stored), 0);
        Path draft = folder.resolve(UNFINISHED + UUID.randomUUID());
        MessageDigest digest = Digests.named("MD5");
        try (InputStream in = new DigestInputStream(Files.newInputStream(stored), digest)) {
            Files.copy(in, draft);
            String actual = HexFormat.of().formatHex(digest.digest());
            if (!actual.equals(md5)) {
                return Optional.of(StoreCode.STORE_CHANGED.at(stored.toString(), md5, actual));
            }
            Files.setLastModifiedTime(draft, Files.getLastModifiedTime(stored));
            SyncedFiles.sync(draft);
            Path parent = Files.createDirectories(requireNonNull(target.getParent()));
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            Disk.syncUpTo(parent, folder);
            return Optional.empty();
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
