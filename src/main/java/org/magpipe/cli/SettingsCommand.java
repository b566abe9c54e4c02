package org.magpipe.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.magpipe.ledger.Ledger;
import org.magpipe.secrets.Secrets;
import org.magpipe.settings.LastStart;
import org.magpipe.settings.Settings;
import org.magpipe.settings.SettingsListing;
import org.magpipe.settings.SettingsWarnings;
import org.magpipe.settings.UsageException;
import org.magpipe.settings.ZoneRules;
import org.magpipe.text.Causes;
import org.magpipe.text.CleanText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code magpipe settings}. */
@Command(
        name = "settings",
        header = "Prints every setting in force, and where it came from.",
        description = "Passwords are masked. Where the last start had another value, the line says so.",
        footerHeading = "%nExample:%n",
        footer = "  magpipe settings --home /var/lib/magpipe --zone braidense")
final class SettingsCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Option(names = "--zone", paramLabel = "NAME", description = "As this zone sees them.")
    private @Nullable String zone;

    @Mixin
    private ZoneCommand.Home home;

    @Override
    public Integer call() throws IOException {
        if (!Files.isDirectory(home.folder())) {
            throw new UsageException("The home " + home.folder() + " does not exist.");
        }
        LastStart last = LastStart.of(home.folder());
        Map<String, ZoneRules> built = builtWith();
        Settings settings = Secrets.existing(last.complete(home.settings(), () -> built), home.folder());
        Set<String> zones = new TreeSet<>(built.keySet());
        zones.addAll(home.accounts().zones());
        settings.zones().stream().filter(settings::places).forEach(zones::add);
        if (zone != null && !zones.contains(zone)) {
            throw new UsageException("There is no zone " + zone + "."
                    + SettingsWarnings.nearest(zone, zones)
                            .map(name -> " The nearest name is " + name + ".")
                            .orElse(""));
        }
        SettingsListing listing = new SettingsListing(settings, last);
        for (SettingsListing.Line line : zone == null ? listing.ofService() : listing.ofZone(zone)) {
            command.commandLine()
                    .getOut()
                    .println("%-60s  # %s".formatted(line.name() + "=" + CleanText.of(line.value()), line.origin()));
        }
        Stream.concat(
                        SettingsWarnings.quotes(settings).stream(),
                        SettingsWarnings.unknownZones(settings, zones).stream())
                .forEach(warning ->
                        command.commandLine().getErr().println("magpipe: " + warning.in(settings.language())));
        return ExitStatus.ALL_WELL;
    }

    /** The settings are most needed when the ledger cannot be reached. */
    private Map<String, ZoneRules> builtWith() {
        if (!home.hasLedger()) {
            return Map.of();
        }
        try (Ledger ledger = Ledger.existing(home.settings(), home.folder())) {
            return ledger.zones().rules();
        } catch (RuntimeException e) {
            command.commandLine().getErr().println("magpipe: The ledger was not read: " + Causes.inOneLine(e));
            return Map.of();
        }
    }
}
