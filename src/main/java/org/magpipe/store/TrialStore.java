package org.magpipe.store;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.magpipe.internal.Internal;
import org.magpipe.ledger.Revision;
import org.magpipe.media.MediaFile;
import org.magpipe.resource.Ref;
import org.magpipe.tracklist.Place;
import org.magpipe.zone.Entry;

/** A store for a dry run. It finds what the real one has, and keeps what is read again in a folder of its own. */
@Internal
public final class TrialStore implements Store {
    private final Store real;
    private final Path folder;
    private final long reserve;

    public TrialStore(Store real, Path folder, long reserve) {
        this.real = real;
        this.folder = folder;
        this.reserve = reserve;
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
    public void secure(Ref ref) {
        // Nothing here needs to outlast the run.
    }

    @Override
    public Optional<Path> locate(Ref ref, String name, MediaFile file) {
        return vault(ref).find(file.md5()).or(() -> real.locate(ref, name, file));
    }

    /** So that a run needs room for a few resources, not for the whole zone. */
    public void discard(Ref ref) throws IOException {
        Disk.deleteTree(vault(ref).folder());
    }

    @Override
    public Place publish(Parcel parcel) {
        throw refusal();
    }

    @Override
    public void confirm(Parcel parcel, Supplier<String> latestXml) {
        throw refusal();
    }

    @Override
    public void withdraw(Ref ref, Revision latest) {
        throw refusal();
    }

    private static IllegalStateException refusal() {
        return new IllegalStateException("A dry run changes no package");
    }

    private Vault vault(Ref ref) {
        return new Vault(folder.resolve(ref.zone()).resolve(ref.key()));
    }
}
