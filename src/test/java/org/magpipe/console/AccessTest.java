package org.magpipe.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.http.HttpClient;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.Map;
import java.util.stream.Stream;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.magpipe.finding.Effect;
import org.magpipe.finding.State;
import org.magpipe.ledger.Stock;
import org.magpipe.resource.Ref;
import org.magpipe.rig.Programs;
import org.magpipe.settings.UsageException;

class AccessTest extends OnBench {

    @Test
    void healthIsOpenAndFollowsReadiness() {
        assertThat(Stream.of("/health", "/health/ready", "/health/live")
                        .map(path -> stranger.get(path).status()))
                .containsExactly(200, 200, 200);
        bench.ready = false;
        assertThat(Stream.of("/health", "/health/ready", "/health/live")
                        .map(path -> stranger.get(path).status()))
                .containsExactly(503, 503, 200);
        bench.ready = true;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/metrics",
                "/metrics/",
                "/api",
                "/api/resources",
                "/api/resources.csv",
                "/api/openapi.yaml",
                "/api/unknown"
            })
    void scriptsWithoutALoginAreChallenged(String path) {
        Client.Answer answer = stranger.get(path);
        assertThat(answer.status()).isEqualTo(401);
        assertThat(answer.header("WWW-Authenticate")).startsWith("Basic");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/",
                "/resources",
                "/review",
                "/zones/a",
                "/resources/a/B/audio/0123456789abcdef0123456789abcdef",
                "/health/more"
            })
    void peopleWithoutALoginAreSentToTheForm(String path) {
        Client.Answer answer = stranger.get(path);
        assertThat(answer.status()).isEqualTo(303);
        assertThat(answer.header("Location")).startsWith("/login");
        assertThat(answer.text()).doesNotContain("<html");
    }

    @Test
    void openAddressesLeadToNoOthers() {
        assertThat(Stream.of(
                                "assets/../metrics",
                                "assets/%2e%2e/metrics",
                                "assets/..%2fapi%2fresources",
                                "health/../api/resources")
                        .map(path -> stranger.get(console.uri() + path)))
                .allSatisfy(answer -> {
                    assertThat(answer.status()).isIn(303, 400, 401, 404);
                    assertThat(answer.text()).doesNotContain("magpipe_up", "\"resources\"");
                });
    }

    @Test
    void wrongLoginsAreRefused() {
        assertThat(stranger.basic(Bench.USER, "wrong").get("/api/resources").status())
                .isEqualTo(401);
        assertThat(stranger.basic("other", Bench.PASSWORD).get("/").status()).isEqualTo(401);
        assertThat(stranger.with("Authorization", "Basic ?").get("/metrics").status())
                .isEqualTo(401);
        Client.Answer form = stranger.post("/login", "user", Bench.USER, "password", "");
        assertThat(form.text()).contains("The user or the password is wrong");
        assertThat(form.header("Set-Cookie")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "/resources?q=a, /resources?q=a",
        "//example.invalid, /",
        "/\\example.invalid, /",
        "https://example.invalid, /"
    })
    void loginReturnsOnlyToThisConsole(String next, String expected) {
        Client.Answer answer = stranger.post("/login", "user", Bench.USER, "password", Bench.PASSWORD, "next", next);
        assertThat(answer.header("Location")).isEqualTo(expected);
        assertThat(answer.header("Set-Cookie")).contains("HttpOnly", "SameSite=Lax");
    }

    @Test
    void loggingOutEndsTheSession() {
        Client person = person();
        Client.Answer overview = person.get("/");
        assertThat(overview.header("Content-Security-Policy")).contains("default-src 'none'", "frame-ancestors 'none'");
        person.post("/logout", "token", overview.field("token"));
        assertThat(person.get("/").status()).isEqualTo(303);
    }

    @Test
    void actionNeedsItsOwnSessionsToken() {
        Ref ref = Stock.put(ledger, "forms", "A", "", Effect.REVIEW);
        Client person = person();
        assertThat(person.post("/resources/forms/A/approve").status()).isEqualTo(403);
        assertThat(person.post("/api/resources/forms/A/approve").status()).isEqualTo(403);
        assertThat(person.post(
                                "/resources/forms/A/approve",
                                "token",
                                person().get("/").field("token"))
                        .status())
                .isEqualTo(403);
        assertThat(script.post("/resources/forms/A/approve").status()).isEqualTo(403);
        assertThat(state(ref)).isEqualTo(State.REVIEW);
        assertThat(person.post(
                                "/resources/forms/A/approve",
                                "token",
                                person.get("/").field("token"))
                        .status())
                .isEqualTo(303);
        assertThat(state(ref)).isEqualTo(State.DELIVERED);
    }

    @Test
    void anotherSiteCannotUseABrowsersBasicLogin() {
        Ref ref = Stock.put(ledger, "sites", "A", "", Effect.REVIEW);
        String approve = "/api/resources/sites/A/approve";
        assertThat(Stream.of(
                                script.with("Origin", "http://example.invalid"),
                                script.with("Origin", "null"),
                                script.with("Origin", "http://127.0.0.1:1"),
                                script.with("Sec-Fetch-Site", "cross-site"),
                                script.with("Sec-Fetch-Site", "same-site"))
                        .map(browser -> browser.post(approve).status()))
                .containsOnly(403);
        assertThat(script.get(approve).status()).isEqualTo(405);
        assertThat(state(ref)).isEqualTo(State.REVIEW);
        assertThat(script.post(approve).status()).isEqualTo(200);
        assertThat(state(ref)).isEqualTo(State.DELIVERED);
    }

    @Test
    void guessingIsThrottledWhileSessionsGoOn() {
        try (Console own = Console.start(bench)) {
            Client guesser = Client.of(own.uri());
            String cookie = guesser.post("/login", "user", Bench.USER, "password", Bench.PASSWORD)
                    .header("Set-Cookie")
                    .split(";")[0];
            for (int i = 0; i < Password.FREE_TRIES; i++) {
                assertThat(guesser.basic(Bench.USER, "guess" + i)
                                .get("/metrics")
                                .status())
                        .isEqualTo(401);
            }
            Client.Answer held = guesser.basic(Bench.USER, Bench.PASSWORD).get("/metrics");
            assertThat(held.status()).isEqualTo(429);
            assertThat(held.header("Retry-After")).matches("\\d+");
            assertThat(guesser.with("Cookie", cookie).get("/metrics").text())
                    .contains("magpipe_failed_logins_total 10");
        }
    }

    @Test
    void withTlsTheCookieIsSecureAndPlainHttpIsRefused(@TempDir Path other) throws Exception {
        Path keystore = other.resolve("keystore.p12");
        Programs.check(
                Programs.jdk("keytool"),
                "-J-XX:TieredStopAtLevel=1",
                "-genkeypair",
                "-keyalg",
                "EC",
                "-dname",
                "CN=test",
                "-ext",
                "san=ip:127.0.0.1",
                "-keystore",
                keystore.toString(),
                "-storepass",
                "changeit");
        TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        trust.init(KeyStore.getInstance(keystore.toFile(), "changeit".toCharArray()));
        SSLContext tls = SSLContext.getInstance("TLS");
        tls.init(null, trust.getTrustManagers(), null);
        try (Bench secured = new Bench(
                        other,
                        Map.of(
                                "http.tls",
                                "true",
                                "tls.keystore",
                                keystore.toString(),
                                "tls.keystore-password",
                                "changeit"));
                Console own = Console.start(secured)) {
            Client client = new Client(HttpClient.newBuilder().sslContext(tls).build(), own.uri(), Map.of());
            assertThat(client.post("/login", "user", Bench.USER, "password", Bench.PASSWORD)
                            .header("Set-Cookie"))
                    .endsWith("; Secure");
            assertThatThrownBy(() -> client.get("http://127.0.0.1:" + own.port() + "/health"))
                    .hasCauseInstanceOf(IOException.class);
        }
    }

    @Test
    void portInUseIsAUsageError(@TempDir Path other) throws IOException {
        try (Bench second = new Bench(other, Map.of("http.port", Integer.toString(console.port())))) {
            assertThatThrownBy(() -> Console.start(second))
                    .isInstanceOf(UsageException.class)
                    .hasMessageContainingAll(":" + console.port(), "http.port");
        }
    }
}
