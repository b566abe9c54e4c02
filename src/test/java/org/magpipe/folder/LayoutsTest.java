package org.magpipe.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.magpipe.folder.Folders.ID;
import static org.magpipe.folder.Folders.file;
import static org.magpipe.folder.Folders.files;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.magpipe.finding.Code;
import org.magpipe.finding.Finding;
import org.magpipe.finding.State;
import org.magpipe.media.MediaCode;
import org.magpipe.media.MediaFile;
import org.magpipe.media.SampleMedia;
import org.magpipe.resource.PackageRules;
import org.magpipe.resource.Usage;

class LayoutsTest {
    private static final PackageRules USUAL = Folders.rules(false, false, Map.of());

    private static Layout layout(String... paths) {
        return Layouts.read(Folders.dossier(ID, null, USUAL, files(paths)));
    }

    private static Layout layout(MediaFile... files) {
        return Layouts.read(Folders.dossier(ID, null, USUAL, List.of(files)));
    }

    private static void assertFindings(Layout layout, Code... codes) {
        assertThat(layout.findings())
                .extracting(Finding::code)
                .containsExactlyInAnyOrderElementsOf(
                        Stream.of(codes).map(Code::id).toList());
    }

    private static List<String> places(List<Item> items) {
        return items.stream().map(item -> item.disc() + "." + item.number()).toList();
    }

    @Test
    void theGuidelinesLayoutNeedsNoComment() {
        Layout layout = layout(
                "audio128/ID_01.mp3",
                "audio256/ID_01.mp3",
                "audiowav/ID_01.wav",
                "jpeg150/ID_01.jpg",
                "jpeg300/ID_01.jpg",
                "tiff/ID_01.tif");
        assertFindings(layout);
        assertThat(layout.files())
                .extracting(MediaFile::directory)
                .containsExactly("audiowav", "audio256", "audio128", "tiff", "jpeg300", "jpeg150");
    }

    @Test
    void discsComeFromTheNames() {
        Layout layout = layout("audio128/ID_02_01.mp3", "audio128/ID_01_02.mp3", "audio128/ID_01_01.mp3");
        assertFindings(layout);
        assertThat(places(layout.tracks())).containsExactly("1.1", "1.2", "2.1");
    }

    @Test
    void aGapNamesTheFileToUpload() {
        Layout layout = layout("audio128/ID_01.mp3", "audio128/ID_03.mp3");
        assertFindings(layout, FolderCode.FILES_GAP);
        assertThat(layout.findings().get(0).remedy().en())
                .startsWith("Upload MIL0792458_02.mp3 to MIL0792458/audio128");
    }

    @Test
    void aCopyOfAnotherLengthIsPointedOut() {
        assertFindings(
                layout(
                        file("audiowav/ID_01.wav", SampleMedia.wav(3, "a")),
                        file("audio256/ID_01.mp3", SampleMedia.mp3(2, 256, "a")),
                        file("audio128/ID_01.mp3", SampleMedia.mp3(1, 128, "a"))),
                FolderCode.AUDIO_LENGTHS_DIFFER);
    }

