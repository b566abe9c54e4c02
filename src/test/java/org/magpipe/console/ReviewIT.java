package org.magpipe.console;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.jms.JMSException;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.magpipe.access.Role;
import org.magpipe.broker.Queues;
import org.magpipe.ledger.Filter;
import org.magpipe.ledger.History;
import org.magpipe.marc.MarcRecord;
import org.magpipe.rig.Drop;
import org.magpipe.rig.Inbox;
import org.magpipe.rig.NamedUsers;
import org.magpipe.rig.Nginx;
import org.magpipe.rig.Programs;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;

/** Depositors and reviewers in a real browser, behind nginx under a path prefix. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ReviewIT {
    private static final int MANY = 52;
    private static final String UNTITLED = Drop.bid(100);
    private LiveConsole live;
    private Browser browser;
    private Process nginx;
    private URI front;

    @BeforeAll
    void start(@TempDir Path folder) throws IOException, JMSException {
        int port = Programs.freePort();
        front = URI.create("http://127.0.0.1:" + port + "/archivio/mag/");
        live = new LiveConsole(folder, Map.of("http.public-url", front.toString(), "http.proxies", "127.0.0.1"));
        browser = live.browser;
        nginx = Nginx.start(folder.resolve("nginx"), port, """
        location /archivio/mag/ {
          proxy_pass %s;
          proxy_set_header X-Forwarded-For $http_x_test_client;
        }
        """.formatted(live.service.consoleUri()));
        live.drop
                .dump(
                        "export.mrc",
                        Stream.concat(
                                        IntStream.rangeClosed(1, MANY)
                                                .mapToObj(n -> Drop.record(Drop.bid(n), "Singolo " + n, 0)),
                                        Stream.of(Drop.record(UNTITLED, "Senza titoli", 0)))
                                .toArray(MarcRecord[]::new))
                .folder(UNTITLED, 2);
        for (int n = 1; n <= MANY; n++) {
            live.drop.folder(Drop.bid(n), 1);
        }
        Inbox.until("the reviews", () -> live.service.ledger().search().count(Filter.FOR_REVIEWERS) == MANY);
        NamedUsers.add(live.service.ledger(), "catalogo", Role.DEPOSITOR, LiveConsole.ZONE);
        NamedUsers.add(live.service.ledger(), "verifica", Role.REVIEWER);
    }

    @AfterAll
    void stop() throws JMSException {
        nginx.destroy();
        live.close();
    }

    @AfterEach
    void everythingLoadedFromUnderThePrefix() {
        assertThat(browser.errors()).isEmpty();
        assertThat(browser.driver.getCurrentUrl()).startsWith(front.toString());
    }

    private void logIn(String user, String page) {
        browser.open(front.resolve("login"));
        browser.driver.manage().deleteAllCookies();
        browser.open(front.resolve(page));
        browser.find("[name=user]").sendKeys(user, "\t", NamedUsers.PASSWORD, org.openqa.selenium.Keys.ENTER);
        browser.awaitText(".account", user);
    }

    @Test
    void depositorTypesTheMissingTitlesInItalianAndCannotApprove() {
        logIn("catalogo", "resources?q=senza");
        browser.press(UNTITLED);
        browser.find("a.primary").click();
        browser.find("[aria-label='Traccia 1: Titolo']").sendKeys("Alba");
        browser.find("[aria-label='Traccia 2: Titolo']").sendKeys("Sera", org.openqa.selenium.Keys.ENTER);
        browser.awaitText("#tried", "2. Sera");
        browser.find("[value=save]").click();
        browser.awaitText(".byline", "Consegnata");
        assertThat(live.inbox.await(Queues.OUTBOUND, UNTITLED, 1).body()).contains("1. Alba");
        assertThat(live.service.ledger().history().of(LiveConsole.ref(UNTITLED)))
                .extracting(History.Event::actor)
                .contains("catalogo");
        assertThat(browser.find("main").getText()).doesNotContain("Ritira", "Rielabora", "file:");
    }

    @Test
    void reviewerWalksByKeyboardAndApprovesFiftyAtOnce() {
        logIn("verifica", "review?lang=en");
        browser.find(".groups a:last-child").click();
        List<String> listed = browser.driver.findElements(By.cssSelector("tbody th a")).stream()
                .map(WebElement::getText)
                .toList();
        browser.press(listed.get(0));
        browser.type("n");
        browser.awaitText(".byline", listed.get(1));
        browser.press("Approve revision 1");
        browser.awaitText(".byline", "Delivered");
        browser.type("n");
        browser.awaitText(".byline", listed.get(2));
        browser.type("p");
        browser.awaitText(".byline", listed.get(0));
        browser.press("The list of reviews");
        browser.find("#all").click();
        browser.press("Approve the selected");
        browser.awaitText("#outcome", "Packages approved: 50.");
        Inbox.until(
                "the announcements",
                () -> live.inbox.on(Queues.OUTBOUND).stream()
                                .filter(message -> !message.id().equals(UNTITLED))
                                .count()
                        == MANY - 1);
        browser.driver.navigate().refresh();
        assertThat(browser.driver.findElements(By.id("outcome"))).isEmpty();
        assertThat(browser.driver.findElements(By.name("item"))).hasSize(1);
    }

    @Test
    void guessesAreCountedForTheClientThatTheNamedProxyForwards() {
        browser.open(front.resolve("login"));
        Client guesser = Client.of(front)
                .with("X-Test-Client", "198.51.100.7, 192.0.2.1")
                .basic("operator", "wrong");
        for (int guess = 0; guess < Password.FREE_TRIES; guess++) {
            assertThat(guesser.get("api/resources").status()).isEqualTo(401);
        }
        assertThat(guesser.with("X-Test-Client", "198.51.100.8, 192.0.2.1")
                        .get("api/resources")
                        .status())
                .isEqualTo(429);
        assertThat(guesser.with("X-Test-Client", "192.0.2.2")
                        .basic("verifica", NamedUsers.PASSWORD)
                        .get("api/resources?limit=1")
                        .text())
                .contains("\"/archivio/mag/api/resources?");
    }
}
