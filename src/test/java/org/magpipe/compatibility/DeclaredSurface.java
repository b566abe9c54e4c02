package org.magpipe.compatibility;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.lang3.reflect.FieldUtils;
import org.magpipe.cli.Magpipe;
import org.magpipe.finding.Code;
import org.magpipe.settings.Key;
import org.magpipe.settings.Keys;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** The commands, flags, settings and finding codes, a line for each. */
final class DeclaredSurface {
    private DeclaredSurface() {}

    static Stream<String> commands() throws IllegalAccessException {
        return ((List<?>) FieldUtils.readStaticField(Magpipe.class, "COMMANDS", true))
                .stream().flatMap(command -> command("magpipe", new CommandLine(command).getCommandSpec()));
    }

    /** What is required is part of the command's own line, so that requiring one more thing is a break too. */
    private static Stream<String> command(String parent, CommandSpec spec) {
        String name = parent + " " + spec.name();
        Stream<String> own = Stream.of(name + " requires "
                + spec.requiredArgs().stream()
                        .map(CommandLine.Model.ArgSpec::paramLabel)
                        .sorted()
                        .toList());
        Stream<String> options = spec.options().stream()
                .flatMap(option ->
                        Stream.of(option.names()).map(flag -> name + " " + flag + " takes " + option.arity()));
        Stream<String> parameters = spec.positionalParameters().stream()
                .map(parameter -> name + " parameter " + parameter.index().min());
        Stream<String> below = spec.subcommands().values().stream().flatMap(sub -> command(name, sub.getCommandSpec()));
        return Stream.of(own, options, parameters, below).flatMap(lines -> lines);
    }

    static Stream<String> settings() {
        return Keys.all().stream()
                .flatMap(key -> Stream.of(
                        key.name() + " defaults to " + key.fallback(),
                        key.scope() == Key.Scope.ZONE ? "" : key.name() + " for the service",
                        key.scope() == Key.Scope.SERVICE ? "" : key.name() + " for a zone"))
                .filter(line -> !line.isEmpty());
    }

    static Stream<String> findings() {
        return JavaSurface.allTypes().stream()
                .filter(type -> type.isEnum() && Code.class.isAssignableFrom(type))
                .flatMap(type -> Stream.of(type.getEnumConstants()))
                .map(code -> ((Code) code).id());
    }
}
