package org.magpipe.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.apache.commons.csv.CSVFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.magpipe.finding.Effect;
import org.magpipe.finding.State;
import org.magpipe.ledger.Lease;
import org.magpipe.ledger.Records;
import org.magpipe.ledger.Stock;
import org.magpipe.report.Views;
import org.magpipe.resource.Ref;
import org.magpipe.resource.ResourceId;
import org.magpipe.rig.Inbox;
import org.magpipe.zone.Transfers;

class ApiTest extends OnBench {

    @Test
    void answersAreAsTheDescriptionSays() throws IOException {
        Stock.put(ledger, "described", "A", "Titolo", Effect.REVIEW);
        Stock.put(ledger, "described", "B", "", Effect.WAIT);
        bench.faults.raise("zone described", new IOException("Connection refused"));
        bench.transfers.begin("described", "C", Transfers.Phase.READING, 10);
        OpenApi api = OpenApi.servedTo(script);
        api.check("Status", script.get("/api/status").json());
        api.check("Page", script.get("/api/resources").json());
        api.check("ResourceInFull", script.get("/api/resources/described/a").json());
        api.check("Refusal", script.get("/api/resources/described/Z").json());
    }

    @Test
    void everyDescribedOperationExists() throws IOException {
        for (Map.Entry<String, JsonNode> path :
                OpenApi.servedTo(script).document().get("paths").properties()) {
            ledger.zones().pause("operations", false, "test");
            ledger.decisions().replay(new Ref("operations", new ResourceId("A")), "test");
            int delivered = ledger.revisions()
                    .latest(Stock.put(ledger, "operations", "A", path.getKey(), Effect.INFO))
                    .orElseThrow()
                    .number();
            Stock.put(ledger, "operations", "A", "", Effect.REVIEW);
            String address = path.getKey().replace("{zone}", "operations").replace("{id}", "A");
            String revision = Integer.toString(address.endsWith("receipt") ? delivered : delivered + 1);
            assertThat((path.getValue().has("post")
                                    ? script.post(
                                            address,
                                            "comment",
                                            "No",
                                            "reason",
                                            "No",
                                            "outcome",
                                            "accepted",
                                            "revision",
                                            revision,
                                            "item",
                                            "operations/A/" + revision)
                                    : script.get(address))
                            .status())
                    .as(address)
                    .isEqualTo(200);
        }
    }

    @Test
    void exportsKeepTheChosenOrderAndTheWorkbookKeepsTextAsText() throws IOException {
        Stock.put(ledger, "ordered", "B", "007", Effect.WAIT);
        Inbox.until(
                "a later moment",
                () -> ledger.resources()
                        .in("ordered")
                        .allMatch(view -> view.since().toEpochMilli() < System.currentTimeMillis()));
        Stock.put(ledger, "ordered", "A", "=1+1", Effect.WAIT);
        assertThat(script.get("/api/resources.csv?zone=ordered&order=oldest").text())
                .containsSubsequence("ordered,B", "ordered,A");
        assertThat(script.get("/api/resources.csv?zone=ordered").text()).containsSubsequence("ordered,A", "ordered,B");
        Path file = Files.write(
                home.resolve("list.xlsx"),
                script.get("/api/resources.xlsx?zone=ordered&order=oldest&lang=it")
                        .response()
                        .body());
        try (java.util.zip.ZipFile zip = new java.util.zip.ZipFile(file.toFile())) {
            assertThat(new String(
                            zip.getInputStream(zip.getEntry("xl/worksheets/sheet1.xml"))
                                    .readAllBytes(),
                            StandardCharsets.UTF_8))
                    .containsSubsequence("Titolo", "<t>007</t>", "In attesa", "<t>=1+1</t>")
                    .doesNotContain("<f>");
        }
    }

    @Test
    void forwardedAddressIsNotBelievedOfAnUnnamedProxy(@TempDir Path folder) throws IOException {
        try (Bench own = new Bench(folder, Map.of());
                Console guarded = Console.start(own)) {
            List<Integer> answers = IntStream.rangeClosed(0, Password.FREE_TRIES)
                    .mapToObj(n -> Client.of(guarded.uri())
                            .with("X-Forwarded-For", "192.0.2." + n)
                            .basic(Bench.USER, "wrong")
                            .get("/api/status")
                            .status())
                    .toList();
            assertThat(answers).startsWith(401).endsWith(429);
        }
    }

