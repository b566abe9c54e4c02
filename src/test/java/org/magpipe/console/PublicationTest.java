package org.magpipe.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import jakarta.jms.JMSContext;
import jakarta.jms.JMSException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.apache.activemq.artemis.jms.client.ActiveMQConnectionFactory;
import org.apache.commons.codec.digest.DigestUtils;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.magpipe.broker.Queues;
import org.magpipe.finding.State;
import org.magpipe.ledger.Filter;
import org.magpipe.ledger.Revision;
import org.magpipe.media.SampleMedia;
import org.magpipe.pipeline.Service;
import org.magpipe.resource.Ref;
import org.magpipe.resource.ResourceId;
import org.magpipe.rig.Drop;
import org.magpipe.rig.Inbox;
import org.magpipe.settings.Keys;
import org.magpipe.settings.Settings;

/** Packages over HTTP and OAI-PMH, from a running service. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class PublicationTest {
    private static final String PUBLIC_URL = "https://teca.example.org/mag/";
    private static final String CD = Drop.bid(1);
    private static final String IN_REVIEW = Drop.bid(2);
    private static final String TO_WITHDRAW = Drop.bid(3);
    private Path folder;
    private Drop drop;
    private Service service;
    private Client stranger;
    private Client consumer;

    @BeforeAll
    void start(@TempDir Path temporary) throws IOException {
        folder = temporary;
        drop = Drop.at(folder.resolve("open"))
                .dump(
                        "export.mrc",
                        Drop.record(CD, "Sole & <luna>", 2),
                        Drop.record(IN_REVIEW, "Singolo", 0),
                        Drop.record(TO_WITHDRAW, "Errato", 2))
                .folder(CD, 2)
                .folder(IN_REVIEW, 1)
                .folder(TO_WITHDRAW, 2);
        for (int n = 1; n <= 2; n++) {
            drop.file("%s/audiowav/%s_%02d.wav".formatted(CD, CD, n), SampleMedia.wav(1.2, "master" + n))
                    .file("%s/tiff/%s_%02d.tif".formatted(CD, CD, n), SampleMedia.tiff(80, 80, 600, "m" + n))
                    .file("%s/jpeg150/%s_%02d.jpg".formatted(CD, CD, n), SampleMedia.jpeg(20, 20, 150, "w" + n));
        }
        Map<String, String> settings = new HashMap<>(Drop.NAMED_INSTITUTION);
        for (String zone : List.of("closed", "unlisted")) {
            settings.put(
                    "zones." + zone + ".path",
                    Drop.at(folder.resolve(zone))
                            .dump("export.mrc", Drop.record(CD, "Riservato", 2))
                            .folder(CD, 2)
                            .root()
                            .toString());
        }
        settings.putAll(Map.of(
                "sftp.port",
                "0",
                "broker.port",
                "0",
                "http.port",
                "0",
                "intake.poll",
                "100ms",
                "intake.quiet-period",
                "300ms",
                "zones.open.path",
                drop.root().toString(),
                "zones.closed.mag.access-rights",
                "0",
                "zones.unlisted.oai.enabled",
                "false"));
        settings.putAll(Map.of(
                "http.public-url",
                PUBLIC_URL,
                "oai.enabled",
                "true",
                "oai.name",
                "Teca <di prova>",
                "oai.admin-email",
                "teca@example.org",
                "oai.requests-per-second",
                "10000"));
        settings.putAll(Drop.METS_TERMS);
        settings.put("zones.open.mets.enabled", "true");
        service = Service.start(Settings.of(settings), folder.resolve("home"));
        stranger = Client.of(service.consoleUri());
        consumer = stranger.basic(
                service.settings().get(Keys.BROKER_USER), service.settings().get(Keys.BROKER_PASSWORD));
        Inbox.until(
                "every package",
                () -> service.ledger().search().count(Filter.of(State.DELIVERED)) == 4
                        && service.ledger().search().count(Filter.FOR_REVIEWERS) == 1);
    }

    @AfterAll
    void stop() {
        service.close();
    }

    private String oai(String query) throws IOException {
        return OaiReplies.valid(stranger.get("/oai?" + query));
    }

    private static List<String> hrefs(String xml) {
        return OaiReplies.all("xlink:href=\"([^\"]*)\"", xml);
    }

    @Test
    void messagesAddressLeadsToEveryFileThatThePackageNames() throws JMSException {
        String base;
        try (ActiveMQConnectionFactory factory =
                        new ActiveMQConnectionFactory("tcp://127.0.0.1:" + service.brokerPort());
                JMSContext broker = factory.createContext(
                        service.settings().get(Keys.BROKER_USER),
                        service.settings().get(Keys.BROKER_PASSWORD))) {
            base = broker.createConsumer(
                            broker.createQueue(Queues.OUTBOUND), "magZone = 'open' AND magId = '" + CD + "'")
                    .receive(Inbox.PATIENCE.toMillis())
                    .getStringProperty("magUrl");
        }
        assertThat(base).isEqualTo(PUBLIC_URL + "packages/open/" + CD + "/1/");
        String local = URI.create(base).getPath();
        String xml = consumer.get(local + CD + ".xml").text();
        assertThat(hrefs(xml))
                .hasSize(8)
                .map(href -> DigestUtils.md5Hex(
                        consumer.get(URI.create(local).resolve(href).toString())
                                .response()
                                .body()))
                .isEqualTo(OaiReplies.all("<md5>(\\w+)", xml));
    }

    @Test
    void brokenDownloadResumesOnlyOnTheSameFile() {
        String master = "/packages/open/%s/1/%s/audiowav/%s_01.wav".formatted(CD, CD, CD);
        byte[] whole = SampleMedia.wav(1.2, "master1");
        Client.Answer head = consumer.head(master);
        assertThat(head.header("Content-Length")).isEqualTo(Integer.toString(whole.length));
        Client rest = consumer.with("Range", "bytes=1000-");
        assertThat(rest.with("If-Range", head.header("ETag"))
                        .get(master)
                        .response()
                        .body())
                .isEqualTo(Arrays.copyOfRange(whole, 1000, whole.length));
        assertThat(rest.with("If-Range", "\"other\"").get(master).response().body())
                .isEqualTo(whole);
        assertThat(consumer.with("If-None-Match", head.header("ETag"))
                        .get(master)
                        .status())
                .isEqualTo(304);
        assertThat(consumer.with("Range", "bytes=99999999-").get(master).status())
                .isEqualTo(416);
    }

    @Test
    void bagHoldsWhatItsManifestsSay() throws IOException {
        Map<String, byte[]> bag = new HashMap<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(
                consumer.get("/packages/open/" + CD + "/1.zip").response().body()))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                bag.put(entry.getName().substring((CD + "-r1/").length()), zip.readAllBytes());
            }
        }
        List<String> lines = Stream.of("manifest-md5.txt", "tagmanifest-md5.txt")
                .flatMap(name -> new String(bag.get(name), UTF_8).lines())
                .toList();
        assertThat(lines)
                .hasSize(bag.size() - 1)
                .hasSize(13)
                .allMatch(line -> line.startsWith(DigestUtils.md5Hex(bag.get(line.substring(34)))));
        assertThat(new String(bag.get("bag-info.txt"), UTF_8))
                .contains("Payload-Oxum: "
                        + bag.entrySet().stream()
                                .filter(file -> file.getKey().startsWith("data/"))
                                .mapToLong(file -> file.getValue().length)
                                .sum()
                        + ".10");
    }

    @Test
    void withoutALoginOnlyTheFilesOfThePublicViewAreReached() throws IOException {
        String view = oai("verb=GetRecord&metadataPrefix=mag&identifier=oai:teca.example.org:open/" + CD);
        List<String> reached = new ArrayList<>();
        int asked = 0;
        for (String zone : List.of("open", "closed", "unlisted")) {
            for (String id : List.of(CD, IN_REVIEW)) {
                Ref ref = new Ref(zone, new ResourceId(id));
                for (Revision revision : service.ledger().revisions().of(ref)) {
                    for (String path : Stream.concat(
                                    Stream.of(id + ".xml", id + ".mets.xml"),
                                    revision.files().keySet().stream().map(file -> id + "/" + file))
                            .toList()) {
                        String place = ref + "/" + revision.number() + "/" + path;
                        asked++;
                        assertThat(stranger.get("/packages/" + place).status()).isEqualTo(401);
                        if (stranger.get("/public/" + place).status() != 404) {
                            reached.add(PUBLIC_URL + "public/" + place);
                        }
                    }
                }
            }
        }
        assertThat(asked).isEqualTo(21);
        assertThat(reached)
                .hasSize(4)
                .containsExactlyInAnyOrderElementsOf(hrefs(view))
                .allMatch(href -> href.matches(".*/(audio128|jpeg150)/.*"));
        assertThat(view).doesNotContain("<usage>1<", "altimg", ".wav", ".tif");
        assertThat(consumer.get("/packages/open/%s/1/%s.xml".formatted(IN_REVIEW, IN_REVIEW))
                        .status())
                .isEqualTo(404);
        assertThat(OaiReplies.all("<identifier>(oai[^<]*)", oai("verb=ListIdentifiers&metadataPrefix=mag")))
                .containsExactlyInAnyOrder(
                        "oai:teca.example.org:open/" + CD, "oai:teca.example.org:open/" + TO_WITHDRAW);
    }

    @Test
    void metsIsThePublicViewAndIsGivenOnlyByZonesThatWriteIt() throws IOException {
        String record = "verb=GetRecord&identifier=oai:teca.example.org:open/" + CD + "&metadataPrefix=";

        assertThat(hrefs(oai(record + "mets"))).containsExactlyInAnyOrderElementsOf(hrefs(oai(record + "mag")));
        assertThat(oai(record + "mets"))
                .contains("METS ECO-MiC 1.2", "Sole &amp; &lt;luna&gt;")
                .doesNotContain("ARCHIVE");
        assertThat(oai("verb=ListRecords&metadataPrefix=mets"))
                .containsOnlyOnce("<record>")
                .contains("<resumptionToken>mets");
        assertThat(oai("verb=ListIdentifiers&metadataPrefix=mets"))
                .contains("<header><identifier>oai:teca.example.org:open/" + CD);
        assertThat(hrefs(consumer.get("/packages/open/%s/1/%s.mets.xml".formatted(CD, CD))
                        .text()))
                .hasSize(8);
        assertThat(consumer.get("/packages/closed/%s/1/%s.mets.xml".formatted(CD, CD))
                        .status())
                .isEqualTo(404);
    }

    @Test
    void correctionAndWithdrawalReachTheNextHarvest() throws IOException {
        Ref ref = new Ref("open", new ResourceId(TO_WITHDRAW));
        String clip = "/public/%s/%%d/%s".formatted(ref, Drop.trackPath(TO_WITHDRAW, 1));
        String since = "verb=ListRecords&metadataPrefix=oai_dc&set=open&from="
                + OaiReplies.all("<responseDate>([^<]*)", oai("verb=Identify")).get(0);
        drop.dump("corretto.mrc", Drop.record(TO_WITHDRAW, "Corretto", 2));
        Inbox.until("the correction", () -> oai(since).contains("<dc:title>Corretto"));
        assertThat(List.of(
                        stranger.get(clip.formatted(1)).status(),
                        stranger.get(clip.formatted(2)).status()))
                .containsExactly(404, 200);
        service.ledger().deliveries().withdraw(ref, "sbagliato", "test");
        Inbox.until(
                "the deletion",
                () -> oai(since).contains("<header status=\"deleted\"><identifier>oai:teca.example.org:" + ref));
        assertThat(stranger.get(clip.formatted(2)).status()).isEqualTo(404);
        assertThat(consumer.get("/packages/" + ref + "/1.zip").status()).isEqualTo(410);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        ''                                                                       | badVerb
        verb=Identify&verb=Identify                                              | badVerb
        verb=%00                                                                 | badVerb
        verb=Identify&set=open                                                   | badArgument
        verb=ListRecords                                                         | badArgument
        verb=ListRecords&metadataPrefix=mag&metadataPrefix=mag                   | badArgument
        verb=ListRecords&metadataPrefix=mag&from=2026-02-30                      | badArgument
        verb=ListRecords&metadataPrefix=mag&from=2026-01-02&until=2026-01-01     | badArgument
        verb=ListRecords&metadataPrefix=mag&from=2020-01-01&until=2030-01-01T00:00:00Z | badArgument
        verb=ListRecords&metadataPrefix=mag&resumptionToken=x                    | badArgument
        verb=GetRecord&metadataPrefix=mag&identifier=%3C%22%01                   | badArgument
        verb=ListRecords&resumptionToken=%3Cx%22                                 | badResumptionToken
        verb=ListRecords&resumptionToken=mag~~9999999999999999999~1~open~A       | badResumptionToken
        verb=ListSets&resumptionToken=x                                          | badResumptionToken
        verb=ListRecords&metadataPrefix=marc21                                   | cannotDisseminateFormat
        verb=ListIdentifiers&metadataPrefix=mag&until=2001-01-01                 | noRecordsMatch
        verb=ListIdentifiers&metadataPrefix=mag&set=closed                       | noRecordsMatch
        verb=ListMetadataFormats&identifier=nothing                              | idDoesNotExist
        verb=GetRecord&metadataPrefix=mag&identifier=oai:teca.example.org:closed/TST0000001 | idDoesNotExist
        """)
    void badRequestGetsTheProtocolsOwnError(String query, String code) throws IOException {
        assertThat(oai(query)).contains("<error code=\"" + code + "\">");
    }

    @Test
    void repositoryDescribesItselfByPostToo() throws IOException {
        assertThat(OaiReplies.valid(stranger.post("/oai", "verb", "Identify")))
                .contains("Teca &lt;di prova&gt;", "<baseURL>" + PUBLIC_URL + "oai<", "persistent");
        assertThat(OaiReplies.all("<setSpec>([^<]*)", oai("verb=ListSets"))).containsExactly("closed", "open");
        assertThat(OaiReplies.all("<metadataPrefix>([^<]*)", oai("verb=ListMetadataFormats")))
                .containsExactly("oai_dc", "mag", "mets");
    }

    @Test
    void itIsOffByDefaultAndLimitedInRate(@TempDir Path home) throws IOException {
        try (Bench bench = new Bench(home, Map.of("oai.requests-per-second", "1"));
                Console console = Console.start(bench)) {
            List<Client.Answer> answers = Stream.generate(
                            () -> Client.of(console.uri()).get("/oai?verb=Identify"))
                    .limit(20)
                    .toList();
            assertThat(answers.get(0).status()).isEqualTo(404);
            assertThat(answers)
                    .anyMatch(answer -> answer.status() == 503
                            && answer.header("Retry-After").equals("1"));
        }
    }
}
