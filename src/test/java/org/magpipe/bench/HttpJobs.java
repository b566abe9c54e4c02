package org.magpipe.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.OutputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.magpipe.access.Role;
import org.magpipe.bench.Bench.Series;
import org.magpipe.broker.Queues;
import org.magpipe.ledger.Filter;
import org.magpipe.ledger.Ledger;
import org.magpipe.ledger.ResourceView;
import org.magpipe.ledger.Search;
import org.magpipe.media.SampleMedia;
import org.magpipe.rig.Drop;
import org.magpipe.rig.Inbox;
import org.magpipe.rig.NamedUsers;
import org.magpipe.rig.Nginx;
import org.magpipe.rig.Postgres;
import org.magpipe.rig.Programs;
import org.magpipe.settings.Settings;
import org.magpipe.store.Disk;

/** The console, the harvest and a download, over HTTP on loopback. */
final class HttpJobs {
    private static final int WARM_UP = 5;
    private static final int REQUESTS = 9;
    private static final int APPROVALS = 1_000;
    private static final long MASTER_BYTES = Long.getLong("downloadBytes", 2_000_000_000L);
    private static final Pattern TOKEN = Pattern.compile("<resumptionToken>([^<]+)");
    private static final List<String> PAGES = List.of(
            "",
            "resources",
            "resources?page=1000",
            "resources?state=delivered&order=id",
            "resources?case=single-artist-tracks",
            "resources?receipt=unconfirmed",
            "resources?q=tosti",
            "resources?q=sonate+romanza",
            "resources?q=TST1000777",
            "resources?q=assente",
            "review",
            "review?code=tracks.unconfirmed",
            "dead-letters",
            "zones/z1",
            "resources/z1/TST1000020",
            "api/resources");
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private HttpJobs() {}

    private static Map<String, String> settings(int port, Map<String, String> more) {
        Map<String, String> settings = new HashMap<>(Map.of(
                "http.port",
                "" + port,
                "http.user",
                "operator",
                "http.password",
                NamedUsers.PASSWORD,
                "http.public-url",
                "http://127.0.0.1:" + port,
                "oai.enabled",
                "true",
                "oai.name",
                "Teca",
                "oai.admin-email",
                "teca@example.org"));
        settings.putAll(more);
        return settings;
    }