    @Test
    void deliveriesCountAnnouncements() {
        Ref ref = Stock.put(ledger, "counted", "A", "Uno", Effect.INFO);
        Stock.put(ledger, "counted", "A", "Uno", Effect.WAIT);
        Stock.put(ledger, "counted", "A", "Due", Effect.REVIEW);
        assertThat(ledger.statistics().within(List.of("counted")).totals().deliveries())
                .isEqualTo(1);
        assertThat(script.post("/api/resources/counted/A/resend").status()).isEqualTo(200);
        assertThat(Stock.announce(ledger)).containsExactly("OUTBOUND " + ref);
        assertThat(ledger.statistics().within(List.of("counted")).totals().deliveries())
                .isEqualTo(2);
    }

    @Test
    void nextLeadsThroughEveryMatchOnce() throws IOException {
        Stream.of("A", "B", "C", "D", "E")
                .forEach(id -> Stock.put(ledger, "paged", id, "", id.equals("C") ? Effect.WAIT : Effect.REJECT));
        List<List<String>> pages = new ArrayList<>();
        for (String next = "/api/resources?zone=paged&state=rejected&limit=2"; next != null; ) {
            JsonNode page = script.get(next).json();
            assertThat(page.get("total").asInt()).isEqualTo(4);
            pages.add(page.get("resources").findValuesAsText("id"));
            next = page.get("next").textValue();
        }
        assertThat(pages).containsExactly(List.of("A", "B"), List.of("D", "E"));
    }

    @ParameterizedTest
    @CsvSource({
        "state=lost, 'waiting, rejected, review, delivered'",
        "limit=0, 1 to 1000",
        "limit=99999999999, 1 to 1000",
        "limit=x, limit",
        "after=A, ZONE/ID",
        "case=x, combined"
    })
    void wrongParameterIsRefusedByName(String query, String hint) throws IOException {
        Client.Answer answer = script.get("/api/resources?" + query);
        assertThat(answer.status()).isEqualTo(400);
        assertThat(answer.json().get("message").asText()).contains(hint);
    }

