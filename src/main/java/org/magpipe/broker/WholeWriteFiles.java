package org.magpipe.broker;

import java.io.File;
import java.nio.ByteBuffer;
import org.apache.activemq.artemis.core.io.IOCallback;
import org.apache.activemq.artemis.core.io.IOCriticalErrorListener;
import org.apache.activemq.artemis.core.io.SequentialFile;
import org.apache.activemq.artemis.core.io.nio.NIOSequentialFile;
import org.apache.activemq.artemis.core.io.nio.NIOSequentialFileFactory;

/**
 * Artemis writes a direct buffer with one call, and does not look at how much was written. On a disk that fills in
 * mid-message that is half a message and no error. A heap buffer it writes to the end, or reports. So these files get those.
 */
final class WholeWriteFiles extends NIOSequentialFileFactory {
    WholeWriteFiles(File folder, IOCriticalErrorListener errors) {
        super(folder, false, errors, 1);
    }

    @Override
    public SequentialFile createSequentialFile(String name) {
        return new NIOSequentialFile(this, journalDir, name, maxIO) {
            @Override
            public void writeDirect(ByteBuffer bytes, boolean sync, IOCallback callback) {
                super.writeDirect(onHeap(bytes, true), sync, callback);
            }

            @Override
            public void writeDirect(ByteBuffer bytes, boolean sync) throws Exception {
                super.writeDirect(onHeap(bytes, true), sync);
            }

            @Override
            public void blockingWriteDirect(ByteBuffer bytes, boolean sync, boolean release) throws Exception {
                super.blockingWriteDirect(onHeap(bytes, release), sync, release);
            }
        };
    }

    private ByteBuffer onHeap(ByteBuffer bytes, boolean release) {
        if (bytes.hasArray()) {
            return bytes;
        }
        ByteBuffer copy = ByteBuffer.allocate(bytes.remaining()).put(bytes).flip();
        if (release) {
            releaseBuffer(bytes);
        }
        return copy;
    }

    /** Only the direct buffers belong to the pool. */
    @Override
    public void releaseBuffer(ByteBuffer buffer) {
        if (buffer.isDirect()) {
            super.releaseBuffer(buffer);
        }
    }
}
