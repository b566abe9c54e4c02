package org.magpipe.tracklist;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.magpipe.text.CleanText;

/**
 * Reads a list whose entries are numbered. The numbers decide, not the separators: those that follow a semicolon or open
 * a subfield are trusted, and the ones between them are looked for in the running text, where each must be found once.
 */
final class NumberedList {
    private final Passage passage;
    private final List<Marker> markers;
    private final char style;

    private NumberedList(Passage passage, List<Marker> markers) {
        this.passage = passage;
        this.markers = markers;
        this.style = markers.get(0).style();
    }

    /** Empty unless the passage opens with number 1, or with the one that runs on from the disc or side before. */
    static Optional<NumberedList> opening(Passage passage, int runningOn) {
        List<Marker> markers = Marker.in(passage);
        if (markers.isEmpty() || markers.get(0).start() > 0) {
            return Optional.empty();
        }
        Marker first = markers.get(0);
        // "1 uomo ; 2 donne" may be titles; "01 Uno", or a longer run, is not.
        boolean plainlyNumbers = first.punctuated()
                || passage.text().startsWith("0")
                || markers.stream()
                        .filter(Marker::firm)
                        .limit(3)
                        .map(marker -> marker.number() - first.number())
                        .toList()
                        .equals(List.of(0, 1, 2));
        return plainlyNumbers && (first.number() == 1 || first.number() == runningOn)
                ? Optional.of(new NumberedList(passage, markers))
                : Optional.empty();
    }

    /** Empty where a number is skipped or repeated, or could stand in two places. */
    Optional<List<Listed>> read() {
        List<Marker> anchors = anchors();
        boolean separated = IntStream.range(1, anchors.size())
                .anyMatch(i -> anchors.get(i).number() == anchors.get(i - 1).number() + 1);
        List<Marker> chosen = new ArrayList<>();
        for (int i = 0; i < anchors.size(); i++) {
            Marker anchor = anchors.get(i);
            Marker next = i + 1 < anchors.size() ? anchors.get(i + 1) : null;
            int end = next == null ? passage.length() : next.start();
            boolean lastOfRun = next == null || next.number() == 1;
            Optional<List<Marker>> run;
            if (next != null && !lastOfRun) {
                run = chain(anchor, between(anchor, end), next.number() - 1, end);
            } else {
                run = separated ? Optional.of(List.of(anchor)) : openChain(anchor, end);
            }
            if (run.isEmpty()) {
                return Optional.empty();
            }
            chosen.addAll(run.get());
        }
        List<Listed> entries = entries(chosen);
        return entries.stream().anyMatch(entry -> entry.title().isEmpty()) ? Optional.empty() : Optional.of(entries);
    }

    private List<Marker> anchors() {
        List<Marker> anchors = new ArrayList<>(List.of(markers.get(0)));
        for (int i = 1; i < markers.size(); i++) {
            Marker marker = markers.get(i);
            boolean next = marker.number() == anchors.get(anchors.size() - 1).number() + 1;
            boolean afterHeading = passage.before(marker.start()) == ':'
                    && marker.style() == style
                    && marker.punctuated()
                    && markers.get(i - 1).end() < marker.start() - 1
                    && (next || marker.number() == 1)
                    && anchors.size() > 1;
            if (afterHeading || (marker.firm() && (marker.style() == style || (next && marker.punctuated())))) {
                anchors.add(marker);
            }
        }
        return anchors;
    }

    private List<Marker> between(Marker anchor, int end) {
        int first = Collections.binarySearch(markers, anchor, Comparator.comparingInt(Marker::start));
        return markers.subList(first + 1, markers.size()).stream()
                .takeWhile(marker -> marker.start() < end)
                .filter(marker -> marker.style() == style && marker.start() >= anchor.end())
                .toList();
    }

    /** As far as the numbers go on. Stopping earlier would hide a missing file inside the last title. */
    private Optional<List<Marker>> openChain(Marker anchor, int end) {
        List<Marker> loose = between(anchor, end);
        int last = anchor.number();
        for (Marker marker : loose) {
            if (marker.number() == last + 1) {
                last++;
            }
        }
        int highest = last;
        return chain(anchor, loose, highest, end).filter(run -> {
            Marker closing = run.get(run.size() - 1);
            return !endsOutOfStyle(run) && !continues(between(closing, end), highest);
        });
    }

