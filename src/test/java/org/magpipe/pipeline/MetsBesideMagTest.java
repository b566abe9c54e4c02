package org.magpipe.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.magpipe.broker.Queues;
import org.magpipe.finding.State;
import org.magpipe.mets.MetsCode;
import org.magpipe.rig.Drop;
import org.magpipe.rig.Inbox;

/** A zone that writes METS. */
class MetsBesideMagTest {
    private static final String CD = Drop.bid(1);

    @TempDir
    Path folder;

    private static Map<String, String> withMets() {
        Map<String, String> settings = new HashMap<>(Drop.METS_TERMS);
        settings.put("mets.enabled", "true");
        return settings;
    }

    @Test
    void theMetsHasWhatTheRecordKnowsBeyondTheMagAndGoesWhenItIsTurnedOff() throws IOException {
        Drop drop = Drop.at(folder)
                .dump("export.mrc", Drop.record(CD, "Romanze", 2, "330    $aUn riassunto & altro", "676    $a782.42"))
                .folder(CD, 2);
        Path mets = drop.path(CD + ".mets.xml");

        Built.of(drop.root(), null, withMets()).has(CD, State.DELIVERED);
        String first = Files.readString(mets);
        assertThat(first)
                .contains(
                        "<mods:abstract>Un riassunto &amp; altro<",
                        "782.42",
                        "type=\"personal\"",
                        "LABEL=\"2. Romanza B");

        assertThat(Built.of(drop.root(), null, withMets()).zoneFindings()).isEmpty();
        assertThat(mets).hasContent(first);

        Built.of(drop.root(), null).has(CD, State.DELIVERED);
        assertThat(mets).doesNotExist();
    }

    @Test
    void theMessageNamesTheMetsAndAZoneWithoutTermsWaits() throws Exception {
        Map<String, String> settings = new HashMap<>(Map.of("mets.enabled", "true"));
        Drop.METS_TERMS.forEach((key, value) -> settings.put("zones.z." + key, value));
        settings.put(
                "zones.z.path",
                Drop.at(folder.resolve("z"))
                        .dump("export.mrc", Drop.record(CD, "Romanze", 2))
                        .folder(CD, 2)
                        .root()
                        .toString());
        Path home = folder.resolve("home");
        try (Served served = new Served(home, settings)) {
            Inbox.until("the message", () -> !served.inbox.on(Queues.OUTBOUND).isEmpty());
            assertThat(served.inbox.on(Queues.OUTBOUND).get(0).mets()).isEqualTo(CD + ".mets.xml");

            Commands.run(home, "zone", "add", "later").succeeded();
            Drop.at(home.resolve("zones/later"))
                    .dump("export.mrc", Drop.record(CD, "Romanze", 2))
                    .folder(CD, 2);
            served.await("later", CD, State.WAITING, MetsCode.METS_SETTING_MISSING);
        }
    }
}
