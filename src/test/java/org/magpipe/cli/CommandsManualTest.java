package org.magpipe.cli;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.magpipe.GeneratedPage;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Makes docs/commands.md from what the commands say of themselves. */
class CommandsManualTest {
    /** Nearly every command has these, so they are explained once. */
    private static final List<String> COMMON = List.of("--home", "--config", "--set");

    @Test
    void everyCommandAndOptionIsInTheManual() throws IOException {
        CommandLine magpipe = new CommandLine(Magpipe.class);
        Magpipe.COMMANDS.stream()
                .filter(type -> type != CommandLine.HelpCommand.class)
                .forEach(magpipe::addSubcommand);
        StringBuilder page = new StringBuilder("\n| Command | What it does |\n|---|---|\n");
        magpipe.getSubcommands()
                .forEach((name, command) -> page.append("| [`%s`](#magpipe-%s) | %s |\n"
                        .formatted(name, name, about(command.getCommandSpec()).get(0))));
        CommandSpec serve = magpipe.getSubcommands().get("serve").getCommandSpec();
        page.append("\nThese options mean the same in every command that has them.\n")
                .append(table(COMMON.stream().map(serve::findOption)));
        magpipe.getSubcommands().values().forEach(command -> describe(command, "##", page));
        GeneratedPage.check("docs/commands.md", getClass(), page.toString());
    }

    private static void describe(CommandLine command, String level, StringBuilder page) {
        CommandSpec spec = command.getCommandSpec();
        page.append("\n%s %s\n\n%s\n".formatted(level, spec.qualifiedName(), String.join("\n", about(spec))));
        spec.usageMessage().autoWidth(false).width(110);
        page.append("\n```\n%s\n```\n"
                .formatted(new CommandLine.Help(spec, CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF))
                        .synopsis(0)
                        .strip()));
        page.append(table(Stream.concat(
                spec.positionalParameters().stream(),
                spec.options().stream()
                        .filter(option -> !option.usageHelp()
                                && !option.versionHelp()
                                && !COMMON.contains(option.longestName())))));
        String examples = String.join("\n", spec.usageMessage().footer())
                .formatted()
                .stripIndent()
                .strip();
        if (!examples.isEmpty()) {
            page.append("\n```\n%s\n```\n".formatted(examples));
        }
        command.getSubcommands().values().forEach(inner -> describe(inner, level + "#", page));
    }

    private static String table(Stream<ArgSpec> arguments) {
        String rows = arguments
                .filter(argument -> !argument.hidden())
                .map(argument -> "| `%s` | %s |\n"
                        .formatted(
                                name(argument).replace("|", "\\|"),
                                GeneratedPage.escaped(String.join(" ", argument.description()))))
                .collect(Collectors.joining());
        return rows.isEmpty() ? "" : "\n| Argument | Meaning |\n|---|---|\n" + rows;
    }

    /** Without the description that a command inherits from magpipe itself when it has none. */
    private static List<String> about(CommandSpec spec) {
        List<String> inherited = List.of(spec.root().usageMessage().description());
        return Stream.of(spec.usageMessage().header(), spec.usageMessage().description())
                .flatMap(Stream::of)
                .filter(line -> !inherited.contains(line))
                .map(line -> GeneratedPage.escaped(line.formatted().strip()))
                .toList();
    }

    private static String name(ArgSpec argument) {
        return argument instanceof OptionSpec option
                ? String.join(", ", option.names()) + (option.arity().max() == 0 ? "" : " " + option.paramLabel())
                : argument.paramLabel();
    }
}
