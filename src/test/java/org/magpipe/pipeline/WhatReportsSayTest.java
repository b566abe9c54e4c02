package org.magpipe.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.magpipe.classify.ClassifyCode;
import org.magpipe.finding.Language;
import org.magpipe.finding.State;
import org.magpipe.ledger.LedgerCode;
import org.magpipe.ledger.ResourceView;
import org.magpipe.marc.MarcRecord;
import org.magpipe.marc.RecordText;
import org.magpipe.report.ReportPages;
import org.magpipe.resource.Ref;
import org.magpipe.resource.ResourceId;
import org.magpipe.rig.Drop;

/** A report names the likely cause, and hands over the sheet that helps. */
class WhatReportsSayTest {
    @TempDir
    Path root;

    private Drop drop;

    @BeforeEach
    void emptyDrop() throws IOException {
        drop = Drop.at(root.resolve("drop"));
    }

    private Built build() throws IOException {
        return Built.of(drop.root(), root.resolve("out"));
    }

    private String report(String name) throws IOException {
        return Files.readString(root.resolve("out/_reports").resolve(name));
    }

    @Test
    void aFolderWithASlipInItsNameIsToldOfTheRecordThatIsOneCharacterAway() throws IOException {
        drop.folder("L010000017", 2)
                .folder("MIL07924S8", 2)
                .folder("CFI0000012", 2)
                .folder("RAV0000003", 2)
                .folder("RAV0000004", 2);
        assertThat(build().has("L010000017", State.WAITING, ClassifyCode.RECORD_MISSING))
                .doesNotContain("differs");

        drop.dump(
                "export.mrc",
                Stream.of("LO10000017", "LI10000017", "MIL0792458", "CFI0000021", "RAV0000004")
                        .map(id -> Drop.record(id, "Romanze " + id.toLowerCase(Locale.ROOT), 2))
                        .toArray(MarcRecord[]::new));
        Built built = build();

        assertThat(built.has("L010000017", State.WAITING, ClassifyCode.RECORD_MISSING))
                .contains("LO10000017 «Romanze lo10000017»")
                .doesNotContain("LI1");
        assertThat(built.has("MIL07924S8", State.WAITING, ClassifyCode.RESOURCE_UNDESCRIBED))
                .contains("MIL0792458");
        assertThat(built.has("CFI0000012", State.WAITING)).contains("CFI0000021");
        assertThat(built.has("RAV0000003", State.WAITING))
                .as("a neighbour with a folder of its own")
                .doesNotContain("RAV0000004");
        assertThat(report("L010000017.html")).as("no sheet can release it").doesNotContain("L010000017.xlsx");
    }

    @Test
    void anUncataloguedItemIsReleasedByTheSheetsThatItIsHandedEachUnderItsOwnName() throws IOException {
        drop.folder("NASTRO1", 2);
        build().has("NASTRO1", State.WAITING, ClassifyCode.RESOURCE_UNDESCRIBED);
        assertThat(report("NASTRO1.html")).contains("A resources sheet is ready", "NASTRO1.xlsx");
        assertThat(report("NASTRO1.csv").lines())
                .hasSize(2)
                .first()
                .asString()
                .contains("inventory")
                .doesNotContain("track");

        drop.text(
                "NASTRO1.csv",
                report("NASTRO1.csv").replaceFirst("(\"NASTRO1\",)\"\"((?:,\"\"){4},)\"\"", "$1Canti di lavoro$2N-1"));
        assertThat(build().has("NASTRO1", State.WAITING)).doesNotContain("Nothing describes");

        drop.text(
                "NASTRO1.csv",
                report("NASTRO1.csv").replace(",1,\"\",\"\"", ",1,Alba,Coro").replace(",2,\"\",\"\"", ",2,Sera,Coro"));
        build().has("NASTRO1", State.DELIVERED);
        assertThat(root.resolve("out/NASTRO1.xml")).content().contains("Canti di lavoro", "N-1", "Sera");
    }

    @Test
    void aRecordWithoutAnInventoryNumberGetsItsRowBegun() throws IOException {
        String id = Drop.bid(1);
        drop.folder(id, 2)
                .dump(
                        "export.mrc",
                        RecordText.parse(String.join(
                                "\n",
                                "00000njm0 22000003i 450 ",
                                "001 " + id,
                                "100    $a20200101d2020    ||||0itac50      ba",
                                "200 1  $aRomanze",
                                "327 1  $a1. Alba ; 2. Sera",
                                "700  1 $aTosti$b, Francesco Paolo")));
        build().has(id, State.WAITING, ClassifyCode.INVENTORY_MISSING);

        drop.text(id + ".csv", report(id + ".csv").replaceFirst("(\"Romanze\"(?:,\"\"){4},)\"\"", "$1CD-7"));

        build().has(id, State.DELIVERED);
    }

    @Test
    void aSheetThatCouldNotBeUsedIsMentionedToItsResourceUntilAnotherServes() throws IOException {
        String id = Drop.bid(1);
        drop.folder(id, 2).dump("export.mrc", Drop.record(id, "Romanze", 0));
        build();
        byte[] whole = Files.readAllBytes(root.resolve("out/_reports/" + id + ".xlsx"));
        drop.file(id + " (1).xlsx", Arrays.copyOf(whole, whole.length / 2));

        assertThat(build().has(id, State.WAITING, LedgerCode.SHEET_NOT_USED))
                .containsPattern("\\(1\\).xlsx, read on \\d{4}-");
        assertThat(report(id + ".html")).contains("gave this resource nothing").containsPattern("Written on \\d");
        assertThat(report("index.html")).containsPattern("Written on \\d");

        drop.text("titoli.csv", "id,track,title", id + ",1,Alba", id + ",2,Sera");
        assertThat(build().has(id, State.DELIVERED)).doesNotContain("gave this resource nothing");
    }

    @Test
    void aDeadLetterIsNotSaidToGoOnByItself() {
        ResourceView dead = new ResourceView(
                new Ref("z", new ResourceId("A1")),
                State.WAITING,
                null,
                null,
                "",
                List.of(LedgerCode.PIPELINE_SET_ASIDE.at("A1")),
                null,
                0,
                Instant.EPOCH,
                1,
                false,
                "a private cause",
                1);

        assertThat(new String(ReportPages.resource(dead, null, Language.EN), StandardCharsets.UTF_8))
                .contains("does not go on by itself", "must act")
                .doesNotContain("goes on by itself", "a private cause");
    }
}
