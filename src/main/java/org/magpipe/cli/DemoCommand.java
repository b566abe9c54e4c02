package org.magpipe.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.jspecify.annotations.Nullable;
import org.magpipe.finding.Language;
import org.magpipe.finding.Messages;
import org.magpipe.sample.Sample;
import org.magpipe.sample.Samples;
import org.magpipe.settings.Key;
import org.magpipe.settings.Keys;
import org.magpipe.settings.Settings;
import org.magpipe.settings.UsageException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code magpipe demo}. */
@Command(
        name = "demo",
        header = "Shows every case, from an SFTP upload to a package on the queue.",
        description =
                "Starts the service on free loopback ports in a temporary folder, uploads sample deliveries over SFTP,"
                        + " takes the packages off the queues and prints them. It leaves nothing behind, and uses no zone, broker,"
                        + " database or store that your settings name. Ports and logins may be given with --set.")
final class DemoCommand implements Callable<Integer> {
    /** A file or the environment may describe a real installation, into which the samples must not get. */
    private static final List<Key<?>> SETTABLE = List.of(
            Keys.OMIT_SOLE_CREATOR,
            Keys.STPROG,
            Keys.AGENCY,
            Keys.SFTP_PORT,
            Keys.BROKER_PORT,
            Keys.HTTP_PORT,
            Keys.HTTP_USER,
            Keys.HTTP_PASSWORD,
            Keys.BROKER_USER,
            Keys.BROKER_PASSWORD);

    @Spec
    private CommandSpec command;

    @Option(
            names = "--keep",
            description =
                    "Leave the service running, with something in every state that an upload can reach, and the packages still on their queues.")
    private boolean keep;

    @Option(
            names = "--write",
            paramLabel = "DIR",
            description =
                    "Start nothing: only write the walk-through's CD and manuscript into this new or empty folder.")
    private @Nullable Path folder;

    @Mixin
    private SettingsOptions options;

    @Override
    public Integer call() throws IOException {
        Settings settings = settings();
        Logging.forCommands(settings);
        if (folder != null) {
            write(folder, settings.language());
            return ExitStatus.ALL_WELL;
        }
        try (Demo demo = new Demo(settings.language(), command.commandLine().getOut())) {
            Thread onSignal = new Thread(demo::close, "stop");
            Runtime.getRuntime().addShutdownHook(onSignal);
            try {
                demo.start(settings);
                return run(demo);
            } finally {
                if (!demo.isClosed()) {
                    Runtime.getRuntime().removeShutdownHook(onSignal);
                }
            }
        }
    }

    private void write(Path into, Language language) throws IOException {
        if (keep) {
            throw new UsageException("Give either --write or --keep.");
        }
        if (Files.exists(into) && !(Files.isDirectory(into) && PathUtils.isEmptyDirectory(into))) {
            throw new UsageException(into + " is there already. Name a new or empty folder for the samples.");
        }
        Sample.Drop drop = (path, content) -> {
            Path file = into.resolve(path);
            PathUtils.createParentDirectories(file);
            Files.write(file, content);
        };
        for (Sample sample : Samples.forWalkThrough()) {
            sample.describe(drop);
            sample.deliver(drop);
        }
        command.commandLine()
                .getOut()
                .println(Messages.text("demo", "written", into).in(language));
    }

    private int run(Demo demo) throws IOException {
        try {
            if (!demo.run(keep)) {
                return ExitStatus.FINDINGS;
            }
            if (keep) {
                demo.printAddresses();
                new CountDownLatch(1).await();
            }
        } catch (InterruptedException stop) {
            // The flag stays clear, because the service is about to be closed and must be waited for.
            return keep ? ExitStatus.ALL_WELL : ExitStatus.FAULT;
        }
        return ExitStatus.ALL_WELL;
    }

    private Settings settings() {
        Map<String, String> values = new HashMap<>(Samples.SETTINGS);
        Stream.of(Keys.SFTP_PORT, Keys.BROKER_PORT, Keys.HTTP_PORT).forEach(port -> values.put(port.name(), "0"));
        values.put(Keys.QUIET_PERIOD.name(), "1s");
        values.put(Keys.POLL.name(), "250ms");
        Settings given = options.read();
        values.put(Keys.LANGUAGE.name(), given.language().tag());
        Stream.of(Keys.LOG_LEVEL, Keys.LOG_FORMAT).forEach(key -> values.put(key.name(), given.get(key)));
        Map<String, String> set = command.findOption("--set").getValue();
        SETTABLE.stream().map(Key::name).filter(set::containsKey).forEach(name -> values.put(name, set.get(name)));
        return Settings.of(values);
    }
}
