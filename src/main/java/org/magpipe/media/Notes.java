package org.magpipe.media;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.magpipe.finding.Effect;
import org.magpipe.finding.Finding;
import org.magpipe.text.CleanText;

/** What a reader learns on its way through a file, beside the measurements. The first value offered stays. */
final class Notes {

    private final String where;
    private final String name;
    private final List<Finding> findings = new ArrayList<>();
    private final TagCollector tags = new TagCollector();
    private final DisplayTags display = new DisplayTags();
    private @Nullable CueSheet cueSheet;
    private @Nullable Instant created;
    private @Nullable String unclearDate;

    Notes(String where, String name) {
        this.where = where;
        this.name = name;
    }

    void raise(MediaCode code, Object detail) {
        findings.add(code.at(where, name, detail));
    }

    void raise(MediaCode code, Effect effect, Object detail) {
        findings.add(code.at(where, name, detail).as(effect));
    }

    void offerTag(String key, String value) {
        tags.offer(key, value);
    }

    void offerCueSheet(CueSheet sheet) {
        cueSheet = cueSheet == null ? sheet : cueSheet;
    }

    /** The zeros of an unset clock are no date. */
    void offerDate(String text) {
        if (created == null && text.chars().anyMatch(c -> c >= '1' && c <= '9')) {
            LocalDateTime date = FileDates.parse(text).orElse(null);
            created = date == null || date.getYear() <= 1970 ? null : date.toInstant(ZoneOffset.UTC);
            unclearDate = date == null ? CleanText.of(text) : unclearDate;
        }
    }

    DisplayTags display() {
        return display;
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
        return created != null || unclearDate == null
                ? List.copyOf(findings)
                : Stream.concat(findings.stream(), Stream.of(MediaCode.MEDIA_DATE_UNCLEAR.at(where, name, unclearDate)))
                        .toList();
    }
}