    @Test
    void onlyTheRevisionThatWasSeenIsApprovedAndOnlyOnce() throws IOException {
        Stock.put(ledger, "approval", "A", "first", Effect.REVIEW);
        Stock.put(ledger, "approval", "A", "second", Effect.REVIEW);
        assertThat(Stream.of(1, 2, 2)
                        .map(revision -> script.post("/api/resources/approval/A/approve?revision=" + revision)
                                .status()))
                .containsExactly(409, 200, 409);
        assertThat(Stock.announce(ledger)).containsExactly("OUTBOUND approval/A");
        assertThat(script.get("/api/resources/approval/A").json().get("history"))
                .anySatisfy(event -> {
                    assertThat(event.get("event").asText()).isEqualTo("approved");
                    assertThat(event.get("actor").asText()).isEqualTo(Bench.USER);
                });
        assertThat(script.get("/api/resources/approval/A/mag?revision=1").text())
                .contains(">first<");
        assertThat(script.get("/api/resources/approval/A/mag?revision=3").status())
                .isEqualTo(404);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "application/json",
                "multipart/form-data; boundary=x",
                "application/x-www-form-urlencoded; charset=unknown"
            })
    void revisionInABodyThatIsNotReadApprovesNothing(String type) {
        Ref ref = Stock.put(ledger, "bodies", "A", "", Effect.REVIEW);
        assertThat(script.with("Content-Type", type)
                        .post("/api/resources/bodies/A/approve", "revision", "9")
                        .status())
                .isEqualTo(415);
        assertThat(state(ref)).isEqualTo(State.REVIEW);
    }

    /** By hand, because Java's own client refuses to send such an address. */
    @Test
    void brokenEscapeIsRefusedNotIgnored() throws IOException {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), console.port())) {
            socket.getOutputStream()
                    .write(("GET /api/resources?q=100% HTTP/1.0\r\nAuthorization: "
                                    + script.headers().get("Authorization") + "\r\n\r\n")
                            .getBytes(UTF_8));
            assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
                    .contains(" 400 ", "%25");
        }
    }

    @Test
    void sendingBackNeedsACommentWhichBecomesAFinding() throws IOException {
        Stock.put(ledger, "returns", "A", "", Effect.REVIEW);
        assertThat(script.post("/api/resources/returns/A/send-back", "comment", " \n")
                        .status())
                .isEqualTo(400);
        assertThat(script.post("/api/resources/returns/A/send-back", "comment", "Manca l'ultima facciata: è così?")
                        .status())
                .isEqualTo(200);
        assertThat(Stock.announce(ledger)).containsExactly("REJECTED returns/A");
        assertThat(script.get("/api/resources/returns/A?lang=it")
                        .json()
                        .at("/findings/0/message")
                        .asText())
                .contains("Manca l'ultima facciata: è così?");
    }

    @Test
    void deadLettersAreListedUntilReplayed() throws IOException {
        ledger.work().setAside(Stock.put(ledger, "dead", "A", "", Effect.WAIT), "out of memory", false);
        assertThat(script.get("/api/dead-letters").json().findValuesAsText("setAside"))
                .containsExactly("out of memory");
        script.post("/api/dead-letters/replay");
        assertThat(script.get("/api/dead-letters").json().get("total").asInt()).isZero();
        assertThat(script.get("/api/resources/dead/A").json().get("rebuilding").asBoolean())
                .isTrue();
    }

    @Test
    void exportKeepsFormulasAsText() throws IOException {
        List<String> titles = List.of("=1+1", "+39", "-2", "@a", " =1", "Città; \"a\", b");
        IntStream.range(0, titles.size())
                .forEach(i -> Stock.put(ledger, "export", "R" + i, titles.get(i), Effect.WAIT));
        String csv = script.get("/api/resources.csv?zone=export").text();
        assertThat(csv).startsWith("\uFEFFzone,id,title,");
        assertThat(CSVFormat.RFC4180.parse(new StringReader(csv)).stream()
                        .skip(1)
                        .map(row -> row.get(2)))
                .containsExactly("'=1+1", "'+39", "'-2", "'@a", "' =1", "Città; \"a\", b");
        assertThat(script.get("/api/resources.csv?zone=export&lang=it").text())
                .startsWith("\uFEFFzone;id;title;")
                .contains("Correggi something");
    }

    @Test
    void bundleHasTheXmlTheRecordAndAnOutline() throws IOException {
        Stock.put(ledger, "bundle", "A", "Concerto", Effect.REVIEW);
        ledger.records().put(new Lease("bundle", "test"), List.of(Records.Row.tei(new ResourceId("A"), "<msDesc/>")));
        Map<String, String> files = new TreeMap<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(
                script.get("/api/resources/bundle/A/bundle").response().body()))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                files.put(entry.getName(), new String(zip.readAllBytes(), UTF_8));
            }
        }
        assertThat(files)
                .containsOnlyKeys("A.xml", "A.tei.xml", "A.outline.en.txt", "A.outline.it.txt")
                .containsEntry("A.xml", Views.mag("Concerto"));
        assertThat(files.get("A.outline.it.txt"))
                .containsSubsequence("Caso: Combinato. Perché sì.", "\n  Concerto  [2:02]", "\n      Allegro  [1:01]");
    }

    @Test
    void metricsHaveEveryFigureThatTheSampleAlertsUse() throws IOException {
        Stock.put(ledger, "measured", "A", "", Effect.REVIEW);
        bench.faults.raise("zone measured", new IOException("Connection refused"));
        String metrics = script.get("/metrics").text();
        assertThat(metrics)
                .contains(
                        "magpipe_resources{state=\"review\",zone=\"measured\"} 1",
                        "magpipe_queue_messages{queue=\"mag.outbound\"} 0",
                        "jvm_memory_used_bytes");
        assertThat(Pattern.compile("magpipe_\\w+")
                        .matcher(Files.readString(Path.of("config/alerts.yml")))
                        .results()
                        .map(match -> match.group()))
                .isNotEmpty()
                .allSatisfy(name -> assertThat(metrics).containsPattern("(?m)^" + name + "[{ ]"));
    }

    @Test
    void overviewAndMetricsAnswerWhileLedgerAndBrokerAreFrozen() throws IOException {
        bench.thaw = new CountDownLatch(1);
        try {
            CompletableFuture<Client.Answer> overview = CompletableFuture.supplyAsync(() -> script.get("/"));
            assertThat(script.get("/metrics").text())
                    .contains(
                            "magpipe_up{part=\"ledger\"} 0",
                            "magpipe_up{part=\"broker\"} 0",
                            "magpipe_store_free_bytes")
                    .doesNotContain("magpipe_resources");
            assertThat(overview.join().text())
                    .contains("The ledger is not answering", "The broker is not answering", "Free disk");
            assertThat(stranger.get("/health").status()).isEqualTo(200);
        } finally {
            bench.thaw.countDown();
        }
        assertThat(script.get("/api/status").json().get("unavailable")).isEmpty();
    }
}
