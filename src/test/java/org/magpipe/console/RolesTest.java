package org.magpipe.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.magpipe.access.Role;
import org.magpipe.finding.Effect;
import org.magpipe.finding.State;
import org.magpipe.ledger.Filter;
import org.magpipe.ledger.Stock;
import org.magpipe.resource.Ref;
import org.magpipe.rig.NamedUsers;
import org.magpipe.zone.Transfers;

/** Every route with every role. A route that is added without a line here fails. */
class RolesTest extends OnBench {
    /** The roles that may use each route, by their initials: operator, reviewer, depositor, consumer, monitor. A star is anyone. */
    private static final String RULES = """
        *     GET /health /health/ready /health/live /assets/{name} /login
        *     HEAD /health /health/ready /health/live
        *     POST /login /oai
        *     GET /oai /public/{zone}/{id}/{revision}/<path>
        *     HEAD /public/{zone}/{id}/{revision}/<path>
        ordc  GET /packages/{zone}/{id}/{revision}/<path> /packages/{zone}/{id}/{revision}.zip
        ordc  HEAD /packages/{zone}/{id}/{revision}/<path> /packages/{zone}/{id}/{revision}.zip
        ordcm POST /logout
        ordcm GET /api/openapi.yaml
        om    GET /metrics /api/status
        ord   GET / /resources /review /dead-letters /zones/{zone} ~ ~/mend ~/audio/{md5} ~/image/{md5}
        ord   GET /api/resources /api/resources.csv /api/resources.xlsx /api/dead-letters /api~ /api~/bundle
        ord   POST ~/mend
        ordc  GET /api~/mag
        oc    POST /api~/receipt
        or    POST ~/approve ~/send-back /review/approve /review/send-back
        or    POST /api~/approve /api~/send-back /api/review/approve /api/review/send-back
        o     POST ~/replay ~/resend ~/withdraw /zones/{zone}/pause /zones/{zone}/resume /dead-letters/replay
        o     POST /api~/replay /api~/resend /api~/withdraw /api/zones/{zone}/pause /api/zones/{zone}/resume /api/dead-letters/replay
        """.replace("~", "/resources/{zone}/{id}");

    private final Map<String, String> allowed = new TreeMap<>();
    private Ref secret;

    @BeforeAll
    void fill() {
        RULES.lines()
                .map(line -> line.strip().split(" +"))
                .forEach(words ->
                        Stream.of(words).skip(2).forEach(path -> allowed.put(words[1] + " " + path, words[0])));
        Stock.put(ledger, "mine", "OURS", "Nostra", Effect.INFO);
        secret = Stock.put(ledger, "riservata", "SEGRETO", "Segreto", Effect.REVIEW);
        Stock.announce(ledger);
        ledger.work().setAside(Stock.put(ledger, "riservata", "SEGRETO2", "Segreto", Effect.WAIT), "crash", false);
        ledger.zones().pause("riservata", true, "someone");
        bench.faults.raise("upload riservata/SEGRETO", new IOException("gone"));
        bench.transfers.begin("riservata", "SEGRETO", Transfers.Phase.READING, 10);
        Stream.of(Role.values()).forEach(role -> NamedUsers.add(ledger, "a-" + role.label(), role, "mine"));
    }

    private Client as(Role role) {
        return stranger.basic("a-" + role.label(), NamedUsers.PASSWORD);
    }

    private Client.Answer ask(Client client, String route, String zone, String id) {
        String address = route.split(" ")[1]
                .replace("{zone}", zone)
                .replace("{id}", id)
                .replace("{md5}", "0".repeat(32))
                .replace("{name}", "icon.svg")
                .replace("{revision}", "1")
                .replace("<path>", id + ".xml");
        return route.startsWith("POST")
                ? client.post(address, "token", token(client))
                : route.startsWith("HEAD") ? client.head(address) : client.get(address);
    }

    /** Any page has it, in the form that logs out. */
    private String token(Client client) {
        Client.Answer page = client.get("/no-such-page");
        return page.text().contains("name=\"token\"") ? page.field("token") : "none";
    }

    @Test
    void everyRouteHasARule() {
        assertThat(RouteList.of(bench)).containsExactlyInAnyOrderElementsOf(allowed.keySet());
    }

