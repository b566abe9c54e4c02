package org.magpipe.settings;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.magpipe.internal.Internal;
import org.magpipe.resource.Usage;

/**
 * The settings that shape a zone's packages, as the ledger remembers them. A setting at its default is left out, so
 * that a release which adds one changes nothing for the zones that do not use it.
 *
 * @param values by key, each in one spelling whatever the operator wrote
 * @param language of the reports, which can change without any package being built again
 */
@Internal
public record ZoneRules(SortedMap<String, String> values, String language) {
    /** The first twelve are the components of the {@code PackageRules} that stored format 1 printed, in their order. */
    private static final List<Key<?>> SHAPING = List.of(
            Keys.STPROG,
            Keys.AGENCY,
            Keys.COLLECTION,
            Keys.ACCESS_RIGHTS,
            Keys.COMPLETENESS,
            Keys.RIGHTS_CLEARED,
            Keys.OMIT_SOLE_CREATOR,
            Keys.INVENTORY_REQUIRED,
            Keys.DERIVE,
            Keys.COUNT_IMAGES,
            Keys.ANALYTICS,
            Keys.FOLDER_USAGE,
            Keys.TITLES_TRUST,
            Keys.LOOKUP,
            Keys.TEXTS_AGREED,
            Keys.CATALOGUE_ENCODING);

    private static final Pattern FORMAT_1 = Pattern.compile(
            "PackageRules\\[stprog=(\\S*), agency=(.*), collection=(\\S*), accessRights=(\\d), completeness=(\\d)"
                    + ", \\w+=(true|false)".repeat(6)
                    + ", usageByFolder=\\{(.*)}] (?<language>\\w+) (?<schema>true|false)",
            Pattern.DOTALL);
    private static final Set<String> UNSET_IN_FORMAT_1 =
            Set.of(Settings.PROVISIONAL_STPROG, Settings.PROVISIONAL_AGENCY, "null", "");
    /** Where the schema is may differ from worker to worker. */
    private static final String SCHEMA_IS_SET = "set";

    static boolean shapes(Key<?> key) {
        return SHAPING.contains(key);
    }

    /** From the settings as one zone sees them. */
    public static ZoneRules of(Settings zone) {
        SortedMap<String, String> values = new TreeMap<>();
        SHAPING.forEach(key -> zone.find(key).ifPresent(value -> put(values, key, spelling(value))));
        zone.find(Keys.SCHEMA).ifPresent(path -> values.put(Keys.SCHEMA.name(), SCHEMA_IS_SET));
        if (MetsSettings.enabled(zone)) {
            MetsSettings.SHAPING.forEach(key -> zone.find(key).ifPresent(value -> put(values, key, spelling(value))));
            zone.find(Keys.METS_SCHEMA).ifPresent(path -> values.put(Keys.METS_SCHEMA.name(), SCHEMA_IS_SET));
        }
        return new ZoneRules(values, zone.language().name());
    }

    /** Reads {@link #stored}, or what format 1 stored. Any other text equals only itself. */
    public static ZoneRules parse(String stored) {
        SortedMap<String, String> values = new TreeMap<>();
        Matcher first = FORMAT_1.matcher(stored);
        if (first.matches()) {
            for (int group = 1; group <= first.groupCount() - 2; group++) {
                if (!UNSET_IN_FORMAT_1.contains(first.group(group))) {
                    Key<?> key = SHAPING.get(group - 1);
                    put(values, key, key == Keys.FOLDER_USAGE ? numbered(first.group(group)) : first.group(group));
                }
            }
            if (first.group("schema").equals("true")) {
                values.put(Keys.SCHEMA.name(), SCHEMA_IS_SET);
            }
            return new ZoneRules(values, first.group("language"));
        }
        for (String pair : stored.split("&")) {
            String[] sides = pair.split("=", 2);
            values.put(
                    sides[0],
                    sides.length == 2
                            ? URLDecoder.decode(sides[1].replaceAll("%(?!\\p{XDigit}{2})", "%25"), UTF_8)
                            : "");
        }
        return new ZoneRules(values, Objects.toString(values.remove(Keys.LANGUAGE.name()), ""));
    }

    public String stored() {
        return Keys.LANGUAGE.name() + "=" + language
                + values.entrySet().stream()
                        .map(entry -> "&" + entry.getKey() + "=" + URLEncoder.encode(entry.getValue(), UTF_8))
                        .collect(Collectors.joining());
    }

    public boolean makesSamePackages(ZoneRules other) {
        return values.equals(other.values);
    }

    public ZoneRules withoutSchema() {
        SortedMap<String, String> rest = new TreeMap<>(values);
        rest.remove(Keys.SCHEMA.name());
        rest.remove(Keys.METS_SCHEMA.name());
        return new ZoneRules(rest, language);
    }

    /** Whether the settings name nothing that shapes a package. */
    public boolean allDefault() {
        return values.isEmpty();
    }

    /** Those settings, with these rules for that zone. A schema cannot be restored, since its path is not kept. */
    public Settings restoreIn(Settings settings, String zone) {
        Map<String, String> own = new HashMap<>();
        Stream.concat(SHAPING.stream(), MetsSettings.SHAPING.stream())
                .map(Key::name)
                .filter(values::containsKey)
                .forEach(name -> own.put("zones." + zone + "." + name, values.get(name)));
        return settings.and(own, LastStart.ORIGIN);
    }

    private static void put(Map<String, String> values, Key<?> key, String value) {
        if (!value.equals(key.fallback())) {
            values.put(key.name(), value);
        }
    }

    private static String spelling(Object value) {
        String text = value.toString();
        return value instanceof Map ? numbered(text.substring(1, text.length() - 1)) : text;
    }

    private static String numbered(String usages) {
        String text = usages;
        for (Usage usage : Usage.values()) {
            text = text.replace("=" + usage.name(), "=" + usage.number());
        }
        return text;
    }
}
