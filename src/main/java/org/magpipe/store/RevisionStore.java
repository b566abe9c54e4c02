package org.magpipe.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.magpipe.internal.Internal;
import org.magpipe.internal.SyncedFiles;
import org.magpipe.ledger.Revision;
import org.magpipe.media.MediaFile;
import org.magpipe.resource.Ref;
import org.magpipe.resource.ResourceId;
import org.magpipe.settings.Keys;
import org.magpipe.settings.Settings;
import org.magpipe.tracklist.Place;
import org.magpipe.zone.Entry;
import org.magpipe.zone.LocalFiles;
import org.magpipe.zone.ZoneFiles;

/**
 * The service's store. {@code ZONE/ID/media} holds each file once, and each revision is a folder beside it with the
 * XML and hard links. A revision's folder has a name of its own from the start, and counts once the ledger names it,
 * so workers that share the store need no lock.
 */
public final class RevisionStore implements Store {
    private static final Pattern REVISION_FOLDER = Pattern.compile("r(\\d{1,9})-[0-9a-f]{8}");

    private final Map<Ref, String> unmirrored = new ConcurrentHashMap<>();
    private final Set<String> syncedZones = ConcurrentHashMap.newKeySet();
    private final Path root;
    private final long reserve;
    private final @Nullable Mirror mirror;

    public RevisionStore(Path root, long reserve, @Nullable Mirror mirror) {
        this.root = root.toAbsolutePath().normalize();
        this.reserve = reserve;
        this.mirror = mirror;
    }

    public static Path rootOf(Settings settings, Path home) {
        return settings.find(Keys.STORE_PATH).orElse(home.resolve("store"));
    }

    @Override
    public void prepare(Ref ref, long bytes) throws IOException {
        vault(ref).prepare(bytes, reserve);
    }

    @Override
    public MediaFile admit(Ref ref, Entry entry, InputStream in, Measure measure) throws IOException {
        return vault(ref).admit(entry, in, measure);
    }

    @Override
    public MediaFile adopt(Ref ref, Maker maker) throws IOException {
        Disk.requireRoom(root, 0, reserve);
        return vault(ref).adopt(maker);
    }

    @Override
    public void secure(Ref ref) throws IOException {
        Disk.syncUpTo(vault(ref).folder(), syncedZones.contains(ref.zone()) ? root.resolve(ref.zone()) : root);
        syncedZones.add(ref.zone());
    }

    @Override
    public Optional<Path> locate(Ref ref, String folder, MediaFile file) {
        return media(ref, file.md5()).filter(path -> path.toFile().length() == file.size());
    }

    public Optional<Path> media(Ref ref, String md5) {
        return md5.matches("[0-9a-f]{32}") ? vault(ref).find(md5) : Optional.empty();
    }

    public Path xmlOf(Revision revision) {
        return root.resolve(revision.folder()).resolve(revision.id() + ".xml");
    }

    public long freeSpace() throws IOException {
        return Files.getFileStore(root).getUsableSpace();
    }

    @Override
    public Place publish(Parcel parcel) throws IOException {
        Disk.requireRoom(root, parcel.xml().length(), reserve);
        Ref ref = parcel.ref();
        requireMedia(parcel);
        String unfinished = unmirrored.get(ref);
        if (unfinished != null) {
            // While the mirror is away this fails too, so that retries do not pile up folders.
            remove(unfinished);
        }
        String folder = name(ref) + "/r" + parcel.number() + "-"
                + UUID.randomUUID().toString().substring(0, 8);
        Path revision = root.resolve(folder);
        try {
            write(parcel, revision);
        } catch (IOException e) {
            Disk.deleteTree(revision);
            throw e;
        }
        unmirrored.put(ref, folder);
        URI location = mirror == null
                ? revision.toUri()
                : mirror.publish(
                        revision,
                        folder,
                        unchangedFiles(
                                ref.id(),
                                parcel.files().stream().collect(Collectors.toMap(MediaFile::path, MediaFile::md5)),
                                parcel.previous()));
        unmirrored.remove(ref);
        return new Place(folder, location.toString());
    }

    private void requireMedia(Parcel parcel) throws IOException {
        for (MediaFile file : parcel.files()) {
            if (locate(parcel.ref(), parcel.folder(), file).isEmpty()) {
                throw new IOException("the store has lost " + parcel.folder() + "/" + file.path() + ". Restore "
                        + name(parcel.ref()) + "/media from a backup, or write " + parcel.folder()
                        + ".ready in the zone to have it read again");
            }
        }
    }

