package org.magpipe.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.magpipe.broker.Queues.OUTBOUND;
import static org.magpipe.broker.Queues.REJECTED;
import static org.magpipe.broker.Queues.REVIEW;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.magpipe.access.Role;
import org.magpipe.cli.Magpipe;
import org.magpipe.finding.State;
import org.magpipe.intake.IntakeCode;
import org.magpipe.ledger.Decisions;
import org.magpipe.ledger.History;
import org.magpipe.ledger.LedgerCode;
import org.magpipe.ledger.ResourceView;
import org.magpipe.media.SampleMedia;
import org.magpipe.resource.Ref;
import org.magpipe.rig.Drop;
import org.magpipe.rig.Inbox;
import org.magpipe.rig.Inbox.Received;
import org.magpipe.rig.NamedUsers;
import org.magpipe.settings.Settings;
import org.magpipe.settings.UsageException;
import org.magpipe.store.Disk;
import org.magpipe.store.RevisionStore;
import org.magpipe.store.StoreCode;
import org.magpipe.store.Upkeep;
import org.magpipe.validation.Validator;

/** One service, with a zone for each claim. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ServiceTest {
    private static final List<String> ZONES = List.of(
            "order", "revise", "north", "south", "sheets", "mend", "review", "cleared", "tidy", "paused", "unnamed",
            "keep", "links");

    private Path root;
    private Served served;

    @BeforeAll
    void start(@TempDir Path folder) throws Exception {
        root = folder;
        Map<String, String> settings =
                new HashMap<>(Map.of("zones.cleared.intake.clear-delivered", "true", "mag.agency", ""));
        for (String zone : ZONES) {
            settings.put("zones." + zone + ".path", zone(zone).root().toString());
            settings.put("zones." + zone + ".mag.agency", zone.equals("unnamed") ? "" : "Istituto di prova");
        }
        served = new Served(folder.resolve("home"), settings);
    }

    @AfterAll
    void stop() throws Exception {
        served.close();
    }

    private Drop zone(String name) throws IOException {
        return Drop.at(root.resolve(name + " & co?"));
    }

    @Test
    void aFolderWaitsForItsRecordAndThenGoesOut() throws Exception {
        String id = Drop.bid(1);
        Drop zone = zone("order").folder(id, 3);
        served.await("order", id, State.WAITING);
        Inbox.until(
                "the report",
                () -> Files.readString(zone.path("_reports/" + id + ".json")).contains("waiting"));

        zone.dump("export.mrc", Drop.record(id, "Romanze", 3));

        Received message = served.inbox.await(OUTBOUND, id, 1);
        assertThat(message)
                .extracting(Received::zone, Received::kind, Received::revision)
                .containsExactly("order", "single-artist-tracks", 1);
        assertThat(message.xml()).hasContent(message.body());
        assertThat(new Validator(false, null).check(message.xml())).isEmpty();
        Inbox.until(
                "the report",
                () -> Files.readString(zone.path("_reports/" + id + ".json")).contains("delivered"));
        Inbox.until(
                "the index",
                () -> Files.readString(zone.path("_reports/index.html")).contains(id));
    }

    @Test
    void theSameBytesChangeNothingAndACorrectionMakesTheNextRevision() throws Exception {
        String id = Drop.bid(2);
        Drop zone = zone("revise")
                .dump("export.mrc", Drop.record(id, "Romanze", 2))
                .folder(id, 2)
                .ready(id);
        Received first = served.inbox.await(OUTBOUND, id, 1);
        ResourceView before = served.await("revise", id, State.DELIVERED);

        zone.folder(id, 2).dump("export.mrc", Drop.record(id, "Romanze", 2));
        Files.setLastModifiedTime(
                zone.path(Drop.trackPath(id, 1)), FileTime.from(Instant.parse("2001-01-01T00:00:00Z")));
        assertThat(served.awaitRebuilt(before).revision()).isEqualTo(1);

        // The same size and time, as a tool that keeps times would leave them.
        FileTime time = Files.getLastModifiedTime(zone.path(Drop.trackPath(id, 2)));
        Files.setLastModifiedTime(zone.track(id, 2, "corrected").path(Drop.trackPath(id, 2)), time);
        Received second = served.inbox.await(OUTBOUND, id, 2);

        long read = served.service.transfers().bytesRead();
        zone.dump("export.mrc", Drop.record(id, "Romanze da camera", 2));
        Received third = served.inbox.await(OUTBOUND, id, 3);

        assertThat(List.of(second.revision(), third.revision())).containsExactly(2, 3);
        assertThat(served.service.transfers().bytesRead() - read).isEqualTo(Files.size(zone.path("export.mrc")));
        assertThat(Stream.of(first, second, third)
                        .map(message -> message.body().replaceAll("(?s).*(creation=\"[^\"]+\").*", "$1"))
                        .distinct())
                .hasSize(1);
        assertThat(new Validator(false, null).check(first.xml())).isEmpty();
        assertThat(Files.isSameFile(
                        first.xml().resolveSibling(Drop.trackPath(id, 1)),
                        third.xml().resolveSibling(Drop.trackPath(id, 1))))
                .isTrue();
    }

    @Test
    void theSameBidInTwoZonesIsTwoPackages() throws Exception {
        String id = Drop.bid(3);
        for (String name : List.of("north", "south")) {
            zone(name).dump("export.mrc", Drop.record(id, "Romanze " + name, 2)).folder(id, 2);
        }
        served.inbox.await(OUTBOUND, id, 2);
        assertThat(served.inbox.on(OUTBOUND, id))
                .allSatisfy(message -> assertThat(message.body()).contains("Romanze " + message.zone()))
                .extracting(Received::zone)
                .containsExactlyInAnyOrder("north", "south");
    }

    @Test
    void aDeliveredResourceKeepsItsRowsUntilANewSheetHasOthers() throws Exception {
        String id = Drop.bid(4);
        Drop zone = zone("sheets")
                .dump("export.mrc", Drop.record(id, "Romanze", 0))
                .folder(id, 2)
                .text("tracks.csv", "id,track,title", id + ",1,Ideale", id + ",2,Sogno");
        ResourceView before = served.await("sheets", id, State.DELIVERED);

        zone.text("tracks.csv", "id,track,title", Drop.bid(999) + ",1,Aprile");
        assertThat(served.awaitRebuilt(before))
                .extracting(ResourceView::state, ResourceView::revision)
                .containsExactly(State.DELIVERED, 1);

        zone.text(id + "/titoli.csv", "traccia;titolo", "1;Ideale", "2;Malia");
        assertThat(served.inbox.await(OUTBOUND, id, 2).body()).contains("2. Malia");
    }

    @Test
    void aDamagedFileIsRejectedOnceAndItsCorrectionIsAllItTakes() throws Exception {
        String id = Drop.bid(5);
        Drop zone = zone("mend")
                .dump("export.mrc", Drop.record(id, "Romanze", 2))
                .folder(id, 1)
                .text(Drop.trackPath(id, 2), "not audio");
        assertThat(served.inbox.await(REJECTED, id, 1).body()).contains("rejected", "remedy", id + "_02.mp3");
        ResourceView rejected = served.await("mend", id, State.REJECTED);
        served.service.ledger().decisions().replay(rejected.ref(), "operator");
        served.awaitRebuilt(rejected);

        zone.folder(id, 2);

        assertThat(served.inbox.await(OUTBOUND, id, 1).revision()).isEqualTo(1);
        assertThat(served.inbox.on(REJECTED, id)).hasSize(1);
    }

    @Test
    void aReviewersDecisionStandsForAsLongAsTheRevision() throws Exception {
        String id = Drop.bid(6);
        Drop zone = zone("unnamed")
                .dump("export.mrc", Drop.record(id, "Romanze", 2))
                .folder(id, 2);
        Ref ref = served.await("unnamed", id, State.REVIEW, PipelineCode.SETTINGS_PROVISIONAL)
                .ref();
        Decisions decisions = served.service.ledger().decisions();

        assertThat(decisions.sendBack(ref, 1, "Manca il libretto", "operator")).isTrue();
        assertThat(served.inbox.await(REJECTED, id, 1).body())
                .contains(LedgerCode.REVIEW_RETURNED.id(), "Manca il libretto");
        zone.track(id, 2, "corrected");
        served.inbox.await(REVIEW, id, 2);
        assertThat(decisions.approve(ref, 1, "operator")).isFalse();
        assertThat(decisions.approve(ref, 2, "operator")).isTrue();
        ResourceView approved = served.await("unnamed", id, State.DELIVERED);
        decisions.replay(ref, "operator");

        assertThat(served.awaitRebuilt(approved).state()).isEqualTo(State.DELIVERED);
        served.inbox.await(OUTBOUND, id, 1);
        assertThat(served.inbox.on(OUTBOUND, id)).extracting(Received::revision).containsExactly(2);
        assertThat(served.service.ledger().history().of(ref))
                .filteredOn(event -> event.actor() != null)
                .extracting(History.Event::kind)
                .containsExactly(History.Kind.RETURNED, History.Kind.APPROVED, History.Kind.REPLAYED);
    }

    @Test
    void aLoneFileIsReviewedUntilAMarkerConfirmsIt() throws Exception {
        String id = Drop.bid(7);
        Drop zone =
                zone("review").dump("export.mrc", Drop.record(id, "Ideale", 0)).folder(id, 1);
        served.inbox.await(REVIEW, id, 1);

        zone.ready(id);

        assertThat(served.inbox.await(OUTBOUND, id, 1).revision()).isEqualTo(1);
    }

    @Test
    void aZoneCanClearWhatIsDeliveredAndStillCorrectIt() throws Exception {
        String id = Drop.bid(8);
        Drop zone = zone("cleared")
                .dump("export.mrc", Drop.record(id, "Romanze", 2))
                .folder(id, 2)
                .file(id + "/jpeg150/" + id + "_01.jpg", SampleMedia.jpeg(20, 20, 150, id))
                .ready(id);
        Inbox.until(
                "the folder is cleared", () -> !Files.exists(zone.path(id)) && !Files.exists(zone.path(id + ".ready")));

        zone.dump("export.mrc", Drop.record(id, "Romanze da camera", 2));
        assertThat(new Validator(false, null)
                        .check(served.inbox.await(OUTBOUND, id, 2).xml()))
                .isEmpty();

        zone.folder(id, 2);
        served.await("cleared", id, State.REVIEW, IntakeCode.UPLOAD_FEWER_FILES);
        assertThat(zone.path(id)).exists();
    }

    @Test
    void aFolderThatIsWithdrawnBeforeItHasAPackageIsForgotten() throws Exception {
        String id = Drop.bid(9);
        Drop zone = zone("tidy").folder(id, 2);
        Inbox.until("the report", () -> Files.exists(zone.path("_reports/" + id + ".json")));

        Disk.deleteTree(zone.path(id));

        Inbox.until("the report goes", () -> !Files.exists(zone.path("_reports/" + id + ".json")));
        assertThat(served.view("tidy", id)).isEmpty();
    }

    @Test
    void aPausedZoneIsLeftAloneUntilItIsResumed() throws Exception {
        String id = Drop.bid(10);
        Inbox.until("the zone is known", () -> served.service.ledger().zones().pause("paused", true, "operator"));
        zone("paused")
                .dump("export.mrc", Drop.record(id, "Romanze", 2))
                .folder(id, 2)
                .ready(id);
        zone("north").dump("later.mrc", Drop.record(Drop.bid(11), "Romanze", 2)).folder(Drop.bid(11), 2);
        served.inbox.await(OUTBOUND, Drop.bid(11), 1);
        assertThat(served.view("paused", id)).isEmpty();
        Path report = zone("paused").path("_reports/report.json");
        Inbox.until(
                "the depositor is told", () -> Files.readString(report).contains(IntakeCode.UPLOAD_ZONE_PAUSED.id()));
        assertThat(report.resolveSibling("index.html")).content().contains("Your uploads are safe, and wait");
        assertThat(served.page(NamedUsers.add(served.service.ledger(), "anna", Role.OPERATOR), ""))
                .contains("The zone paused is paused. Its uploads are safe");

        served.service.ledger().zones().pause("paused", false, "operator");

        served.await("paused", id, State.DELIVERED);
        Inbox.until("the notice goes", () -> !Files.readString(report).contains(IntakeCode.UPLOAD_ZONE_PAUSED.id()));
    }

    @Test
    void reportsAreNeverWrittenThroughALink() throws Exception {
        Path elsewhere = Files.createDirectory(root.resolve("elsewhere"));
        Drop zone = zone("links");
        Inbox.until("the first report", () -> Files.exists(zone.path("_reports/report.json")));
        Disk.deleteTree(zone.path("_reports"));
        Files.createSymbolicLink(zone.path("_reports"), elsewhere);

        zone.folder(Drop.bid(12), 1);

        served.awaitFault("reports of links");
        assertThat(elsewhere).isEmptyDirectory();
    }

    @Test
    void verifyFindsDamageAndPruneKeepsTheLatestRevisionWhole() throws Exception {
        String id = Drop.bid(13);
        Drop zone =
                zone("keep").dump("export.mrc", Drop.record(id, "Romanze", 2)).folder(id, 2);
        Received first = served.inbox.await(OUTBOUND, id, 1);
        ResourceView before = served.await("keep", id, State.DELIVERED);
        zone.track(id, 2, "corrected");
        Received second = served.inbox.await(OUTBOUND, id, 2);
        served.awaitRebuilt(before);
        assertThat(command(0, "verify")).contains("2 revisions");

        Files.write(first.xml().resolveSibling(Drop.trackPath(id, 2)), new byte[] {1}, StandardOpenOption.APPEND);
        Files.move(first.xml(), first.xml().resolveSibling("moved.xml"));
        assertThat(command(1, "verify", id))
                .contains(StoreCode.STORE_CHANGED.id(), StoreCode.STORE_MISSING.id(), StoreCode.STORE_UNEXPECTED.id());

        command(0, "prune", "--days", "0");
        command(0, "prune", "--delete");
        assertThat(first.xml().getParent()).exists();
        command(0, "prune", "--days", "0", "--delete");
        assertThat(first.xml().getParent()).doesNotExist();
        assertThat(command(0, "verify")).contains("1 revisions");

        Upkeep upkeep = new Upkeep(served.service.ledger(), new RevisionStore(served.home.resolve("store"), 0, null));
        assertThat(upkeep.prune(before.ref(), Instant.now(), Instant.now().plus(Duration.ofDays(2)), "operator", true))
                .hasSize(1);
        assertThat(new Validator(false, null).check(second.xml())).isEmpty();
    }

    @Test
    void aSecondServiceOnTheSameHomeIsRefused() {
        assertThatThrownBy(() -> Service.start(Settings.of(Served.settings(Map.of())), served.home))
                .isInstanceOf(UsageException.class)
                .hasMessageContaining("already serving");
    }

    private String command(int status, String... words) {
        StringWriter out = new StringWriter();
        String[] arguments = Stream.concat(
                        Stream.of(words),
                        Stream.of("--home", served.home.toString(), "--zone", "keep", "--set", "language=en"))
                .toArray(String[]::new);
        assertThat(Magpipe.run(new PrintWriter(out), new PrintWriter(out), arguments))
                .as(out.toString())
                .isEqualTo(status);
        return out.toString();
    }
}
