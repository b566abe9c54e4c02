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
import org.magpipe.tracklist.Place;
import org.magpipe.zone.Entry;

/** {@code build} without {@code --out}: each XML goes beside its folder, and no media is copied. */
public final class InPlace implements Store {
    private final Path drop;
    private final XmlFolder documents;

    public InPlace(Path drop) {
        this.drop = drop.toAbsolutePath().normalize();
        this.documents = new XmlFolder(this.drop);
    }

    @Override
    public boolean inPlace() {
        return true;
    }

    @Override
    public void prepare(Ref ref, long bytes) {}

    @Override
    public MediaFile admit(Ref ref, Entry entry, InputStream in, Measure measure) throws IOException {
        return measure.apply(in, drop.resolve(entry.path()));
    }

    @Override
    public MediaFile adopt(Ref ref, Maker maker) {
        throw new IllegalStateException("No web copy is ever made inside a zone");
    }

    @Override
    public void secure(Ref ref) {}

    @Override
    public Optional<Path> locate(Ref ref, String folder, MediaFile file) {
        return Optional.of(drop.resolve(folder).resolve(file.path()));
    }

    @Override
    public String hrefFolder(ResourceId id, String folder) {
        return folder;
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
        return documents.write(parcel, parcel.xml());
    }

    @Override
    public void confirm(Parcel parcel, Supplier<String> latestXml) throws IOException {
        documents.write(parcel, latestXml.get());
    }

    @Override
    public void withdraw(Ref ref, Revision latest) throws IOException {
        documents.remove(latest);
    }

    @Internal
    @Override
    public Optional<Path> sharedFolder() {
        return Optional.of(drop);
    }
}
