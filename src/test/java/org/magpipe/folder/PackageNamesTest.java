package org.magpipe.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.magpipe.folder.Folders.ID;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.magpipe.finding.Effect;
import org.magpipe.finding.Finding;
import org.magpipe.media.AudioTags;
import org.magpipe.media.MediaFile;
import org.magpipe.plan.Dossier;
import org.magpipe.plan.DossierContext;
import org.magpipe.sheet.Corrections;
import org.magpipe.sheet.SheetRows;

/** Folders as rippers and scanners name them. */
class PackageNamesTest {
    private static Dossier dossier(String tei, String paths) {
        return Folders.dossier(ID, tei, Folders.rules(false, false, Map.of()), Folders.files(paths.split(" *; *")));
    }

    private static Layout layout(String paths) {
        return Layouts.read(dossier(null, paths));
    }

    private static Layout codex(String paths) {
        return Layouts.read(dossier("<msDesc/>", paths));
    }

    private static String names(Layout layout) {
        return layout.packageFiles().stream()
                .map(file -> file.path().replace(ID, "ID"))
                .collect(Collectors.joining(" "));
    }

    private static List<String> holding(Layout layout) {
        return layout.findings().stream()
                .filter(finding -> finding.effect().compareTo(Effect.WARN) > 0)
                .map(Finding::code)
                .toList();
    }

