package org.magpipe.remote;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.function.Consumer;
import org.magpipe.zone.Entry;

/** A remote file as a stream. It ends only where the file does, and holds its connection until it is closed. */
final class Download extends InputStream {
    private final Connection connection;
    private final Entry file;
    private final InputStream remote;
    private final Consumer<Connection> release;
    private long position;
    private boolean ended;
    private boolean closed;

    Download(Connection connection, String path, long offset, Consumer<Connection> release) throws IOException {
        this.connection = connection;
        this.file = connection.require(path, Entry.Kind.FILE);
        this.remote = connection.get(path, offset);
        this.position = offset;
        this.release = release;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    /** Fills the buffer, since JSch gives at most 32 kB at a time and callers write out what they get. */
    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        Objects.checkFromIndexSize(offset, length, into.length);
        if (closed) {
            throw new IOException("The stream is closed");
        }
        int filled = connection.call(file.path(), watchdog -> {
            int count = 0;
            while (!ended && count < length) {
                int more = remote.read(into, offset + count, length - count);
                if (more < 0) {
                    ended = true;
                    checkNothingIsMissing(position + count);
                } else if (more > 0) {
                    count += more;
                    watchdog.feed();
                }
            }
            return count;
        });
        position += filled;
        return filled == 0 && length > 0 ? -1 : filled;
    }

    private void checkNothingIsMissing(long received) throws IOException {
        if (received < file.size()
                && connection.stat(file.path()).filter(file::equals).isPresent()) {
            throw new IOException("the server sent " + received + " of its " + file.size() + " bytes");
        }
    }

    @Override
    public void close() throws IOException {
        if (closed) {
            return;
        }
        closed = true;
        try {
            if (!ended && connection.isSound()) {
                connection.call(file.path(), any -> {
                    remote.close();
                    return file;
                });
            }
        } finally {
            release.accept(connection);
        }
    }
}
