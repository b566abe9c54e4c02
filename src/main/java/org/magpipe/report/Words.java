package org.magpipe.report;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Locale;
import org.magpipe.catalogue.RecordCounts;
import org.magpipe.finding.Language;
import org.magpipe.finding.Messages;
import org.magpipe.finding.State;
import org.magpipe.finding.Text;
import org.magpipe.internal.Internal;
import org.magpipe.ledger.History;
import org.magpipe.ledger.Rebuild;
import org.magpipe.resource.Case;

/**
 * The wording and the number formats of one language. The formats are spelt out here because the JDK's locale data takes
 * longer to load than a report takes to write.
 */
public record Words(Language language) {
    private static final String[] UNITS = {"B", "kB", "MB", "GB", "TB", "PB"};

    /** A key that starts with {@code console.} is in the console's messages, any other in the report's. */
    public String get(String key, Object... arguments) {
        return of(Messages.text(key.startsWith("console.") ? "console" : "report", key, arguments));
    }

    /** Chooses between {@code KEY.one} and {@code KEY.many}. */
    public String count(String key, long number) {
        return get(key + (number == 1 ? ".one" : ".many"), number(number));
    }

    public String of(Text text) {
        return text.in(language);
    }

    public String of(State state) {
        return get("state." + state.label());
    }

    /** For a heading over a number of resources. */
    public String many(State state) {
        return get("state." + state.label() + ".many");
    }

    public String of(Case kind) {
        return get("case." + kind.label());
    }

    public String of(History.Event event) {
        return get("event." + label(event.kind()), event.detail());
    }

    public String of(RecordCounts counts) {
        return get("records", number(counts.read()), number(counts.inventoried()), number(counts.damaged()));
    }

    /** A constant as addresses, JSON and message keys spell it. */
    public static String label(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public String tag() {
        return language.tag();
    }

    public Words other() {
        return new Words(language == Language.IT ? Language.EN : Language.IT);
    }

    public String number(long number) {
        StringBuilder digits = new StringBuilder(Long.toString(number));
        for (int at = digits.length() - 3; at > 0; at -= 3) {
            digits.insert(at, language == Language.IT ? '.' : ',');
        }
        return digits.toString();
    }

    public String size(long bytes) {
        int unit = 0;
        double amount = bytes;
        while (amount >= 999.5 && unit < UNITS.length - 1) {
            amount /= 1000;
            unit++;
        }
        String figure = unit == 0 || amount >= 9.95
                ? Long.toString(Math.round(amount))
                : Double.toString(Math.round(amount * 10) / 10.0);
        return (language == Language.IT ? figure.replace('.', ',') : figure) + "\u00a0" + UNITS[unit];
    }

    /** In the machine's time zone, which is named, since readers may be elsewhere. */
    public String time(Instant instant) {
        ZonedDateTime time = instant.atZone(ZoneId.systemDefault());
        String offset =
                time.getOffset().getId().replace("Z", "").replace(":00", "").replaceFirst("^([+-])0", "$1");
        return time.getDayOfMonth() + " " + get("months").split(" ")[time.getMonthValue() - 1] + " " + time.getYear()
                + ", " + twoDigits(time.getHour()) + ":" + twoDigits(time.getMinute()) + " UTC" + offset;
    }

    /** A length of time in its largest unit. */
    public String span(Duration span) {
        if (span.toDays() >= 2) {
            return count("days", span.toDays());
        }
        if (span.toHours() >= 1) {
            return count("hours", span.toHours());
        }
        return span.toMinutes() >= 1 ? count("minutes", span.toMinutes()) : get("moment");
    }

    /** A track's length, as a sleeve prints it. */
    public static String length(long seconds) {
        String minutes =
                seconds < 3600 ? Long.toString(seconds / 60) : seconds / 3600 + ":" + twoDigits(seconds / 60 % 60);
        return minutes + ":" + twoDigits(seconds % 60);
    }

    private static String twoDigits(long number) {
        return (number < 10 ? "0" : "") + number;
    }

    @Internal
    public String of(Rebuild rebuild) {
        return get(
                "status.rebuild",
                rebuild.zone(),
                String.join(", ", rebuild.settings()),
                number(rebuild.left()),
                number(rebuild.total()));
    }
}
