package org.magpipe.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.magpipe.broker.Queues.OUTBOUND;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.magpipe.finding.State;
import org.magpipe.rig.ArtemisProcess;
import org.magpipe.rig.Drop;
import org.magpipe.rig.Inbox;

/** Whichever way an outside Artemis refuses or drops a message, the package waits, and arrives once when that is mended.
 * SeveralMachinesIT has the broker that is down, frozen or short of disk. */
class BrokerRefusalsIT {
    @TempDir
    Path root;

    @Test
    void noRefusalLosesOrRepeatsAMessage() throws Exception {
        Drop drop = Drop.at(root.resolve("zone"));
        try (ArtemisProcess artemis = ArtemisProcess.start(root.resolve("artemis"))) {
            Map<String, String> settings = new HashMap<>(artemis.settings());
            settings.put("zones.z.path", drop.root().toString());
            try (Served served = new Served(root.resolve("home"), settings)) {
                int number = 0;
                for (String trouble : List.of(
                        "no-rights",
                        "no-address",
                        "no-queue",
                        "disabled",
                        "purging",
                        "filtered",
                        "address-fails",
                        "address-drops")) {
                    List<String> expected = new ArrayList<>();
                    artemis.order(trouble);
                    if (trouble.startsWith("address-")) {
                        // The address is full with the one message that it has.
                        expected.add(upload(drop, ++number));
                        served.await("z", expected.get(0), State.DELIVERED);
                    }

                    String id = upload(drop, ++number);
                    expected.add(id);

                    Inbox.until(
                            trouble + " shows",
                            () -> served.service.faults().isOpen("queue " + OUTBOUND)
                                    || served.view("z", id).orElseThrow().state() == State.DELIVERED);
                    assertThat(served.view("z", id).orElseThrow().state())
                            .as(trouble)
                            .isEqualTo(State.WAITING);
                    artemis.order("mend");
                    served.await("z", id, State.DELIVERED);
                    assertThat(drain(artemis, served)).as(trouble).isEqualTo(expected);
                }
            }
        }
    }

    private static String upload(Drop drop, int number) throws IOException {
        String id = Drop.bid(number);
        drop.dump(id + ".mrc", Drop.record(id, "Romanze", 2))
                .ready(id + ".mrc")
                .folder(id, 2)
                .ready(id);
        return id;
    }

    private static List<String> drain(ArtemisProcess artemis, Served served) throws Exception {
        List<String> ids;
        try (Inbox inbox = new Inbox(artemis.port(), ArtemisProcess.CONSUMER, artemis.password())) {
            Inbox.until("the queues are empty", () -> Campaign.drained(served.service.broker()));
            ids = inbox.on(OUTBOUND).stream().map(Inbox.Received::id).toList();
        }
        return ids;
    }
}