    /** The files are given in their true order. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        01 - Alba; 02 - 1950; 03 - Notte | 01 02 03
        01 - 1950; 02 - 1960 | 01 02
        01. Alba; 02. 4 marzo 1943 | 01 02
        Mario Rossi - 01 - Alba; Mario Rossi - 02 - 1950 | 01 02
        Zeta - 01 - Studio 2; U2 - 02 - Studio 1; 883 - 03 - Studio 3 | 01 02 03
        1975 - 01 - Alba; 1975 - 02 - Sera | 01 02
        Audio Track 01; Audio Track 02 | 01 02
        Alba (1); Sera (2) | 01 02
        Rossi - 01 - Alba; ID_02; Rossi - 03 - Sera | 01 02 03
        ID - Giornata - 01; ID - Giornata - 02 | 01 02
        Giornata (Disc 1)/01; Giornata (Disc 2)/01 | 01_01 02_01
        CD 1 - In studio/01; CD 2 - Dal vivo/01 | 01_01 02_01
        ID_CD1/audio128/ID_01; ID_CD2/audio128/ID_01 | 01_01 02_01
        1-01 Alba; 1-02; 2-01 | 01_01 01_02 02_01
        Rossi - 1-01 - Alba; Rossi - 1-02 - Sera; Rossi - 2-01 - Notte | 01_01 01_02 02_01
        Giornata CD1 - 01; Giornata CD2 - 01 | 01_01 02_01
        101; 102; 201 | 01_01 01_02 02_01
        101-rossi-alba; 102-rossi-sera | 01 02
        CD1/01; CD1/02; CD2/03 | 01_01 01_02 02_01
        A1 - Alba; A2 - Sera; B1 - Notte | 01 02 03
        Rossi - A1 - Alba; Rossi - B1 - Sera; Rossi - C1 - Notte; Rossi - D1 - Luna | 01_01 01_02 02_01 02_02
        Lato A/01; Lato A/02; Lato B/01 | 01 02 03
        Side A/01; Side A/02; Side B/03 | 01 02 03
        LP1/Lato A/01; LP1/Lato B/01; LP2/Lato A/01 | 01_01 01_02 02_01
        ID_A; ID_B | 01 02
        Giornata lato A; Giornata lato B | 01 02
        Disco 78 giri/01; Disco 78 giri/02 | 01 02
        """)
    void aRippersNamesBecomeTheGuidelines(String stems, String numbers) {
        Layout layout = layout(stems.replace(";", ".mp3;") + ".mp3");

        assertThat(holding(layout)).isEmpty();
        assertThat(names(layout)).isEqualTo(numbers.replaceAll("\\S+", "audio128/ID_$0.mp3"));
        assertThat(layout.files())
                .extracting(MediaFile::path)
                .containsExactly((stems.replace("ID", ID).replace(";", ".mp3;") + ".mp3").split("; "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Alba.mp3; Sera.mp3 | FILES_NAME_UNREADABLE
        Studio 1 n. 2.mp3; Studio 2 n. 1.mp3 | FILES_NAME_UNREADABLE
        Giornata CD1.mp3; Giornata CD2.mp3 | FILES_NAME_UNREADABLE
        01.mp3; Scans/cover.jpg; Scans/01.jpg | FILES_NAME_UNREADABLE
        CFI0000001_01.mp3; CFI0000001_02.mp3 | FILES_NAME_UNREADABLE
        Rossi - 01 - Studio 1.mp3; Rossi - 03 - Studio 2.mp3 | FILES_GAP
        A1.mp3; A3.mp3; B1.mp3 | FILES_SIDE_GAP
        B1.mp3; B2.mp3 | FILES_SIDE_GAP
        Giornata (Disc 2)/01.mp3 | FILES_DISC_MISSING
        ID_01_01.mp3; ID_02_02.mp3 | FILES_GAP
        ID_00.mp3; ID_01.mp3 | FILES_TRACK_ZERO
        Copertine/01.tif; Libretto/01.jpg | IMAGES_FOLDERS_UNRELATED
        Prima/01.tif; Seconda/01.jpg | IMAGES_VERSIONS_DIFFER
        tiff/01 fronte.tif; tiff/02 retro.tif; jpeg150/01 retro.jpg; jpeg150/02 fronte.jpg | IMAGES_VERSIONS_DIFFER
        ID_01.mp3; libretto.pdf | FILES_TEXTS
        """)
    void whatIsNotCertainIsAsked(String paths, FolderCode code) {
        assertThat(holding(layout(paths))).containsExactly(code.id());
    }

    @Test
    void discsThatOnlyTheNumbersShowAreMarked() {
        assertThat(Stream.of("101.mp3; 201.mp3", "1-01.mp3; 2-01.mp3", "CD1/01.mp3; CD2/02.mp3"))
                .allMatch(paths -> layout(paths).discsInferred());
        assertThat(Stream.of("ID_01_01.mp3; ID_02_01.mp3", "CD1/01.mp3; CD2/01.mp3"))
                .noneMatch(paths -> layout(paths).discsInferred());
    }

    @Test
    void tagsNumberFilesWhoseNamesDoNot() {
        List<MediaFile> files = Stream.of("Sera", "Alba")
                .map(title -> Folders.file(title + ".mp3"))
                .map(file -> new MediaFile(
                        file.path(),
                        file.size(),
                        file.md5(),
                        null,
                        file.created(),
                        file.audio()
                                .with(new AudioTags(
                                        null,
                                        null,
                                        null,
                                        null,
                                        null,
                                        file.stem().equals("Sera") ? 1 : 2,
                                        0,
                                        null,
                                        null,
                                        0)),
                        null,
                        null,
                        List.of()))
                .toList();

        assertThat(Layouts.read(dossier(null, "x").with(files, SheetRows.NONE)).files())
                .extracting(MediaFile::stem)
                .containsExactly("Sera", "Alba");
    }

    @Test
    void leavesAreNumberedInTheirOrderAcrossVersions() {
        Layout layout = codex(
                "tiff/ID_010r.tif; tiff/ID_009v.tif; tiff/ID_009r.tif; web/ID_9_r.jpg; web/ID_9_v.jpg; web/ID_10_r.jpg");

        assertThat(holding(layout)).isEmpty();
        assertThat(names(layout))
                .startsWith("tiff/ID_0001_9r.tif jpeg150/ID_0001_9r.jpg tiff/ID_0002_9v.tif")
                .endsWith("jpeg150/ID_0003_10r.jpg");
        assertThat(holding(codex("ID_1r.jpg; ID_1v.jpg; ID_3r.jpg")))
                .containsExactly(FolderCode.FILES_LEAVES_SKIPPED.id());
        assertThat(holding(codex("ID_001r.jpg; ID_002v.jpg; ID_003r.jpg")))
                .contains(FolderCode.FILES_NAME_UNREADABLE.id());
    }

    @Test
    void aLabelLosesWhatAnHrefWouldHaveToEncode() {
        assertThat(names(codex("jpeg150/ID_0001_Però 1r.jpg; jpeg150/ID_0002_Carta_1v.jpg")))
                .isEqualTo("jpeg150/ID_0001_Pero_1r.jpg jpeg150/ID_0002_Carta_1v.jpg");
    }

    @Test
    void theGuidelinesOwnNamesStay() {
        assertThat(names(layout("audio96/ITICCUID_001.mp3; jpeg72/ID_01_01.jpg")))
                .isEqualTo("audio96/ITICCUID_001.mp3 jpeg72/ID_01_01.jpg");
    }

    @Test
    void aRevisionKeepsItsHrefsUnlessTheyWereEncoded() {
        Dossier dossier = dossier(null, "MP3/01.mp3; MP3/02 Sera.mp3");
        Map<String, String> published = Map.of("MP3/01.mp3", "a", "MP3/02 Sera.mp3", "b");

        assertThat(names(Layouts.read(dossier.with(new DossierContext(Corrections.NONE, Map.of(), published, false)))))
                .isEqualTo("MP3/01.mp3 audio128/ID_02.mp3");
    }

    @Test
    void inPlaceNamesStandAsTheyAreIfAnHrefCanCarryThem() {
        DossierContext inPlace = new DossierContext(Corrections.NONE, Map.of(), Map.of(), true);

        assertThat(names(Layouts.read(dossier(null, "MP3/01 Però.mp3").with(inPlace))))
                .isEqualTo("MP3/01 Però.mp3");
        assertThat(holding(Layouts.read(dossier(null, "01 Alba [live].mp3").with(inPlace))))
                .containsExactly(FolderCode.FILES_NAME_IN_PLACE.id());
    }

    @Test
    void leftoversNeedNoPerson() {
        Layout layout = layout("01.mp3; a.log; a.m3u; cover.jpg; Folder.jpg; .@__thumb/01.jpg; 01.mp3:Zone.Identifier");
        assertThat(layout.findings()).extracting(Finding::code).contains(FolderCode.FILES_LEFTOVERS.id());

        assertThat(holding(layout)).isEmpty();
        assertThat(names(layout)).isEqualTo("audio128/ID_01.mp3");
    }

    @Test
    void ocrIsNamedAfterItsImageAndOtherTextsAreDocuments() {
        Layout layout = codex("scan_001.jpg; scan_002.jpg; testo/scan_002.txt; alto/scan_002.alto.xml; Note è.txt");

        assertThat(layout.texts()).extracting(TextFile::image).containsExactly(1, 1, -1);
        assertThat(names(layout)).endsWith("ocr/ID_0002.xml ocr/ID_0002.txt doc/Note_e.txt");
    }
}
