package org.magpipe.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.magpipe.broker.Queues;
import org.magpipe.finding.Finding;
import org.magpipe.finding.State;
import org.magpipe.ledger.LedgerCode;
import org.magpipe.manuscript.ManuscriptCode;
import org.magpipe.media.SampleMedia;
import org.magpipe.rig.Drop;
import org.magpipe.rig.Inbox;
import org.magpipe.rig.Postgres;

/** The same claims on the other database, and the rest of what intake asks of a ledger. */
class IntakeOnPostgresIT extends ServedBatchesIT {
    private Postgres postgres;

    @Override
    Map<String, String> ledgerSettings() throws IOException {
        postgres = Postgres.create();
        return postgres.settings();
    }

    @Override
    @AfterAll
    void stop() throws Exception {
        super.stop();
        postgres.close();
    }

    private void describe(String file, String id, String shelfmark) throws IOException {
        zone("main")
                .text(
                        file,
                        "<TEI><msDesc xml:id='%s'><msIdentifier><idno>%s</idno></msIdentifier></msDesc></TEI>"
                                .formatted(id, shelfmark));
    }

    @Test
    void twoCodicesShareAnIdentifierUntilOneIsCorrected() throws IOException {
        describe("a.xml", "COD7", "ms. 7 A");
        describe("b.xml", "COD7", "ms. 7 B");
        zone("main").file("COD7/jpeg150/COD7_0001_Carta_1r.jpg", SampleMedia.jpeg(40, 60, 150, "7"));
        served.await("main", "COD7", State.REVIEW, ManuscriptCode.TEI_SHARED_IDENTIFIER);
        describe("b.xml", "COD7B", "ms. 7 B");
        assertThat(served.await("main", "COD7", State.DELIVERED).title()).isEqualTo("ms. 7 A");
    }

    @Test
    void rowsUnderABarcodeReachARecordThatAnEarlierReleaseStored() throws IOException {
        String id = Drop.bid(21);
        Drop main = zone("main")
                .dump("21.mrc", Drop.record(id, "Arie", 0, "073    $a0886974080121"))
                .folder(id, 2);
        served.await("main", id, State.WAITING);
        Jdbi.create(postgres.url(), Postgres.USER, postgres.password()).useHandle(sql -> {
            sql.execute("DELETE FROM barcode");
            sql.execute("UPDATE zone SET barcodes_missing = 1");
        });
        main.text(id + ".csv", "id,track,title");
        served.await("main", id, State.WAITING, LedgerCode.SHEET_NOT_USED);
        Files.delete(main.path(id + ".csv"));
        main.text("magazzino.csv", "ean,track,title", "886974080121,1,Alba", "886974080121,2,Sera");
        assertThat(served.inbox.await(Queues.OUTBOUND, id, 1).body()).contains("Sera");
        assertThat(served.await("main", id, State.DELIVERED).findings())
                .extracting(Finding::code)
                .doesNotContain(LedgerCode.SHEET_NOT_USED.id());
    }

    @Test
    void aRecordThatComesLaterIsNamedToAFolderWithASlip() throws IOException {
        zone("main").folder("L010000017", 2);
        served.await("main", "L010000017", State.WAITING);
        zone("main").dump("lo.mrc", Drop.record("LO10000017", "Arie", 2));
        Inbox.until(
                "the finding names it",
                () -> served.view("main", "L010000017")
                        .orElseThrow()
                        .findings()
                        .toString()
                        .contains("LO10000017"));
    }
}
