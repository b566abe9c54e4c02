package org.magpipe.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.magpipe.finding.State;
import org.magpipe.ledger.Ledger;
import org.magpipe.resource.Ref;
import org.magpipe.resource.ResourceId;
import org.magpipe.rig.Drop;
import org.magpipe.secrets.Secrets;
import org.magpipe.settings.Settings;
import org.magpipe.sftp.Accounts;

/** What backup and restore keep, and what they refuse. {@link BackupIT} has the busy service. */
class BackupTest {
    @TempDir
    static Path shared;

    @TempDir
    Path folder;

    private static Path home;
    private static final String ID = Drop.bid(1);

    @BeforeAll
    static void deliverOnePackage() throws Exception {
        home = shared.resolve("home");
        Accounts accounts = new Accounts(home);
        accounts.add("z");
        Drop.at(accounts.folder("z"))
                .dump("a.mrc", Drop.record(ID, "Romanze", 2))
                .ready("a.mrc")
                .folder(ID, 2)
                .ready(ID);
        try (Served served = new Served(
                home,
                Map.of("zones.away.path", Drop.at(shared.resolve("away")).root().toString()))) {
            served.await("z", ID, State.DELIVERED);
        }
    }

    private Path backUp() {
        Commands.run(home, "backup", folder.resolve("backup")).succeeded();
        return folder.resolve("backup");
    }

    private static Path copyOf(Path original, Path in) throws IOException {
        byte[] bytes = Files.readAllBytes(original);
        try (Stream<Path> all = Files.walk(in)) {
            return all.filter(Files::isRegularFile)
                    .filter(file -> Arrays.equals(
                            org.apache.commons.io.function.Uncheck.apply(Files::readAllBytes, file), bytes))
                    .sorted()
                    .findFirst()
                    .orElseThrow();
        }
    }

    private static Path track(Path in) {
        return in.resolve("zones/z").resolve(Drop.trackPath(ID, 1));
    }

    @Test
    void aSecondBackupReadsOnlyTheLedgerAndSaysWhatItLeavesOut() {
        assertThat(Commands.run(home, "backup", backUp()).succeeded().out())
                .contains("Read this time: 1 (", "not their folders: away.");
    }

    @Test
    void aRestoredHomeHasItsLinksItsSecretsAndItsNewAddresses() throws IOException {
        Path other = folder.resolve("nuova città");
        Commands.run(other, "restore", backUp()).succeeded();
        Commands.run(other, "verify").succeeded();
        try (Ledger ledger = Ledger.embedded(other)) {
            Path revision = Path.of(URI.create(ledger.revisions()
                    .latest(new Ref("z", new ResourceId(ID)))
                    .orElseThrow()
                    .location()));
            assertThat(revision).startsWith(other);
            assertThat(Files.getAttribute(copyOf(track(other), revision), "unix:nlink"))
                    .isEqualTo(2);
        }
        assertThat(Secrets.file(other)).hasSameBinaryContentAs(Secrets.file(home));
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(Secrets.file(other))))
                .isEqualTo("rw-------");
    }

    @Test
    void nothingIsOverwritten() throws IOException {
        Path backup = backUp();
        Path used = Drop.at(folder.resolve("used")).text("mine.txt", "mine").root();
        assertThat(List.of(
                        Commands.run(used, "restore", backup),
                        Commands.run(home, "backup", used),
                        Commands.run(home, "backup", home.resolve("inside")),
                        Commands.run(folder.resolve("new"), "restore", backup, "--set", "store.path=" + used)))
                .extracting(Commands::status)
                .containsOnly(2);
        assertThat(used.toFile().list()).containsExactly("mine.txt");
        assertThatThrownBy(() -> Service.start(Settings.of(Served.settings(Map.of())), folder.resolve("new")))
                .hasMessageContaining("did not end");
        Commands.run(folder.resolve("new"), "restore", backup).succeeded();
        assertThat(Commands.run(folder.resolve("new"), "backup", backup).err()).contains("another home");
    }

    @Test
    void damageInTheBackupIsNamedAndReadingAllMendsIt() throws IOException {
        Path backup = backUp();
        Path kept = copyOf(track(home), backup);
        Files.write(kept, new byte[(int) Files.size(kept)]);
        Commands restore = Commands.run(folder.resolve("a"), "restore", backup);
        assertThat(restore.status()).isEqualTo(1);
        assertThat(restore.err()).contains(track(folder.resolve("a")).toString());
        assertThat(new Accounts(folder.resolve("a")).isUnfinished("z", Drop.trackPath(ID, 1)))
                .isTrue();
        Commands.run(home, "backup", backup, "--read-all").succeeded();
        Commands.run(folder.resolve("b"), "restore", backup).succeeded();
    }

    @Test
    void damageInTheStoreNeverReplacesTheGoodCopy() throws IOException {
        Path own = folder.resolve("own");
        Commands.run(own, "restore", backUp()).succeeded();
        Commands.run(own, "backup", folder.resolve("second")).succeeded();
        Files.writeString(copyOf(track(own), own.resolve("store")), "rot");
        assertThat(Commands.run(own, "backup", folder.resolve("second")).status())
                .isEqualTo(1);
        Commands.run(folder.resolve("mended"), "restore", folder.resolve("second"))
                .succeeded();
        Commands.run(folder.resolve("mended"), "verify").succeeded();
    }
}
