package org.magpipe.store;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.magpipe.finding.Finding;
import org.magpipe.internal.Internal;
import org.magpipe.ledger.Revision;
import org.magpipe.media.MediaFile;
import org.magpipe.resource.Ref;
import org.magpipe.resource.ResourceId;
import org.magpipe.zone.Entry;

/** Keeps a resource's media from the moment that it is read, and makes packages of it. */
public interface Store {

    /** Reads a stream to its end. {@code onDisk} holds the same bytes once it has. */
    @FunctionalInterface
    interface Measure {
        MediaFile apply(InputStream in, Path onDisk) throws IOException;
    }

    @FunctionalInterface
    interface Maker {
        MediaFile writeTo(Path target) throws IOException;
    }

    /** Where a package was put. {@code folder} is below the store's root. */
    record Place(String folder, String location) {}

    /** Makes ready for a folder's files; a fault when they would fill the disk. */
    void prepare(Ref ref, long bytes) throws IOException;

    /** Keeps a zone's file, in the same pass that measures it. */
    MediaFile admit(Ref ref, Entry entry, InputStream in, Measure measure) throws IOException;

    /** Keeps a file that magpipe makes. */
    MediaFile adopt(Ref ref, Maker maker) throws IOException;

    /** Makes all that was admitted or adopted outlast a power cut. */
    void secure(Ref ref) throws IOException;

    /** {@code folder} is the resource's folder in the zone. Empty when the store no longer has the file. */
    Optional<Path> locate(Ref ref, String folder, MediaFile file);

    /** The first segment of the package's hrefs. */
    default String hrefFolder(ResourceId id, String folder) {
        return id.value();
    }

    /** Whether packages are written beside the uploads, whose files then cannot be renamed. */
    default boolean inPlace() {
        return false;
    }

    /** What stands in the way of writing this package. */
    default List<Finding> obstacles(ResourceId id) throws IOException {
        return List.of();
    }

    /** The folder in which the documents stand among other people's files, if they do. */
    @Internal
    default Optional<Path> sharedFolder() {
        return Optional.empty();
    }

    /** The creation date of a package that is already in place, which must not move. */
    default Optional<Instant> creation(ResourceId id) throws IOException {
        return Optional.empty();
    }

    /** Writes a new revision, whole and synced. */
    Place publish(Parcel parcel) throws IOException;

    /** The package equals its latest revision, whose XML is given on demand. */
    void confirm(Parcel parcel, Supplier<String> latestXml) throws IOException;

    /** The resource is now waiting or rejected. */
    void withdraw(Ref ref, Revision latest) throws IOException;

    /** After a commit: removes what attempts that never committed have left. */
    default void tidy(Ref ref, Supplier<List<Revision>> committed) throws IOException {}
}
