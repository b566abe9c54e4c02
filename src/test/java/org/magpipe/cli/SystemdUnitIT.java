package org.magpipe.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.magpipe.rig.Programs;

/** config/magpipe.service, as systemd itself reads it. */
class SystemdUnitIT {
    @TempDir
    Path folder;

    /** systemd wants the program to exist, so the checkout stands in for the installed archive. */
    private Path unit() throws IOException {
        return Files.writeString(
                folder.resolve("magpipe.service"),
                Files.readString(Path.of("config/magpipe.service"))
                        .replace("/opt/magpipe", Path.of("").toAbsolutePath().toString()));
    }

    @Test
    void systemdFindsNothingWrong() throws IOException {
        assertThat(Programs.check("systemd-analyze", "verify", unit().toString()))
                .doesNotContain("magpipe.service");
    }

    @Test
    void itsExposureIsAtMostTwoOfTen() throws IOException {
        assertThat(Programs.check(
                        "systemd-analyze",
                        "security",
                        "--offline=true",
                        "--threshold=20",
                        "--no-pager",
                        unit().toString()))
                .contains("Overall exposure level");
    }
}
