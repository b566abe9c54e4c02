package org.magpipe.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.compress.archivers.examples.Expander;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.magpipe.broker.Queues;
import org.magpipe.finding.State;
import org.magpipe.ledger.Ledger;
import org.magpipe.ledger.ResourceView;
import org.magpipe.resource.Case;
import org.magpipe.rig.Inbox;
import org.magpipe.settings.UsageException;
import org.magpipe.store.RevisionStore;
import org.magpipe.store.Upkeep;

/** A home that an earlier release wrote, one for each stored format, opens whole. These archives are never rewritten. */
class StoredHomeTest {
    @ParameterizedTest
    @ValueSource(strings = {"format-1.zip", "format-2.zip"})
    void aStoredHomeOpensWholeAndItsResourcesBuildAgain(String archive, @TempDir Path home) throws Exception {
        new Expander().expand("zip", Path.of("src/test/resources/homes", archive), home);

        try (Served served = new Served(home, Map.of())) {
            Ledger ledger = served.service.ledger();
            List<ResourceView> stored = ledger.resources().in("z").toList();
            assertThat(stored)
                    .extracting(ResourceView::state)
                    .contains(State.WAITING, State.REJECTED, State.REVIEW, State.DELIVERED);
            assertThat(stored)
                    .extracting(ResourceView::kind)
                    .contains(Case.SINGLE_ARTIST_TRACKS, Case.MANUSCRIPT_UNITARY);
            assertThat(ledger.sources().of("z"))
                    .anySatisfy(source -> assertThat(source.counts().read()).isPositive());
            Upkeep upkeep = new Upkeep(ledger, new RevisionStore(home.resolve("store"), 0, null));
            for (ResourceView before : stored) {
                assertThat(upkeep.verify(before.ref()).findings()).isEmpty();
                assertThat(ledger.history().of(before.ref())).isNotEmpty();

                ledger.decisions().replay(before.ref(), "operator");

                assertThat(served.awaitRebuilt(before))
                        .extracting(ResourceView::state, ResourceView::kind, ResourceView::title)
                        .containsExactly(before.state(), before.kind(), before.title());
            }
        }
    }

    /** Release 17ec0b6 made it from its samples, with nobody reading the queues. Unpacking it gives every upload a new change time. */
    @Test
    void aHomeWithMessagesOnItsQueuesOpensWithNothingRebuiltAnnouncedOrLost(@TempDir Path home) throws Exception {
        new Expander().expand("zip", Path.of("src/test/resources/homes/format-1-queued.zip"), home);
        String states =
                "SELECT id || ' ' || state || ' ' || revision || ' ' || inputs || ' ' || built FROM resource ORDER BY id";
        List<String> before = query(home, states);
        List<String> events = query(home, "SELECT position FROM event");
        List<String> stamps = query(home, "SELECT stamp FROM folder UNION SELECT stamp FROM source");
        assertThat(String.join("\n", before)).contains("delivered", "review", "waiting", "rejected");

        try (Served served = new Served(home, Map.of())) {
            Inbox.until(
                    "every upload has been looked at again",
                    () -> query(home, "SELECT stamp FROM folder UNION SELECT stamp FROM source").stream()
                            .noneMatch(stamps::contains));
            Inbox.until(
                    "the queues are empty",
                    () -> served.service.ledger().work().backlog() == 0 && Campaign.drained(served.service.broker()));

            assertThat(query(home, states)).isEqualTo(before);
            assertThat(query(home, "SELECT position FROM event")).isEqualTo(events);
            for (Map.Entry<String, String> queue : Map.of(Queues.OUTBOUND, "to_outbound", Queues.REVIEW, "to_review")
                    .entrySet()) {
                assertThat(served.inbox.on(queue.getKey()))
                        .extracting(message -> message.id() + " " + message.revision())
                        .isNotEmpty()
                        .containsExactlyInAnyOrderElementsOf(query(
                                home, "SELECT id || ' ' || number FROM revision WHERE " + queue.getValue() + " = 1"));
            }
            assertThat(served.inbox.on(Queues.REJECTED)).hasSize(1);
            String approved = query(home, "SELECT id FROM revision WHERE to_review = 1 AND to_outbound = 1")
                    .get(0);
            ResourceView view = served.view("z", approved).orElseThrow();
            served.service.ledger().decisions().replay(view.ref(), "operator");
            assertThat(served.awaitRebuilt(view).settled())
                    .as("an approval outlasts the upgrade")
                    .isTrue();
        }
    }

    private static List<String> query(Path home, String query) {
        return Jdbi.create("jdbc:sqlite:" + home.resolve(Ledger.FILE_NAME))
                .withHandle(sql -> sql.select(query).mapTo(String.class).list());
    }

    @Test
    void aLedgerFromALaterReleaseIsRefused(@TempDir Path home) {
        Ledger.embedded(home).close();
        Jdbi.create("jdbc:sqlite:" + home.resolve(Ledger.FILE_NAME)).useHandle(sql -> sql.execute("""
                INSERT INTO flyway_schema_history (installed_rank, version, description, type, script, installed_by, execution_time, success)
                VALUES (999, '999', 'later', 'SQL', 'V999__later.sql', '', 0, 1)
                """));

        assertThatThrownBy(() -> Ledger.embedded(home))
                .isInstanceOf(UsageException.class)
                .hasMessageContaining("later release");
    }

    @ParameterizedTest
    @ValueSource(strings = {"format-2.zip", "backup-1.zip"})
    void usersTypingWithdrawalsMetsAndUntakenMessagesAreKeptInAHomeAndInItsBackup(String archive, @TempDir Path folder)
            throws Exception {
        Path home = folder.resolve("home");
        boolean backup = archive.startsWith("backup");
        new Expander()
                .expand("zip", Path.of("src/test/resources/homes", archive), backup ? folder.resolve("backup") : home);
        if (backup) {
            Commands.run(home, "restore", folder.resolve("backup")).succeeded();
        }

        try (Served served = new Served(home, Map.of("mag.stprog", "", "mag.agency", ""))) {
            assertThat(served.inbox.await(Queues.OUTBOUND, "ESE0000202", 1).body())
                    .contains("1. Aprile", "2. Sogno");
            assertThat(served.inbox.await(Queues.OUTBOUND, "ESE0000205", 1).mets())
                    .isEqualTo("ESE0000205.mets.xml");
            served.await("mets", "ESE0000206", State.WITHDRAWN);
            assertThat(served.page("civica", "resources"))
                    .contains("ESE0000201")
                    .doesNotContain("ESE0000205");
            assertThat(served.page("civica", "api/resources?receipt=unconfirmed"))
                    .contains("ESE0000202")
                    .doesNotContain("ESE0000201");
            Commands.run(home, "verify").succeeded();
        }
    }
}
