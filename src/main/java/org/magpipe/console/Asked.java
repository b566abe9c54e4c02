package org.magpipe.console;

import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.magpipe.finding.State;
import org.magpipe.ledger.Filter;
import org.magpipe.report.Words;
import org.magpipe.resource.Case;
import org.magpipe.resource.Ref;
import org.magpipe.resource.ResourceId;
import org.magpipe.settings.Settings;
import org.magpipe.text.CleanText;

/** A request's parameters as values. One that makes no sense is refused by name, never ignored. */
final class Asked {
    private static final Pattern FORM =
            Pattern.compile("application/x-www-form-urlencoded(?i:; ?charset=(utf-8|iso-8859-1))?");
    private static final Pattern BROKEN_ESCAPE = Pattern.compile("%(?!\\p{XDigit}{2})");

    /** As the forms' fields state. */
    static final int LONGEST_COMMENT = 2000;

    private Asked() {}

    static String zone(Context context) {
        return Optional.of(context.pathParam("zone"))
                .filter(Settings.ZONE_NAME.asMatchPredicate())
                .orElseThrow(Refusal::notFound);
    }

    static Ref ref(Context context) {
        return new Ref(zone(context), ResourceId.parse(context.pathParam("id")).orElseThrow(Refusal::notFound));
    }

    /** From the address or, for a POST, the form. Empty when it is missing or blank. */
    static Optional<String> text(Context context, String name) {
        return Optional.ofNullable(context.queryParam(name))
                .or(() -> Optional.ofNullable(hasForm(context) ? context.formParam(name) : null))
                .map(CleanText::of)
                .filter(value -> !value.isEmpty());
    }

    /** Only this encoding: parsing a multipart body would write its files to disk. */
    static boolean hasForm(Context context) {
        return context.method() == HandlerType.POST
                && FORM.matcher(Objects.toString(context.header("Content-Type"), ""))
                        .matches();
    }

    static boolean hasJson(Context context) {
        return Objects.toString(context.header("Content-Type"), "").startsWith("application/json");
    }

    /** Parameters that cannot be read would pass for absent, and an approval without its revision takes the latest. */
    static void checkReadable(Context context) {
        if (BROKEN_ESCAPE.matcher(Objects.toString(context.queryString(), "")).find()) {
            throw new Refusal(400, "escape");
        }
        boolean hasBody =
                context.req().getContentLengthLong() > "{}".length() || context.header("Transfer-Encoding") != null;
        if (hasBody && !hasForm(context) && !(hasJson(context) && context.path().endsWith("/receipt"))) {
            throw new Refusal(415, "form");
        }
    }

    static Optional<Integer> number(Context context, String name, int most) {
        return text(context, name).map(value -> {
            if (!value.matches("\\d{1,10}") || Long.parseLong(value) < 1 || Long.parseLong(value) > most) {
                throw new Refusal(400, "number", name, most);
            }
            return Integer.valueOf(value);
        });
    }

    static String comment(Context context, String name) {
        return text(context, name)
                .filter(text -> text.length() <= LONGEST_COMMENT)
                .orElseThrow(() -> new Refusal(400, name, LONGEST_COMMENT));
    }

    static Optional<Integer> revision(Context context) {
        return number(context, "revision", Integer.MAX_VALUE);
    }

    static <E extends Enum<E>> Optional<E> choice(Context context, String name, E[] choices) {
        return text(context, name)
                .map(value -> Stream.of(choices)
                        .filter(choice -> Words.label(choice).equalsIgnoreCase(value))
                        .findFirst()
                        .orElseThrow(() -> new Refusal(
                                400,
                                "choice",
                                name,
                                Stream.of(choices).map(Words::label).collect(Collectors.joining(", ")))));
    }

    static Filter filter(Context context) {
        return new Filter(
                        text(context, "zone").orElse(null),
                        choice(context, "state", State.values()).orElse(null),
                        choice(context, "case", Case.values()).orElse(null),
                        text(context, "q").orElse(""),
                        false)
                .within(Page.of(context).zones())
                .with(
                        text(context, "code").orElse(null),
                        choice(context, "receipt", Filter.Receipt.values()).orElse(null));
    }

    static Filter reviewFilter(Context context) {
        return Filter.FOR_REVIEWERS
                .in(text(context, "zone").orElse(null))
                .within(Page.of(context).zones())
                .with(text(context, "code").orElse(null), null);
    }
}
