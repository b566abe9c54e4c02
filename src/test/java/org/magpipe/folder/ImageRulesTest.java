package org.magpipe.folder;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.magpipe.finding.Finding;
import org.magpipe.media.ImageFacts;
import org.magpipe.media.MediaFile;
import org.magpipe.media.SampleMedia;

class ImageRulesTest {
    private static List<String> codes(boolean derive, MediaFile... files) {
        return Layouts.read(Folders.dossier(
                        Folders.ID, "<msDesc/>", Folders.rules(false, derive, Map.of()), List.of(files)))
                .findings()
                .stream()
                .map(Finding::code)
                .toList();
    }

    private static MediaFile master(String extension, ImageFacts.Format format, String compression) {
        ImageFacts image = new ImageFacts(format, 8, 8, List.of(8, 8, 8), "RGB", compression, null);
        return new MediaFile(
                "tiff/" + Folders.ID + "_01." + extension, 9, "a", null, Instant.EPOCH, null, image, null, List.of());
    }

    @Test
    void mastersWithoutCopiesAreWarnedOfUnlessTheyWillBeMade() {
        assertThat(codes(false, Folders.file("tiff/ID_01.tif"))).containsExactly(FolderCode.IMAGES_NO_WEB_COPY.id());
        assertThat(codes(true, Folders.file("tiff/ID_01.tif"))).isEmpty();
    }

    @Test
    void whatIccuCannotOpenGoesToReview() {
        assertThat(codes(
                        false,
                        master("tif", ImageFacts.Format.TIFF, "TIFF compression 50000"),
                        Folders.file("jpeg150/ID_01.jpg")))
                .containsExactly(FolderCode.IMAGES_NOT_OPENED.id());
        assertThat(codes(true, master("jp2", ImageFacts.Format.JPEG_2000, "JPEG 2000")))
                .containsExactly(FolderCode.IMAGES_NOT_OPENED.id(), FolderCode.IMAGES_COPY_IMPOSSIBLE.id());
    }

    @Test
    void aCopyMayBeTurnedOrSpeltOtherwiseButNotOfAnotherShapeOrLeaf() {
        MediaFile master = Folders.file("tiff/ID_0001_Carta_1r.tif", SampleMedia.tiff(30, 20, 600, "a"));

        assertThat(codes(false, master, Folders.file("jpeg150/ID_0001_c001r.jpg", SampleMedia.jpeg(20, 28, 150, "a"))))
                .isEmpty();
        assertThat(codes(
                        false,
                        master,
                        Folders.file("jpeg150/ID_0001_Carta_1v.jpg", SampleMedia.jpeg(30, 20, 150, "a"))))
                .containsExactly(FolderCode.IMAGES_VERSIONS_DIFFER.id());
        assertThat(codes(false, master, Folders.file("jpeg150/ID_0001.jpg", SampleMedia.jpeg(20, 20, 150, "a"))))
                .containsExactly(FolderCode.IMAGES_VERSIONS_DIFFER.id());
    }
}