    private void write(Parcel parcel, Path revision) throws IOException {
        Path media = Files.createDirectories(revision).resolve(parcel.ref().id().value());
        Set<Path> folders = new LinkedHashSet<>();
        for (MediaFile file : parcel.files()) {
            Path name = Disk.below(media, file.path());
            if (folders.add(requireNonNull(name.getParent()))) {
                Files.createDirectories(name.getParent());
            }
            Disk.link(vault(parcel.ref()).folder().resolve(file.md5()), name);
        }
        SyncedFiles.create(
                revision.resolve(parcel.ref().id() + ".xml"), parcel.xml().getBytes(UTF_8));
        for (Map.Entry<String, String> document : parcel.documents().entrySet()) {
            SyncedFiles.create(
                    Disk.below(revision, document.getKey()), document.getValue().getBytes(UTF_8));
        }
        for (Path folder : folders) {
            Disk.syncUpTo(folder, media);
        }
        // The resource's own folder was synced when its media came in, if it has any.
        Disk.syncUpTo(
                revision, root.resolve(parcel.files().isEmpty() ? parcel.ref().zone() : name(parcel.ref())));
    }

    /** Copies a revision that was made before there was this mirror, and gives its address there. */
    @Internal
    public URI mirror(Revision revision, @Nullable Revision earlier) throws IOException {
        Path xml = xmlOf(revision);
        for (Path file : Stream.concat(
                        Stream.of(xml),
                        revision.files().keySet().stream()
                                .map(xml.resolveSibling(revision.id().value())::resolve))
                .toList()) {
            if (!Files.isRegularFile(file)) {
                throw new NoSuchFileException(file.toString());
            }
        }
        return requireNonNull(mirror)
                .publish(
                        root.resolve(revision.folder()),
                        revision.folder(),
                        unchangedFiles(revision.id(), revision.files(), earlier));
    }

    private static Map<String, String> unchangedFiles(
            ResourceId id, Map<String, String> md5ByPath, @Nullable Revision previous) {
        if (previous == null) {
            return Map.of();
        }
        Map<String, String> earlierByMd5 = new HashMap<>();
        previous.files()
                .forEach((path, md5) -> earlierByMd5.put(md5, previous.folder() + "/" + previous.id() + "/" + path));
        return md5ByPath.entrySet().stream()
                .filter(file -> earlierByMd5.containsKey(file.getValue()))
                .collect(Collectors.toMap(
                        file -> id + "/" + file.getKey(), file -> requireNonNull(earlierByMd5.get(file.getValue()))));
    }

    /** An announced revision is never written again. */
    @Override
    public void confirm(Parcel parcel, Supplier<String> latestXml) {}

    /** An announced revision stays, whatever comes after it. */
    @Override
    public void withdraw(Ref ref, Revision latest) {}

    /** A folder whose number has been committed under another name can never be committed itself. */
    @Override
    public void tidy(Ref ref, Supplier<List<Revision>> committed) throws IOException {
        List<Path> candidates = Disk.children(root.resolve(name(ref))).stream()
                .filter(child -> numberOf(child) > 0)
                .toList();
        if (candidates.size() < 2) {
            return;
        }
        Map<Integer, String> folders =
                committed.get().stream().collect(Collectors.toMap(Revision::number, Revision::folder));
        for (Path candidate : candidates) {
            String folder = name(ref) + "/" + candidate.getFileName();
            if (!folders.getOrDefault(numberOf(candidate), folder).equals(folder)) {
                remove(folder);
            }
        }
    }

    /** Deletes a revision's folder, here and in the mirror. */
    public void remove(String folder) throws IOException {
        if (mirror != null) {
            mirror.remove(folder);
        }
        Disk.deleteTree(Disk.below(root, folder));
    }

    /** The resource's media files that are not wanted, and that arrived before the given time. */
    public List<Path> unusedMedia(Ref ref, Set<String> wantedMd5s, Instant before) throws IOException {
        List<Path> unused = new ArrayList<>();
        ZoneFiles files = new LocalFiles(vault(ref).folder());
        for (Entry entry : Files.isDirectory(vault(ref).folder()) ? files.list("") : List.<Entry>of()) {
            if (!wantedMd5s.contains(entry.name()) && entry.changed().isBefore(before)) {
                unused.add(vault(ref).folder().resolve(entry.name()));
            }
        }
        return unused;
    }

    /** Every resource that has a folder in the store, including those that the ledger has forgotten. */
    public List<Ref> resourcesIn(String zone) throws IOException {
        return Disk.children(root.resolve(zone)).stream()
                .flatMap(child -> ResourceId.parse(child.getFileName().toString()).stream())
                .sorted()
                .map(id -> new Ref(zone, id))
                .toList();
    }

    private static int numberOf(Path folder) {
        Matcher name = REVISION_FOLDER.matcher(folder.getFileName().toString());
        return name.matches() ? Integer.parseInt(name.group(1)) : 0;
    }

    private Vault vault(Ref ref) {
        return new Vault(root.resolve(name(ref)).resolve("media"));
    }

    private static String name(Ref ref) {
        return ref.zone() + "/" + ref.key();
    }
}
