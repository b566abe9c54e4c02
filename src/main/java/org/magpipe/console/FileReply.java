package org.magpipe.console;

import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.io.FilenameUtils;
import org.eclipse.jetty.ee10.servlet.HttpOutput;
import org.eclipse.jetty.http.ByteRange;

/** Streams a file that never changes, with what a player needs to seek and a download to resume. */
final class FileReply {
    /** Outside the heap, so that the bytes are not copied on their way to the socket. */
    private static final ThreadLocal<ByteBuffer> BUFFER =
            ThreadLocal.withInitial(() -> ByteBuffer.allocateDirect(256 * 1024));

    private static final Map<String, String> TYPES = Map.of(
            "mp3",
            "audio/mpeg",
            "wav",
            "audio/wav",
            "flac",
            "audio/flac",
            "jpg",
            "image/jpeg",
            "jpeg",
            "image/jpeg",
            "png",
            "image/png",
            "tif",
            "image/tiff",
            "tiff",
            "image/tiff",
            "jp2",
            "image/jp2",
            "pdf",
            "application/pdf");

    private FileReply() {}

    /** A depositor's XML or text is never given a type that a browser would run. */
    static String typeOf(String name) {
        return TYPES.getOrDefault(
                FilenameUtils.getExtension(name).toLowerCase(Locale.ROOT), "application/octet-stream");
    }

    static void send(Context context, Path file, String type, String md5) throws IOException {
        try (SeekableByteChannel channel = Files.newByteChannel(file)) {
            send(context, channel, type, md5);
        }
    }

    /** Several ranges at once get the whole file, as HTTP allows. */
    static void send(Context context, SeekableByteChannel channel, String type, String md5) throws IOException {
        String tag = "\"" + md5 + "\"";
        context.header("ETag", tag).header("Accept-Ranges", "bytes").contentType(type);
        if (Objects.toString(context.header("If-None-Match"), "").contains(tag)) {
            context.status(304);
            return;
        }
        long size = channel.size();
        String wanted = Objects.toString(context.header("If-Range"), tag).equals(tag)
                ? Objects.toString(context.header("Range"), "")
                : "";
        long first = 0;
        long length = size;
        if (wanted.matches("bytes=(\\d{1,18}-\\d{0,18}|-\\d{1,18})")) {
            List<ByteRange> ranges = ByteRange.parse(List.of(wanted), size);
            if (ranges.isEmpty()) {
                context.status(416).header("Content-Range", ByteRange.toNonSatisfiableHeaderValue(size));
                return;
            }
            first = ranges.get(0).first();
            length = ranges.get(0).getLength();
            context.status(206).header("Content-Range", ranges.get(0).toHeaderValue(size));
        }
        context.res().setContentLengthLong(length);
        if (context.method() == HandlerType.HEAD) {
            context.res().flushBuffer();
            return;
        }
        copy(channel.position(first), length, (HttpOutput) context.res().getOutputStream());
    }

    private static void copy(SeekableByteChannel channel, long length, HttpOutput out) throws IOException {
        ByteBuffer buffer = BUFFER.get();
        for (long left = length; left > 0; ) {
            int count = channel.read(buffer.clear().limit((int) Math.min(left, buffer.capacity())));
            if (count < 0) {
                throw new EOFException("A stored file is shorter than it was");
            }
            left -= count;
            out.write(buffer.flip());
        }
    }
}
