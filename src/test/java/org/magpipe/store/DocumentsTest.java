package org.magpipe.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.magpipe.folder.Item;
import org.magpipe.folder.Layout;
import org.magpipe.ledger.Revision;
import org.magpipe.media.MediaFile;
import org.magpipe.resource.Case;
import org.magpipe.resource.Ref;
import org.magpipe.resource.ResourceId;
import org.magpipe.resource.Usage;
import org.magpipe.text.Digests;

/** A revision is a set of documents and files, each under its name in the package. */
class DocumentsTest {
    private static final Ref REF = new Ref("z", new ResourceId("A"));
    private static final String MAG = "<!-- Written by magpipe --><metadigit/>";

    private static final String OTHER = "<!-- Written by magpipe --><other/>";

    @TempDir
    Path root;

    @Test
    void theStoreKeepsEveryDocumentAndEachFileUnderItsPackageName() throws IOException {
        RevisionStore store = new RevisionStore(root, 0, null);
        MediaFile uploaded = store.adopt(REF, target -> {
            Files.writeString(target, "sound");
            return new MediaFile(
                    "01 - Alba.mp3", 5, Digests.md5("sound"), null, Instant.EPOCH, null, null, null, List.of());
        });
        Layout layout = new Layout(
                List.of(new Item(1, 1, List.of(new Item.Version(Usage.INTERNET, uploaded, "audio128/A_01.mp3")))),
                List.of(),
                List.of());

        Path folder = root.resolve(
                store.publish(new Parcel(REF, "A", 1, MAG, layout.packageFiles(), null, Map.of("A.other.xml", OTHER)))
                        .folder());

        assertThat(folder.resolve("A.other.xml")).hasContent(OTHER);
        assertThat(folder.resolve("A/audio128/A_01.mp3")).hasContent("sound");
    }

    @Test
    void inAFolderADocumentGoesWithTheRevisionThatHadIt() throws IOException {
        InPlace store = new InPlace(root);
        store.publish(new Parcel(REF, "A", 1, MAG, List.of(), null, Map.of("A.other.xml", OTHER)));
        assertThat(root.toFile().list()).containsExactlyInAnyOrder("A.xml", "A.other.xml");
        Revision first = new Revision(
                1,
                REF.id(),
                Case.COMBINED,
                Instant.EPOCH,
                "",
                "",
                "",
                Map.of(),
                Map.of("A.other.xml", Digests.md5(OTHER)));

        store.publish(new Parcel(REF, "A", 2, MAG, List.of(), first));

        assertThat(root.toFile().list()).containsExactly("A.xml");
    }
}
