package org.magpipe.classify;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.magpipe.folder.Folders;
import org.magpipe.folder.Layouts;
import org.magpipe.plan.Dossier;
import org.magpipe.sheet.ImageLabels;

class ImageNamesTest {
    private static List<String> names(String... paths) {
        Dossier dossier =
                Folders.dossier(Folders.ID, null, Folders.rules(false, false, Map.of()), Folders.files(paths));
        return ImageNames.ofDiscs(dossier.id(), Layouts.read(dossier), false, new ImageLabels(Map.of(), List.of()));
    }

    @Test
    void aPageOfTheBookletIsNoCover() {
        assertThat(names("Libretto/01.jpg", "Libretto/02.jpg")).containsExactly("libretto, pag. 1", "libretto, pag. 2");
        assertThat(names("01 front.jpg", "02 booklet.jpg")).containsExactly("copertina fronte", "libretto, pag. 1");
        assertThat(names("Libretto/ID_01.jpg")).containsExactly("copertina fronte");
    }
}
