package org.magpipe.settings;

import java.net.InetAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.magpipe.finding.Language;
import org.magpipe.internal.Internal;
import org.magpipe.resource.Usage;

/** How a setting's text becomes a value. {@code expected} completes the sentence "It must be …". */
public record Type<T>(String expected, Function<String, T> parser) {
    private static final Pattern AMOUNT = Pattern.compile("(\\d{1,12})\\s*([a-z]*)");

    private static final String CODE = "[A-Za-z_][A-Za-z0-9._-]*";
    private static final String PAIR = CODE + "\\s*=\\s*[^;\\s][^;]*";

    static final Type<String> TEXT = new Type<>("text", text -> text);
    static final Type<Path> PATH = new Type<>("a path", Path::of);
    static final Type<URI> ABSOLUTE_URI = new Type<>("a URI such as https://example.org/progetto", Type::absoluteUri);
    static final Type<Boolean> FLAG = new Type<>("true or false", Type::flag);
    static final Type<Integer> PORT = between(0, 65_535);
    static final Type<Duration> DURATION = new Type<>(
            "a duration such as 500ms, 2s or 5m",
            text -> Duration.ofMillis(
                    amount(text, Map.of("ms", 1L, "s", 1_000L, "m", 60_000L, "h", 3_600_000L, "d", 86_400_000L))));
    static final Type<Long> SIZE = new Type<>(
            "a size such as 500MB, 20GB or 2TB",
            text -> amount(
                    text, Map.of("", 1L, "b", 1L, "kb", 1L << 10, "mb", 1L << 20, "gb", 1L << 30, "tb", 1L << 40)));
    static final Type<Language> LANGUAGE =
            new Type<>("it or en", text -> Language.valueOf(text.toUpperCase(Locale.ROOT)));
    static final Type<Map<String, Usage>> USAGES =
            new Type<>("folders with their usage, such as mp3=3, hifi=2", Type::usages);

    /** Gives "none", "rip", "lookup" or "both", however the two are listed. */
    static final Type<String> TRUSTED_SOURCES = new Type<>("none, rip, lookup or both", text -> {
        Set<String> words = new TreeSet<>(List.of(text.toLowerCase(Locale.ROOT).split("\\s*[,+ ]\\s*")));
        String kinds = words.equals(Set.of("rip", "lookup")) ? "both" : String.join(",", words);
        require(List.of("none", "rip", "lookup", "both").contains(kinds));
        return kinds;
    });

    static final Type<String> CHARSET = new Type<>(
            "a character set such as ISO-5426, cp850, windows-1250 or MacRoman",
            text -> text.matches("(?i)iso[ _-]?5426")
                    ? "ISO-5426"
                    : Charset.forName(text).name());

    /** Ends with a slash. */
    static final Type<URI> PUBLIC_URL = new Type<>("an address such as https://example.org/magpipe/", text -> {
        require(text.matches("https?://[^/?#@\\s]+(?:/[\\w~-][\\w.~-]*)*/?"));
        return URI.create(text.endsWith("/") ? text : text + "/");
    });

    static final Type<List<InetAddress>> ADDRESSES = new Type<>(
            "IP addresses such as 127.0.0.1, ::1",
            text -> Stream.of(text.split("[,\\s]+")).map(Type::address).toList());

    /** Only a literal, so that nothing is looked up. */
    @Internal
    public static InetAddress address(String literal) {
        require(
                literal.matches(
                        "(?:(?:25[0-5]|2[0-4]\\d|1?\\d?\\d)\\.){3}(?:25[0-5]|2[0-4]\\d|1?\\d?\\d)|\\[?\\p{XDigit}*:[\\p{XDigit}:.]+]?"));
        try {
            return InetAddress.getByName(literal);
        } catch (UnknownHostException e) {
            throw new IllegalArgumentException(e);
        }
    }

