package org.magpipe.sftp;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.magpipe.secrets.PrivateFiles;
import org.magpipe.text.Digests;

/**
 * The uploads of a zone that were begun and never ended well. Each has a note on disk from before its first byte, so
 * that a file cut short by our own crash is not taken for a whole one after the restart. Not for several threads.
 */
final class Unfinished {
    private final Path notes;
    private final Set<String> paths = new HashSet<>();

    Unfinished(Path notes) throws IOException {
        this.notes = PrivateFiles.folder(notes);
        try (DirectoryStream<Path> kept = Files.newDirectoryStream(notes)) {
            for (Path note : kept) {
                String path = new String(Files.readAllBytes(note), UTF_8);
                if (note.equals(noteFor(path))) {
                    paths.add(path);
                } else {
                    Files.delete(note); // Half written, so its upload never began.
                }
            }
        }
    }

    Set<String> paths() {
        return Set.copyOf(paths);
    }

    /** False if the path was noted already. */
    boolean add(String path) throws IOException {
        if (paths.contains(path)) {
            return false;
        }
        Files.writeString(noteFor(path), path);
        return paths.add(path);
    }

    void remove(String path) throws IOException {
        if (paths.contains(path)) {
            Files.deleteIfExists(noteFor(path));
            paths.remove(path);
        }
    }

    private Path noteFor(String path) {
        return noteFor(notes, path);
    }

    static Path noteFor(Path notes, String path) {
        return notes.resolve(Digests.sha256(path));
    }
}
