package org.magpipe.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.magpipe.Shared;
import org.magpipe.broker.Queues;
import org.magpipe.cli.Magpipe;
import org.magpipe.finding.Finding;
import org.magpipe.finding.State;
import org.magpipe.folder.FolderCode;
import org.magpipe.ledger.ResourceView;
import org.magpipe.mag.MagCode;
import org.magpipe.marc.MarcRecord;
import org.magpipe.resource.Ref;
import org.magpipe.rig.Drop;
import org.magpipe.rig.Programs;

/** {@code export} beside a running service, with a zone for each claim. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ExportIT {
    private Path root;
    private Served served;
    private String printed;

    @BeforeAll
    void start(@TempDir Path folder) throws Exception {
        root = folder;
        Map<String, String> settings = new HashMap<>();
        for (String name : List.of("follow", "foreign", "north", "south", "damage", "refused", "piece")) {
            settings.put("zones." + name + ".path", zone(name).root().toString());
        }
        served = new Served(root.resolve("home"), settings);
    }

    @AfterAll
    void stop() throws Exception {
        served.close();
    }

    private Drop zone(String name) throws IOException {
        return Drop.at(root.resolve(name));
    }

    private Ref deliver(String zone, int number) throws Exception {
        String id = Drop.bid(number);
        zone(zone).dump(id + ".mrc", Drop.record(id, "Romanze " + zone, 2)).folder(id, 2);
        return served.await(zone, id, State.DELIVERED).ref();
    }

    private int export(Path out, String... more) {
        StringWriter text = new StringWriter();
        int status = Magpipe.run(
                new PrintWriter(text),
                new PrintWriter(text),
                Stream.concat(
                                Stream.of(
                                        "export",
                                        out.toString(),
                                        "--home",
                                        root.resolve("home").toString(),
                                        "--set",
                                        "language=en"),
                                Stream.of(more))
                        .toArray(String[]::new));
        printed = text.toString();
        return status;
    }

    private static List<String> filesIn(Path folder) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(Files::isRegularFile)
                    .map(path -> folder.relativize(path).toString())
                    .sorted()
                    .toList();
        }
    }

    @Test
    void theFolderFollowsCorrectionsAndWithdrawalsAndHoldsNothingElse(@TempDir Path out) throws Exception {
        String kept = deliver("follow", 1).id().value();
        Ref withdrawn = deliver("follow", 2);
        assertThat(export(out, "--zone", "follow", "--since", "2999-01-01")).isZero();
        assertThat(out).isEmptyDirectory();
        assertThat(export(out, "--zone", "follow")).as(printed).isZero();
        assertThat(printed).contains("[2/2]", "Written: 2.");
        assertThat(export(out, "--zone", "follow")).isZero();
        assertThat(printed).contains("Written: 0. Already there: 2.");

        zone("follow").track(kept, 2, "corrected");
        served.inbox.await(Queues.OUTBOUND, kept, 2);
        served.service.ledger().deliveries().withdraw(withdrawn, "Diritti", "operator");
        assertThat(export(out, kept)).as(printed).isZero();
        assertThat(printed).contains("revision 2 written", "Removed: 1.");
        assertThat(filesIn(out)).containsExactly(kept + ".xml", Drop.trackPath(kept, 1), Drop.trackPath(kept, 2));
        assertThat(out.resolve(withdrawn.id().value())).doesNotExist();
        assertThat(Programs.check(
                        "python3",
                        "-B",
                        Shared.path("kit/check_package.py").toString(),
                        out.resolve(kept + ".xml").toString()))
                .contains("1 valid, 0 invalid");
    }

    @Test
    void whatExportDidNotWriteIsNamedAndNeverTouched(@TempDir Path out) throws Exception {
        Ref first = deliver("foreign", 3);
        String second = deliver("foreign", 4).id().value();
        Drop folder = Drop.at(out).text("note.txt", "mine").text(second + ".xml", "<mine/>");
        assertThat(export(out, "--zone", "foreign")).isEqualTo(1);
        assertThat(printed).contains("note.txt", "export.stranger", "export.name-taken", "Written: 1.");

        folder.text(first.id() + "/mine.txt", "mine");
        served.service.ledger().deliveries().withdraw(first, "Errore", "operator");
        export(out, "--zone", "foreign");
        assertThat(filesIn(out)).containsExactly(first.id() + "/mine.txt", second + ".xml", "note.txt");
        assertThat(out.resolve(second + ".xml")).hasContent("<mine/>");
        assertThat(export(root.resolve("home/store/foreign"))).isEqualTo(2);
    }

    @Test
    void twoZonesCannotShareAName(@TempDir Path out) throws Exception {
        deliver("north", 5);
        deliver("south", 5);
        assertThat(export(out)).isEqualTo(1);
        assertThat(printed).contains("north, south", "export.shared-identifier");
        assertThat(export(out, "--zone", "north")).isZero();
        assertThat(export(out, "--zone", "south")).isEqualTo(1);
        assertThat(out.resolve(Drop.bid(5) + ".xml")).content().contains("Romanze north");
    }

    @Test
    void aDamagedCopyIsMendedAndADamagedStoreIsNotCopied(@TempDir Path out) throws Exception {
        String id = deliver("damage", 6).id().value();
        export(out, id);
        Files.writeString(out.resolve(Drop.trackPath(id, 2)), "rot");
        assertThat(export(out, id)).as(printed).isZero();

        Files.delete(out.resolve(Drop.trackPath(id, 2)));
        Files.writeString(
                served.inbox.await(Queues.OUTBOUND, id, 1).xml().resolveSibling(Drop.trackPath(id, 2)), "rot");
        assertThat(export(out, id)).isEqualTo(1);
        assertThat(printed).contains("store.changed");
        assertThat(out).isEmptyDirectory();
    }

    @Test
    void aPackageThatIccuRefusesIsLeftOutUntilApprovedAndThenNamed(@TempDir Path out) throws Exception {
        String id = Drop.bid(7);
        Path master = root.resolve("master.jp2");
        Programs.check(
                "ffmpeg",
                "-v",
                "error",
                "-f",
                "lavfi",
                "-i",
                "color=red:size=64x48",
                "-frames:v",
                "1",
                master.toString());
        zone("refused")
                .dump("export.mrc", Drop.record(id, "Romanze", 2))
                .file(id + "/tiff/" + id + "_01.jp2", Files.readAllBytes(master))
                .folder(id, 2);
        Ref ref = served.await("refused", id, State.REVIEW, FolderCode.IMAGES_NOT_OPENED)
                .ref();
        assertThat(export(out, "--zone", "refused")).isZero();
        assertThat(out).isEmptyDirectory();

        served.service.ledger().decisions().approve(ref, 1, "operator");
        assertThat(export(out, "--zone", "refused")).isEqualTo(1);
        assertThat(printed).contains("mag.image-not-opened", "ICCU would refuse: refused/" + id);
    }

    @Test
    void aRevisionThatChangesTheVolumesNumberWarnsForAsLongAsItStands() throws Exception {
        String id = Drop.bid(8);
        MarcRecord set = Drop.record(Drop.bid(9), "Opere", 0);
        String link = "461  1 $1001" + Drop.bid(9) + "$12001 $aOpere$v";
        Drop zone = zone("piece")
                .dump("export.mrc", set, Drop.record(id, "Romanze", 2, link + "1"))
                .folder(id, 2);
        assertThat(served.await("piece", id, State.DELIVERED).findings())
                .extracting(Finding::code)
                .doesNotContain(MagCode.MAG_PIECE_CHANGED.id());
        zone.dump("export.mrc", set, Drop.record(id, "Romanze", 2, link + "2"));
        ResourceView changed = served.await("piece", id, State.DELIVERED, MagCode.MAG_PIECE_CHANGED);
        served.service.ledger().decisions().replay(changed.ref(), "operator");
        assertThat(served.awaitRebuilt(changed).findings())
                .anyMatch(finding ->
                        finding.message().en().contains("now \"2, Romanze\", but were \"1, Romanze\" in revision 1"));
    }
}
