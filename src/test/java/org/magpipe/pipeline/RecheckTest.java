package org.magpipe.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.magpipe.broker.Queues.OUTBOUND;
import static org.magpipe.broker.Queues.REVIEW;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.magpipe.cli.Magpipe;
import org.magpipe.finding.State;
import org.magpipe.ledger.Filter;
import org.magpipe.ledger.History;
import org.magpipe.ledger.Ledger;
import org.magpipe.ledger.LedgerCode;
import org.magpipe.ledger.ResourceView;
import org.magpipe.ledger.Search;
import org.magpipe.marc.MarcRecord;
import org.magpipe.marc.RecordCodec;
import org.magpipe.media.SampleMedia;
import org.magpipe.resource.Ref;
import org.magpipe.resource.ResourceId;
import org.magpipe.rig.Drop;
import org.magpipe.rig.Inbox;
import org.magpipe.tracklist.TracklistCode;

/** The ledger is changed behind the service's back, which is how other rules look from there: the same input, another result. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class RecheckTest {
    private static final List<String> ZONES = List.of("calm", "content", "held", "review", "older", "derived");

    private Path root;
    private Served served;

    private record Run(int status, String output) {
        JsonNode json() throws IOException {
            return new ObjectMapper().readTree(output);
        }
    }

    @BeforeAll
    void start(@TempDir Path folder) throws Exception {
        root = folder;
        Map<String, String> settings = new HashMap<>(Map.of("zones.derived.derive.enabled", "true"));
        for (String zone : ZONES) {
            settings.put(
                    "zones." + zone + ".path",
                    Drop.at(folder.resolve(zone)).root().toString());
        }
        served = new Served(folder.resolve("home"), settings);
    }

    @AfterAll
    void stop() throws Exception {
        served.close();
    }

    private ResourceView deliver(String zone, int number, int tracks) throws IOException {
        String id = Drop.bid(number);
        Drop.at(root.resolve(zone))
                .dump("export.mrc", Drop.record(id, "Romanze", tracks == 1 ? 0 : tracks))
                .folder(id, tracks)
                .ready(id);
        served.inbox.await(OUTBOUND, id, 1);
        return served.await(zone, id, State.DELIVERED);
    }

    private Run run(String... arguments) {
        StringWriter out = new StringWriter();
        int status = Magpipe.run(
                new PrintWriter(out),
                new PrintWriter(out),
                Stream.concat(Stream.of(arguments), Stream.of("--home", served.home.toString(), "--set", "language=en"))
                        .toArray(String[]::new));
        return new Run(status, out.toString());
    }

    private void sql(String statement, Object... values) {
        Jdbi.create("jdbc:sqlite:" + served.home.resolve(Ledger.FILE_NAME) + "?busy_timeout=60000")
                .useHandle(sql -> assertThat(sql.execute(statement, values)).isPositive());
    }

    private void storeRecord(String zone, MarcRecord record) {
        sql("UPDATE record SET data = ? WHERE zone = ?", RecordCodec.encode(record), zone);
    }

    private ResourceView now(ResourceView view) {
        return served.service.ledger().resources().find(view.ref()).orElseThrow();
    }

    @Test
    void withoutTheServicesSettingsItUsesThoseOfTheLastBuildAndRefusesToApplyOthers() throws IOException {
        deliver("calm", 1, 2);

        assertThat(run("recheck", "--zone", "calm"))
                .isEqualTo(new Run(0, "Resources checked: 1. Resources that today's rules change: 0.\n"));
        assertThat(run("recheck", "--zone", "calm", "--set", "mag.agency=Altro").output())
                .contains("+ <agency>Altro</agency>", "not those that its packages were built with");
        assertThat(run("recheck", "--zone", "calm", "--set", "mag.agency=Altro", "--apply")
                        .status())
                .isEqualTo(2);
    }

    @Test
    void otherContentIsShownAndBecomesARevisionOnlyWhenApplied() throws IOException {
        ResourceView before = deliver("content", 2, 2);
        storeRecord("content", Drop.record(Drop.bid(2), "Romanze da camera", 2));

        Run dry = run("recheck", Drop.bid(2));

        assertThat(dry.status()).isOne();
        assertThat(dry.output())
                .contains(
                        "delivered -> delivered, with a new revision",
                        "- <dc:title>Romanze</dc:title>",
                        "+ <dc:title>Romanze da camera</dc:title>");
        assertThat(now(before)).isEqualTo(before);

        assertThat(run("recheck", Drop.bid(2), "--apply", "--json")
                        .json()
                        .get("applied")
                        .asBoolean())
                .isTrue();

        assertThat(served.inbox.await(OUTBOUND, Drop.bid(2), 2).body()).contains("Romanze da camera");
        assertThat(run("recheck", Drop.bid(2)).status()).isZero();
    }

    @Test
    void aDeliveredPackageThatWouldNowWaitStaysDeliveredUntilAReviewerConfirmsIt() throws IOException {
        ResourceView before = deliver("held", 3, 2);
        storeRecord("held", Drop.record(Drop.bid(3), "Altro titolo", 5));

        JsonNode change = run("recheck", "--zone", "held", "--json", "--apply")
                .json()
                .get("resources")
                .get(0);

        assertThat(change.get("nextState").asText()).isEqualTo("delivered");
        assertThat(change.get("inDoubt").asBoolean()).isTrue();
        ResourceView doubted = served.await(
                "held", Drop.bid(3), State.DELIVERED, LedgerCode.DELIVERED_IN_DOUBT, TracklistCode.TRACKS_COUNT);
        assertThat(doubted)
                .extracting(ResourceView::revision, ResourceView::title, ResourceView::kind)
                .containsExactly(1, "Romanze", before.kind());
        assertThat(served.service.ledger().search().page(Filter.FOR_REVIEWERS.in("held"), Search.Order.OLDEST, 0, 9))
                .containsExactly(doubted);
        assertThat(run("status", "--zone", "held"))
                .satisfies(status -> assertThat(status.status()).isOne())
                .extracting(Run::output)
                .asString()
                .contains("now in doubt: 1");
        Inbox.until(
                "the report says so",
                () -> Files.readString(root.resolve("held/_reports/" + Drop.bid(3) + ".html"))
                        .contains("now in doubt"));
        assertThat(run("recheck", "--zone", "held").status()).isZero();

        assertThat(run("approve", Drop.bid(3)).output()).contains("confirmed");

        assertThat(now(before).settled()).isTrue();
        assertThat(run("recheck", "--zone", "held").status()).isZero();
        assertThat(served.inbox.on(OUTBOUND, Drop.bid(3))).hasSize(1);
        assertThat(served.service.ledger().history().of(before.ref()))
                .extracting(History.Event::kind)
                .endsWith(History.Kind.DELIVERED, History.Kind.RECHECKED, History.Kind.DOUBTED, History.Kind.CONFIRMED);
    }

    @Test
    void aDoubtfulReadingReplacesNothingUntilItIsReplayedAndApproved() throws IOException {
        ResourceView before = deliver("review", 4, 1);
        storeRecord("review", Drop.record(Drop.bid(4), "Ideale", 0));
        sql(
                "UPDATE folder SET snapshot = replace(snapshot, '\"confirmed\":true', '\"confirmed\":false') WHERE zone = 'review'");

        assertThat(run("recheck", "--zone", "review", "--apply").output())
                .contains("delivered, now in doubt", "+ <dc:title>Ideale");

        served.await("review", Drop.bid(4), State.DELIVERED, LedgerCode.DELIVERED_IN_DOUBT);
        assertThat(served.home.resolve("store/review/" + Drop.bid(4)).toFile().list())
                .hasSize(2);

        run("replay", Drop.bid(4));

        assertThat(served.inbox.await(REVIEW, Drop.bid(4), 1).revision()).isEqualTo(2);
        assertThat(now(before).inDoubt()).isFalse();
    }

    @Test
    void olderUploadsAreCountedAndReadAgainOnlyWhenAsked() throws IOException {
        String id = Drop.bid(5);
        Drop.at(root.resolve("older"))
                .text(id + "/sums.md5", "0".repeat(32) + "  audio128/" + id + "_01.mp3")
                .dump("export.mrc", Drop.record(id, "Romanze", 2))
                .folder(id, 2);
        ResourceView rejected = served.await("older", id, State.REJECTED);
        // As a reader that passed the list over would have left it.
        sql(
                "UPDATE folder SET reader = 1, snapshot = json_set(snapshot, '$.findings', json('[]')) WHERE zone = 'older'");
        sql("UPDATE source SET reader = 1 WHERE zone = 'older'");
        run("replay", id);
        ResourceView before = served.await("older", id, State.DELIVERED);
        String place = "zones.older.path=" + root.resolve("older");

        assertThat(run("recheck", "--zone", "older").output()).contains("change: 0", "an earlier release read: 2");
        assertThat(run("recheck", "--zone", "older", "--reread").output()).contains("was not read again");
        assertThat(run("recheck", "--zone", "older", "--reread", "--set", place).output())
                .contains("now in doubt", rejected.findings().get(0).code(), "Read again: 2");
        assertThat(now(before)).isEqualTo(before);
        assertThat(served.service.ledger().olderUploads().folders("older")).hasSize(1);

        run("recheck", "--zone", "older", "--reread", "--apply", "--set", place);

        served.await("older", id, State.DELIVERED, LedgerCode.DELIVERED_IN_DOUBT);
        assertThat(served.service.ledger().zones().paused("older")).isFalse();
        assertThat(run("recheck", "--zone", "older").output()).doesNotContain("earlier release");
        assertThat(served.home.toFile().list()).noneMatch(name -> name.startsWith("recheck"));
    }

    @Test
    void aDryRunMakesNoFileAndSaysWhichItWould() throws IOException {
        String id = Drop.bid(6);
        Drop.at(root.resolve("derived"))
                .text("resources.csv", "id,title,inventory", "FOTO1,Una foto,1")
                .file("FOTO1/tiff/FOTO1_01.tif", SampleMedia.tiff(96, 80, 600, id));
        served.await("derived", "FOTO1", State.DELIVERED);
        assertThat(run("recheck", "FOTO1").status()).isZero();
        sql("DELETE FROM derived WHERE zone = 'derived'");

        assertThat(run("recheck", "FOTO1").output()).contains("until these files are made (2)", "jpeg150/FOTO1_01.jpg");
        assertThat(served.service.ledger().folders().derived(new Ref("derived", new ResourceId("FOTO1"))))
                .isEmpty();
    }
}
