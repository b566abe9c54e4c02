package org.magpipe.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.magpipe.finding.State;
import org.magpipe.media.SampleMedia;
import org.magpipe.rig.Drop;
import org.magpipe.rig.Inbox;

class SlowLaneIT {
    private static final int HUGE_RESOURCES = 4;

    @Test
    void aSmallResourcePassesHugeOnesWhoseWebCopiesAreBeingMade(@TempDir Path root) throws Exception {
        Path ffmpeg = Files.writeString(root.resolve("ffmpeg"), """
                #!/bin/sh
                case " $* " in *" -i "*) touch "$0.begun"; while [ -e "$0.held" ]; do sleep 0.1; done ;; esac
                exec ffmpeg "$@"
                """);
        Files.setPosixFilePermissions(ffmpeg, PosixFilePermissions.fromString("rwx------"));
        Path held = Files.createFile(root.resolve("ffmpeg.held"));
        Drop huge = mastersOnly(root.resolve("huge"));
        Drop small = Drop.at(root.resolve("small")).dump("export.mrc", Drop.record(Drop.bid(9), "Romanze", 2));
        Map<String, String> settings = Map.of(
                "worker.threads", "2",
                "derive.ffmpeg", ffmpeg.toString(),
                "zones.huge.derive.enabled", "true",
                "zones.huge.path", huge.root().toString(),
                "zones.small.path", small.root().toString());

        try (Served served = new Served(root.resolve("home"), settings)) {
            Inbox.until(
                    "the huge ones",
                    () -> served.service.ledger().work().backlog() == HUGE_RESOURCES
                            && Files.exists(root.resolve("ffmpeg.begun")));
            small.folder(Drop.bid(9), 2);
            served.await("small", Drop.bid(9), State.DELIVERED);
            assertThat(served.service.ledger().work().backlog()).isEqualTo(HUGE_RESOURCES);

            Files.delete(held);
            for (int number = 1; number <= HUGE_RESOURCES; number++) {
                assertThat(served.await("huge", Drop.bid(number), State.DELIVERED)
                                .revision())
                        .isEqualTo(1);
            }
        }
    }

    private static Drop mastersOnly(Path root) throws IOException {
        Drop drop = Drop.at(root);
        for (int number = 1; number <= HUGE_RESOURCES; number++) {
            String id = Drop.bid(number);
            String master = id + "/audiowav/" + id + "_01.wav";
            drop.dump(id + ".mrc", Drop.record(id, "Sinfonia", 1)).file(master, new byte[0]);
            try (OutputStream out = Files.newOutputStream(drop.path(master))) {
                SampleMedia.writeWav(out, SlowLane.SMALL_BYTES + 1_000_000, master);
            }
        }
        return drop;
    }
}
