package org.magpipe.console;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.jms.JMSException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.magpipe.broker.Queues;
import org.magpipe.ledger.Filter;
import org.magpipe.media.SampleMedia;
import org.magpipe.pipeline.Service;
import org.magpipe.resource.Ref;
import org.magpipe.resource.ResourceId;
import org.magpipe.rig.Drop;
import org.magpipe.rig.Inbox;
import org.magpipe.settings.Keys;
import org.magpipe.settings.Settings;
import org.magpipe.zone.Transfers;

/** An operator at the real service, in a real browser, with an ingest system on the queues. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ConsoleIT {
    private static final CharSequence ENTER = org.openqa.selenium.Keys.ENTER;
    private static final String AUDIO = "document.querySelector('audio')";
    private static final String LONG = Drop.bid(1);
    private static final String UNTITLED = Drop.bid(2);
    private static final String TO_APPROVE = Drop.bid(3);
    private static final String TO_RETURN = Drop.bid(4);
    private static final String MANUSCRIPT = "CNMD0000000001";

    private Drop drop;
    private Service service;
    private Inbox inbox;
    private Browser browser;

    @BeforeAll
    void start(@TempDir Path folder) throws IOException, JMSException {
        drop = fill(Drop.at(folder.resolve("drop")));
        Map<String, String> settings = new HashMap<>(Drop.NAMED_INSTITUTION);
        settings.putAll(Map.of(
                "sftp.port",
                "0",
                "broker.port",
                "0",
                "http.port",
                "0",
                "language",
                "en",
                "intake.poll",
                "200ms",
                "intake.quiet-period",
                "500ms",
                "zones.icbsa.path",
                drop.root().toString()));
        service = Service.start(Settings.of(settings), folder.resolve("home"));
        inbox = new Inbox(
                service.brokerPort(),
                service.settings().get(Keys.BROKER_USER),
                service.settings().get(Keys.BROKER_PASSWORD));
        browser = new Browser(folder.resolve("profile"));
        browser.open(service.consoleUri());
        browser.tabTo("User");
        browser.type(
                service.settings().get(Keys.HTTP_USER), "\t", service.settings().get(Keys.HTTP_PASSWORD), ENTER);
        browser.awaitText("h1", "Overview");
        Inbox.until(
                "every resource built",
                () -> service.ledger().search().count(Filter.ALL) == 5
                        && service.ledger().work().backlog() == 0
                        && service.ledger().outbox().size() == 0);
    }

    /** A sole file that nothing confirms goes to review. */
    private static Drop fill(Drop drop) throws IOException {
        drop.dump(
                        "export.mrc",
                        Drop.record(LONG, "Città <b>sonore", 2),
                        Drop.record(UNTITLED, "Senza titoli", 0),
                        Drop.record(TO_APPROVE, "Da approvare", 0),
                        Drop.record(TO_RETURN, "Da rimandare", 0))
                .folder(LONG, 2)
                .folder(UNTITLED, 2)
                .folder(TO_APPROVE, 1)
                .folder(TO_RETURN, 1)
                .text("codice.xml", """
                        <TEI xmlns="http://www.tei-c.org/ns/1.0"><teiHeader><fileDesc><sourceDesc><msDesc xml:id="CNMD0000000001">
                          <msIdentifier><settlement>Roma</settlement><repository>Biblioteca di prova</repository><idno>Ms. 1</idno></msIdentifier>
                          <msContents>
                            <msItem><locus>c. 1r</locus><title>Prologo</title></msItem>
                            <msItem><locus>c. 1v</locus><title>Epilogo</title></msItem>
                          </msContents>
                        </msDesc></sourceDesc></fileDesc></teiHeader></TEI>""");
        for (int n = 1; n <= 2; n++) {
            drop.file("%s/audio256/%s_%02d.mp3".formatted(LONG, LONG, n), SampleMedia.mp3(240, 256, "long" + n));
            drop.file(
                    "%s/tiff/%s_%04d.tif".formatted(MANUSCRIPT, MANUSCRIPT, n),
                    SampleMedia.tiff(600, 900, 600, "leaf" + n));
        }
        return drop.file(
                "%s/tiff/%s_0003.tif".formatted(MANUSCRIPT, MANUSCRIPT), SampleMedia.tiff(600, 900, 600, "board"));
    }

    @AfterEach
    void nothingFailedInTheBrowser() {
        browser.width(1280);
        assertThat(browser.errors()).isEmpty();
    }

    @AfterAll
    void stop() throws JMSException {
        browser.close();
        inbox.close();
        service.close();
    }

    private void open(String path) {
        browser.open(service.consoleUri().resolve(path));
    }

    @Test
    void foundTrackPlaysInFullAndSeeks() {
        open("/resources");
        browser.find("[name=q]").sendKeys("citta", ENTER);
        browser.awaitText("main", "1 resource");
        browser.press(LONG);
        browser.awaitText("h1", "Città <b>sonore");
        assertThat(browser.find(".pair").getText()).contains("$aTosti", "<nomenclature>");

        browser.tabTo("Play 2. Romanza B (Tosti, Francesco Paolo)");
        browser.type(" ");
        browser.awaitTrue(AUDIO + ".currentTime > 0 && " + AUDIO + ".duration > 239");
        browser.evaluate(AUDIO + ".currentTime = 200");
        browser.awaitTrue(AUDIO + ".currentTime > 200.2");
        browser.type(" ");
        browser.awaitTrue(AUDIO + ".paused");
    }

    @Test
    void approvalByKeyboardSendsThePackageOutbound() {
        String inReview = inbox.await(Queues.REVIEW, TO_APPROVE, 1).body();
        open("/review");
        browser.tabTo(TO_APPROVE);
        browser.type(ENTER);
        browser.awaitText("h1", "Da approvare");
        assertThat(inbox.on(Queues.OUTBOUND, TO_APPROVE)).isEmpty();
        browser.tabTo("Approve revision 1");
        browser.type(ENTER);

        browser.awaitText(".byline", "Delivered");
        assertThat(inbox.await(Queues.OUTBOUND, TO_APPROVE, 1).body()).isEqualTo(inReview);
        assertThat(browser.find("main").getText())
                .containsSubsequence("Revision 1 approved", service.settings().get(Keys.HTTP_USER));
    }

    @Test
    void commentReachesTheDepositorsReportInEitherLanguage() {
        open("/resources/icbsa/" + TO_RETURN);
        browser.press("Send back…");
        browser.find("[name=comment]").sendKeys("Manca il lato B: è un 45 giri.");
        browser.press("Send back with this comment");
        browser.awaitText(".byline", "Rejected");
        assertThat(inbox.await(Queues.REJECTED, TO_RETURN, 1).body()).contains("Manca il lato B: è un 45 giri.");

        Path report = drop.path("_reports/" + TO_RETURN + ".html");
        Inbox.until("the report", () -> Files.readString(report).contains("Manca il lato B"));
        browser.open(report.toUri());
        assertThat(browser.find("body").getText())
                .contains("What to do next", "Manca il lato B")
                .doesNotContain("Che cosa fare");
        browser.press("Italiano");
        assertThat(browser.find("body").getText())
                .contains("Che cosa fare", "Manca il lato B")
                .doesNotContain("What to do next");
        assertThat(inbox.on(Queues.OUTBOUND, TO_RETURN)).isEmpty();
    }

    @Test
    void typedTitlesArePreviewedAndThenDelivered() {
        open("/resources/icbsa/" + UNTITLED);
        browser.press("Complete it here");
        browser.awaitText("h1", "Complete");
        browser.find("a.play").click();
        browser.awaitTrue(AUDIO + ".currentTime > 0");
        browser.tabTo("Track 1: Title");
        browser.type("L'ultima canzone");
        browser.tabTo("Track 2: Title");
        browser.type("Ideale & <reale>", ENTER);
        browser.awaitText("#tried", "2. Ideale & <reale> (Tosti, Francesco Paolo)");
        assertThat(service.ledger()
                        .sheets()
                        .of(new Ref("icbsa", new ResourceId(UNTITLED)))
                        .tracks())
                .isEmpty();

        browser.press("Save and deliver");
        browser.awaitText(".byline", "Delivered");
        assertThat(inbox.await(Queues.OUTBOUND, UNTITLED, 1).body())
                .contains("1. L'ultima canzone (Tosti", "2. Ideale &amp; &lt;reale&gt; (Tosti");
    }

    @Test
    void leavesOfATiffOnlyManuscriptAreSeenAndLabelled() {
        open("/resources/icbsa/" + MANUSCRIPT + "/mend");
        browser.awaitTrue(
                "[...document.querySelectorAll('main img')].filter(image => image.naturalHeight === 320 && image.naturalWidth === 213).length === 3");
        browser.find(".labelling li:first-child input").sendKeys("Carta: 1r");
        browser.find(".labelling li:nth-child(2) input").sendKeys("Carta: 1v");
        browser.find(".labelling li:last-child input").sendKeys("Piatto posteriore", ENTER);
        browser.awaitText("#tried", "Epilogo");
        browser.press("Save and deliver");
        browser.awaitText(".byline", "Delivered");
        assertThat(inbox.await(Queues.OUTBOUND, MANUSCRIPT, 1).body())
                .containsSubsequence("Prologo", "Epilogo", "Carta: 1r", "Carta: 1v");
        assertThat(browser.find(".ends").getText()).isEqualTo("Carta: 1r");
        assertThat(browser.find("#uncovered").getText())
                .contains("Piatto posteriore")
                .doesNotContain("Carta: 1");
    }

    @Test
    void overviewUpdatesByItselfAndKeepsTheFocus() {
        open("/");
        browser.tabTo("30 days");
        service.transfers().begin("elsewhere", "UNDER_WAY", Transfers.Phase.READING, 1000);
        browser.awaitText("main", "UNDER_WAY");
        service.transfers().endAll("elsewhere");
        assertThat(browser.driver.switchTo().activeElement().getText()).isEqualTo("30 days");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/?lang=it",
                "/?lang=en",
                "/resources",
                "/review",
                "/dead-letters",
                "/zones/icbsa",
                "/resources/icbsa/TST0000001"
            })
    void pageFitsAPhone(String path) {
        browser.width(360);
        open(path);
        assertThat(browser.evaluate("document.documentElement.scrollWidth - document.documentElement.clientWidth"))
                .as(
                        "%s",
                        browser.evaluate(
                                "[...document.querySelectorAll('body *')].filter(e => e.getBoundingClientRect().right > document.documentElement.clientWidth).map(e => e.textContent)"))
                .isEqualTo(0L);
    }
}
