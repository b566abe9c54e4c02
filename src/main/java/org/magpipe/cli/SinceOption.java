package org.magpipe.cli;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.temporal.TemporalAccessor;
import picocli.CommandLine;

/** Reads {@code --since}. */
final class SinceOption implements CommandLine.ITypeConverter<Instant> {
    static final String DESCRIPTION =
            "A day (2026-12-01) or a time (2026-12-01T14:30), in this machine's time zone unless it ends in Z or an offset.";

    @Override
    public Instant convert(String text) {
        try {
            String time = text.length() == "yyyy-mm-dd".length() ? text + "T00:00" : text.replace(' ', 'T');
            TemporalAccessor parsed =
                    DateTimeFormatter.ISO_DATE_TIME.parseBest(time, ZonedDateTime::from, LocalDateTime::from);
            return (parsed instanceof LocalDateTime local
                            ? local.atZone(ZoneId.systemDefault())
                            : (ZonedDateTime) parsed)
                    .toInstant();
        } catch (DateTimeParseException e) {
            throw new CommandLine.TypeConversionException("write it as 2026-12-01 or 2026-12-01T14:30");
        }
    }
}
