package org.magpipe.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import org.magpipe.pipeline.WarmUp;
import org.magpipe.settings.UsageException;
import org.magpipe.text.Causes;
import org.slf4j.LoggerFactory;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;

/** The command line. */
@Command(
        name = "magpipe",
        description = "Makes MAG 2.0.1 packages from UNIMARC or TEI descriptions and folders of digitised media.",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Magpipe.Version.class,
        usageHelpAutoWidth = true,
        sortOptions = false,
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {
            "0:All is well.",
            "1:Some resource or file is not: the findings say what to do.",
            "2:Wrong usage or settings.",
            "3:A fault of the system, such as a disk or a connection."
        })
public final class Magpipe {
    static final List<Class<?>> COMMANDS = List.of(
            DemoCommand.class,
            BuildCommand.class,
            ServeCommand.class,
            ZoneCommand.class,
            UserCommand.class,
            SettingsCommand.class,
            InspectCommand.class,
            ValidateCommand.class,
            ConvertCommand.class,
            StatusCommand.class,
            ApproveCommand.class,
            ReplayCommand.class,
            ResendCommand.class,
            WithdrawCommand.class,
            RecheckCommand.class,
            ExportCommand.class,
            VerifyCommand.class,
            PruneCommand.class,
            BackupCommand.class,
            RestoreCommand.class,
            CommandLine.HelpCommand.class);

    private Magpipe() {}

    public static void main(String[] arguments) {
        if (arguments.length > 0 && List.of("build", "serve", "demo").contains(arguments[0])) {
            WarmUp.begin();
        }
        System.exit(run(
                new PrintWriter(new OutputStreamWriter(System.out, UTF_8), true),
                new PrintWriter(new OutputStreamWriter(System.err, UTF_8), true),
                arguments));
    }

    /** Runs one command and gives its exit status. */
    public static int run(PrintWriter out, PrintWriter err, String... arguments) {
        CommandLine magpipe = new CommandLine(new Magpipe());
        boolean onlyListing = List.of(arguments).equals(List.of("--help"));
        commandsFor(arguments).forEach(command -> magpipe.addSubcommand(onlyListing ? summaryOf(command) : command));
        int status = magpipe.setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionExceptionHandler((failure, command, parsed) -> explain(failure, err))
                .execute(arguments);
        out.flush();
        err.flush();
        return status;
    }

    /** Reading a command's options takes time, so a command that is named is the only one loaded. */
    private static List<Class<?>> commandsFor(String... arguments) {
        List<Class<?>> named = COMMANDS.stream()
                .filter(command -> arguments.length > 0
                        && command != CommandLine.HelpCommand.class
                        && command.getAnnotation(Command.class).name().equals(arguments[0]))
                .toList();
        return named.isEmpty() ? COMMANDS : named;
    }

    /** A command's line in the help, without its options. */
    private static CommandSpec summaryOf(Class<?> command) {
        Command about = command.getAnnotation(Command.class);
        CommandSpec summary = CommandSpec.create().name(about.name());
        summary.usageMessage().header(about.header()).description(about.description());
        return summary;
    }

    private static int explain(Exception failure, PrintWriter err) {
        if (failure instanceof UsageException) {
            err.println("magpipe: " + failure.getMessage());
            return ExitStatus.USAGE;
        }
        err.println("magpipe: " + Causes.inOneLine(failure));
        LoggerFactory.getLogger(Magpipe.class).debug("The fault in full", failure);
        return ExitStatus.FAULT;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "magpipe " + Objects.toString(Magpipe.class.getPackage().getImplementationVersion(), "(not packaged)")
            };
        }
    }
}
