package org.magpipe.media;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.magpipe.finding.Finding;

/** What a reader learns on its way through a file, beside the measurements. The first value offered stays. */
final class Notes {

    private static final Pattern DATE =
            Pattern.compile("(\\d{4})\\D(\\d\\d)\\D(\\d\\d)(?:\\D(\\d\\d)\\D(\\d\\d)\\D(\\d\\d))?");

    private final String where;
    private final String name;
    private final List<Finding> findings = new ArrayList<>();
    private final TagCollector tags = new TagCollector();
    private @Nullable CueSheet cueSheet;
    private @Nullable Instant created;

    Notes(String where, String name) {
        this.where = where;
        this.name = name;
    }

    void raise(MediaCode code, Object detail) {
        findings.add(code.at(where, name, detail));
    }

    void offerTag(String key, String value) {
        tags.offer(key, value);
    }

    void offerCueSheet(CueSheet sheet) {
        cueSheet = cueSheet == null ? sheet : cueSheet;
    }

    /** Year first, with any separators, as in BWF, TIFF and Exif. The zeros of an unset clock are no date. */
    void offerDate(String text) {
        Matcher date = DATE.matcher(text.strip());
        if (created != null || !date.lookingAt()) {
            return;
        }
        int[] parts = IntStream.rangeClosed(1, 6)
                .map(group -> date.group(group) == null ? 0 : Integer.parseInt(date.group(group)))
                .toArray();
        try {
            created = parts[0] <= 1970
                    ? null
                    : LocalDateTime.of(parts[0], parts[1], parts[2], parts[3], parts[4], parts[5])
                            .toInstant(ZoneOffset.UTC);
        } catch (DateTimeException impossible) {
            created = null;
        }
    }

    AudioTags tags() {
        return tags.tags();
    }

    @Nullable
    CueSheet cueSheet() {
        return cueSheet;
    }

    Instant createdOr(Instant fileTime) {
        return created == null ? fileTime : created;
    }

    List<Finding> findings() {
        return List.copyOf(findings);
    }
}
