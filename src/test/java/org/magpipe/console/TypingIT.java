package org.magpipe.console;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.jms.JMSException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.magpipe.broker.Queues;
import org.magpipe.finding.State;
import org.magpipe.ledger.History;
import org.magpipe.media.SampleMedia;
import org.magpipe.rig.Drop;
import org.magpipe.rig.Inbox;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.WindowType;

/** What a person types in the console, in a real browser. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class TypingIT {
    private LiveConsole live;
    private Browser browser;
    private int resources;

    @BeforeAll
    void start(@TempDir Path folder) throws IOException, JMSException {
        live = new LiveConsole(folder, Map.of("language", "en"));
        browser = live.browser;
    }

    @AfterAll
    void stop() throws JMSException {
        live.close();
    }

    /** A CD whose record lists so many titles. */
    private String upload(int files, int listed, State state, String... sheetRows) throws IOException {
        String id = Drop.bid(++resources);
        if (sheetRows.length > 0) {
            live.drop.text(id + ".csv", "id,track,title,artist\n" + id + String.join("\n", sheetRows));
        }
        live.drop.dump(id + ".mrc", Drop.record(id, "Romanze", listed)).folder(id, files);
        live.await(id, state);
        edit(id);
        return id;
    }

    private void edit(String id) {
        live.open(Links.to(LiveConsole.ref(id)) + "/mend");
    }

    private WebElement cell(int track, String column) {
        return browser.find("[aria-label='Track " + track + ": " + column + "']");
    }

    private void type(int track, String column, String text) {
        cell(track, column).clear();
        cell(track, column).sendKeys(text);
    }

    private String shown(int track) {
        return cell(track, "Title").getDomProperty("value");
    }

    private void submit(String selector) {
        browser.evaluate("window.sent = true");
        browser.find(selector).click();
        browser.awaitTrue("window.sent === undefined && document.readyState === 'complete'");
    }

    /** Previews, and presses the button that says what will follow. */
    private void save(String button) {
        submit(".decide [value=try]");
        assertThat(browser.find("[value=save]").getText())
                .as(() -> browser.find("#tried").getText())
                .isEqualTo(button);
        submit("[value=save]");
    }

    private String delivered(String id, int nth) {
        return live.inbox.await(Queues.OUTBOUND, id, nth).body();
    }

    @Test
    void typingSettlesOnlyWhatWasTyped() throws IOException {
        String id =
                upload(4, 0, State.WAITING, ",1,Uno,", ",2,Due,", ",3,Tre,", ",4,Quattro,", ",5,Cinque,", ",6,Sei,");
        for (int track = 1; track <= 4; track++) {
            type(track, "Title", "Brano scritto " + track);
        }
        submit(".decide [value=try]");
        assertThat(browser.find("[value=save]").getText()).isNotEqualTo("Save and deliver");
        submit("[value=save]");
        Inbox.until("the rebuild", () -> !live.view(id).rebuilding());
        assertThat(live.view(id).state()).isNotEqualTo(State.DELIVERED);
        assertThat(live.inbox.on(Queues.OUTBOUND, id)).isEmpty();
    }

    @Test
    void typedTitleOutlastsANewCoverAndGoesWithItsSound() throws IOException {
        String id = upload(2, 0, State.WAITING);
        type(1, "Title", "Alba");
        type(2, "Title", "Sera");
        save("Save and deliver");
        delivered(id, 1);
        live.drop.file(id + "/jpeg150/" + id + "_01.jpg", SampleMedia.jpeg(60, 60, 150, id));
        assertThat(delivered(id, 2)).contains("1. Alba", "2. Sera", "<img");
        live.drop.track(id, 2, "another sound");
        // A package also shows as waiting until it is announced.
        Inbox.until("the notice", () -> {
            live.open(Links.to(LiveConsole.ref(id)));
            return Pattern.compile("No longer used.*Sera")
                    .matcher(browser.find("main").getText())
                    .find();
        });
        edit(id);
        assertThat(List.of(shown(1), shown(2))).containsExactly("Alba", "");
    }

    @Test
    void twoPeoplesCellsAreMergedAndAConflictShowsBoth() throws IOException {
        String id = upload(3, 0, State.WAITING);
        String first = browser.driver.getWindowHandle();
        browser.driver.switchTo().newWindow(WindowType.TAB);
        edit(id);
        type(1, "Title", "Alba");
        type(3, "Title", "Notte");
        submit("[value=keep]");
        browser.driver.close();
        browser.driver.switchTo().window(first);
        type(2, "Title", "Sera");
        type(3, "Title", "Luna");
        submit("[value=keep]");
        assertThat(List.of(shown(1), shown(2), shown(3))).containsExactly("Alba", "Sera", "Luna");
        assertThat(browser.find(".theirs").getText()).contains("Notte");
        submit("[value=keep]");
        save("Save and deliver");
        assertThat(delivered(id, 1)).contains("1. Alba", "2. Sera", "3. Luna");
    }

    @Test
    void draftSurvivesTheLanguageLinkBackAnEndedSessionAndARestart() throws IOException, JMSException {
        String id = upload(2, 0, State.WAITING);
        type(1, "Title", "Alba");
        submit("[value=keep]");
        type(2, "Title", "Sera");
        browser.press("Italiano");
        browser.press("English");
        browser.press("Cancel");
        browser.driver.navigate().back();
        assertThat(List.of(shown(1), shown(2))).containsExactly("Alba", "Sera");
        live.restart();
        submit("[value=keep]");
        live.logIn();
        edit(id);
        assertThat(List.of(shown(1), shown(2))).containsExactly("Alba", "Sera");
    }

    @Test
    void pausedZoneShowsWhatWasLastSaved() throws IOException {
        String id = upload(2, 2, State.DELIVERED);
        live.service.ledger().zones().pause(LiveConsole.ZONE, true, "test");
        try {
            type(1, "Title", "Alba");
            save("Save and deliver");
            edit(id);
            assertThat(shown(1)).isEqualTo("Alba");
        } finally {
            live.service.ledger().zones().pause(LiveConsole.ZONE, false, "test");
        }
        assertThat(delivered(id, 2)).contains("1. Alba", "2. Romanza B");
    }

    @Test
    void progressIsSavedWithoutABuildAndTheButtonSaysWhatFollows() throws IOException {
        String id = upload(2, 0, State.WAITING);
        long inputs = live.view(id).inputs();
        type(1, "Title", "Alba");
        submit("[value=keep]");
        assertThat(live.view(id).inputs()).isEqualTo(inputs);
        assertThat(browser.find("[value=save]").getText()).isEqualTo("Save and leave waiting");
        type(2, "Title", "Sera");
        submit("[value=save]");
        assertThat(browser.find("#tried").getText())
                .contains("kept as a draft", "Saving delivers this package at once");
        assertThat(live.view(id).inputs()).isEqualTo(inputs);
    }

    @Test
    void everyTypedCellIsUsedAndTheRecordsValueCanBeCleared() throws IOException {
        String id = upload(4, 0, State.WAITING);
        for (int track = 1; track <= 4; track++) {
            type(track, "Work", "Sonata");
            type(track, "Movement", track % 2 == 1 ? "Allegro" : "Largo");
            type(track, "Artist", track < 3 ? "Neri, Anna" : "Bianchi, Ugo");
        }
        submit(".decide [value=try]");
        assertThat(browser.find("#tried").getText())
                .containsSubsequence("Sonata", "Neri, Anna", "Largo", "Sonata", "Bianchi, Ugo", "Largo");
        submit("[value=save]");
        String listed = upload(2, 2, State.DELIVERED);
        cell(2, "Title").clear();
        save("Save and leave waiting");
        live.await(listed, State.WAITING);
        assertThat(delivered(id, 1)).contains("Neri, Anna", "Bianchi, Ugo");
    }

    @Test
    void badCellOfTheSheetIsOvercome() throws IOException {
        String id = upload(2, 0, State.WAITING, ",1,Alba,", ",2,#NOME?,");
        type(2, "Title", "-Sera");
        save("Save and send to review");
        assertThat(live.inbox.await(Queues.REVIEW, id, 1).body()).contains("1. Alba", "2. -Sera");
    }

    @Test
    void actionSentTwiceActsOnceAndNothingIsApprovedOverADraft() throws IOException {
        String id = upload(1, 0, State.REVIEW);
        String page = Links.to(LiveConsole.ref(id));
        type(1, "Title", "Alba");
        submit("[value=keep]");
        live.open(page);
        submit("form[action*=approve] button");
        assertThat(browser.find("main").getText()).contains("while a correction is pending");
        edit(id);
        submit("#discard");
        browser.driver.executeAsyncScript(
                "const form = document.querySelector('form[action*=approve]');"
                        + " fetch(form.action, {method: 'POST', body: new URLSearchParams(new FormData(form))}).then(() => arguments[0]())");
        submit("form[action*=approve] button");
        assertThat(browser.find("#outcome").getText()).contains("was not done twice");
        live.await(id, State.DELIVERED);
        assertThat(live.service.ledger().history().of(LiveConsole.ref(id)))
                .filteredOn(event -> event.kind() == History.Kind.APPROVED)
                .hasSize(1);
    }

    @Test
    void formPlaysTheWholeTrackBesideTheRecordsWorks() throws IOException {
        String id = Drop.bid(++resources);
        for (int n = 1; n <= 2; n++) {
            live.drop.file("%s/audio256/%s_%02d.mp3".formatted(id, id, n), SampleMedia.mp3(90, 256, "whole" + n));
        }
        live.drop
                .folder(id, 2)
                .dump(
                        id + ".mrc",
                        Drop.record(
                                id,
                                "Quartetti",
                                0,
                                "500 10 $aQuartetti. Op. 18",
                                "500 10 $aQuartetti. Op. 59",
                                "500 10 $aGrande fuga"));
        live.await(id, State.WAITING);
        edit(id);
        browser.find("a.play").click();
        browser.awaitTrue("document.querySelector('audio').duration > 89");
        assertThat(browser.find(".aid").getText()).contains("Op. 18", "Grande fuga");
        assertThat(browser.find("#tried").getText()).doesNotContain("upload");
    }

    @Test
    void sourceIsPickedWithOneClickWhereTwoDisagree() throws IOException {
        String id = Drop.bid(++resources);
        List<String> titles = List.of("Alba", "Sera", "Notte");
        for (int n = 1; n <= 3; n++) {
            live.drop.file(
                    "%s/audio128/%02d - %s.mp3".formatted(id, n, titles.get(n - 1)), SampleMedia.mp3(1.2, 128, id + n));
        }
        live.drop.dump(id + ".mrc", Drop.record(id, "Romanze", 3));
        live.await(id, State.REVIEW);
        live.open(Links.to(LiveConsole.ref(id)));
        submit("[value=pick-names]");
        assertThat(List.of(shown(1), shown(2), shown(3))).isEqualTo(titles);
        submit("[value=save]");
        assertThat(delivered(id, 1)).contains("1. Alba", "3. Notte");
    }
}
