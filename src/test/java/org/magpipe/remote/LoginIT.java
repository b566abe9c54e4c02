package org.magpipe.remote;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.magpipe.rig.Inbox;
import org.magpipe.rig.Programs;

class LoginIT extends RemoteServer {
    private static final String SECRET = "parola d'ordine";

    private Path keyWith(String passphrase) throws IOException {
        Path key = temp.resolve("key");
        Programs.check("ssh-keygen", "-q", "-t", "ed25519", "-N", passphrase, "-f", key.toString());
        return key;
    }

    private Throwable refusal(Path key, String password) {
        try (SftpFiles files = new SftpFiles(camel, address("key-file", key.toString(), "password", password))) {
            return org.assertj.core.api.Assertions.catchThrowable(() -> files.list(""));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {SECRET, "mistyped"})
    void aPassphraseIsNotTriedAsAPasswordWhenItsKeyIsRefused(String given) throws IOException {
        sshd.offerPasswords();

        Throwable refusal = refusal(keyWith(SECRET), given);

        Inbox.until("the connection ends", () -> sshd.processes().size() == 1);
        assertThat(sshd.log())
                .doesNotContain("Failed password")
                .contains(given.equals(SECRET) ? "[preauth]" : "listening");
        assertThat(refusal).hasMessageContaining("refused the login");
    }

    @Test
    void besideAKeyWithoutPassphraseThePasswordIsALoginPassword() throws IOException {
        sshd.offerPasswords();

        assertThat(refusal(keyWith(""), SECRET)).hasMessageContaining("refused the login");

        Inbox.until("the password is tried", () -> sshd.log().contains("Failed password"));
    }

    @Test
    void aKeyWithAPassphraseLogsIn() throws IOException {
        Programs.check(
                "ssh-keygen",
                "-q",
                "-p",
                "-P",
                "",
                "-N",
                SECRET,
                "-f",
                sshd.clientKey().toString());
        write(root.resolve("a"), "x");

        try (SftpFiles files = new SftpFiles(camel, address("password", SECRET))) {
            assertThat(files.list("")).hasSize(1);
        }
    }

    @Test
    void theRigLeavesNoProcessBehindEvenAFrozenOne() throws IOException {
        try (SftpFiles files = new SftpFiles(camel, address())) {
            files.list("");
            sshd.freezeSftp();
            List<ProcessHandle> processes = sshd.processes();

            sshd.stop();

            assertThat(processes)
                    .hasSizeGreaterThan(1)
                    .noneMatch(process -> Files.exists(Path.of("/proc", Long.toString(process.pid()))));
        }
    }
}
