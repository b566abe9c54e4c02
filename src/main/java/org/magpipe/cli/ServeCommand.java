package org.magpipe.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import org.magpipe.pipeline.Service;
import org.magpipe.secrets.Secrets;
import org.magpipe.settings.Keys;
import org.magpipe.settings.LastStart;
import org.magpipe.settings.Settings;
import org.magpipe.sftp.Accounts;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code magpipe serve}. */
@Command(
        name = "serve",
        header = "Runs the service: watches the drop zones, and announces each package on a queue.",
        description =
                "With no settings it embeds the SFTP server, the broker and the ledger, on loopback, and needs no other software."
                        + " Add an institution with magpipe zone add. SIGTERM or Ctrl-C stops it cleanly.",
        footerHeading = "%nExample:%n",
        footer = "  magpipe serve --home /var/lib/magpipe --config config/one-machine.properties")
final class ServeCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Mixin
    private HomeOption home;

    @Mixin
    private SettingsOptions options;

    @Override
    public Integer call() throws IOException, InterruptedException {
        Settings settings = options.read(home.folder());
        Logging.forService(settings);
        Service service = Service.start(settings, home.folder());
        Runtime.getRuntime()
                .addShutdownHook(new Thread(
                        () -> {
                            LoggerFactory.getLogger(ServeCommand.class).info("Stopping.");
                            service.close();
                            // A stop that was asked for is a success, which the signal's own status would deny.
                            Runtime.getRuntime().halt(ExitStatus.ALL_WELL);
                        },
                        "stop"));
        if (options.file().isPresent()) {
            LastStart.of(home.folder()).noteSettingsFile(options.file().get());
        }
        greet(service, service.settings());
        new CountDownLatch(1).await();
        return ExitStatus.ALL_WELL;
    }

    private void greet(Service service, Settings settings) {
        List<String> lines = new ArrayList<>(List.of("magpipe is ready."));
        if (service.sftpPort() > 0) {
            lines.add("SFTP       sftp://" + settings.get(Keys.SFTP_HOST) + ":" + service.sftpPort());
        }
        if (service.brokerPort() > 0) {
            lines.add("Broker     tcp://" + settings.get(Keys.BROKER_HOST) + ":" + service.brokerPort()
                    + " (Core, AMQP, STOMP)");
        }
        lines.add("Console    " + service.consoleUri());
        if (Files.exists(Secrets.file(home.folder()))) {
            lines.add("Passwords  " + Secrets.file(home.folder()));
        }
        if (settings.zones().isEmpty() && new Accounts(home.folder()).zones().isEmpty()) {
            lines.add("There is no zone yet. Add one with: magpipe zone add NAME --home " + home.folder()
                    + " --key FILE");
        }
        Set<String> zones = new TreeSet<>(settings.zones());
        zones.addAll(new Accounts(home.folder()).zones());
        if ((zones.isEmpty() ? Stream.of(settings) : zones.stream().map(settings::forZone))
                .anyMatch(own ->
                        own.find(Keys.STPROG).isEmpty() || own.find(Keys.AGENCY).isEmpty())) {
            lines.add(
                    "Until mag.stprog and mag.agency are set, for the service or for their zone, packages go to review.");
        }
        if (settings.get(Keys.LOG_FORMAT).equals("json")) {
            lines.forEach(LoggerFactory.getLogger(ServeCommand.class)::info);
        } else {
            lines.forEach(command.commandLine().getOut()::println);
        }
    }
}
