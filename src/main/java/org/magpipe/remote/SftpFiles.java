package org.magpipe.remote;

import java.io.IOException;
import java.io.InputStream;
import java.net.SocketTimeoutException;
import java.nio.file.DirectoryNotEmptyException;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.camel.CamelContext;
import org.apache.commons.io.function.IOSupplier;
import org.magpipe.zone.Entry;
import org.magpipe.zone.ZoneFiles;

/** A zone on someone else's SFTP server. It connects when first used, and again whenever it has to. */
public final class SftpFiles implements ZoneFiles {
    private final ConnectionLender pool;

    public SftpFiles(CamelContext camel, SftpAddress address) {
        this.pool = new ConnectionLender(camel, address);
    }

    @Override
    public List<Entry> list(String folder) throws IOException {
        return pool.with(connection -> {
            connection.require(folder, Entry.Kind.FOLDER);
            return connection.list(folder);
        });
    }

    @Override
    public Optional<Entry> stat(String path) throws IOException {
        return pool.with(connection -> connection.reach(path));
    }

    @Override
    public InputStream open(String path) throws IOException {
        return open(path, 0);
    }

    @Override
    public InputStream open(String path, long offset) throws IOException {
        return pool.keeping(connection -> new Download(connection, path, offset, pool::giveBack));
    }

    @Override
    public void write(String path, IOSupplier<InputStream> content) throws IOException {
        // A name that nobody can foresee, so that no link can be waiting there.
        String draft = Names.join(Names.parent(path), "." + UUID.randomUUID() + ".part");
        AtomicBoolean begun = new AtomicBoolean();
        try {
            pool.with(connection -> {
                connection.makeFoldersAbove(path);
                try (InputStream in = content.get()) {
                    begun.set(true);
                    connection.put(draft, in);
                    if (!connection.renameReplaces()) {
                        delete(connection, path);
                    }
                    connection.rename(draft, path);
                    return path;
                }
            });
        } catch (IOException e) {
            if (begun.get() && !(e instanceof SocketTimeoutException)) {
                discard(draft, e);
            }
            throw e;
        }
    }

    /** A write that is retried for hours against a full disk must not leave a draft each time. */
    private void discard(String draft, IOException cause) {
        try {
            delete(draft);
        } catch (IOException e) {
            cause.addSuppressed(e);
        }
    }

    @Override
    public void delete(String path) throws IOException {
        pool.with(connection -> delete(connection, path));
    }

    private static boolean delete(Connection connection, String path) throws IOException {
        Optional<Entry> entry = connection.reach(path);
        if (entry.isEmpty()) {
            return false;
        }
        if (entry.get().kind() == Entry.Kind.FOLDER && !connection.list(path).isEmpty()) {
            throw new DirectoryNotEmptyException(connection.place(path));
        }
        connection.delete(entry.get());
        return true;
    }

    @Override
    public boolean hasChangeTimes() {
        return false;
    }

    @Override
    public void close() {
        pool.close();
    }
}
