package org.magpipe.pipeline;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.magpipe.finding.Text;
import org.magpipe.ledger.Ledger;
import org.magpipe.settings.Keys;
import org.magpipe.settings.LastStart;
import org.magpipe.settings.Settings;
import org.magpipe.settings.SettingsWarnings;

/** What an operator should hear at start-up, not at the first package. */
public final class Preflight {
    private Preflight() {}

    public static List<String> check(Settings settings) {
        boolean derives = Stream.concat(
                        Stream.of(settings), settings.zones().stream().map(settings::forZone))
                .anyMatch(own -> own.get(Keys.DERIVE));
        return Stream.concat(
                        derives ? Deriving.deriver(settings).problem().stream() : Stream.empty(),
                        SettingsWarnings.quotes(settings).stream().map(Text::en))
                .toList();
    }

    static Optional<String> keptSettings(Settings settings) {
        return Optional.of(LastStart.keptIn(settings))
                .filter(names -> !names.isEmpty())
                .map(names -> "Using these settings of the last start, since this one does not name them: "
                        + String.join(", ", names)
                        + ". To change them, give all that you want with --config or --set.");
    }

    /** A zone of another worker's embedded server is known only to the ledger. */
    static List<Text> unknownZones(Settings settings, Set<String> served, Ledger ledger) {
        Set<String> zones = new HashSet<>(served);
        ledger.zones().all().forEach(zone -> zones.add(zone.name()));
        return SettingsWarnings.unknownZones(settings, zones);
    }
}
