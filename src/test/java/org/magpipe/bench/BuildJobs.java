package org.magpipe.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.magpipe.bench.Bench.Series;
import org.magpipe.marc.Iso2709Writer;
import org.magpipe.marc.RecordText;
import org.magpipe.rig.Drop;
import org.magpipe.store.Disk;

/** The jobs that run {@code magpipe build}. */
final class BuildJobs {
    private static final int RECORDS = 1_000_000;
    private static final String MEDIA = "find . -name '*.wav' -o -name '*.mp3'";

    private BuildJobs() {}

    private static void buildAfresh(Drop drop, Series series) throws Exception {
        Bench.shell(drop.root(), "rm -rf _reports *.xml");
        series.time(() -> Bench.run(Bench.magpipe("build", drop.root().toString())));
    }

    static void start(Bench bench) throws Exception {
        Drop cd = bench.cds(bench.scratch.resolve("one"), 1);
        Series build = new Series();
        Series help = new Series();
        // The first build ever also prepares Java's class archive.
        Bench.withEachLauncher(() -> buildAfresh(cd, new Series()));
        Bench.besideRelease(() -> {
            buildAfresh(cd, build);
            help.time(() -> Bench.run(Bench.magpipe("--help")));
        });
        Bench.row("`build` of one CD, 600 MB", build, "", null, "", "2.5 s");
        Bench.row("`--help`", help, "", null, "", "0.5 s");
    }

    static void masters(Bench bench) throws Exception {
        Drop drop = bench.masters();
        Drop slight = bench.cds(bench.scratch.resolve("slight"), 1, 100_000);
        Series build = new Series();
        Series startUp = new Series();
        Series md5sum = new Series();
        Series script = new Series();
        Series readFirst = new Series("MB");
        Series readAgain = new Series("MB");
        Bench.withEachLauncher(() -> buildAfresh(slight, new Series()));
        Bench.besideRelease(() -> {
            md5sum.time(() -> Bench.shell(drop.root(), MEDIA + " | xargs -P 2 -n 6 md5sum"));
            buildAfresh(slight, startUp);
            Bench.shell(drop.root(), "rm -rf _reports *.xml");
            build.time(() -> readFirst.values().add(megabytesReadByBuild(drop)));
            readAgain.values().add(megabytesReadByBuild(drop));
            script.time(() -> Bench.shell(
                    drop.root(),
                    "for f in $(" + MEDIA + "); do md5sum $f; ffprobe -v error -show_format -show_streams $f; done"));
        });
        Bench.shell(drop.root(), "rm -rf _reports *.xml");
        Series working = new Series(
                IntStream.range(0, Bench.RUNS)
                        .mapToObj(run ->
                                build.values().get(run) - startUp.values().get(run))
                        .toList(),
                "s");
        Bench.row(
                "`build` in place, 6 GB of masters",
                build,
                "md5sum on both cores",
                md5sum,
                Bench.times(build.median() / md5sum.median()),
                "at most 1.4 ×");
        Bench.row(
                "The same, without start-up",
                working,
                "md5sum on both cores",
                md5sum,
                Bench.times(working.median() / md5sum.median()),
                "at most 1.1 ×");
        Bench.row(
                "The same, with start-up",
                build,
                "md5sum and ffprobe on each file",
                script,
                Bench.times(script.median() / build.median()) + " as fast",
                "at least 3 ×");
        Bench.row("Bytes read by `build` again", readAgain, "the first run", readFirst, "", "no media");
    }

    /** Linux adds a child's reads to those of the shell that waited for it. Java's own libraries are among them. */
    private static double megabytesReadByBuild(Drop drop) throws Exception {
        ProcessBuilder command = Bench.magpipe("build", drop.root().toString());
        command.command()
                .addAll(0, List.of("sh", "-ec", "\"$0\" \"$@\" >/dev/null; sed -n 's/^rchar: //p' /proc/$$/io"));
        return Long.parseLong(Bench.run(command).strip()) / 1e6;
    }

    static void dump(Bench bench) throws Exception {
        Drop drop = Drop.at(bench.scratch.resolve("catalogue"));
        writeCatalogue(drop.path("export.mrc"));
        Series ours = new Series();
        Series yaz = new Series();
        Bench.besideRelease(() -> {
            yaz.time(() -> Bench.shell(drop.root(), "yaz-marcdump -o marcxml export.mrc >/dev/null"));
            buildAfresh(drop, ours);
            assertThat(drop.path("_reports/report.json")).content().containsPattern("\"read\" ?: ?" + RECORDS);
        });
        Bench.row(
                "A dump of 1,000,000 records (%d MB) into the ledger"
                        .formatted(Files.size(drop.path("export.mrc")) / 1_000_000),
                ours,
                "`yaz-marcdump -o marcxml`",
                yaz,
                Bench.times(ours.median() / yaz.median()),
                "at most 3 ×");
        Disk.deleteTree(drop.root());
    }

    /** Records of the size and shape of SBN's, with their identifiers in no order, as in an export. */
    private static void writeCatalogue(Path file) throws IOException {
        byte[] record = Iso2709Writer.write(RecordText.parse("""
                00000nam0 22000003i 450\s
                001 TST0000000
                005 20200101120000.0
                010    $a9780000000002
                020    $aIT$b2020-1
                100    $a20200101d2020    ||||0itac50      ba
                101 |  $aita$cita
                102    $ait
                181  1 $6z01$ai $bxxxe
                182  1 $6z01$an
                200 1  $a{U+0098}Le {U+009C}avventure di Pinocchio$estoria di un burattino$fCarlo Collodi$gillustrazioni di Enrico Mazzanti
                210    $aFirenze$cEditore di prova$d2020
                215    $a236 p.$cill.$d21 cm
                225 |  $aClassici per la gioventù$v43
                300    $aRiproduzione dell'edizione del 1883, con una nota al testo.
                410  0 $1001TST9000001$12001 $aClassici per la gioventù$v43
                500 10 $a{U+0098}Le {U+009C}avventure di Pinocchio$3TST9000002$9TSTV000001
                606    $aLetteratura per ragazzi$xItalia$xSec. 19.$2FIR$3TSTC000001$9N
                676    $a853.8$9NARRATIVA ITALIANA, 1859-1899$v23
                700  1 $aCollodi$b, Carlo$3TSTV000001$4070
                702  1 $aMazzanti$b, Enrico$f <1850-1910>$3TSTV000002$4440
                801  3 $aIT$bIT-TS0000$c20200101
                850    $aIT-TS0000
                960  0 $aIstituto di prova$d TSGEN       B 35                    9807$eTS   000000001                                A VMB   1 v.$gGEN B35 09807$h20200101$i20200101
                """));
        int idAt = new String(record, StandardCharsets.ISO_8859_1).indexOf("TST0000000");
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file), 1 << 20)) {
            for (long count = 0; count < RECORDS; count++) {
                System.arraycopy(Drop.bid((int) (count * 611_953 % RECORDS)).getBytes(UTF_8), 0, record, idAt, 10);
                out.write(record);
            }
        }
    }
}
