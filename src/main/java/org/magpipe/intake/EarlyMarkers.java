package org.magpipe.intake;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import org.magpipe.finding.Finding;
import org.magpipe.zone.Entry;
import org.magpipe.zone.Upload;

/** Tells the depositor why a folder that has a marker is still not taken. */
final class EarlyMarkers {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("HH:mm:ss z", Locale.ROOT);

    private record Note(String stamp, Finding finding) {}

    private final Map<String, Note> notes = new ConcurrentSkipListMap<>();

    /** True if there is something new to say. */
    boolean update(Upload upload, Duration quietLeft) {
        List<Entry> markers = upload.item().markers();
        if (markers.isEmpty()
                || upload.markedLast()
                || upload.open()
                || upload.item().id() == null) {
            return forget(upload.name());
        }
        String stamp = upload.stamp();
        Note before = notes.get(upload.name());
        if (before != null && before.stamp().equals(stamp)) {
            return false;
        }
        Entry marker = Collections.max(markers, Comparator.comparing(Entry::changed));
        String due = TIME.format(Instant.now().plus(quietLeft).atZone(ZoneId.systemDefault()));
        notes.put(
                upload.name(),
                new Note(stamp, IntakeCode.UPLOAD_MARKER_EARLY.at(marker.path(), marker.path(), upload.name(), due)));
        return true;
    }

    boolean forget(String name) {
        return notes.remove(name) != null;
    }

    List<Finding> findings() {
        return notes.values().stream().map(Note::finding).toList();
    }
}
