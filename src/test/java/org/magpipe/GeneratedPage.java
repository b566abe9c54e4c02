package org.magpipe;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A page of the manual whose second part is made from the code. */
public final class GeneratedPage {
    private GeneratedPage() {}

    /** Fails unless the page ends with this text below its mark. With -Drewrite it first makes that so. */
    public static void check(String page, Class<?> test, String text) throws IOException {
        String command = "mvn test -Dquick -Dtest=" + test.getSimpleName() + " -Drewrite";
        String mark = "<!-- Below: written by " + command + " -->\n";
        Path file = Path.of(page);
        String present = Files.readString(file);
        assertThat(present).contains(mark);
        String expected = present.substring(0, present.indexOf(mark)) + mark + text;
        if (Boolean.getBoolean("rewrite")) {
            Files.writeString(file, expected);
        }
        assertThat(Files.readString(file))
                .as("%s is stale: run %s", page, command)
                .isEqualTo(expected);
    }

    /** Plain text, as Markdown. */
    public static String escaped(String text) {
        return text.replaceAll("([|<*_\\\\])", "\\\\$1");
    }
}
