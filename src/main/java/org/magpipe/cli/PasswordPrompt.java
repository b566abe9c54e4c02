package org.magpipe.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.Console;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.Arrays;
import java.util.Objects;
import org.magpipe.settings.UsageException;

/** Reads a new password from the terminal, twice, or else from standard input. */
final class PasswordPrompt {
    private PasswordPrompt() {}

    static String ask() throws IOException {
        Console console = System.console();
        if (console == null) {
            String line = new BufferedReader(new InputStreamReader(System.in, UTF_8)).readLine();
            return Objects.toString(line, "").replace("\uFEFF", "");
        }
        char[] first = console.readPassword("New password: ");
        if (first == null || !Arrays.equals(first, console.readPassword("Again: "))) {
            throw new UsageException("The two passwords differ. Nothing was changed.");
        }
        return new String(first);
    }
}
