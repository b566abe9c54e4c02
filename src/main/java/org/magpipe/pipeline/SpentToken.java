package org.magpipe.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.magpipe.internal.SyncedFiles;
import org.magpipe.ledger.Outbox;
import org.magpipe.text.Causes;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The token of one queue's letter that the broker may remember without having the message. Sent with it again, the letter
 * would be dropped as a repeat, so the ledger gives it another. The cause is often a full disk, on which the ledger cannot
 * be written. So the token is first noted in a file that has its room already, and outlasts a restart there.
 */
final class SpentToken {
    private static final Logger LOG = LoggerFactory.getLogger(SpentToken.class);
    private static final int ROOM = 64;

    private final Path file;
    private final Outbox outbox;
    private String token;

    SpentToken(Path file, Outbox outbox) throws IOException {
        this.file = file;
        this.outbox = outbox;
        if (!Files.exists(file)) {
            Files.createDirectories(requireNonNull(file.getParent()));
            SyncedFiles.replace(file, padded(""));
        }
        this.token = Files.readString(file).strip();
    }

    void note(String spent) {
        token = spent;
        write(spent);
    }

    /** Nothing may be sent to the queue until this has returned. */
    void replaceInLedger() {
        if (!token.isEmpty()) {
            outbox.replaceToken(token);
            note("");
        }
    }

    private void write(String text) {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            channel.write(ByteBuffer.wrap(padded(text)), 0);
            channel.force(false);
        } catch (IOException e) {
            LOG.error(
                    "{} cannot be written. Keep magpipe running until the fault has healed: {}",
                    file,
                    Causes.inOneLine(e));
        }
    }

    private static byte[] padded(String text) {
        return (text + " ".repeat(ROOM - text.length())).getBytes(UTF_8);
    }
}