    private static String ask(int port, String user, String address, String form) throws Exception {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + "/" + address))
                .header(
                        "Authorization",
                        "Basic "
                                + Base64.getEncoder()
                                        .encodeToString((user + ":" + NamedUsers.PASSWORD).getBytes(UTF_8)));
        HttpResponse<String> reply = HTTP.send(
                form.isEmpty()
                        ? request.build()
                        : request.header("Content-Type", "application/x-www-form-urlencoded")
                                .POST(HttpRequest.BodyPublishers.ofString(form))
                                .build(),
                HttpResponse.BodyHandlers.ofString());
        assertThat(reply.statusCode()).as(address).isEqualTo(200);
        return reply.body();
    }

    static void ledger(Bench bench) throws Exception {
        ledger(bench, "SQLite", Map.of());
    }

    static void postgres(Bench bench) throws Exception {
        try (Postgres postgres = Postgres.create()) {
            ledger(bench, "PostgreSQL", postgres.settings());
        }
    }

    private static void ledger(Bench bench, String database, Map<String, String> ledger) throws Exception {
        Path home = bench.scratch.resolve("home");
        LargeLedger.fill(home, ledger);
        int port = Programs.freePort();
        try (Ledger opened = Ledger.open(Settings.of(ledger), home)) {
            NamedUsers.add(
                    opened,
                    "reviewer",
                    Role.REVIEWER,
                    IntStream.range(0, LargeLedger.ZONES / 2)
                            .mapToObj(zone -> "z" + zone)
                            .toArray(String[]::new));
            opened.harvest().follow(zone -> true);
            try (Serving serving = new Serving(home, settings(port, ledger))) {
                pages(port, database);
                harvest(port, database);
                Series approvals = new Series();
                Series announced = new Series();
                for (int run = 0; run < Bench.RUNS; run++) {
                    List<ResourceView> chosen =
                            opened.search().page(Filter.FOR_REVIEWERS, Search.Order.OLDEST, 0, APPROVALS);
                    String form = chosen.stream()
                            .map(view -> "item=" + view.ref() + "/1")
                            .collect(Collectors.joining("&"));
                    int before = serving.inbox.on(Queues.OUTBOUND).size();
                    announced.time(() -> {
                        approvals.timeUnsettled(() -> assertThat(ask(port, "operator", "api/review/approve", form))
                                .contains("\"decided\": " + chosen.size()));
                        Inbox.until(
                                "the announcements",
                                () -> serving.inbox.on(Queues.OUTBOUND).size() >= before + chosen.size());
                    });
                }
                Bench.row(
                        "1,000 approvals at once, on " + database,
                        approvals,
                        "until all are on the queue",
                        announced,
                        "",
                        "under 10 s");
            }
        }
    }

    /** Of all pages, for an operator and for a reviewer of half the zones, the one whose median is worst. */
    private static void pages(int port, String database) throws Exception {
        Map<String, Series> all = new LinkedHashMap<>();
        for (int round = 0; round < WARM_UP + REQUESTS; round++) {
            for (String user : List.of("operator", "reviewer")) {
                for (String page : PAGES) {
                    long start = System.nanoTime();
                    ask(port, user, page, "");
                    if (round >= WARM_UP) {
                        all.computeIfAbsent("/" + page + " as " + user, name -> new Series("ms"))
                                .values()
                                .add((System.nanoTime() - start) / 1e6);
                    }
                }
            }
        }
        all.forEach((page, series) -> System.err.println(page + ": " + series));
        Map.Entry<String, Series> slowest = Collections.max(
                all.entrySet(),
                Comparator.comparingDouble(page -> page.getValue().median()));
        Bench.row(
                "The slowest console page of 100,000 resources, on " + database + ": `" + slowest.getKey() + "`",
                slowest.getValue(),
                "",
                null,
                "",
                "under 200 ms");
    }

    private static void harvest(int port, String database) throws Exception {
        Series pages = new Series();
        AtomicReference<String> query = new AtomicReference<>("metadataPrefix=mag");
        AtomicInteger records = new AtomicInteger();
        while (query.get() != null) {
            pages.timeUnsettled(() -> {
                String reply = ask(port, "", "oai?verb=ListRecords&" + query.get(), "");
                records.addAndGet(StringUtils.countMatches(reply, "<record>"));
                query.set(TOKEN.matcher(reply)
                        .results()
                        .map(token -> "resumptionToken=" + token.group(1))
                        .findFirst()
                        .orElse(null));
            });
        }
        assertThat(records.get()).isGreaterThan(LargeLedger.RESOURCES * 9 / 10);
        List<Double> times =
                pages.values().stream().map(seconds -> seconds * 1000).toList();
        int tenth = Math.max(1, times.size() / 10);
        Bench.row(
                "A full harvest of " + records + " records as MAG, on " + database + ": a page of its last tenth",
                new Series(times.subList(times.size() - tenth, times.size()), "ms"),
                "of its first tenth",
                new Series(times.subList(0, tenth), "ms"),
                Math.round(records.get()
                                * 1000
                                / times.stream().mapToDouble(time -> time).sum()) + " a second",
                "500 a second");
    }

    static void download(Bench bench) throws Exception {
        String id = Drop.bid(1);
        String master = id + "/audiowav/" + id + "_01.wav";
        Drop drop = Drop.at(bench.scratch.resolve("download"))
                .dump("export.mrc", Drop.record(id, "Romanze", 2))
                .folder(id, 2)
                .file(master, new byte[0])
                .file(master.replace("_01", "_02"), SampleMedia.wav(1, id));
        try (OutputStream out = Files.newOutputStream(drop.path(master))) {
            SampleMedia.writeWav(out, MASTER_BYTES, id);
        }
        int port = Programs.freePort();
        int other = Programs.freePort();
        Process nginx = Nginx.start(
                bench.scratch.resolve("nginx"),
                other,
                "sendfile on; root " + drop.ready(id).ready("export.mrc").root() + ";");
        Series ours = new Series();
        Series theirs = new Series();
        try (Serving serving = new Serving(
                bench.scratch.resolve("home"),
                settings(port, Map.of("zones.z.path", drop.root().toString())))) {
            serving.awaitPackages(1);
            for (int run = 0; run < Bench.RUNS; run++) {
                theirs.time(() ->
                        Programs.check("curl", "-sSf", "-o", "/dev/null", "http://127.0.0.1:" + other + "/" + master));
                ours.time(() -> Programs.check(
                        "curl",
                        "-sSf",
                        "-o",
                        "/dev/null",
                        "-u",
                        "operator:" + NamedUsers.PASSWORD,
                        "http://127.0.0.1:" + port + "/packages/z/" + id + "/1/" + master));
            }
        } finally {
            nginx.destroy();
            Disk.deleteTree(drop.root());
        }
        Bench.row(
                "Download of a 2 GB master",
                ours,
                "the same from nginx",
                theirs,
                Bench.times(ours.median() / theirs.median()),
                "at most 1.5 ×");
    }
}
