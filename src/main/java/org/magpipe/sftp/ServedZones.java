package org.magpipe.sftp;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.io.function.IOFunction;
import org.magpipe.settings.Settings;
import org.magpipe.zone.Uploads;

/** The zones of the embedded server, opened when first needed since they may be added while it runs. */
final class ServedZones implements Uploads {
    private final Settings settings;
    private final Accounts accounts;
    private final Map<String, ServedZone> zones = new HashMap<>();

    ServedZones(Settings settings, Accounts accounts) {
        this.settings = settings;
        this.accounts = accounts;
    }

    synchronized ServedZone named(String name) throws IOException {
        if (!exists(name)) {
            throw new NoSuchFileException("zone " + name);
        }
        ServedZone zone = zones.get(name);
        if (zone == null) {
            zone = ServedZone.open(name, settings, accounts);
            zones.put(name, zone);
        }
        return zone;
    }

    @Override
    public Set<String> open(String zone) {
        return ask(zone, Activity::open);
    }

    @Override
    public Set<String> interrupted(String zone) {
        return ask(zone, Activity::interrupted);
    }

    @Override
    public Set<String> takeTouched(String zone) {
        return takeTouchedPaths(zone).stream().map(Activity::topOf).collect(Collectors.toSet());
    }

    @Override
    public Set<String> takeTouchedPaths(String zone) {
        return ask(zone, Activity::takeTouched);
    }

    /** Asks the disk, since another process removes zones. */
    boolean exists(String zone) {
        return Files.isDirectory(accounts.account(zone));
    }

    private Set<String> ask(String zone, IOFunction<Activity, Set<String>> question) {
        try {
            return exists(zone) ? question.apply(named(zone).activity()) : Set.of();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
