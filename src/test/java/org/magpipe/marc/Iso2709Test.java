package org.magpipe.marc;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.magpipe.marc.SampleDumps.iso;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class Iso2709Test {
    private static final byte[] FIRST = iso("A1", "Uno");
    private static final byte[] SECOND = iso("A2", "Perché è così");
    private static final byte[] THIRD = iso("A3", "Tre");

    private static byte[] edited(byte[] record, String from, String to) {
        return new String(record, ISO_8859_1).replaceFirst(from, to).getBytes(ISO_8859_1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "\n", "\r\n", "\uFEFF", "\u001a", "\0\0\0", "  \n\n"})
    void paddingAroundRecordsChangesNothing(String padding) throws IOException {
        byte[] pad = padding.getBytes(UTF_8);
        Dump dump = Dump.read(pad, FIRST, pad, SECOND, pad);

        assertThat(dump.titles()).containsExactly("Uno", "Perché è così");
        assertThat(dump.findings()).isEmpty();
    }

    @Test
    void damagedRecordIsNamedByFileNumberAndOffset() throws IOException {
        Dump dump = Dump.read(FIRST, edited(SECOND, "Perch", "Pe"), THIRD);

        assertThat(dump.ids()).containsExactly("A1", "A3");
        assertThat(dump.findings()).singleElement().satisfies(finding -> {
            assertThat(finding.code()).isEqualTo(DumpCode.DUMP_DAMAGED_RECORD.id());
            assertThat(finding.where()).isEqualTo("export, record 2, byte " + FIRST.length);
        });
    }

    @Test
    void recordCutAnywhereCostsOnlyItself() throws IOException {
        for (int length = 1; length < SECOND.length - 1; length++) {
            Dump dump = Dump.read(FIRST, Arrays.copyOf(SECOND, length), THIRD);

            assertThat(dump.ids()).as("cut at %d", length).containsExactly("A1", "A3");
            assertThat(dump.codes()).as("cut at %d", length).containsExactly(DumpCode.DUMP_DAMAGED_RECORD.id());
        }
    }

    @Test
    void strayTerminatorInsideARecordIsOneLoss() throws IOException {
        Dump dump = Dump.read(FIRST, edited(SECOND, "Perch", "Pe\u001dch"), THIRD);

        assertThat(dump.ids()).containsExactly("A1", "A3");
        assertThat(dump.findings()).hasSize(1);
    }

    @Test
    void directoryThatPointsPastTheRecordIsDamage() throws IOException {
        Dump dump = Dump.read(edited(FIRST, "001000300000", "001000390000"), SECOND);

        assertThat(dump.ids()).containsExactly("A2");
        assertThat(dump.findings().get(0).message().en()).contains("directory");
    }

    @Test
    void damagedFirstRecordDoesNotHideTheDump() throws IOException {
        Dump dump = Dump.read(edited(FIRST, "^.....", "xxxxx"), SECOND);

        assertThat(dump.ids()).containsExactly("A2");
        assertThat(dump.findings().get(0).message().en()).contains("leader");
    }

    @Test
    void wholeRecordsNeedNoTerminator() throws IOException {
        Dump dump = Dump.read(edited(FIRST, "\u001d", "\n"), edited(SECOND, "\u001d", ""));

        assertThat(dump.ids()).containsExactly("A1", "A2");
        assertThat(dump.findings()).isEmpty();
    }

    @Test
    void textOutsideASubfieldIsDamageNotSilence() throws IOException {
        assertThat(Dump.read(edited(FIRST, "\u001faNota", "xaNota")).codes())
                .containsExactly(DumpCode.DUMP_DAMAGED_RECORD.id());
    }

    @Test
    void fileConvertedAsPlainTextIsCountedAgain() throws IOException {
        byte[] toLatin1 = new String(SECOND, UTF_8).getBytes(ISO_8859_1);
        byte[] toUtf8Again = new String(SECOND, ISO_8859_1).getBytes(UTF_8);
        Dump dump = Dump.read(toLatin1, toUtf8Again);

        assertThat(dump.titles()).containsExactly("Perché è così", "Perché è così");
        assertThat(dump.codes()).startsWith(DumpCode.DUMP_LENGTHS_MENDED.id(), DumpCode.DUMP_LENGTHS_MENDED.id());
    }

    @Test
    void overlongRecordIsRefusedAndTheNextIsRead() throws IOException {
        byte[] overlong = edited(SECOND, "Perch", "x".repeat(1_000_000));
        Dump dump = Dump.read(FIRST, overlong, THIRD);

        assertThat(dump.ids()).containsExactly("A1", "A3");
        assertThat(dump.codes()).containsExactly(DumpCode.DUMP_RECORD_TOO_LARGE.id());
        assertThat(((DumpItem.Read) dump.items().get(2)).offset()).isEqualTo(FIRST.length + overlong.length);
    }

    @Test
    void marc21AndAuthorityRecordsAreSkippedByName() throws IOException {
        Dump dump = Dump.read(
                Iso2709Writer.write(RecordText.parse("00000nam a\n001 1\n245 10 $aTitle")),
                Iso2709Writer.write(RecordText.parse("00000nx  a\n001 2\n200  1 $aVerdi")));

        assertThat(dump.items()).hasSize(2).allMatch(DumpItem.Skipped.class::isInstance);
        assertThat(dump.codes()).containsExactly(DumpCode.DUMP_MARC21.id(), DumpCode.DUMP_AUTHORITY_RECORD.id());
    }

    @Test
    void missingFileIsAFaultNotAFinding(@TempDir Path folder) {
        assertThatThrownBy(() -> DumpReader.open(folder.resolve("gone.mrc"), "gone.mrc"))
                .isInstanceOf(UncheckedIOException.class);
    }
}
