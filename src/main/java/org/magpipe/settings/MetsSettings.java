package org.magpipe.settings;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.magpipe.internal.Internal;
import org.magpipe.text.CleanText;

/** The settings of METS, as a zone sees them. */
@Internal
public final class MetsSettings {
    static final List<Key<?>> SHAPING = List.of(
            Keys.METS,
            Keys.METS_INSTITUTION,
            Keys.METS_AUTHORITY,
            Keys.METS_LICENSE,
            Keys.METS_RIGHTS,
            Keys.METS_LICENSE_LABEL,
            Keys.METS_HOLDERS,
            Keys.METS_RELATION,
            Keys.METS_SOURCE,
            Keys.METS_CONTEXT,
            Keys.METS_IPAC);

    private MetsSettings() {}

    /** Whether the zone writes a METS beside each MAG. Asking loads nothing of METS. */
    public static boolean enabled(Settings zone) {
        return zone.get(Keys.METS);
    }

    /** The names of those that a METS cannot be written without. No licence is ever assumed. */
    public static List<String> missing(Settings zone) {
        Stream<Key<String>> forIpac =
                zone.get(Keys.METS_IPAC) ? Stream.of(Keys.METS_SOURCE, Keys.METS_CONTEXT) : Stream.empty();
        return Stream.concat(Stream.of(Keys.METS_INSTITUTION, Keys.METS_LICENSE, Keys.METS_RIGHTS), forIpac)
                .filter(key -> zone.find(key).isEmpty())
                .map(Key::name)
                .toList();
    }

    /** @throws UsageException if one is missing, or two would give the METS the same ID */
    public static void require(Settings settings) {
        require(settings, "");
    }

    /** Where zones name their own institutions, the general settings need not be complete. */
    static void requireWhereEnabled(Settings settings) {
        List<String> enabled = settings.zones().stream()
                .filter(zone -> enabled(settings.forZone(zone)))
                .toList();
        enabled.forEach(zone -> require(settings.forZone(zone), " for the zone " + zone));
        if (enabled.isEmpty() && enabled(settings)) {
            require(settings);
        }
    }

    private static void require(Settings settings, String whose) {
        List<String> missing = missing(settings);
        if (!missing.isEmpty()) {
            throw new UsageException("To write METS" + whose + ", set " + String.join(", ", missing)
                    + ". docs/mets.md says what each means.");
        }
        String pairs = String.join(
                ";",
                "DCTrights",
                settings.get(Keys.METS_LICENSE_LABEL),
                settings.find(Keys.METS_HOLDERS).orElse(settings.get(Keys.METS_INSTITUTION)),
                settings.find(Keys.METS_CONTEXT).orElse(""));
        List<String> codes = Stream.of(pairs.split(";"))
                .map(pair -> pair.split("=", 2)[0].strip())
                .filter(code -> !code.isEmpty())
                .toList();
        if (Set.copyOf(codes).size() < codes.size()) {
            throw new UsageException("The codes in mets.license-label, mets.rights-holders and mets.context" + whose
                    + " must differ from each other, and from DCTrights.");
        }
    }

    /** By their names without "mets.", as xslt/mets.xsl takes them. */
    public static Map<String, Object> values(Settings zone) {
        Map<String, Object> values = new HashMap<>();
        SHAPING.forEach(key -> zone.find(key)
                .ifPresent(value -> values.put(
                        key.name().substring("mets.".length()),
                        value instanceof String text ? CleanText.of(text) : value)));
        return values;
    }
}
