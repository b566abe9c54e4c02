package org.magpipe.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.magpipe.access.Role;
import org.magpipe.access.User;
import org.magpipe.broker.Queues;
import org.magpipe.ledger.Ledger;
import org.magpipe.secrets.PasswordHash;
import org.magpipe.secrets.PrivateFiles;
import org.magpipe.secrets.Secrets;
import org.magpipe.settings.Keys;
import org.magpipe.settings.Settings;
import org.magpipe.settings.UsageException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The named users of the console, the API and the embedded broker. */
@Command(
        name = "user",
        description = {
            "Manages the people and programs that log in to the console, the API and the broker.",
            "Changes count at once, with the service stopped or running."
        },
        synopsisSubcommandLabel = "COMMAND",
        footerHeading = "%nExample:%n",
        footer = "  magpipe user add catalogo --role depositor --zone braidense --home /var/lib/magpipe")
final class UserCommand {
    @Spec
    private CommandSpec spec;

    @Command(
            name = "add",
            description = {
                "Adds a user, or replaces the one of that name.",
                "The password is asked for on the terminal, or read from standard input. Only its hash is kept."
            })
    void add(
            @Parameters(paramLabel = "NAME", description = "Letters, digits and - _ . @") String name,
            @Option(
                            names = "--role",
                            paramLabel = "ROLE",
                            required = true,
                            description = "operator, reviewer, depositor, consumer or monitor.")
                    Role role,
            @Option(
                            names = "--zone",
                            paramLabel = "NAME",
                            description = "The only zone that they see. Repeatable. Default: all.")
                    @Nullable
                    List<String> zones,
            @Mixin ZoneCommand.Home home)
            throws IOException {
        List<String> visible =
                zones == null ? List.of() : zones.stream().distinct().sorted().toList();
        Settings settings = Secrets.existing(home.settings(), home.folder());
        check(name, role, visible, settings);
        User user = new User(name, role, visible, PasswordHash.of(PasswordPrompt.ask()));
        try (Ledger ledger = Ledger.open(settings, Files.createDirectories(home.folder()))) {
            Optional<User> before = ledger.users().all().stream()
                    .filter(other -> other.name().equalsIgnoreCase(name))
                    .findFirst();
            if (before.filter(other -> !other.name().equals(name)).isPresent()) {
                throw new UsageException(
                        "There is a user " + before.get() + " already. Names must differ in more than letter case.");
            }
            ledger.users().put(user);
            say((before.isPresent() ? "Replaced" : "Added") + " the " + role.label() + " " + name + ", who sees "
                    + (user.seesAll() ? "every zone" : String.join(", ", visible)) + ".");
            if (!Queues.ownedBy(user).isEmpty()) {
                say("Its queues are " + String.join(" and ", Queues.ownedBy(user))
                        + ". For what was delivered before, use: magpipe resend --since DATE --consumer " + name);
            }
            Set<String> known = new HashSet<>(home.accounts().zones());
            known.addAll(settings.zones());
            ledger.zones().all().forEach(zone -> known.add(zone.name()));
            visible.stream()
                    .filter(zone -> !known.contains(zone))
                    .forEach(zone -> spec.commandLine().getErr().println("There is no zone " + zone + " yet."));
        }
        if (Files.exists(home.folder().resolve(Ledger.FILE_NAME))) {
            PrivateFiles.giveToOwnerOfParent(home.folder().resolve(Ledger.FILE_NAME));
        }
    }

    private static void check(String name, Role role, List<String> zones, Settings settings) {
        if (!User.NAME.matcher(name).matches()) {
            throw new UsageException(
                    "A user's name has at most 63 letters, digits and - _ . @, and starts with a letter or a digit.");
        }
        if (name.equals("pipeline")
                || name.equals(settings.find(Keys.HTTP_USER).orElse(""))
                || name.equals(settings.find(Keys.BROKER_USER).orElse(""))) {
            throw new UsageException(
                    "The name " + name + " is that of one of the service's own logins. Choose another.");
        }
        if (role == Role.DEPOSITOR && zones.isEmpty()) {
            throw new UsageException("A depositor needs --zone, or they would see every institution's uploads.");
        }
        if (!zones.stream().allMatch(Settings.ZONE_NAME.asMatchPredicate())) {
            throw new UsageException(
                    "A zone's name has only letters, digits, - and _. For several zones, repeat --zone.");
        }
    }

    @Command(name = "list", description = "Lists the users, with their roles and zones.")
    void list(@Mixin ZoneCommand.Home home) {
        List<User> users;
        try (Ledger ledger = Ledger.existing(home.settings(), home.folder())) {
            users = ledger.users().all();
        }
        String row = "%-"
                + Math.max(
                        4,
                        users.stream()
                                .mapToInt(user -> user.name().length())
                                .max()
                                .orElse(0)) + "s  %-9s  %s";
        say(
                users.isEmpty()
                        ? "No users yet. Add one with: magpipe user add NAME --role ROLE --home " + home.folder()
                        : row.formatted("USER", "ROLE", "ZONES"));
        users.forEach(user -> say(row.formatted(
                user.name(), user.role().label(), user.seesAll() ? "all" : String.join(", ", user.zones()))));
    }

    @Command(
            name = "remove",
            description =
                    "Removes a user and ends their sessions. A consumer's queues on the embedded broker are deleted, with their messages.")
    void remove(@Parameters(paramLabel = "NAME", description = "The user.") String name, @Mixin ZoneCommand.Home home) {
        try (Ledger ledger = Ledger.existing(home.settings(), home.folder())) {
            if (!ledger.users().remove(name)) {
                throw new UsageException(
                        "There is no user " + name + ". See: magpipe user list --home " + home.folder());
            }
        }
        say("Removed " + name + ".");
    }

    private void say(String line) {
        spec.commandLine().getOut().println(line);
    }
}
