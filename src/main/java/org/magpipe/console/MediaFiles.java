package org.magpipe.console;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.magpipe.resource.Ref;

/** A resource's sound and pictures. A file is named by its checksum, and is only ever served as sound or as a picture. */
record MediaFiles(Desk desk) {
    private static final String UNCHANGING = "private, max-age=86400, immutable";
    private static final int THUMBNAIL = 320;
    private static final int WHOLE_PAGE = 1800;

    void audio(Context context) throws IOException {
        Path file = file(context);
        String start = firstBytes(file);
        String type =
                start.matches("RIFF|RF64|BW64") ? "audio/wav" : start.equals("fLaC") ? "audio/flac" : "audio/mpeg";
        send(context, file, type);
    }

    void image(Context context) throws IOException, InterruptedException {
        Path file = file(context);
        boolean small = context.queryParam("small") != null;
        String start = firstBytes(file);
        if (!small && (start.startsWith("\u00ff\u00d8\u00ff") || start.equals("\u0089PNG"))) {
            send(context, file, start.endsWith("PNG") ? "image/png" : "image/jpeg");
            return;
        }
        Optional<byte[]> jpeg = Previews.jpeg(file, small ? THUMBNAIL : WHOLE_PAGE);
        if (jpeg.isPresent()) {
            context.header("Cache-Control", UNCHANGING)
                    .contentType("image/jpeg")
                    .result(jpeg.get());
        } else {
            context.redirect(Page.of(context).prefix() + Assets.link("no-preview.svg"), HttpStatus.FOUND);
        }
    }

    private Path file(Context context) {
        Ref ref = Asked.ref(context);
        String md5 = Optional.of(context.pathParam("md5"))
                .filter(text -> text.matches("[0-9a-f]{32}"))
                .orElseThrow(Refusal::notFound);
        return desk.patience()
                .get(() -> desk.running().media(ref, md5).filter(Files::isRegularFile))
                .orElseThrow(Refusal::notFound);
    }

    private static String firstBytes(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(4), StandardCharsets.ISO_8859_1);
        }
    }

    private static void send(Context context, Path file, String type) throws IOException {
        FileReply.send(context.header("Cache-Control", UNCHANGING), file, type, context.pathParam("md5"));
    }
}
