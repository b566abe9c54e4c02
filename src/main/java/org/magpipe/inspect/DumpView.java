package org.magpipe.inspect;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.magpipe.catalogue.Description;
import org.magpipe.catalogue.RecordCounts;
import org.magpipe.catalogue.Tally;
import org.magpipe.catalogue.Terms;
import org.magpipe.marc.Container;
import org.magpipe.marc.DumpReader;
import org.magpipe.tracklist.TrackList;

/** A whole dump in figures, in one pass and constant memory. */
final class DumpView {
    private static final int EXAMPLES = 3;

    private final Path file;
    private final Page page;
    private final Map<Flavour, Long> flavours = new EnumMap<>(Flavour.class);
    private final Map<Standing, Long> standings = new EnumMap<>(Standing.class);
    private final Map<Standing, List<String>> examples = new EnumMap<>(Standing.class);
    private final Map<String, Long> lists = new HashMap<>();
    private final Map<String, List<String>> listExamples = new HashMap<>();
    private final Map<String, Long> types = new TreeMap<>();

    DumpView(Path file, Page page) {
        this.file = file;
        this.page = page;
    }

    boolean show(boolean list) throws IOException {
        Tally tally = new Tally(file.toString());
        page.title(file.toString());
        try (DumpReader reader = DumpReader.open(file, file.toString())) {
            reader.forEachRemaining(item -> tally.accept(item).ifPresent(kept -> note(kept, list)));
            if (list) {
                page.out().println();
            }
            page.row(
                    page.phrase("container"),
                    reader.containers().stream().map(Container::label).collect(Collectors.joining(", ")));
            shares("flavour", flavours);
            shares("encoding", reader.encodings());
        }
        RecordCounts counts = tally.counts();
        page.section("records");
        page.count(counts.read(), page.phrase("read"));
        page.count(counts.kept(), page.phrase("kept"));
        page.count(counts.skipped(), page.phrase("skipped"));
        page.count(counts.damaged(), page.phrase("damaged"));
        if (!standings.isEmpty()) {
            page.section("inventory");
            standings.forEach((standing, count) ->
                    page.count(count, label(standing) + examples(examples.getOrDefault(standing, List.of()), count)));
            page.section("types");
            types.forEach((type, count) -> page.count(count, type));
        }
        if (!lists.isEmpty()) {
            page.section("lists");
            for (String kind : List.of("plain", "doubtful", "absent")) {
                long count = lists.getOrDefault(kind, 0L);
                page.count(
                        count,
                        page.phrase("lists." + kind)
                                + (count == 0 ? "" : examples(listExamples.getOrDefault(kind, List.of()), count)));
            }
        }
        return page.findings(tally.findings());
    }

    private void note(Tally.Kept kept, boolean list) {
        Standing standing = Standing.of(kept.heading(), kept.record());
        String id = kept.heading().id().value();
        flavours.merge(Flavour.of(kept.record()), 1L, Long::sum);
        if (standings.merge(standing, 1L, Long::sum) <= EXAMPLES) {
            examples.computeIfAbsent(standing, first -> new ArrayList<>()).add(id);
        }
        types.merge(Terms.type(kept.record().leaderAt(6)).orElseGet(() -> page.phrase("unknown-type")), 1L, Long::sum);
        if (kept.record().leaderAt(6) == 'i' || kept.record().leaderAt(6) == 'j') {
            noteList(id, Description.of(kept.record(), other -> Optional.empty()));
        }
        if (list) {
            String title =
                    Description.of(kept.record(), other -> Optional.empty()).title();
            page.out().println(id + "\t" + label(standing) + "\t" + title);
        }
    }

    /** A box and an analytic record have no tracks of their own. */
    private void noteList(String id, Description record) {
        if (!record.box() && record.host() == null) {
            String kind = TrackList.preview(record)
                    .map(listed -> listed.plain() ? "plain" : "doubtful")
                    .orElse("absent");
            if (lists.merge(kind, 1L, Long::sum) <= EXAMPLES) {
                listExamples.computeIfAbsent(kind, first -> new ArrayList<>()).add(id);
            }
        }
    }

    private static String examples(List<String> ids, long count) {
        return " (" + String.join(", ", ids) + (count > EXAMPLES ? ", …)" : ")");
    }

    private String label(Standing standing) {
        return page.phrase("standing." + Page.key(standing));
    }

    private void shares(String key, Map<? extends Enum<?>, Long> counts) {
        if (!counts.isEmpty()) {
            page.row(
                    page.phrase(key),
                    counts.entrySet().stream()
                            .map(share ->
                                    page.phrase(key + "." + Page.key(share.getKey())) + " (" + share.getValue() + ")")
                            .collect(Collectors.joining(", ")));
        }
    }
}
