package org.magpipe.fault;

import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.magpipe.finding.Messages;
import org.magpipe.finding.Text;
import org.magpipe.internal.Internal;

/**
 * A fault's subject and cause in both languages. Causes come as English text from the system and from libraries as well
 * as from magpipe, so they are recognised by the wording in {@code messages/faults_en.properties}. A part that is not
 * there stays as it came.
 */
@Internal
public final class FaultWords {
    private static final int LONGEST = 2_000;
    private static final List<Wording> SUBJECTS = load("subject.", "");
    /** What caused a failure follows it after a colon. */
    private static final List<Wording> CAUSES = load("cause.", "(?:: (?<rest>.*))?");

    private record Wording(Pattern english, Text template, int arguments) {
        String italian(Matcher match, UnaryOperator<String> argument) {
            return template.with(IntStream.rangeClosed(1, arguments)
                            .mapToObj(match::group)
                            .map(argument)
                            .toArray())
                    .it();
        }
    }

    private FaultWords() {}

    public static Text subject(String subject) {
        for (Wording wording : SUBJECTS) {
            Matcher match = wording.english().matcher(subject);
            if (match.matches()) {
                return new Text(subject, wording.italian(match, name -> name));
            }
        }
        return new Text(subject, subject);
    }

    public static Text cause(String message) {
        return new Text(message, message.length() > LONGEST ? message : italian(message));
    }

    private static String italian(String message) {
        for (Wording wording : CAUSES) {
            Matcher match = wording.english().matcher(message);
            // A wording that starts with an argument belongs to the first part only. A later part gets its turn below.
            if (match.matches()
                    && !(wording.template().en().startsWith("{")
                            && match.group(1).contains(": "))) {
                String rest = match.group("rest");
                return wording.italian(match, FaultWords::italian) + (rest == null ? "" : ": " + italian(rest));
            }
        }
        int colon = message.indexOf(": ");
        return colon < 0
                ? message
                : italian(message.substring(0, colon)) + ": " + italian(message.substring(colon + 2));
    }

    /** The longest wording first, since it is the most exact. */
    private static List<Wording> load(String prefix, String ending) {
        return Messages.keys("faults").stream()
                .filter(key -> key.startsWith(prefix))
                .map(key -> Messages.template("faults", key))
                .sorted(Comparator.comparing((Text text) -> text.en().length())
                        .reversed()
                        .thenComparing(Text::en))
                .map(template -> {
                    List<String> fixed = Stream.of(template.en().split("\\{\\d}", -1))
                            .map(Pattern::quote)
                            .toList();
                    return new Wording(
                            Pattern.compile(String.join("(.+?)", fixed) + ending), template, fixed.size() - 1);
                })
                .toList();
    }
}
