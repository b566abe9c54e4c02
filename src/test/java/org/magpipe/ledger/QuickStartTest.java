package org.magpipe.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class QuickStartTest {
    @TempDir
    Path prepared;

    @TempDir
    Path state;

    @BeforeEach
    void prepare() throws IOException {
        QuickStart.prepare(prepared);
        System.setProperty(QuickStart.PROPERTY, prepared.toString());
    }

    @AfterEach
    void forget() {
        System.clearProperty(QuickStart.PROPERTY);
    }

    @Test
    void theCopyIsALedgerThatFlywayAcceptsAndThatIsNeverCopiedOver() {
        assertThat(QuickStart.copyEmptyLedger(state.resolve(Ledger.FILE_NAME))).isTrue();
        try (Ledger ledger = Ledger.embedded(state)) {
            ledger.zones().register("civica", "");
        }
        try (Ledger ledger = Ledger.embedded(state)) {
            assertThat(ledger.zones().all()).extracting(Zones.Status::name).containsExactly("civica");
        }
    }

    @Test
    void nothingIsCopiedUnderTheLogOfADeletedLedger() throws IOException {
        Files.writeString(state.resolve(Ledger.FILE_NAME + "-wal"), "left behind");
        assertThat(QuickStart.copyEmptyLedger(state.resolve(Ledger.FILE_NAME))).isFalse();
        assertThat(state.resolve(Ledger.FILE_NAME)).doesNotExist();
    }

    @Test
    void withoutThePreparedLedgerOneIsMade() throws IOException {
        Files.delete(prepared.resolve(Ledger.FILE_NAME));
        try (Ledger ledger = Ledger.embedded(state)) {
            assertThat(ledger.zones().all()).isEmpty();
        }
    }
}
