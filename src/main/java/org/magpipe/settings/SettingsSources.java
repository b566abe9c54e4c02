package org.magpipe.settings;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import java.io.IOException;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;
import org.jspecify.annotations.Nullable;

/** Reads settings from a file, then the environment, then {@code --set}. The last word wins. */
public final class SettingsSources {
    /** How the origin of a value that a file gives begins. */
    static final String FILE = "file ";

    private static final String PREFIX = "MAGPIPE_";
    private static final String ZONE_PREFIX = PREFIX + "ZONES_";

    /** Variables with our prefix that are not settings. */
    private static final Set<String> NOT_SETTINGS = Set.of("MAGPIPE_OPTS", "MAGPIPE_HOME");

    private SettingsSources() {}

    public static Settings read(@Nullable Path file, Map<String, String> environment, Map<String, String> overrides) {
        Map<String, String> values = new LinkedHashMap<>(file == null ? Map.of() : fromFile(file));
        Map<String, String> origins = new HashMap<>();
        values.keySet().forEach(name -> origins.put(name, FILE + file));
        environment.forEach((variable, value) -> {
            if (variable.startsWith(PREFIX) && !NOT_SETTINGS.contains(variable)) {
                String name = keyOf(variable, values.keySet());
                values.put(name, value);
                origins.put(name, "environment " + variable);
            }
        });
        values.putAll(overrides);
        overrides.keySet().forEach(name -> origins.put(name, "--set"));
        return Settings.of(values, origins);
    }

    private static String keyOf(String variable, Set<String> fromFile) {
        Optional<String> known = Stream.concat(
                        fromFile.stream(), Keys.all().stream().map(Key::name))
                .filter(name -> variable.equals(PREFIX + asVariable(name)))
                .findFirst();
        if (known.isPresent()) {
            return known.get();
        }
        return Keys.all().stream()
                .map(Key::name)
                .filter(name -> variable.startsWith(ZONE_PREFIX)
                        && variable.substring(ZONE_PREFIX.length()).endsWith("_" + asVariable(name)))
                .max(Comparator.comparing(String::length))
                .map(name -> "zones."
                        + zoneOf(
                                variable.substring(ZONE_PREFIX.length(), variable.length() - name.length() - 1),
                                fromFile)
                        + "." + name)
                .orElse(variable.substring(PREFIX.length())
                        .toLowerCase(Locale.ROOT)
                        .replace('_', '.'));
    }

    /** A variable cannot spell letter case or a hyphen, so a zone that the file names lends its spelling. */
    private static String zoneOf(String shouted, Set<String> fromFile) {
        return fromFile.stream()
                .filter(name -> name.startsWith("zones."))
                .map(name -> name.split("\\.", -1)[1])
                .filter(zone -> asVariable(zone).equals(shouted))
                .findFirst()
                .orElse(shouted.toLowerCase(Locale.ROOT));
    }

    private static String asVariable(String name) {
        return name.toUpperCase(Locale.ROOT).replace('.', '_').replace('-', '_');
    }

    private static Map<String, String> fromFile(Path file) {
        try {
            String text = decode(file);
            return file.toString().matches("(?i).*\\.ya?ml") ? yaml(text) : properties(text);
        } catch (NoSuchFileException e) {
            throw new UsageException("The settings file " + file + " does not exist.");
        } catch (CharacterCodingException e) {
            throw new UsageException("The settings file " + file + " is not UTF-8. Save it as UTF-8.");
        } catch (JsonProcessingException e) {
            // The parser's own message quotes the line, which may hold a password.
            JsonLocation place = e.getLocation();
            throw new UsageException("The settings file " + file + " is not valid YAML"
                    + (place == null ? "." : " near line " + place.getLineNr() + "."));
        } catch (IOException | IllegalArgumentException e) {
            throw new UsageException("The settings file " + file + " cannot be read: " + e.getMessage());
        }
    }

    private static String decode(Path file) throws IOException {
        try (BOMInputStream in = BOMInputStream.builder()
                .setInputStream(Files.newInputStream(file))
                .setByteOrderMarks(ByteOrderMark.UTF_8, ByteOrderMark.UTF_16LE, ByteOrderMark.UTF_16BE)
                .get()) {
            Charset charset = in.hasBOM() ? Charset.forName(in.getBOMCharsetName()) : UTF_8;
            return charset.newDecoder()
                    .decode(ByteBuffer.wrap(in.readAllBytes()))
                    .toString();
        }
    }

    private static Map<String, String> properties(String text) throws IOException {
        Properties properties = new Properties();
        properties.load(new StringReader(text));
        return properties.stringPropertyNames().stream()
                .collect(Collectors.toMap(name -> name, properties::getProperty));
    }

    /** Token by token, so that a password such as 0123 stays as it was written. */
    private static Map<String, String> yaml(String text) throws IOException {
        Map<String, String> values = new LinkedHashMap<>();
        try (JsonParser parser = new YAMLFactory().createParser(text)) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token.isScalarValue()) {
                    String value = token == JsonToken.VALUE_NULL ? "" : parser.getText();
                    values.merge(path(parser.getParsingContext()), value, (first, next) -> first + ", " + next);
                }
            }
        }
        return values;
    }

    private static String path(JsonStreamContext innermost) {
        Deque<String> names = new ArrayDeque<>();
        for (JsonStreamContext context = innermost; context != null; context = context.getParent()) {
            if (context.inObject()) {
                names.addFirst(context.getCurrentName());
            }
        }
        return String.join(".", names);
    }
}
