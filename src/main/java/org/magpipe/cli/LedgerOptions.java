package org.magpipe.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.magpipe.ledger.Ledger;
import org.magpipe.ledger.ResourceView;
import org.magpipe.ledger.Zones;
import org.magpipe.report.Words;
import org.magpipe.resource.ResourceId;
import org.magpipe.settings.Settings;
import org.magpipe.settings.UsageException;
import org.magpipe.store.RevisionStore;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How the commands that look into a service find its ledger, and a resource in it. */
final class LedgerOptions {
    @Mixin
    private HomeOption home;

    @Option(
            names = "--zone",
            paramLabel = "NAME",
            description = "Only this zone. Needed when two zones have the same identifier.")
    private @Nullable String zone;

    @Mixin
    private SettingsOptions settingsOptions;

    /** Whom the history names. */
    static String actor() {
        return System.getProperty("user.name");
    }

    Words words() {
        return new Words(settings().language());
    }

    Settings settings() {
        return settingsOptions.read(home.folder());
    }

    Path home() {
        return home.folder();
    }

    Path storeRoot() {
        return RevisionStore.rootOf(settings(), home.folder());
    }

    /** The zone that was named, or else all of them. */
    List<String> zones(Ledger ledger) {
        String only = zone(ledger);
        return only == null
                ? ledger.zones().all().stream().map(Zones.Status::name).toList()
                : List.of(only);
    }

    Ledger open() {
        return Ledger.existing(settings(), home.folder());
    }

    /** Null when no zone was named. */
    @Nullable
    String zone(Ledger ledger) {
        List<String> known =
                ledger.zones().all().stream().map(Zones.Status::name).toList();
        if (zone != null && !known.contains(zone)) {
            throw new UsageException("There is no zone " + zone + "."
                    + (known.isEmpty() ? "" : " The zones are: " + String.join(", ", known) + "."));
        }
        return zone;
    }

    ResourceView resource(Ledger ledger, String spelling) {
        String only = zone(ledger);
        List<ResourceView> found = ResourceId.parse(spelling).map(ledger.search()::named).orElse(List.of()).stream()
                .filter(view -> only == null || view.ref().zone().equals(only))
                .toList();
        if (found.isEmpty()) {
            throw new UsageException("There is no resource " + spelling + (only == null ? "" : " in the zone " + only)
                    + ". A resource is listed once its folder has been taken.");
        }
        if (found.size() > 1) {
            throw new UsageException(spelling + " is in several zones: "
                    + found.stream().map(view -> view.ref().zone()).collect(Collectors.joining(", "))
                    + ". Choose one with --zone.");
        }
        return found.get(0);
    }
}
