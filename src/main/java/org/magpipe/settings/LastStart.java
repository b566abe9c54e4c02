package org.magpipe.settings;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.magpipe.internal.Internal;
import org.magpipe.internal.SyncedFiles;

/** What a home remembers of its last start: the settings file, and each value with its origin. It holds no secret. */
@Internal
public final class LastStart {
    public static final String FILE_NAME = "last-start.properties";
    static final String ORIGIN = "last start";
    private static final String SETTINGS_FILE = "settings-file";
    private static final String VALUE = "value.";
    private static final String FROM = "origin.";
    /** They shape no package, but belong with those that do. */
    private static final List<Key<?>> COMPANIONS =
            List.of(Keys.SCHEMA, Keys.LANGUAGE, Keys.LOOKUP_CONTACT, Keys.LOOKUP_URL, Keys.FFMPEG);

    private final Path home;
    private final Properties noted = new Properties();

    private LastStart(Path home) {
        this.home = home;
    }

    /** Empty of everything in a home that has noted nothing yet. */
    public static LastStart of(Path home) {
        LastStart last = new LastStart(home);
        Path file = home.resolve(FILE_NAME);
        try {
            if (Files.exists(file)) {
                last.noted.load(new StringReader(Files.readString(file)));
            }
        } catch (IOException | IllegalArgumentException e) {
            throw new UsageException(
                    file + " cannot be read. Run this as the service's user, or delete that file and give --config.");
        }
        return last;
    }

    public Optional<Path> settingsFile() {
        return Optional.ofNullable(noted.getProperty(SETTINGS_FILE)).map(Path::of);
    }

    /** The settings, with those of the last start where they name none that shapes a package.
     *
     * @param built what each zone's packages were built with, asked only in a home that has noted nothing
     */
    public Settings complete(Settings given, Supplier<Map<String, ZoneRules>> built) {
        Settings settings = withStore(given);
        if (given.written().keySet().stream().map(Settings::keyFor).anyMatch(ZoneRules::shapes)) {
            return settings;
        }
        if (values().isEmpty()) {
            for (Map.Entry<String, ZoneRules> zone : built.get().entrySet()) {
                settings = zone.getValue().restoreIn(settings, zone.getKey());
            }
            return settings;
        }
        Map<String, String> kept = values();
        kept.keySet()
                .removeIf(name ->
                        !ZoneRules.shapes(Settings.keyFor(name)) && !COMPANIONS.contains(Settings.keyFor(name)));
        if (kept.keySet().stream().map(Settings::keyFor).noneMatch(ZoneRules::shapes)) {
            return settings;
        }
        kept.entrySet()
                .removeIf(entry -> given.written().containsKey(entry.getKey())
                        || Settings.keyFor(entry.getKey()).secret()
                                && entry.getValue().contains(Key.MASK));
        return settings.and(kept, ORIGIN);
    }

    /** A store that is elsewhere is not exchanged for an empty one in the home, just because nothing names it. */
    public Settings withStore(Settings given) {
        String name = Keys.STORE_PATH.name();
        String last = values().get(name);
        return last == null
                        || given.find(Keys.STORE_PATH).isPresent()
                        || given.originOf(name).isPresent()
                        || Files.exists(home.resolve("store"))
                ? given
                : given.and(Map.of(name, last), ORIGIN);
    }

    /** The names of the settings that {@link #complete} has added. */
    public static List<String> keptIn(Settings settings) {
        return settings.written().keySet().stream()
                .filter(name -> settings.originOf(name).equals(Optional.of(ORIGIN)))
                .sorted()
                .toList();
    }

    public void note(Settings settings) throws IOException {
        noted.keySet().removeIf(name -> !name.equals(SETTINGS_FILE));
        settings.written().forEach((name, value) -> {
            Key<?> key = Settings.keyFor(name);
            noted.setProperty(
                    VALUE + name,
                    key.type().equals(Type.PATH)
                            ? Path.of(value).toAbsolutePath().toString()
                            : key.masked(value));
            settings.originOf(name).ifPresent(origin -> noted.setProperty(FROM + name, origin));
        });
        write();
    }

    public void noteSettingsFile(Path file) throws IOException {
        noted.setProperty(SETTINGS_FILE, file.toAbsolutePath().toString());
        write();
    }

    /** For a home that was at {@code old}: the paths into it that it remembers move with it. */
    public void noteMoveFrom(Path old) throws IOException {
        for (String name : noted.stringPropertyNames()) {
            boolean isPath = name.equals(SETTINGS_FILE)
                    || name.startsWith(VALUE)
                            && Settings.keyFor(name.substring(VALUE.length()))
                                    .type()
                                    .equals(Type.PATH);
            Path path = isPath ? Path.of(noted.getProperty(name)).normalize() : null;
            if (path != null && path.startsWith(old)) {
                noted.setProperty(name, home.resolve(old.relativize(path)).toString());
            }
        }
        write();
    }

    /** The names of the settings whose value is a path in that folder. */
    public static List<String> pointingInto(Path folder, Settings settings) {
        return settings.written().entrySet().stream()
                .filter(entry -> Settings.keyFor(entry.getKey()).type().equals(Type.PATH)
                        && Path.of(entry.getValue())
                                .toAbsolutePath()
                                .normalize()
                                .startsWith(folder))
                .map(Map.Entry::getKey)
                .sorted()
                .toList();
    }

    /** The zones that the last start had in a local folder or on another server. */
    public Set<String> placedZones() {
        return values().keySet().stream()
                .filter(name -> List.of(Keys.ZONE_PATH, Keys.ZONE_URL).contains(Settings.keyFor(name)))
                .map(name -> name.split("\\.", -1)[1])
                .collect(Collectors.toSet());
    }

    /** For a home whose store has been put in another place. */
    public void noteStore(Path root) throws IOException {
        String name = Keys.STORE_PATH.name();
        if (root.equals(home.resolve("store"))) {
            noted.remove(VALUE + name);
        } else {
            noted.setProperty(VALUE + name, root.toString());
        }
        write();
    }

    Map<String, String> values() {
        Map<String, String> values = new TreeMap<>();
        noted.stringPropertyNames().stream()
                .filter(name -> name.startsWith(VALUE))
                .forEach(name -> values.put(name.substring(VALUE.length()), noted.getProperty(name)));
        return values;
    }

    Optional<String> originOf(String name) {
        return Optional.ofNullable(noted.getProperty(FROM + name));
    }

    private void write() throws IOException {
        StringWriter text = new StringWriter();
        noted.store(text, "Written by magpipe at each start. To read it, use: magpipe settings");
        SyncedFiles.replace(home.resolve(FILE_NAME), text.toString().getBytes(UTF_8));
    }
}
