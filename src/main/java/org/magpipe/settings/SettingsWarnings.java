package org.magpipe.settings;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.magpipe.finding.Messages;
import org.magpipe.finding.Text;
import org.magpipe.internal.Internal;

/** Settings that are valid, and most likely not what was meant. */
@Internal
public final class SettingsWarnings {
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"|'.*'|“[^“”]*”|‘.*’");

    private SettingsWarnings() {}

    public static List<Text> quotes(Settings settings) {
        return settings.written().entrySet().stream()
                .filter(entry -> QUOTED.matcher(entry.getValue()).matches())
                .map(Map.Entry::getKey)
                .sorted()
                .map(name -> Messages.text("settings", "quoted", name))
                .toList();
    }

    /** {@code others} are the zones that exist without a path or an address in the settings. */
    public static List<Text> unknownZones(Settings settings, Set<String> others) {
        Set<String> known = new TreeSet<>(others);
        settings.zones().stream().filter(settings::places).forEach(known::add);
        return settings.zones().stream()
                .filter(zone -> !known.contains(zone))
                .map(zone -> {
                    String names = settings.written().keySet().stream()
                            .filter(name -> name.startsWith("zones." + zone + "."))
                            .sorted()
                            .collect(Collectors.joining(", "));
                    return nearest(zone, known)
                            .map(nearest -> Messages.text("settings", "unknown-zone.nearest", zone, names, nearest))
                            .orElseGet(() -> Messages.text("settings", "unknown-zone", zone, names));
                })
                .toList();
    }

    public static Optional<String> nearest(String zone, Set<String> known) {
        return known.stream()
                .min(Comparator.comparing(other -> LevenshteinDistance.getDefaultInstance()
                        .apply(other.toLowerCase(Locale.ROOT), zone.toLowerCase(Locale.ROOT))));
    }
}
