package org.magpipe.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.magpipe.broker.Queues;
import org.magpipe.rig.Drop;
import org.magpipe.rig.Inbox;
import org.magpipe.rig.Programs;
import org.magpipe.rig.SftpClient;
import org.magpipe.sftp.Accounts;

/** The commands of the depositors' guide, run as they are written there. */
class RcloneIT {
    @TempDir
    Path root;

    @Test
    void theGuidesRecipeUploadsCorrectsAndFetchesTheReportsWithoutAnError() throws Exception {
        String id = Drop.bid(1);
        Path key = SftpClient.newKey(root.resolve("key"));
        new Accounts(root.resolve("home")).add("civica", root.resolve("key.pub"));
        Drop local = Drop.at(root.resolve("deposit"))
                .dump("export.mrc", Drop.record(id, "Romanze", 2))
                .folder(id, 2);
        List<String> recipe = commandsIn("docs/depositor.md");
        assertThat(recipe).hasSize(3).isEqualTo(commandsIn("docs/depositor.it.md"));
        try (Served served = new Served(root.resolve("home"), Map.of("intake.quiet-period", "3s"))) {
            run(recipe.get(0)
                    .replace("HOST", "127.0.0.1")
                    .replace("PORT", Integer.toString(served.service.sftpPort()))
                    .replace("USER", "civica")
                    .replace("KEY", key.toString()));
            run(recipe.get(1));
            served.inbox.await(Queues.OUTBOUND, id, 1);
            Inbox.until("the report", () -> Files.exists(root.resolve("home/zones/civica/_reports/" + id + ".html")));
            run(recipe.get(2));
            assertThat(root.resolve("reports/" + id + ".html")).exists();

            local.track(id, 2, "corrected");
            run(recipe.get(1));
            run(recipe.get(1).replace("rclone copy", "rclone sync"));
            assertThat(served.inbox.await(Queues.OUTBOUND, id, 2).xml().resolveSibling(Drop.trackPath(id, 2)))
                    .hasSameBinaryContentAs(local.path(Drop.trackPath(id, 2)));
        }
    }

    private static List<String> commandsIn(String page) throws IOException {
        return Files.readAllLines(Path.of(page)).stream()
                .filter(line -> line.startsWith("rclone "))
                .toList();
    }

    private void run(String command) throws IOException {
        assertThat(Programs.check(
                        "env", "--chdir=" + root, "RCLONE_CONFIG=" + root.resolve("rclone.conf"), "sh", "-c", command))
                .doesNotContain("ERROR", "Failed");
    }
}