    static final Type<String> EMAIL = new Type<>("an e-mail address", text -> {
        require(text.matches("[^\\s@<>,;]+@(?:[\\w-]+\\.)+[\\w-]+"));
        return text;
    });

    private static final String MAILBOX = "[\\w'%+=-]+(?:\\.[\\w'%+=-]+)*@[\\w-]+(?:\\.[\\w-]+)*";
    static final Type<String> SENDER =
            matching("an e-mail address, alone or as Name <address>", MAILBOX + "|[^<>\\p{Cntrl}]*<" + MAILBOX + ">");
    static final Type<List<String>> EMAILS = new Type<>("e-mail addresses, with commas between them", text -> {
        List<String> addresses = Stream.of(text.split("[,;\\s]+")).distinct().toList();
        require(!addresses.isEmpty() && addresses.stream().allMatch(address -> address.matches(MAILBOX)));
        return addresses;
    });
    static final Type<URI> MAIL_SERVER = new Type<>(
            "an address such as smtp://mail.example.org:587 or smtps://mail.example.org, with the login in mail.user and mail.password",
            text -> {
                URI server = URI.create(text);
                require(text.matches("smtps?://[^/?#@]+/?") && server.getHost() != null && server.getPort() <= 65_535);
                return server;
            });
    static final Type<String> WEB_ADDRESS = matching("a URL such as https://example.org/licenza", "https?://\\S+");
    static final Type<String> XML_NAME =
            matching("a code that starts with a letter and has no spaces, such as BCS", CODE);
    static final Type<String> NAMED_CODE =
            matching("a code that starts with a letter, = and a name, such as IPAC-PDP-001=Standard-IPAC", PAIR);
    static final Type<String> NAMED_CODES = matching(
            "codes that start with a letter, each with = and a name, such as MiC=Ministero della Cultura; IT-RM0200=ICBSA",
            PAIR + "(?:;\\s*" + PAIR + ")*;?");

    private static Type<String> matching(String expected, String regex) {
        return new Type<>(expected, text -> {
            require(text.matches(regex));
            return text;
        });
    }

    static Type<Integer> between(int least, int most) {
        return new Type<>("a whole number from " + least + " to " + most, text -> {
            int number = Integer.parseInt(text);
            require(number >= least && number <= most);
            return number;
        });
    }

    static Type<String> oneOf(String... choices) {
        return new Type<>(String.join(" or ", choices), text -> {
            require(List.of(choices).contains(text));
            return text;
        });
    }

    static Type<String> startingWith(String example, String... prefixes) {
        return new Type<>("an address such as " + example, text -> {
            require(Stream.of(prefixes).anyMatch(text::startsWith));
            return text;
        });
    }

    private static URI absoluteUri(String text) {
        URI uri = URI.create(text);
        require(uri.isAbsolute());
        return uri;
    }

    private static boolean flag(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on" -> true;
            case "false", "no", "off" -> false;
            default -> throw new IllegalArgumentException();
        };
    }

    private static long amount(String text, Map<String, Long> units) {
        Matcher amount = AMOUNT.matcher(text.toLowerCase(Locale.ROOT));
        require(amount.matches());
        long number = Long.parseLong(amount.group(1));
        Long unit = units.get(amount.group(2));
        require(number == 0 || (unit != null && number <= Long.MAX_VALUE / unit));
        return unit == null ? 0 : number * unit;
    }

    private static Map<String, Usage> usages(String text) {
        Map<String, Usage> usages = new TreeMap<>();
        for (String pair : text.split(",")) {
            String[] sides = pair.split("[=:]");
            require(sides.length == 2);
            int number = between(1, 3).parser().apply(sides[1].strip());
            usages.put(sides[0].strip().toLowerCase(Locale.ROOT), Usage.values()[number - 1]);
        }
        return Collections.unmodifiableMap(usages);
    }

    private static void require(boolean condition) {
        if (!condition) {
            throw new IllegalArgumentException();
        }
    }
}
