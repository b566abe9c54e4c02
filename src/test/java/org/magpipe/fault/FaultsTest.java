package org.magpipe.fault;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.net.ConnectException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.magpipe.finding.Messages;
import org.magpipe.store.Disk;
import org.magpipe.text.Causes;

class FaultsTest {
    private static String italian(Throwable failure) {
        return FaultWords.cause(Causes.inOneLine(failure)).it();
    }

    @Test
    void eachPartOfACauseIsPutInItalianAndNamesStay() {
        assertThat(italian(
                        new IOException("SFTP failed on sftp://a@h:22/x", new ConnectException("Connection refused"))))
                .isEqualTo("SFTP non è riuscito su sftp://a@h:22/x: Connessione rifiutata");
        assertThat(italian(new IOException("something new", new NoSuchFileException("/srv/{0}"))))
                .isEqualTo("something new: /srv/{0} non esiste");
        assertThat(FaultWords.subject("building in zones").it()).isEqualTo("elaborazione in zones");
    }

    @Test
    void aFullDiskIsToldInItalian(@TempDir Path folder) {
        assertThat(italian(catchThrowable(() -> Disk.requireRoom(folder, 0, Long.MAX_VALUE))))
                .startsWith("il disco di " + folder + " ha ");
    }

    /** Otherwise a message that was reworded would fall back to English unnoticed. */
    @Test
    void everyWordingOfOursIsStillInTheSource() throws IOException {
        StringBuilder all = new StringBuilder();
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                all.append(Files.readString(file).replaceAll("\"\\s*\\+ \"", "").replace("\\\"", "\""));
            }
        }
        String source = all.toString();
        assertThat(Messages.keys("faults").stream()
                        .filter(key -> !key.startsWith("cause.system."))
                        .flatMap(key ->
                                Stream.of(Messages.template("faults", key).en().split("\\{\\d}")))
                        .filter(part -> !source.contains(part)))
                .isEmpty();
    }

    @Test
    void aFaultThatComesBackWhileItIsTriedAgainIsTheSameFault() {
        Faults faults = new Faults(Clock.systemUTC());
        faults.raise("ledger", new IOException("full"));
        faults.tryAgain("ledger");
        faults.clearAfterTrial("ledger");
        assertThat(faults.isOpen("ledger")).isFalse();
        faults.raise("ledger", new IOException("full"));
        assertThat(faults.isOpen("ledger")).isTrue();
        assertThat(faults.open()).extracting(Faults.Fault::attempts).containsExactly(2);
    }
}
