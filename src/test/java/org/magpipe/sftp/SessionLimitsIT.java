package org.magpipe.sftp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Path;
import java.security.KeyPair;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.sshd.client.session.ClientSession;
import org.apache.sshd.sftp.client.SftpClient;
import org.apache.sshd.sftp.client.SftpClientFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.magpipe.settings.Settings;

/** The limits of docs/security.md on time, connections and guesses. */
class SessionLimitsIT {
    private static final Duration SHORT = Duration.ofSeconds(2);
    private static final Duration LONG = Duration.ofMinutes(5);

    @TempDir
    Path home;

    private final Depositors depositors = new Depositors();
    private SftpServer server;
    private KeyPair key;

    private void start(Duration toLogIn, Duration idle) throws Exception {
        Accounts accounts = new Accounts(home);
        key = Depositors.newKey();
        for (String zone : List.of("lib", "other")) {
            accounts.add(zone);
            accounts.addKey(zone, new UserKey(key.getPublic(), ""));
        }
        server = SftpServer.start(
                Settings.of(Map.of("sftp.port", "0", "store.min-free", "1MB")), home, accounts, toLogIn, idle);
    }

    @AfterEach
    void stop() throws IOException {
        depositors.close();
        server.close();
    }

    @Test
    void aConnectionThatDoesNotLogInIsEndedAndOneThatDoesStays() throws Exception {
        start(SHORT, LONG);
        ClientSession inside = depositors.logIn(server, "lib", key);
        ClientSession outside = depositors.connect(server, "lib");

        await().atMost(Duration.ofMinutes(1)).until(outside::isClosed);

        assertThat(SftpClientFactory.instance()
                        .createSftpClient(inside)
                        .stat(".")
                        .isDirectory())
                .isTrue();
    }

    @Test
    void anIdleSessionIsEndedAndABusyOneStays() throws Exception {
        start(LONG, SHORT);
        SftpClient busy = SftpClientFactory.instance().createSftpClient(depositors.logIn(server, "lib", key));
        ClientSession idle = depositors.logIn(server, "lib", key);

        await().atMost(Duration.ofMinutes(1)).until(() -> busy.stat(".").isDirectory() && idle.isClosed());

        assertThat(busy.isOpen()).isTrue();
    }

    @Test
    void aZoneHasThirtyTwoConnectionsAndTakesNoneFromAnother() throws Exception {
        start(LONG, LONG);
        List<ClientSession> sessions = new ArrayList<>();
        while (sessions.size() < 32) {
            sessions.add(depositors.logIn(server, "lib", key));
        }

        assertThatThrownBy(() -> depositors.logIn(server, "lib", key)).isInstanceOf(IOException.class);
        assertThat(depositors.logIn(server, "other", key).isAuthenticated()).isTrue();

        sessions.get(0).close();
        await().ignoreExceptions()
                .until(() -> depositors.logIn(server, "lib", key).isAuthenticated());
    }

    @Test
    void aConnectionHasElevenChannels() throws Exception {
        start(LONG, LONG);
        ClientSession session = depositors.logIn(server, "lib", key);
        for (int channel = 0; channel < 11; channel++) {
            assertThat(SftpClientFactory.instance().createSftpClient(session).isOpen())
                    .isTrue();
        }

        assertThatThrownBy(() -> SftpClientFactory.instance().createSftpClient(session))
                .isInstanceOf(IOException.class);
    }
}
