package org.magpipe.zone;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;

/**
 * Reads here and there in a zone's file, a block at a time, and holds no connection in between. A fault of the disk or
 * the network is an {@link UncheckedIOException}, which keeps it apart from what an unpacker throws at bad content.
 */
class BlockChannel implements SeekableByteChannel {
    private final ZoneFiles files;
    private final Entry file;
    private final int blockSize;
    private byte[] block = new byte[0];
    private long blockStart;
    private long position;

    BlockChannel(ZoneFiles files, Entry file, int blockSize) {
        this.files = files;
        this.file = file;
        this.blockSize = blockSize;
    }

    /** Sees each block as it is fetched. */
    void fetched(byte[] bytes) throws IOException {}

    @Override
    public int read(ByteBuffer into) throws IOException {
        if (position < blockStart || position >= blockStart + block.length) {
            if (position >= file.size()) {
                return -1;
            }
            blockStart = position - position % blockSize;
            try (InputStream in = files.open(file.path(), blockStart)) {
                block = in.readNBytes(blockSize);
            } catch (IOException fault) {
                throw new UncheckedIOException(fault);
            }
            fetched(block);
        }
        int count = (int) Math.min(into.remaining(), blockStart + block.length - position);
        if (count <= 0) {
            return into.hasRemaining() ? -1 : 0;
        }
        into.put(block, (int) (position - blockStart), count);
        position += count;
        return count;
    }

    @Override
    public long position() {
        return position;
    }

    @Override
    public SeekableByteChannel position(long next) throws IOException {
        if (next < 0) {
            throw new IOException("a position before the start of " + file.path());
        }
        position = next;
        return this;
    }

    @Override
    public long size() {
        return file.size();
    }

    @Override
    public int write(ByteBuffer bytes) {
        throw new NonWritableChannelException();
    }

    @Override
    public SeekableByteChannel truncate(long size) {
        throw new NonWritableChannelException();
    }

    @Override
    public boolean isOpen() {
        return true;
    }

    @Override
    public void close() {}
}
