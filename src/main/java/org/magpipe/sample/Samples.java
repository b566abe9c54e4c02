package org.magpipe.sample;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.magpipe.internal.Internal;
import org.magpipe.settings.Keys;

/** Finds samples. A new folder is a new sample: there is no list to add it to. */
public final class Samples {
    /** The settings that the samples are meant for. */
    public static final Map<String, String> SETTINGS = Map.of(
            Keys.STPROG.name(), "https://example.org/progetto",
            Keys.AGENCY.name(), "Biblioteca di esempio",
            Keys.ANALYTICS.name(), "true");

    private Samples() {}

    /** Those that come with magpipe. */
    public static List<Sample> bundled() throws IOException {
        return bundled("samples");
    }

    /** The CD and the manuscript of docs/walk-through.md. */
    @Internal
    public static List<Sample> forWalkThrough() throws IOException {
        return bundled("walk-through");
    }

    private static List<Sample> bundled(String folder) throws IOException {
        Path code = codeLocation();
        if (Files.isDirectory(code)) {
            return in(code.resolve(folder));
        }
        try (FileSystem jar = FileSystems.newFileSystem(code)) {
            return in(jar.getPath(folder));
        }
    }

    public static List<Sample> in(Path parent) throws IOException {
        List<Sample> samples = new ArrayList<>();
        for (Path folder : visible(parent, Files::isDirectory)) {
            SortedMap<String, String> texts = new TreeMap<>();
            for (Path file : visible(folder, Files::isRegularFile)) {
                texts.put(
                        name(file), Files.readString(file).replace("\uFEFF", "").replace("\r\n", "\n"));
            }
            samples.add(new Sample(name(folder), texts));
        }
        return samples;
    }

    private static List<Path> visible(Path folder, Predicate<Path> kind) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(kind)
                    .filter(entry -> !name(entry).startsWith("."))
                    .sorted()
                    .toList();
        }
    }

    private static String name(Path path) {
        return String.valueOf(path.getFileName());
    }

    private static Path codeLocation() throws IOException {
        try {
            return Path.of(Samples.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
        } catch (URISyntaxException e) {
            throw new IOException("The samples cannot be found", e);
        }
    }
}
