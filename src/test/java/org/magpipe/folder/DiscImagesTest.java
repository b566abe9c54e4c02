package org.magpipe.folder;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.magpipe.finding.Finding;
import org.magpipe.media.MediaFile;
import org.magpipe.media.SampleMedia;

class DiscImagesTest {
    private static final String TWO_TRACKS =
            "FILE \"CDImage.wav\" WAVE;TRACK 01 AUDIO;INDEX 01 00:00:00;TRACK 02 AUDIO;INDEX 00 00:00:50;INDEX 01 00:01:01";

    private static MediaFile cue(String path, String lines) {
        return Folders.file(path, lines.replace(';', '\n').getBytes(StandardCharsets.UTF_8));
    }

    private static MediaFile wav(String path) {
        return Folders.file(path, SampleMedia.wav(3, path));
    }

    private static Layout layout(MediaFile... files) {
        return Layouts.read(Folders.dossier(Folders.ID, null, Folders.rules(false, true, Map.of()), List.of(files)));
    }

    private static List<String> cuts(Layout layout) {
        return layout.toCut().stream()
                .map(cut -> cut.path() + " " + cut.from() + "-" + cut.to())
                .toList();
    }

    private static List<String> places(Layout layout) {
        return layout.tracks().stream()
                .map(track -> track.disc() + "." + track.number())
                .toList();
    }

    private static void assertFinds(Layout layout, FolderCode code) {
        assertThat(layout.findings()).extracting(Finding::code).contains(code.id());
    }

    @Test
    void aRenamedImageIsCutAtEachStartAndWaitsUntilThen() {
        Layout layout = layout(wav("a.wav"), cue("b.cue", TWO_TRACKS));

        assertThat(cuts(layout)).containsExactly("a.wav#01.wav 0-44688", "a.wav#02.wav 44688-132300");
        assertFinds(layout, FolderCode.AUDIO_DISC_IMAGE);
    }

    @Test
    void aDataTrackIsNoTrack() {
        Layout layout = layout(
                wav("a.wav"),
                cue(
                        "a.cue",
                        "FILE a.wav WAVE;TRACK 01 MODE1/2352;INDEX 01 00:00:00;TRACK 02 AUDIO;INDEX 01 00:01:00;TRACK 03 AUDIO;INDEX 01 00:02:00;TRACK 04 MODE1/2352;INDEX 01 09:00:00"));

        assertThat(cuts(layout)).containsExactly("a.wav#01.wav 44100-88200", "a.wav#02.wav 88200-132300");
    }

    @Test
    void severalImagesAreDiscsOrSidesByTheirNames() {
        assertThat(places(layout(
                        wav("x CD1.wav"),
                        cue("x CD1.cue", TWO_TRACKS),
                        wav("x CD2.wav"),
                        cue("x CD2.cue", TWO_TRACKS))))
                .containsExactly("1.1", "1.2", "2.1", "2.2");
        assertThat(places(layout(
                        wav("ID_01.wav"),
                        cue("ID_01.cue", TWO_TRACKS),
                        wav("ID_02.wav"),
                        cue("ID_02.cue", TWO_TRACKS))))
                .containsExactly("1.1", "1.2", "2.1", "2.2");
        assertThat(places(layout(
                        wav("Lato A.wav"),
                        cue("Lato A.cue", TWO_TRACKS),
                        wav("Lato B.wav"),
                        cue("Lato B.cue", TWO_TRACKS))))
                .containsExactly("1.1", "1.2", "1.3", "1.4");
        assertFinds(
                layout(wav("x.wav"), cue("x.cue", TWO_TRACKS), wav("y.wav"), cue("y.cue", TWO_TRACKS)),
                FolderCode.FILES_NAME_UNREADABLE);
    }

    @Test
    void theSheetOfAnImageThatWasSplitAlreadyCutsNothing() {
        Layout layout = layout(wav("01.wav"), wav("02.wav"), cue("a.cue", TWO_TRACKS));

        assertThat(cuts(layout)).isEmpty();
        assertThat(places(layout)).containsExactly("1.1", "1.2");
    }

    @Test
    void aSheetThatDoesNotFitCutsNothing() {
        for (Layout layout : List.of(
                layout(wav("ID.wav"), cue("a.cue", TWO_TRACKS.replace("00:01:01", "00:09:00"))),
                layout(wav("ID.wav"), cue("a.cue", TWO_TRACKS.replace("00:01:01", "boh"))),
                layout(
                        wav("ID.wav"),
                        cue("a.cue", TWO_TRACKS),
                        cue("b.cue", TWO_TRACKS.replace("00:01:01", "00:02:00"))))) {
            assertFinds(layout, FolderCode.AUDIO_CUE_MISFIT);
            assertThat(layout.files()).allMatch(file -> file.derivation() == null);
            assertThat(cuts(layout)).isEmpty();
        }
    }

    @Test
    void aWholeDiscInAnMp3DoesNotPassForOneTrack() {
        assertFinds(
                layout(Folders.file("audio128/ID.mp3", SampleMedia.mp3(3, 128, "a")), cue("a.cue", TWO_TRACKS)),
                FolderCode.AUDIO_DISC_UNCUT);
    }
}