    @ParameterizedTest
    @EnumSource(Role.class)
    void roleGetsWhatItsRulesSayAndNothingOfAnotherZone(Role role) {
        Client user = loggedIn("a-" + role.label());
        allowed.forEach((route, roles) -> {
            if (roles.equals("*") || route.equals("POST /logout")) {
                return;
            }
            Client.Answer answer = ask(user, route, "mine", "OURS");
            assertThat(answer.status() != 403)
                    .as("%s gave %d", route, answer.status())
                    .isEqualTo(roles.contains(role.label().substring(0, 1)));
            assertThat(answer.status()).as(route).isLessThan(500);
            assertThat(answer.text().toLowerCase(Locale.ROOT)).as(route).doesNotContain("riservata", "segreto");
            if (route.contains("{zone}")) {
                assertThat(ask(user, route, "riservata", "SEGRETO").status())
                        .as(route)
                        .isEqualTo(404);
            }
        });
        assertThat(ledger.resources().find(secret).orElseThrow().state()).isEqualTo(State.REVIEW);
        assertThat(ledger.search().count(Filter.DEAD_LETTERS)).isEqualTo(1);
    }

    private Client loggedIn(String name) {
        return stranger.with(
                "Cookie",
                stranger.post("/login", "user", name, "password", NamedUsers.PASSWORD)
                        .header("Set-Cookie")
                        .split(";")[0]);
    }

    @Test
    void strangerGetsOnlyTheOpenRoutes() {
        allowed.forEach((route, roles) -> {
            if (!roles.equals("*")) {
                assertThat(ask(stranger, route, "mine", "OURS").status())
                        .as(route)
                        .isIn(303, 401);
            }
        });
    }

    @Test
    void parametersReachNoOtherZone() throws IOException {
        Client reviewer = as(Role.REVIEWER);
        assertThat(reviewer.get("/api/resources?zone=riservata")
                        .json()
                        .get("total")
                        .asInt())
                .isZero();
        assertThat(reviewer.get("/api/resources?q=segreto").json().get("total").asInt())
                .isZero();
        assertThat(reviewer.post("/api/review/approve", "item", secret + "/1")
                        .json()
                        .get("decided")
                        .asInt())
                .isZero();
    }

    @Test
    void consumerGetsOnlyWhatIsDelivered() {
        Stock.put(ledger, "mine", "TWICE", "Prima", Effect.INFO);
        Stock.put(ledger, "mine", "TWICE", "Seconda", Effect.REVIEW);
        assertThat(as(Role.CONSUMER).get("/api/resources/mine/TWICE/mag").text())
                .contains("Prima");
        assertThat(as(Role.CONSUMER)
                        .get("/api/resources/mine/TWICE/mag?revision=2")
                        .status())
                .isEqualTo(404);
    }

    @Test
    void sessionEndsWithItsUserAndWithTheLoginThatReplacesIt() {
        Client first = loggedIn(NamedUsers.add(ledger, "passing", Role.REVIEWER));
        Client second = stranger.with(
                "Cookie",
                first.post("/login", "user", "passing", "password", NamedUsers.PASSWORD)
                        .header("Set-Cookie")
                        .split(";")[0]);
        assertThat(List.of(first.get("/review").status(), second.get("/review").status()))
                .containsExactly(303, 200);
        ledger.users().remove("passing");
        assertThat(second.get("/review").status()).isEqualTo(303);
    }

    @Test
    void browserWithoutASessionIsSentToTheLoginAndBackToItsDownload() {
        Client.Answer answer = stranger.with("Sec-Fetch-Mode", "navigate").get("/api/resources.csv");
        assertThat(answer.header("Location")).isEqualTo("/login?next=%2Fapi%2Fresources.csv");
        assertThat(answer.header("WWW-Authenticate")).isEmpty();
    }

    @Test
    void monitorStillLogsInWhileTheLedgerIsFrozen() {
        assertThat(as(Role.MONITOR).get("/metrics").status()).isEqualTo(200);
        bench.thaw = new CountDownLatch(1);
        try {
            assertThat(as(Role.MONITOR).get("/metrics").text()).contains("magpipe_up{part=\"ledger\"} 0");
        } finally {
            bench.thaw.countDown();
        }
    }
}
