package org.magpipe.sftp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.sshd.client.session.ClientSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.magpipe.access.Role;
import org.magpipe.cli.Magpipe;
import org.magpipe.ledger.Ledger;
import org.magpipe.rig.Inbox;
import org.magpipe.rig.NamedUsers;
import org.magpipe.settings.Settings;

class ZoneRemovalTest {
    @TempDir
    Path home;

    private int run(String... words) {
        PrintWriter nowhere = new PrintWriter(new StringWriter());
        return Magpipe.run(
                nowhere,
                nowhere,
                Stream.concat(Stream.of(words), Stream.of("--home", home.toString()))
                        .toArray(String[]::new));
    }

    @Test
    void removingAZoneEndsItsLoginsAndKeepsItsFiles() throws Exception {
        Accounts accounts = new Accounts(home);
        accounts.add("z");
        accounts.setPassword("z", NamedUsers.PASSWORD);
        Path upload = Files.writeString(accounts.folder("z").resolve("a.mp3"), "half");
        accounts.markUnfinished("z", "a.mp3");
        try (Ledger ledger = Ledger.embedded(home);
                Depositors depositors = new Depositors();
                SftpServer server = SftpServer.start(Settings.of(Map.of("sftp.port", "0")), home, accounts)) {
            NamedUsers.add(ledger, "both", Role.DEPOSITOR, "y", "z");
            NamedUsers.add(ledger, "only", Role.DEPOSITOR, "z");
            NamedUsers.add(ledger, "teca", Role.CONSUMER, "z");
            ClientSession open = depositors.logIn(server, "z", NamedUsers.PASSWORD);

            assertThat(run("zone", "remove", "z")).isZero();

            Inbox.until("the end of the open connection", () -> !open.isOpen());
            assertThatThrownBy(() -> depositors.logIn(server, "z", NamedUsers.PASSWORD))
                    .isInstanceOf(IOException.class);
            assertThat(ledger.users().all())
                    .extracting(user -> user.name() + user.zones())
                    .containsExactly("both[y]", "teca[z]");
        }
        assertThat(upload).exists();
        assertThat(run("zone", "remove", "z")).isEqualTo(2);
        assertThat(accounts.add("z")).isTrue();
        assertThat(accounts.hasPassword("z")).isFalse();
        assertThat(accounts.isUnfinished("z", "a.mp3")).isTrue();
    }
}
