package org.magpipe.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.jms.JMSException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.magpipe.access.Role;
import org.magpipe.broker.Queues;
import org.magpipe.finding.State;
import org.magpipe.ledger.ResourceView;
import org.magpipe.rig.Drop;
import org.magpipe.rig.NamedUsers;
import org.magpipe.settings.LastStart;

class KeptSettingsIT {
    private static final Map<String, String> UNNAMED = Map.of("mag.stprog", "", "mag.agency", "");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aStartThatNamesNoShapingSettingBuildsNothingAgain(boolean homeHasItsNote) throws IOException, JMSException {
        Path home = folder.resolve("home");
        Drop drop = Drop.at(folder.resolve("drop"))
                .dump("a.mrc", Drop.record("A1", "Romanze", 2), Drop.record("A2", "Arie", 2))
                .folder("A1", 2);
        Map<String, String> settings =
                new HashMap<>(Map.of("zones.z.path", drop.root().toString()));
        ResourceView before;
        try (Served served = new Served(home, settings)) {
            before = served.await("z", "A1", State.DELIVERED);
        }
        if (!homeHasItsNote) {
            Files.delete(home.resolve(LastStart.FILE_NAME));
        }
        settings.putAll(UNNAMED);
        try (Served served = new Served(home, settings)) {
            drop.folder("A2", 2);
            assertThat(served.inbox.await(Queues.OUTBOUND, "A2", 1).body())
                    .contains(Drop.NAMED_INSTITUTION.get("mag.stprog"));
            assertThat(served.view("z", "A1").orElseThrow().inputs()).isEqualTo(before.inputs());
            assertThat(Preflight.keptSettings(served.service.settings()).orElseThrow())
                    .contains("mag.agency");
        }
        settings.put("mag.access-rights", "1");
        try (Served served = new Served(home, settings)) {
            assertThat(served.await("z", "A1", State.REVIEW).revision()).isEqualTo(2);
        }
    }

    @Test
    void everyCommandUsesTheFileOfTheLastStartAndSaysSo() throws IOException {
        Path home = folder.resolve("home");
        Path file = Files.writeString(
                folder.resolve("my.properties"),
                "intake.quota=3GB\nzones.civica.rights.cleared=true\nzones.civca.mag.agency=\"Civica\"\n");
        Commands.run(home, "zone", "add", "civica").succeeded();
        try (Worker first = Worker.serving(
                        home,
                        Map.of("http.password", "parola-segreta", "worker.threads", "2"),
                        "--config",
                        file.toString())
                .awaitReady()) {
            assertThat(first.log())
                    .contains(
                            "There is no zone civca",
                            "The nearest name is civica",
                            "zones.civca.mag.agency is between quotes");
        }
        assertThat(Commands.run(home, "status").succeeded().err()).containsOnlyOnce("last start, " + file);
        assertThat(Commands.run(home, "settings").succeeded().out())
                .containsPattern("intake.quota=3GB +# file " + file)
                .containsPattern("worker.threads=2 +# --set at the last start")
                .containsPattern("worker.lease=30s +# default")
                .containsPattern("broker.password=\\*{3} +# secrets.properties")
                .doesNotContain("parola-segreta");
        assertThat(home.resolve(LastStart.FILE_NAME)).content().doesNotContain("parola-segreta");
        assertThat(Commands.run(home, "settings", "--zone", "civica").out())
                .containsPattern("(?m)^rights.cleared=true .* as zones.civica.rights.cleared");
        assertThat(Commands.run(home, "settings", "--zone", "civca").status()).isEqualTo(2);
        Files.writeString(file, "intake.quota=4GB\nstore.url=sftp://me:p@ss/word@127.0.0.1/x\n");
        assertThat(Commands.run(home, "settings").out())
                .containsPattern("intake.quota=4GB .*the last start had 3GB")
                .contains("sftp://me:***@127.0.0.1/x");
        Files.writeString(file, "intake.quota=4GB\n");
        try (Worker second = Worker.serving(home, UNNAMED).awaitReady()) {
            assertThat(second.log())
                    .contains("last start, " + file, "mag.stprog")
                    .doesNotContain("packages go to review");
        }
        Files.delete(file);
        assertThat(Commands.run(home, "serve"))
                .matches(run -> run.status() == 2 && run.err().contains("is gone"));
    }

    @Test
    void onlyThoseWhoWatchEveryZoneSeeTheWarnings() throws IOException, JMSException, InterruptedException {
        try (Served served = new Served(folder, Map.of("zones.altra.mag.agency", "'Altra'"))) {
            NamedUsers.add(served.service.ledger(), "all", Role.OPERATOR);
            NamedUsers.add(served.service.ledger(), "one", Role.OPERATOR, "z");
            assertThat(served.page("all", "?lang=it")).contains("La zona altra non esiste", "tra virgolette");
            assertThat(served.page("one", "")).contains("Overview").doesNotContain("altra");
            Commands.run(folder, "zone", "add", "altra").succeeded();
            assertThat(served.page("all", "")).contains("between quotes").doesNotContain("There is no zone altra");
        }
    }
}
