package org.magpipe.fixity;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.magpipe.internal.Internal;
import org.magpipe.text.Digests;

/** Computes checksums of what is read through it. */
@Internal
public final class HashingStream extends InputStream {
    private final InputStream in;
    private final List<MessageDigest> digests;

    public HashingStream(InputStream in, Set<String> algorithms) {
        this.in = in;
        this.digests = algorithms.stream().map(Digests::named).toList();
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return readNBytes(one, 0, 1) == 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        int count = in.read(into, offset, length);
        for (MessageDigest digest : digests) {
            digest.update(into, offset, Math.max(count, 0));
        }
        return count;
    }

    /** Reads whatever is left, and gives each checksum by the name of its algorithm. */
    public Map<String, String> finish() throws IOException {
        if (!digests.isEmpty()) {
            org.apache.commons.io.IOUtils.copyLarge(this, OutputStream.nullOutputStream(), new byte[1 << 16]);
        }
        return digests.stream()
                .collect(Collectors.toMap(
                        MessageDigest::getAlgorithm, digest -> HexFormat.of().formatHex(digest.digest())));
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