    /** In {@code 1. Uno - 2. Rocky 3. Finale} the 3 may well be part of a title. */
    private static boolean endsOutOfStyle(List<Marker> run) {
        int last = run.size() - 1;
        return last > 1
                && !run.get(last).dashed()
                && run.subList(1, last).stream().allMatch(Marker::dashed);
    }

    /** Whether the last title holds more of a list: after a skipped number, or numbered afresh. */
    private static boolean continues(List<Marker> rest, int highest) {
        return rest.stream().anyMatch(marker -> marker.number() > highest || marker.number() == 1);
    }

    private Optional<List<Marker>> chain(Marker anchor, List<Marker> loose, int last, int end) {
        if (last < anchor.number()) {
            return Optional.empty();
        }
        Optional<List<Marker>> run = onlyChain(anchor, loose, last, end);
        return run.isPresent() || last - anchor.number() < 2
                ? run
                : onlyChain(anchor, loose.stream().filter(Marker::dashed).toList(), last, end);
    }

    /** There is one way to place the numbers exactly when the earliest places and the latest are the same. */
    private Optional<List<Marker>> onlyChain(Marker anchor, List<Marker> loose, int last, int end) {
        List<Marker> earliest = new ArrayList<>(List.of(anchor));
        for (Marker marker : loose) {
            Marker previous = earliest.get(earliest.size() - 1);
            if (marker.number() == previous.number() + 1
                    && marker.number() <= last
                    && hasTitle(previous, marker.start())) {
                earliest.add(marker);
            }
        }
        Deque<Marker> latest = new ArrayDeque<>();
        for (int i = loose.size() - 1; i >= 0 && last - latest.size() > anchor.number(); i--) {
            Marker marker = loose.get(i);
            if (marker.number() == last - latest.size()
                    && hasTitle(
                            marker, latest.isEmpty() ? end : latest.getFirst().start())) {
                latest.addFirst(marker);
            }
        }
        latest.addFirst(anchor);
        boolean whole = earliest.size() == last - anchor.number() + 1;
        return whole && earliest.equals(List.copyOf(latest)) ? Optional.of(earliest) : Optional.empty();
    }

    private boolean hasTitle(Marker marker, int end) {
        return marker.end() < end && !passage.part(marker.end(), end).trimmed().isEmpty();
    }

    private List<Listed> entries(List<Marker> chosen) {
        List<Listed> entries = new ArrayList<>();
        String heading = "";
        for (int i = 0; i < chosen.size(); i++) {
            Marker marker = chosen.get(i);
            int end = i + 1 < chosen.size() ? chosen.get(i + 1).start() : passage.length();
            Listed.Break before =
                    marker.number() == 1 ? Listed.Break.RESTART : Listed.Break.of(passage.before(marker.start()));
            Passage text = passage.part(marker.end(), end).trimmed();
            boolean last = i + 1 == chosen.size();
            int cut = last || !text.outer().endsWith(":") ? text.length() : headingStart(text);
            Listed entry = Listed.of(text.part(0, cut), marker.number(), before).in(heading);
            // Where no separator follows, the words after a full stop or a dash may be a heading.
            boolean open = !last
                    && (!chosen.get(i + 1).firm() || text.outer().endsWith("."))
                    && FullStops.partsSentences(text)
                    && FullStops.certain(text).size() > (cut < text.length() ? 1 : 0)
                    && !(cut < text.length() && text.outer().charAt(cut - 1) == ';');
            entries.add(open ? entry.doubtingItsEnd() : entry);
            heading = heading(text.from(cut));
        }
        return entries;
    }

    /** Without its colon. */
    static String heading(Passage words) {
        return CleanText.of(words.trimmed().text()).replaceFirst(" ?:$", "");
    }

    /** Where the heading of the next entries starts; the passage's length where nothing shows it. */
    private static int headingStart(Passage text) {
        String outer = text.outer();
        int separator = Math.max(
                outer.lastIndexOf(';'),
                Math.max(outer.lastIndexOf(Passage.SUBFIELD), outer.lastIndexOf(Passage.FIELD)));
        return separator > 0
                ? separator + 1
                : FullStops.certain(text).stream().findFirst().orElse(text.length());
    }
}
