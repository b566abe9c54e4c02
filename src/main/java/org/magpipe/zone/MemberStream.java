package org.magpipe.zone;

import static java.util.Objects.requireNonNull;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.deflate64.Deflate64CompressorInputStream;
import org.apache.commons.io.input.BoundedInputStream;
import org.apache.commons.io.input.ProxyInputStream;
import org.jspecify.annotations.Nullable;

/** One file of an archive. It never gives more bytes than were declared, and ends only if their size and CRC are right. */
final class MemberStream extends InputStream {
    private static final int DEFLATE = 8;
    private static final int DEFLATE_64 = 9;
    private static final int BZIP2 = 12;
    static final Set<Integer> METHODS = Set.of(0, DEFLATE, DEFLATE_64, BZIP2);
    private static final int LOCAL_HEADER = 30;
    private static final int BUFFER = 64 << 10;

    private final InputStream source;
    private final ArchiveIndex.Member member;
    private final String archive;
    private final String name;
    private final CRC32 crc = new CRC32();
    private @Nullable Inflater inflater;
    private @Nullable InputStream content;
    private long total;

    /** {@code source} stands at the member's offset. */
    MemberStream(InputStream source, ArchiveIndex.Member member, String archive, String name) {
        this.source = source;
        this.member = member;
        this.archive = archive;
        this.name = name;
    }

    /** Keeps the faults of the disk or the network apart from what an unpacker throws at bad content. */
    static InputStream withUncheckedFaults(InputStream in) {
        return new ProxyInputStream(in) {
            @Override
            protected void handleIOException(IOException fault) {
                throw new UncheckedIOException(fault);
            }
        };
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return readNBytes(one, 0, 1) == 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        int count;
        try {
            content = content == null ? unpacker() : content;
            count = content.read(into, offset, length);
        } catch (UncheckedIOException fault) {
            throw requireNonNull(fault.getCause());
        } catch (IOException | IllegalArgumentException | IllegalStateException | IndexOutOfBoundsException e) {
            throw damaged();
        }
        boolean zipped = member.method() != ArchiveIndex.Member.IN_TAR;
        if (count > 0) {
            total += count;
            crc.update(into, offset, zipped ? count : 0);
        }
        if (total > member.size()
                || (count < 0 && (total < member.size() || (zipped && crc.getValue() != member.crc())))) {
            throw damaged();
        }
        return count;
    }

    private InputStream unpacker() throws IOException {
        InputStream in = withUncheckedFaults(source);
        if (member.method() != ArchiveIndex.Member.IN_TAR) {
            ByteBuffer header = ByteBuffer.wrap(in.readNBytes(LOCAL_HEADER)).order(ByteOrder.LITTLE_ENDIAN);
            if (header.limit() < LOCAL_HEADER || header.getInt(0) != 0x04034B50) {
                throw damaged();
            }
            org.apache.commons.io.IOUtils.skipFully(in, (long) header.getChar(26) + header.getChar(28));
        }
        InputStream packed = BoundedInputStream.builder()
                .setInputStream(in)
                .setMaxCount(member.packedSize())
                .get();
        return switch (member.method()) {
            case DEFLATE -> {
                inflater = new Inflater(true);
                // Without a header, zlib may ask for one byte more than there is.
                yield new InflaterInputStream(
                        new SequenceInputStream(packed, new ByteArrayInputStream(new byte[1])), inflater, BUFFER);
            }
            case DEFLATE_64 -> new Deflate64CompressorInputStream(new BufferedInputStream(packed, BUFFER));
            case BZIP2 -> new BZip2CompressorInputStream(new BufferedInputStream(packed, BUFFER));
            default -> packed;
        };
    }

    private ArchiveException damaged() {
        return ArchiveCode.ARCHIVE_DAMAGED.refusal(archive, name);
    }

    @Override
    public void close() throws IOException {
        if (inflater != null) {
            inflater.end();
        }
        source.close();
    }
}
