package org.magpipe.store;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.magpipe.finding.Finding;
import org.magpipe.internal.Internal;
import org.magpipe.internal.SyncedFiles;
import org.magpipe.ledger.Revision;
import org.magpipe.media.MediaFile;
import org.magpipe.resource.Ref;
import org.magpipe.resource.ResourceId;
import org.magpipe.tracklist.Place;
import org.magpipe.zone.Entry;

/**
 * {@code build --out}: media waits in a hidden vault, and moves into {@code ID/} once its package is valid. It is moved,
 * not linked, because the output is often a removable disk that has no links.
 */
public final class OutFolder implements Store {
    private final Path out;
    private final Path vaults;
    private final long reserve;
    private final XmlFolder documents;
    private final Function<Ref, Optional<Revision>> latest;

    /** {@code latest} tells which bytes an earlier run left in {@code ID/}. */
    public OutFolder(Path out, Path vaults, long reserve, Function<Ref, Optional<Revision>> latest) {
        this.out = out.toAbsolutePath().normalize();
        this.vaults = vaults.toAbsolutePath().normalize();
        this.reserve = reserve;
        this.documents = new XmlFolder(this.out);
        this.latest = latest;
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
        return vault(ref).adopt(maker);
    }

    @Override
    public void secure(Ref ref) throws IOException {
        Disk.syncUpTo(vault(ref).folder(), vaults);
    }

    @Override
    public Optional<Path> locate(Ref ref, String folder, MediaFile file) {
        return vault(ref).find(file.md5()).or(() -> latest.apply(ref).flatMap(revision -> published(revision, file)));
    }

    /** Only while the revision's XML is there: it is removed before any file is replaced. */
    private Optional<Path> published(Revision revision, MediaFile file) {
        if (!Files.exists(out.resolve(revision.id() + ".xml"))) {
            return Optional.empty();
        }
        // By its bytes, since the package may have another name for it than the upload has.
        return Stream.concat(Stream.of(file.path()), revision.files().keySet().stream())
                .filter(name -> file.md5().equals(revision.files().get(name)))
                .map(name -> Disk.below(out.resolve(revision.id().value()), name))
                .filter(path -> path.toFile().length() == file.size())
                .findFirst();
    }

    @Override
    public List<Finding> obstacles(ResourceId id) throws IOException {
        return documents.obstacles(id);
    }

    @Override
    public Optional<Instant> creation(ResourceId id) throws IOException {
        return documents.creation(id);
    }

    @Override
    public Place publish(Parcel parcel) throws IOException {
        return place(parcel, parcel.xml());
    }

    @Override
    public void confirm(Parcel parcel, Supplier<String> latestXml) throws IOException {
        place(parcel, latestXml.get());
    }

    private Place place(Parcel parcel, String xml) throws IOException {
        Ref ref = parcel.ref();
        Path media = out.resolve(ref.id().value());
        Revision previous = parcel.previous();
        Map<String, String> wanted = parcel.files().stream().collect(Collectors.toMap(MediaFile::path, MediaFile::md5));
        if (previous != null
                && !(previous.files().equals(wanted)
                        && previous.id().value().equals(ref.id().value()))) {
            withdraw(ref, previous);
        }
        Map<String, Path> placed = new HashMap<>();
        Set<Path> folders = new HashSet<>();
        for (MediaFile file : parcel.files()) {
            Path target = Disk.below(media, file.path());
            Files.createDirectories(requireNonNull(target.getParent()));
            Optional<Path> waiting = vault(ref).find(file.md5());
            Path twin = placed.get(file.md5());
            if (waiting.isPresent()) {
                Files.move(waiting.get(), target, StandardCopyOption.ATOMIC_MOVE);
                placed.put(file.md5(), target);
                folders.add(target.getParent());
            } else if (twin != null) {
                SyncedFiles.sync(Files.copy(
                        twin, target, StandardCopyOption.REPLACE_EXISTING, StandardCopyOption.COPY_ATTRIBUTES));
            } else if (!Files.isRegularFile(target)) {
                throw new NoSuchFileException(target.toString());
            }
        }
        for (Path folder : folders) {
            Disk.syncUpTo(folder, media);
        }
        return documents.write(parcel, xml);
    }

    /** Takes the revision's files back into the vault, and touches nothing that it did not name. */
    @Override
    public void withdraw(Ref ref, Revision revision) throws IOException {
        Path media = out.resolve(revision.id().value());
        boolean trusted = documents.creation(revision.id()).isPresent();
        documents.remove(revision);
        Files.createDirectories(vault(ref).folder());
        for (Map.Entry<String, String> file : revision.files().entrySet()) {
            Path path = Disk.below(media, file.getKey());
            if (trusted
                    && Files.isRegularFile(path)
                    && vault(ref).find(file.getValue()).isEmpty()) {
                Files.move(path, vault(ref).folder().resolve(file.getValue()), StandardCopyOption.ATOMIC_MOVE);
            }
            Files.deleteIfExists(path);
            removeEmptyFolders(requireNonNull(path.getParent()), media);
        }
    }

    static void removeEmptyFolders(Path inner, Path outer) throws IOException {
        for (Path folder = inner;
                folder != null
                        && folder.startsWith(outer)
                        && Disk.children(folder).isEmpty();
                folder = folder.getParent()) {
            Files.deleteIfExists(folder);
        }
    }

    /** Deletes the waiting files that the resource no longer has. */
    public void keepOnly(Ref ref, Set<String> md5s) throws IOException {
        for (Path file : Disk.children(vault(ref).folder())) {
            if (!md5s.contains(file.getFileName().toString())) {
                Files.delete(file);
            }
        }
        removeEmptyFolders(vault(ref).folder(), vault(ref).folder());
    }

    private Vault vault(Ref ref) {
        return new Vault(vaults.resolve(ref.key()));
    }

    @Internal
    @Override
    public Optional<Path> sharedFolder() {
        return Optional.of(out);
    }
}
