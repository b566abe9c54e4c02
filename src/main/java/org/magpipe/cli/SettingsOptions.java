package org.magpipe.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.magpipe.settings.LastStart;
import org.magpipe.settings.Settings;
import org.magpipe.settings.SettingsSources;
import org.magpipe.settings.UsageException;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that every command takes. */
final class SettingsOptions {
    @Option(names = "--config", paramLabel = "FILE", description = "A properties or YAML file of settings.")
    private @Nullable Path file;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "One setting. Outranks the file and the environment. Repeatable.")
    private Map<String, String> overrides = new LinkedHashMap<>();

    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    private @Nullable Settings ofHome;

    Settings read() {
        return SettingsSources.read(file, System.getenv(), overrides);
    }

    /** Without {@code --config}, with the file of the home's last start. */
    Settings read(Path home) {
        if (ofHome == null) {
            LastStart last = LastStart.of(home);
            Path remembered = file == null ? last.settingsFile().orElse(null) : null;
            if (remembered != null && !Files.exists(remembered)) {
                throw new UsageException("The settings file of the last start, " + remembered
                        + ", is gone. Put it back, or give --config. An empty file will do.");
            }
            ofHome = last.withStore(readWith(remembered));
            if (remembered != null) {
                say(ofHome, "Using the settings file of the last start, " + remembered + ".");
            }
        }
        return ofHome;
    }

    /** {@code fallback} stands in for a missing {@code --config}. */
    Settings readWith(@Nullable Path fallback) {
        return SettingsSources.read(file == null ? fallback : file, System.getenv(), overrides);
    }

    Optional<Path> file() {
        return Optional.ofNullable(file);
    }

    /** The service says it in its log, whose format is the operator's choice. */
    private void say(Settings settings, String line) {
        if (command.name().equals("serve")) {
            Logging.forService(settings);
            LoggerFactory.getLogger(SettingsOptions.class).info(line);
        } else {
            command.commandLine().getErr().println("magpipe: " + line);
        }
    }
}