    private static String usages(Layout layout) {
        return Stream.concat(layout.tracks().stream(), layout.images().stream())
                .flatMap(item -> item.versions().stream())
                .map(version ->
                        version.file().directory() + "=" + version.usage().number())
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            audio192 audio320,          audio192=3 audio320=2
            audio128 audio320,          audio128=3 audio320=2
            audio256 audio192,          audio192=3 audio256=2
            audio96,                    audio96=3
            audio192,                   audio192=2
            audio256,                   audio256=2
            mp3,                        mp3=3
            AUDIO_256 Audio128,         Audio128=3 AUDIO_256=2
            audio256 audio320,          audio256=2
            audio128 audio256 audio64,  audio128=3 audio256=2
            jpeg72,                     jpeg72=3
            jpeg200,                    jpeg200=2
            jpg600 jpg200,              jpg200=3 jpg600=2
            """)
    void usageFollowsTheFolders(String folders, String expected) {
        Layout layout = layout(Stream.of(folders.split(" "))
                .map(folder -> folder + (folder.startsWith("j") ? "/ID_01.jpg" : "/ID_01.mp3"))
                .toArray(String[]::new));
        assertThat(usages(layout).split(" ")).containsExactlyInAnyOrder(expected.split(" "));
    }

    @Test
    void aSoleFolderIsNotPublishedIfItsFilesAreBetterThanItsName() {
        Layout layout = layout(file("audio96/ID_01.mp3", SampleMedia.mp3(1, 256, "a")));
        assertFindings(layout, FolderCode.FOLDER_QUALITY, FolderCode.AUDIO_NO_WEB_COPY);
    }

    @Test
    void aFolderWithNoFreeUsageIsLeftOutForAPersonToLookAt() {
        Layout layout = layout("jpeg300/ID_01.jpg", "jpeg150/ID_01.jpg", "thumbs/ID_01.jpg");
        assertFindings(layout, FolderCode.FOLDER_USAGE_UNCLEAR);
        assertThat(State.of(layout.findings())).isEqualTo(State.REVIEW);
        assertThat(State.of(layout("a/ID_01.jpg", "b/ID_01.jpg").findings())).isEqualTo(State.WAITING);
    }

    @Test
    void aZoneMapsItsOwnFolders() {
        PackageRules rules = Folders.rules(false, false, Map.of("audio320", Usage.INTERNET, "hifi", Usage.INTRANET));
        Layout layout = Layouts.read(Folders.dossier(ID, null, rules, files("audio320/ID_01.mp3", "HiFi/ID_01.mp3")));
        assertFindings(layout);
        assertThat(usages(layout)).isEqualTo("HiFi=2 audio320=3");
    }

    @Test
    void filesWithoutAVersionFolderAreSortedByContent() {
        Layout layout = layout("ID_01.wav", "ID_01.mp3");
        assertFindings(layout, FolderCode.FOLDER_NAME, FolderCode.FOLDER_NAME);
        assertThat(usages(layout)).isEqualTo("=1 =3");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ID_#",
                "ID 0#",
                "mil0792458_0#",
                "IT_ICCU_ID_0#",
                "ID-0#",
                "ID_0# 24 ore",
                "0# - Titolo",
                "Track 0#",
                "0000#"
            })
    void otherSpellingsAreUnderstoodWithOneWarning(String form) {
        Layout layout = layout(Stream.of("1", "2", "3")
                .map(n -> "audio128/" + form.replace("#", n) + ".mp3")
                .toArray(String[]::new));
        assertFindings(layout, FolderCode.FILES_NAME);
        assertThat(places(layout.tracks())).containsExactly("1.1", "1.2", "1.3");
    }

    @Test
    void aSecondNumberBeforeATitleIsATrackOnlyIfEveryNameHasOne() {
        assertThat(places(layout("audio128/ID_01_01 Uno.mp3", "audio128/ID_01_02 Due.mp3")
                        .tracks()))
                .containsExactly("1.1", "1.2");
        assertThat(places(layout("audio128/ID_01 Uno.mp3", "audio128/ID_02 1 maggio.mp3")
                        .tracks()))
                .containsExactly("1.1", "1.2");
    }

    @Test
    void aNumberBesideTitlesIsATitle() {
        assertThat(places(layout("audio128/ID_01 Uno.mp3", "audio128/ID_02 999.mp3")
                        .tracks()))
                .containsExactly("1.1", "1.2");
    }

    @Test
    void theGuidelineAllowsThePrefix() {
        assertFindings(layout("audio128/ITICCUID_01.mp3"));
    }

    @Test
    void foldersMayNameTheDiscs() {
        Layout layout = layout("audio128/CD 1/ID_01.mp3", "audio128/CD 2/ID_01.mp3");
        assertFindings(layout, FolderCode.FILES_NAME);
        assertThat(places(layout.tracks())).containsExactly("1.1", "2.1");
    }

    @Test
    void oneHundredFollowsNinetyNine() {
        Layout layout = layout(IntStream.rangeClosed(1, 101)
                .mapToObj("audio128/ID_%02d.mp3"::formatted)
                .toArray(String[]::new));
        assertFindings(layout);
        assertThat(places(layout.tracks())).endsWith("1.99", "1.100", "1.101");
    }

    @ParameterizedTest
    @ValueSource(strings = {"MIL0000001_02", "ID9_02", "ID_02b", "copertina", "ID", "ID_99999999999"})
    void aNameThatGivesNoCertainPlaceIsRejected(String stem) {
        assertFindings(layout("audio128/ID_01.mp3", "audio128/" + stem + ".mp3"), FolderCode.FILES_NAME_UNREADABLE);
    }

    @Test
    void twoFilesCannotShareAPlace() {
        assertFindings(layout("audio128/ID_01.mp3", "audio128/ID_001.mp3"), FolderCode.FILES_SAME_NUMBER);
        assertFindings(layout("audio128/ID_01.mp3", "audio128/ID_02_01.mp3"), FolderCode.FILES_MIXED_NUMBERING);
    }

    @ParameterizedTest
    @ValueSource(strings = {"CNMD0000263308", "MI0185_MUS2015", "Jesus_College_MS_1"})
    void aManuscriptsNamesMayEndInALabel(String id) {
        List<MediaFile> pages = Stream.of(
                        "_0001_Carta_8v", "_00002_carta002r", "_0003_carta-di-guardia_1r-10", "_0004_12", "_0005_8v")
                .map(rest -> file("jpeg150/" + id + rest + ".jpg"))
                .toList();
        Layout layout = Layouts.read(Folders.dossier(id, "<msDesc/>", USUAL, pages));
        assertFindings(layout);
        assertThat(places(layout.images())).containsExactly("1.1", "1.2", "1.3", "1.4", "1.5");
    }

    @Test
    void aMistypedNumberGivesOneShortFinding() {
        Layout layout = layout("tiff/ID_0001.tif", "tiff/ID_900000000.tif");
        assertFindings(layout, FolderCode.FILES_GAP);
        assertThat(layout.findings().get(0).message().en()).contains(ID + "_0002.tif", "(+899999986)");
    }

    @Test
    void aDiscNumberOnTheOnlyDiscIsPointedOut() {
        assertFindings(layout("audio128/ID_01_01.mp3", "audio128/ID_01_02.mp3"), FolderCode.FILES_SOLE_DISC);
    }

    @Test
    void aMissingDiscIsAwaited() {
        assertFindings(layout("audio128/ID_01_01.mp3", "audio128/ID_03_01.mp3"), FolderCode.FILES_DISC_MISSING);
    }

    @Test
    void everyVersionNeedsEveryTrack() {
        Layout layout = layout("audiowav/ID_01_01.wav", "audio128/ID_01_01.mp3", "audio128/ID_02_01.mp3");
        assertFindings(layout, FolderCode.FILES_VERSION_INCOMPLETE);
        assertThat(layout.findings().get(0).remedy().en())
                .startsWith("Upload " + ID + "_02_01.wav to " + ID + "/audiowav");
    }

    @Test
    void aDamagedFileIsNotAlsoAGap() {
        assertFindings(
                layout(
                        file("audio128/ID_01.mp3", new byte[0]),
                        file("audio128/ID_02.mp3", new byte[0]),
                        file("audio128/ID_03.mp3", SampleMedia.jpeg(8, 8, 150, "a")),
                        file("audio128/ID_04.mp3")),
                MediaCode.MEDIA_EMPTY,
                MediaCode.MEDIA_EMPTY,
                MediaCode.MEDIA_MISLABELLED);
    }

    @Test
    void usageThreeLastsThirtySecondsUnlessTheRightsAreCleared() {
        assertFindings(layout(file("audio128/ID_01.mp3", SampleMedia.mp3(30.98, 128, "a"))));
        MediaFile tooLong = file("audio128/ID_01.mp3", SampleMedia.mp3(31.02, 128, "a"));
        assertFindings(layout(tooLong), FolderCode.AUDIO_WEB_COPY_TOO_LONG);
        assertFindings(Layouts.read(Folders.dossier(ID, null, Folders.rules(true, false, Map.of()), List.of(tooLong))));
    }

    @Test
    void aFolderThatBeliesItsNameIsPointedOut() {
        assertFindings(layout(file("audio128/ID_01.mp3", SampleMedia.mp3(1, 192, "a"))), FolderCode.FOLDER_QUALITY);
        assertFindings(layout(file("jpeg150/ID_01.jpg", SampleMedia.jpeg(8, 8, 300, "a"))), FolderCode.FOLDER_QUALITY);
        assertFindings(layout("audio128/ID_01.wav"), FolderCode.FOLDER_FORMAT);
    }

    @Test
    void twoTracksWithTheSameBytesArePointedOut() {
        byte[] same = SampleMedia.mp3(1, 128, "a");
        assertFindings(
                layout(file("audio128/ID_01.mp3", same), file("audio128/ID_02.mp3", same)), FolderCode.FILES_IDENTICAL);
    }

    @Test
    void videoAndStrayPicturesAreLeftOutForReview() {
        Layout layout = layout("audio128/ID_01.mp3", "audio128/Retro.jpg", "Giornata.jpg", "video/ID_01.mp4");
        assertFindings(layout, FolderCode.FILES_LEFT_OUT);
        assertThat(layout.files()).hasSize(1);
    }

    @Test
    void aFolderWithoutMediaWaits() {
        assertFindings(layout(new String[0]), FolderCode.FOLDER_EMPTY);
        assertFindings(layout("note.odt"), FolderCode.FOLDER_EMPTY, FolderCode.FILES_LEFT_OUT);
    }

    @Test
    void litterAndUnfinishedUploadsAreKnownByName() {
        assertThat(List.of(".DS_Store", "THUMBS.DB", "._a.wav", "__MACOSX/a.wav", "~$a.xlsx", ".~lock.a.csv#"))
                .allMatch(Names::ignored);
        assertThat(List.of("a.wav.filepart", "a.PART", "a.tmp"))
                .allMatch(Names::partial)
                .noneMatch(Names::ignored);
        assertThat(List.of("a.wav", "part")).noneMatch(Names::partial).noneMatch(Names::ignored);
    }
}
