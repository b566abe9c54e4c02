package org.magpipe.catalogue;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.magpipe.internal.Internal;
import org.magpipe.marc.MarcRecord;

/** The UPC (072) and the EAN (073) of a record. */
@Internal
public final class Barcodes {
    private static final Pattern WRITTEN =
            Pattern.compile("(?i)(?:(?:ean|upc):? ?)?(\\d[\\d -]{6,24}\\d)(?: ?\\([^()]*\\))?");
    private static final int EAN = 13;

    private Barcodes() {}

    /** Each in the form of {@link #parse}. A number that the record calls wrong ($z) is left out. */
    public static List<String> of(MarcRecord record) {
        return Stream.of("072", "073")
                .flatMap(tag -> record.all(tag).stream())
                .flatMap(field -> field.all('a').stream())
                .flatMap(text -> parse(text).stream())
                .distinct()
                .toList();
    }

    /** As 13 digits, since a UPC is an EAN without its first zero, and a spreadsheet drops the next one too. */
    public static Optional<String> parse(String text) {
        Matcher written = WRITTEN.matcher(text.strip());
        if (!written.matches()) {
            return Optional.empty();
        }
        String digits = written.group(1).replaceAll("^[0 -]+|[ -]", "");
        return digits.isEmpty() || digits.length() > EAN
                ? Optional.empty()
                : Optional.of("0".repeat(EAN - digits.length()) + digits);
    }
}
