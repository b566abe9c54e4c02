package org.magpipe.intake;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.file.NoSuchFileException;
import org.apache.commons.io.input.ProxyInputStream;
import org.magpipe.zone.Entry;
import org.magpipe.zone.Transfers;

/** Opens a zone's files: counts the bytes for those who watch, and gives up when the service stops. */
public final class ZoneReader {
    /** Enough for a checksum list of the largest folder. */
    static final int LARGEST_SMALL_FILE = 32 << 20;

    private final Transfers transfers;
    private final OutsideLists lists = new OutsideLists(this);
    private volatile boolean stopping;

    public ZoneReader(Transfers transfers) {
        this.transfers = transfers;
    }

    OutsideLists lists() {
        return lists;
    }

    public void stop() {
        stopping = true;
    }

    void begin(Arrival arrival, long bytes) {
        transfers.begin(arrival.zone().name(), arrival.upload().name(), Transfers.Phase.READING, bytes);
    }

    void end(Arrival arrival) {
        transfers.end(arrival.zone().name(), arrival.upload().name());
    }

    InputStream open(Arrival arrival, Entry entry) throws IOException {
        return new ProxyInputStream(openUncounted(arrival, entry)) {
            private long total;

            @Override
            protected void afterRead(int count) throws IOException {
                requireRunning();
                total += Math.max(count, 0);
                if (count < 0 ? total != entry.size() : total > entry.size()) {
                    throw new ChangedException(entry.path());
                }
                transfers.advance(arrival.zone().name(), arrival.upload().name(), Math.max(count, 0));
            }
        };
    }

    byte[] head(Arrival arrival, Entry entry, int bytes) throws IOException {
        try (InputStream in = openUncounted(arrival, entry)) {
            return in.readNBytes(bytes);
        }
    }

    byte[] smallFile(Arrival arrival, Entry entry) throws IOException {
        return head(arrival, entry, LARGEST_SMALL_FILE);
    }

    public boolean stopping() {
        return stopping;
    }

    public void requireRunning() throws InterruptedIOException {
        if (stopping) {
            throw new InterruptedIOException("the service is stopping");
        }
    }

    private InputStream openUncounted(Arrival arrival, Entry entry) throws IOException {
        requireRunning();
        try {
            return arrival.zone().files().open(entry.path());
        } catch (NoSuchFileException e) {
            throw new ChangedException(entry.path());
        }
    }
}
