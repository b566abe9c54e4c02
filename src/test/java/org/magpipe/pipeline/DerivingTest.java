package org.magpipe.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.magpipe.finding.State;
import org.magpipe.folder.Folders;
import org.magpipe.ledger.Claim;
import org.magpipe.ledger.Ledger;
import org.magpipe.media.SampleMedia;
import org.magpipe.plan.Dossier;
import org.magpipe.resource.Ref;
import org.magpipe.settings.Settings;
import org.magpipe.stage.ArrangedFiles;
import org.magpipe.stage.BuildInput;
import org.magpipe.stage.FileArranger;

class DerivingTest {
    /** The step has no store and no deriver here, so making anything would fail. */
    @Test
    void aDryRunListsTheCutsAndTheirCopiesAndMakesNone(@TempDir Path home) throws Exception {
        String sheet = "FILE a.wav WAVE\nTRACK 01 AUDIO\nINDEX 01 00:00:00\nTRACK 02 AUDIO\nINDEX 01 00:01:00\n";
        Dossier dossier = Folders.dossier(
                Folders.ID,
                null,
                Folders.rules(false, true, Map.of()),
                List.of(
                        Folders.file("a.wav", SampleMedia.wav(2, "a")),
                        Folders.file("a.cue", sheet.getBytes(StandardCharsets.UTF_8))));
        BuildInput input = new BuildInput(
                new Claim(new Ref("zone", dossier.id()), 1, 0, Instant.EPOCH, null, 1),
                dossier,
                Set.of(),
                List.of(),
                true);

        try (Ledger ledger = Ledger.open(Settings.of(Map.of()), home)) {
            ArrangedFiles derived =
                    new Deriving(ledger.folders(), null, null).derive(new FileArranger().arrange(input));

            assertThat(derived.toMake())
                    .extracting(file -> file.usage().number())
                    .containsExactly(1, 1, 2, 3, 2, 3);
            assertThat(State.of(derived.layout().findings())).isEqualTo(State.WAITING);
        }
    }
}
