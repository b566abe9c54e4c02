package org.magpipe.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.camel.CamelContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.magpipe.broker.Queues;
import org.magpipe.fault.Faults;
import org.magpipe.finding.State;
import org.magpipe.rig.Drop;
import org.magpipe.rig.Inbox;
import org.magpipe.rig.OpenSsh;
import org.magpipe.sftp.Accounts;

/** What an operator puts right in a service that has been running: a fault, a zone that has left, a store that is named later. */
class LaterRepairsIT {
    @TempDir
    Path root;

    private Drop upload(int number) throws IOException {
        String id = Drop.bid(number);
        return Drop.at(root.resolve("drop"))
                .dump(id + ".mrc", Drop.record(id, "Romanze", 2))
                .ready(id + ".mrc")
                .folder(id, 2)
                .ready(id);
    }

    @Test
    void anotherResourcesSuccessHealsNothing() throws Exception {
        Drop drop = upload(1);
        try (Served served = new Served(
                root.resolve("home"), Map.of("zones.z.path", drop.root().toString()))) {
            served.await("z", Drop.bid(1), State.DELIVERED);
            Path media = served.home.resolve("store/z/" + Drop.bid(1) + "/media");
            Files.move(media, root.resolve("aside"));
            drop.dump("later.mrc", Drop.record(Drop.bid(1), "Altro titolo", 2)).ready("later.mrc");
            served.awaitFault("building in z");
            Instant since = served.service.faults().open().get(0).since();
            upload(2);
            served.await("z", Drop.bid(2), State.DELIVERED);
            assertThat(served.service.faults().open())
                    .extracting(Faults.Fault::since)
                    .containsExactly(since);
            Files.move(root.resolve("aside"), media);
            served.inbox.await(Queues.OUTBOUND, Drop.bid(1), 2);
            Inbox.until("no fault", () -> served.service.faults().open().isEmpty());
        }
    }

    @Test
    void aRemovedZoneIsNoLongerWatchedAndIsTakenUpWhenAddedAgain() throws Exception {
        Path home = root.resolve("home");
        Commands.run(home, "zone", "add", "z").succeeded();
        Drop drop = Drop.at(new Accounts(home).folder("z"));
        drop.dump("a.mrc", Drop.record(Drop.bid(1), "Prima", 1), Drop.record(Drop.bid(2), "Seconda", 1))
                .folder(Drop.bid(1), 1);
        AtomicReference<CamelContext> camel = new AtomicReference<>();
        try (Served served = new Served(home, Map.of(), camel::set)) {
            served.await("z", Drop.bid(1), State.DELIVERED);
            Commands.run(home, "zone", "remove", "z").succeeded();
            Inbox.until("the end of the watching", () -> camel.get().getRoute("watch-z") == null);
            drop.folder(Drop.bid(2), 1);
            Commands.run(home, "resend", Drop.bid(1)).succeeded();
            assertThat(served.inbox.await(Queues.OUTBOUND, Drop.bid(1), 2).xml())
                    .exists();
            assertThat(served.view("z", Drop.bid(2))).isEmpty();
            Commands.run(home, "zone", "add", "z").succeeded();
            served.await("z", Drop.bid(2), State.DELIVERED);
        }
    }

    @Test
    void olderRevisionsAreCopiedOnceStoreUrlIsSet() throws Exception {
        Path home = root.resolve("home");
        Drop drop = upload(1);
        Map<String, String> settings =
                new HashMap<>(Map.of("zones.z.path", drop.root().toString()));
        List<Inbox.Received> announced;
        try (Served served = new Served(home, settings)) {
            served.await("z", Drop.bid(1), State.DELIVERED);
            drop.dump("later.mrc", Drop.record(Drop.bid(1), "Altro titolo", 2)).ready("later.mrc");
            served.inbox.await(Queues.OUTBOUND, Drop.bid(1), 2);
            announced = served.inbox.on(Queues.OUTBOUND);
            Inbox.until(
                    "an empty outbox", () -> served.service.ledger().outbox().size() == 0);
        }
        Path remote = Files.createDirectory(root.resolve("remote"));
        try (OpenSsh sshd = OpenSsh.start(root.resolve("sshd"))) {
            settings.putAll(sshd.settings("store", remote));
            sshd.stop();
            try (Served served = new Served(home, settings)) {
                served.awaitFault("older revisions");
                sshd.start();
                Inbox.until("the copies", () -> served.service.faults().open().isEmpty());
                assertThat(announced)
                        .allSatisfy(message -> assertThat(
                                        remote.resolve(home.resolve("store").relativize(message.xml())))
                                .hasContent(message.body()));
                Commands.run(home, "resend", Drop.bid(1)).succeeded();
                assertThat(served.inbox.await(Queues.OUTBOUND, Drop.bid(1), 1).location())
                        .startsWith("sftp://");
            }
        }
    }
}
