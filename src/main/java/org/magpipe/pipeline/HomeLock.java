package org.magpipe.pipeline;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.magpipe.internal.Internal;
import org.magpipe.settings.UsageException;

/** One process to a folder of state. The operating system lets go of the lock when the process dies. */
@Internal
public final class HomeLock implements AutoCloseable {
    /** The file that is in a home from the start of a restore to its end. */
    public static final String RESTORING = "restore-unfinished";

    /** Closing any channel on a file drops the process's locks on it, so a second taker here must not even open one. */
    private static final Set<Path> HELD_HERE = ConcurrentHashMap.newKeySet();

    private final Path file;
    private final FileChannel channel;

    private HomeLock(Path file, FileChannel channel) {
        this.file = file;
        this.channel = channel;
    }

    public static HomeLock take(Path folder, String refusal) throws IOException {
        Path file = folder.toRealPath().resolve("lock");
        FileChannel channel = null;
        if (!HELD_HERE.add(file)) {
            throw new UsageException(refusal);
        }
        try {
            channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (channel.tryLock() == null) {
                throw new UsageException(refusal);
            }
            return new HomeLock(file, channel);
        } catch (IOException | RuntimeException e) {
            org.apache.commons.io.IOUtils.closeQuietly(channel);
            HELD_HERE.remove(file);
            throw e;
        }
    }

    @Override
    public void close() throws IOException {
        channel.close();
        HELD_HERE.remove(file);
    }
}
