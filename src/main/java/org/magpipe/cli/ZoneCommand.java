package org.magpipe.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.magpipe.ledger.Ledger;
import org.magpipe.settings.Keys;
import org.magpipe.settings.LastStart;
import org.magpipe.settings.Settings;
import org.magpipe.settings.UsageException;
import org.magpipe.sftp.Accounts;
import org.magpipe.sftp.KeyFile;
import org.magpipe.sftp.UserKey;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The accounts of the embedded SFTP server. */
@Command(
        name = "zone",
        description = {
            "Manages the institutions that upload to the embedded SFTP server.",
            "Changes count from the next login, with the service stopped or running."
        },
        synopsisSubcommandLabel = "COMMAND",
        footerHeading = "%nExample:%n",
        footer = {
            "  magpipe zone add braidense --home /var/lib/magpipe --key braidense.pub",
            "  sftp -P 2222 braidense@localhost"
        })
final class ZoneCommand {
    private static final String NAME = "The zone, which is also its SFTP user.";
    private static final String KEY = "A public key (ed25519, ECDSA or RSA), as ssh-keygen or PuTTYgen saves it.";

    @Spec
    private CommandSpec spec;

    static final class Home {
        @Mixin
        private HomeOption home;

        @Mixin
        private SettingsOptions settings;

        Path folder() {
            return home.folder();
        }

        Settings settings() {
            return settings.read(home.folder());
        }

        boolean hasLedger() {
            return settings().find(Keys.LEDGER_URL).isPresent() || Files.exists(folder().resolve(Ledger.FILE_NAME));
        }

        Accounts accounts() {
            settings();
            return new Accounts(home.folder());
        }
    }

    @Command(
            name = "add",
            description = "Adds an institution: an SFTP user confined to its own zone. If it exists, adds the key.")
    void add(
            @Parameters(paramLabel = "NAME", description = NAME + " Letters, digits, - and _.") String zone,
            @Option(names = "--key", paramLabel = "FILE", description = KEY + " Without one, set a password next.")
                    @Nullable
                    Path keyFile,
            @Mixin Home home)
            throws IOException {
        Accounts accounts = home.accounts();
        Settings own = home.settings().forZone(zone);
        if (own.find(Keys.ZONE_PATH).isPresent() || own.find(Keys.ZONE_URL).isPresent()) {
            throw new UsageException(
                    "The settings already make " + zone + " a local or remote zone. Choose another name.");
        }
        List<UserKey> keys = keyFile == null ? List.of() : KeyFile.read(keyFile);
        say((accounts.add(zone) ? "Added zone " + zone + ". Its" : "Zone " + zone + " exists. Its") + " uploads go to "
                + accounts.folder(zone));
        addKeys(accounts, zone, keys);
        warnIfShut(accounts, zone);
    }

    @Command(
            name = "remove",
            description = {
                "Ends a zone's logins, its open connections and its watching.",
                "Its packages, its history and its uploaded files stay."
            })
    void remove(@Parameters(paramLabel = "NAME", description = NAME) String zone, @Mixin Home home) throws IOException {
        Accounts accounts = home.accounts();
        if (home.settings().places(zone)
                || LastStart.of(home.folder()).placedZones().contains(zone)) {
            throw new UsageException(
                    "The settings make " + zone + " a local or remote zone. Delete its zones." + zone
                            + ".* settings and restart the service, which ends the watching. Then run this again, to end its depositors' logins.");
        }
        boolean hasAccount = accounts.zones().contains(zone);
        try (Ledger ledger = home.hasLedger() ? Ledger.open(home.settings(), home.folder()) : null) {
            if (!hasAccount
                    && (ledger == null
                            || ledger.zones().all().stream()
                                    .noneMatch(known -> known.name().equals(zone)))) {
                throw new UsageException("There is no zone " + zone + " in " + home.folder()
                        + ". See: magpipe zone list --home " + home.folder());
            }
            if (hasAccount) {
                accounts.remove(zone);
            }
            say(
                    hasAccount
                            ? "Removed zone " + zone + ". Its packages and history stay, and so do its uploads in "
                                    + accounts.folder(zone)
                            : "Zone " + zone + " has no SFTP account in this home. Its packages and history stay.");
            if (ledger != null) {
                ledger.users()
                        .endDepositorsOf(zone)
                        .forEach(user -> say("The depositor " + user + " can no longer log in to it."));
            }
        }
    }

