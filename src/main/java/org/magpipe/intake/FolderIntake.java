package org.magpipe.intake;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import org.magpipe.ledger.Ledger;
import org.magpipe.marc.Dumps;
import org.magpipe.resource.Ref;
import org.magpipe.store.Store;

/** Takes a resource's folder: copies, hashes and measures each new file in one pass, then tells the ledger. */
public final class FolderIntake implements AutoCloseable {
    static final int HEAD_BYTES = Dumps.HEAD_BYTES;

    /** More than the cores, so that hashing goes on while others wait for the disk or the network. */
    private static final int READERS_PER_ZONE =
            Math.max(4, Math.min(8, Runtime.getRuntime().availableProcessors()));

    private final Map<String, ExecutorService> readers = new ConcurrentHashMap<>();
    private final Map<Ref, CompletableFuture<Void>> turns = new ConcurrentHashMap<>();
    private final Ledger ledger;
    private final Store store;
    private final ZoneReader reader;

    public FolderIntake(Ledger ledger, Store store, ZoneReader reader) {
        this.ledger = ledger;
        this.store = store;
        this.reader = reader;
    }

    public void take(Arrival arrival) throws IOException {
        reader.requireRunning();
        Ref ref = new Ref(
                arrival.zone().name(), requireNonNull(arrival.upload().item().id()));
        // Two spellings of one identifier share a place in the store, so they take turns.
        CompletableFuture<Void> turn = new CompletableFuture<>();
        Optional.ofNullable(turns.put(ref, turn)).ifPresent(CompletableFuture::join);
        try {
            new FolderReading(
                            ledger,
                            store,
                            reader,
                            readers.computeIfAbsent(
                                    ref.zone(), zone -> Parallel.pool("read-" + zone, READERS_PER_ZONE)),
                            arrival,
                            ref)
                    .run();
        } finally {
            reader.end(arrival);
            turns.remove(ref, turn);
            turn.complete(null);
        }
    }

    @Override
    public void close() {
        readers.values().forEach(ExecutorService::shutdownNow);
    }
}
