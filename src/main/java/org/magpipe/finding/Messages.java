package org.magpipe.finding;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.magpipe.internal.Internal;

/** The wording in {@code messages/AREA_en.properties} and {@code messages/AREA_it.properties}. */
public final class Messages {
    private static final Map<String, Properties> LOADED = new ConcurrentHashMap<>();

    private Messages() {}

    public static Text text(String area, String key, Object... arguments) {
        return template(area, key).with(arguments);
    }

    /** The wording with its placeholders still in it. */
    public static Text template(String area, String key) {
        return new Text(lookUp(area, Language.EN, key), lookUp(area, Language.IT, key));
    }

    @Internal
    public static Set<String> keys(String area) {
        return LOADED.computeIfAbsent("/messages/" + area + "_en.properties", Messages::load)
                .stringPropertyNames();
    }

    private static String lookUp(String area, Language language, String key) {
        String file = "/messages/" + area + "_" + language.tag() + ".properties";
        return requireNonNull(
                LOADED.computeIfAbsent(file, Messages::load).getProperty(key), () -> file + " lacks " + key);
    }

    private static Properties load(String file) {
        try (Reader reader =
                new InputStreamReader(requireNonNull(Messages.class.getResourceAsStream(file), file), UTF_8)) {
            Properties properties = new Properties();
            properties.load(reader);
            return properties;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
