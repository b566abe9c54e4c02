package org.magpipe.oai;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** A request whose verb and arguments have the form that the protocol asks for. */
record OaiRequest(String verb, SortedMap<String, String> arguments) {
    static final String TOKEN = "resumptionToken";
    static final String PREFIX = "metadataPrefix";
    static final String IDENTIFIER = "identifier";
    private static final Set<String> OF_A_LIST = Set.of(PREFIX, "from", "until", "set", TOKEN);
    private static final Map<String, Set<String>> ALLOWED = Map.of(
            "Identify",
            Set.of(),
            "ListMetadataFormats",
            Set.of(IDENTIFIER),
            "ListSets",
            Set.of(TOKEN),
            "GetRecord",
            Set.of(IDENTIFIER, PREFIX),
            "ListIdentifiers",
            OF_A_LIST,
            "ListRecords",
            OF_A_LIST);
    private static final String NAME = "[A-Za-z0-9_.!~*'()-]++";
    private static final Pattern DATE =
            Pattern.compile("(?!0000)\\d{4}-\\d\\d-\\d\\d(?:T(?:[01]\\d|2[0-3]):[0-5]\\d:[0-5]\\dZ)?");
    private static final Map<String, Pattern> FORMS = Map.of(
            PREFIX,
            Pattern.compile(NAME),
            "set",
            Pattern.compile(NAME + "(?::" + NAME + ")*+"),
            "from",
            DATE,
            "until",
            DATE,
            TOKEN,
            Pattern.compile("[ -~]+"),
            IDENTIFIER,
            Pattern.compile("(?:[A-Za-z][\\w+.-]*+:)?+(?:[\\w.!~*'();/?@&=+$,-]|(?<=.):|%\\p{XDigit}{2})++"));
    private static final int LONGEST_VALUE = 1_000;

    /** {@code form} is a query string, or the body of a POST. */
    static OaiRequest parse(String form) {
        Map<String, List<String>> given = new HashMap<>();
        for (String pair : StringUtils.split(form, '&')) {
            given.computeIfAbsent(decoded(StringUtils.substringBefore(pair, '=')), name -> new ArrayList<>())
                    .add(decoded(StringUtils.substringAfter(pair, '=')));
        }
        List<String> verbs = Objects.requireNonNullElse(given.remove("verb"), List.of());
        Set<String> allowed = verbs.size() == 1 ? ALLOWED.get(verbs.get(0)) : null;
        if (allowed == null) {
            throw new ProtocolError(
                    "badVerb", "Give one verb of: " + String.join(", ", new TreeSet<>(ALLOWED.keySet())) + ".");
        }
        SortedMap<String, String> arguments = new TreeMap<>();
        given.forEach((name, values) -> {
            if (!allowed.contains(name)) {
                throw ProtocolError.badArgument("This verb takes no such argument.");
            }
            if (values.size() > 1
                    || values.get(0).length() > LONGEST_VALUE
                    || !Objects.requireNonNull(FORMS.get(name))
                            .matcher(values.get(0))
                            .matches()) {
                throw ProtocolError.badArgument("The argument " + name + " is repeated, or has a wrong form.");
            }
            arguments.put(name, values.get(0));
        });
        OaiRequest request = new OaiRequest(verbs.get(0), arguments);
        request.checkTogether(allowed);
        return request;
    }

    private static String decoded(String text) {
        try {
            return URLDecoder.decode(text, StandardCharsets.UTF_8);
        } catch (IllegalArgumentException e) {
            throw ProtocolError.badArgument("Write a per cent sign as %25.");
        }
    }

    private void checkTogether(Set<String> allowed) {
        if (arguments.containsKey(TOKEN)) {
            if (arguments.size() > 1) {
                throw ProtocolError.badArgument("A resumptionToken goes with no other argument.");
            }
            return;
        }
        if (allowed.contains(PREFIX) && !arguments.containsKey(PREFIX)
                || verb.equals("GetRecord") && !arguments.containsKey(IDENTIFIER)) {
            throw ProtocolError.badArgument("A required argument is missing.");
        }
        if (get(IDENTIFIER).matches("(?:[^:]*:)?//.*|[^:]*[^\\w+.:-][^:]*:.*|[^A-Za-z].*:.*")) {
            throw ProtocolError.badArgument("The identifier has a wrong form.");
        }
        if (!from().isBefore(before())
                || !get("from").isEmpty()
                        && !get("until").isEmpty()
                        && get("from").length() != get("until").length()) {
            throw ProtocolError.badArgument("from and until must have the same form, and from cannot be the later.");
        }
    }

    /** "" where it is not given. */
    String get(String name) {
        return arguments.getOrDefault(name, "");
    }

    Instant from() {
        return get("from").isEmpty() ? Instant.ofEpochMilli(Long.MIN_VALUE) : time(get("from"));
    }

    /** The first moment after {@code until}. */
    Instant before() {
        return get("until").isEmpty()
                ? Instant.ofEpochMilli(Long.MAX_VALUE)
                : time(get("until")).plus(get("until").endsWith("Z") ? Duration.ofSeconds(1) : Duration.ofDays(1));
    }

    private static Instant time(String text) {
        try {
            return Instant.parse(text.endsWith("Z") ? text : text + "T00:00:00Z");
        } catch (DateTimeParseException e) {
            throw ProtocolError.badArgument("There is no such day.");
        }
    }
}