    @Command(name = "list", description = "Lists the zones, with how each can log in.")
    void list(@Mixin Home home) throws IOException {
        Accounts accounts = home.accounts();
        if (!Files.isDirectory(home.folder())) {
            throw new UsageException("The home " + home.folder() + " does not exist.");
        }
        Set<String> zones = accounts.zones();
        if (zones.isEmpty()) {
            say("No zones yet. Add one with: magpipe zone add NAME --home " + home.folder() + " --key FILE");
            return;
        }
        String row =
                "%-" + Math.max(4, zones.stream().mapToInt(String::length).max().orElse(0)) + "s  %4s  %-8s  %s";
        say(row.formatted("ZONE", "KEYS", "PASSWORD", "FOLDER"));
        for (String zone : zones) {
            say(row.formatted(
                    zone,
                    accounts.keys(zone).size(),
                    accounts.hasPassword(zone) ? "yes" : "no",
                    accounts.folder(zone)));
        }
    }

    @Command(name = "keys", description = "Lists a zone's keys: fingerprint, type and comment.")
    void keys(@Parameters(paramLabel = "NAME", description = NAME) String zone, @Mixin Home home) throws IOException {
        Accounts accounts = home.accounts();
        accounts.keys(zone).forEach(key -> say(describe(key)));
        warnIfShut(accounts, zone);
    }

    @Command(name = "add-key", description = "Lets one more key into an existing zone.")
    void addKey(
            @Parameters(paramLabel = "NAME", description = NAME) String zone,
            @Option(names = "--key", paramLabel = "FILE", required = true, description = KEY) Path keyFile,
            @Mixin Home home)
            throws IOException {
        addKeys(home.accounts(), zone, KeyFile.read(keyFile));
    }

    @Command(
            name = "remove-key",
            description = "Shuts a key out of a zone. Uploaded files stay, and so do open connections.")
    void removeKey(
            @Parameters(index = "0", paramLabel = "NAME", description = NAME) String zone,
            @Parameters(
                            index = "1",
                            arity = "0..1",
                            paramLabel = "FINGERPRINT",
                            description = "As zone keys prints it: SHA256:...")
                    @Nullable
                    String fingerprint,
            @Option(names = "--key", paramLabel = "FILE", description = "The public key, in place of its fingerprint.")
                    @Nullable
                    Path keyFile,
            @Mixin Home home)
            throws IOException {
        Accounts accounts = home.accounts();
        List<String> unwanted = new ArrayList<>();
        if (fingerprint != null) {
            unwanted.add(fingerprint.startsWith("SHA256:") ? fingerprint : "SHA256:" + fingerprint);
        }
        if (keyFile != null) {
            KeyFile.read(keyFile).forEach(key -> unwanted.add(key.fingerprint()));
        }
        if (unwanted.isEmpty()) {
            throw new UsageException("Name the key to remove: give its fingerprint, or --key FILE.");
        }
        List<String> unknown = new ArrayList<>();
        for (String each : new LinkedHashSet<>(unwanted)) {
            if (accounts.removeKey(zone, each)) {
                say("Removed key " + each);
            } else {
                unknown.add(each);
            }
        }
        warnIfShut(accounts, zone);
        if (!unknown.isEmpty()) {
            throw new UsageException("Zone " + zone + " has no key " + String.join(", ", unknown)
                    + ". See: magpipe zone keys " + zone + " --home " + home.folder());
        }
    }

    @Command(
            name = "password",
            description = {
                "Sets a zone's password, for depositors who cannot use a key.",
                "It is asked for on the terminal, or read from standard input. Only its hash is kept."
            })
    void password(
            @Parameters(paramLabel = "NAME", description = NAME) String zone,
            @Option(names = "--remove", description = "Remove the password, and leave only the keys.") boolean remove,
            @Mixin Home home)
            throws IOException {
        Accounts accounts = home.accounts();
        boolean had = accounts.hasPassword(zone);
        if (remove) {
            accounts.removePassword(zone);
            say(had ? "Removed the password of " + zone + "." : "Zone " + zone + " has no password.");
            warnIfShut(accounts, zone);
        } else {
            accounts.setPassword(zone, PasswordPrompt.ask());
            say((had ? "Changed" : "Set") + " the password of " + zone + ".");
        }
    }

    private void addKeys(Accounts accounts, String zone, List<UserKey> keys) throws IOException {
        for (UserKey key : keys) {
            say((accounts.addKey(zone, key) ? "Added key " : "It already has key ") + describe(key));
        }
    }

    private void warnIfShut(Accounts accounts, String zone) throws IOException {
        if (accounts.keys(zone).isEmpty() && !accounts.hasPassword(zone)) {
            spec.commandLine()
                    .getErr()
                    .println("Nobody can log in to " + zone + " until you use zone add-key or zone password.");
        }
    }

    private static String describe(UserKey key) {
        return (key.fingerprint() + "  " + key.type() + "  " + key.comment()).strip();
    }

    private void say(String line) {
        spec.commandLine().getOut().println(line);
    }
}
