package org.magpipe.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.magpipe.finding.State;
import org.magpipe.rig.ConnectionLimit;
import org.magpipe.rig.Drop;
import org.magpipe.rig.Inbox;
import org.magpipe.rig.OpenSsh;

/** A remote zone is delivered within the connections that its server allows. */
class LimitedServerIT {
    @ParameterizedTest
    @ValueSource(ints = {4, 1})
    void aZoneAndTheStoreShareWhatOneServerAllows(int most, @TempDir Path root) throws Exception {
        Drop drop = Drop.at(root.resolve("zone"));
        List<String> ids = IntStream.rangeClosed(1, 4).mapToObj(Drop::bid).toList();
        for (String id : ids) {
            drop.dump(id + ".mrc", Drop.record(id, "Romanze", 12)).folder(id, 12);
        }
        try (OpenSsh sshd = OpenSsh.start(root.resolve("sshd"));
                ConnectionLimit limit = new ConnectionLimit(sshd.port(), most)) {
            Files.writeString(
                    sshd.knownHosts(),
                    Files.readString(sshd.knownHosts()).replace(":" + sshd.port(), ":" + limit.port()));
            Map<String, String> settings = new HashMap<>(sshd.settings("zones.z", drop.root()));
            settings.putAll(sshd.settings("store", Files.createDirectory(root.resolve("far"))));
            settings.replaceAll((key, value) -> value.replace(":" + sshd.port(), ":" + limit.port()));
            settings.put("intake.poll", "300ms");

            try (Served served = new Served(root.resolve("home"), settings)) {
                ids.forEach(id -> served.await("z", id, State.DELIVERED));
                Inbox.until(
                        "the reports",
                        () -> ids.stream().allMatch(id -> Files.exists(drop.path("_reports/" + id + ".json"))));

                assertThat(served.service.faults().total())
                        .as("%s", served.service.faults().all())
                        .isZero();
            }
        }
    }
}
