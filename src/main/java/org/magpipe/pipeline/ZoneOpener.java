package org.magpipe.pipeline;

import java.util.Optional;
import java.util.function.Supplier;
import org.apache.camel.CamelContext;
import org.magpipe.remote.SftpAddress;
import org.magpipe.remote.SftpFiles;
import org.magpipe.settings.Keys;
import org.magpipe.settings.Settings;
import org.magpipe.sftp.Accounts;
import org.magpipe.zone.LocalFiles;
import org.magpipe.zone.Uploads;
import org.magpipe.zone.Zone;

/** Opens a zone wherever it is: on someone else's server, in a local folder, or on the embedded server. */
record ZoneOpener(Settings settings, Accounts accounts, Uploads embeddedUploads, Supplier<CamelContext> camel) {
    /** Empty when neither the settings nor an account say where it is. The caller closes its files. */
    Optional<Zone> open(String name) {
        Settings own = settings.forZone(name);
        if (own.find(Keys.ZONE_URL).isPresent()) {
            return Optional.of(
                    new Zone(name, own, new SftpFiles(camel.get(), SftpAddress.ofZone(own)), Uploads.UNKNOWN));
        }
        if (own.find(Keys.ZONE_PATH).isPresent()) {
            return Optional.of(new Zone(name, own, new LocalFiles(own.get(Keys.ZONE_PATH)), Uploads.UNKNOWN));
        }
        return accounts.zones().contains(name)
                ? Optional.of(new Zone(name, own, new LocalFiles(accounts.folder(name)), embeddedUploads))
                : Optional.empty();
    }
}
