package org.magpipe.tracklist;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import org.magpipe.catalogue.Description;
import org.magpipe.finding.Text;

/** The record, in every form and reading that fits the files; or else the reading that comes nearest to them. */
final class RecordSource implements TitleSource {
    static final String ID = "record";
    private final Description record;
    private final Discs discs;
    private final List<RecordList> lists;
    private final List<RecordReading> candidates = new ArrayList<>();

    RecordSource(Description record, Discs discs) {
        this.record = record;
        this.discs = discs;
        this.lists = RecordList.of(record);
        for (RecordList list : lists) {
            list.listing()
                    .fitting(discs.lengths())
                    .forEach(entries -> candidates.add(new RecordReading(list, entries, true)));
        }
        lists.stream()
                .filter(list -> !list.onlyIfFitting())
                .findFirst()
                .filter(list -> candidates.stream().noneMatch(fitting -> fitting.list() == list))
                .ifPresent(list -> {
                    SortedMap<Place, Listed> nearest =
                            list.listing().nearest(discs.lengths(), Math.max(discs.count(), record.discs()));
                    // A weaker list that fits must not hide a file that the strongest one misses.
                    if (nearest.size() > discs.places().size() && !Listing.isGuess(nearest.values())) {
                        candidates.clear();
                    }
                    candidates.add(new RecordReading(list, nearest, false));
                });
    }

    @Override
    public List<SourceReading> readings() {
        List<SourceReading> readings = new ArrayList<>();
        for (RecordReading candidate : candidates) {
            if (!candidate.entries().isEmpty()) {
                Text name = readings.isEmpty()
                        ? Wording.of("reading.record", candidate.list().field())
                        : Wording.of("reading.record-n", candidate.list().field(), readings.size() + 1);
                readings.add(new SourceReading(
                        SourceReading.id(ID, readings.size()),
                        name,
                        candidate.tracks(),
                        SourceReading.Standing.SAME_ALBUM));
            }
        }
        return readings;
    }

    /** The plain reading, or else the one that a witness confirms, or else the likeliest. It becomes the first of {@link #readings}. */
    Optional<RecordReading> choose(List<SourceReading> witnesses) {
        List<RecordReading> fitting =
                candidates.stream().filter(RecordReading::fits).toList();
        Optional<RecordReading> chosen = fitting.stream()
                .filter(RecordReading::plain)
                .findFirst()
                .filter(plain -> fitting.stream().noneMatch(other -> rivals(plain, other)))
                .or(() -> witnesses.stream()
                        .flatMap(witness ->
                                fitting.stream().flatMap(reading -> Confirmation.of(reading, witness).stream()))
                        .findFirst())
                .or(() -> witnesses.stream()
                        .flatMap(witness -> lists.stream()
                                .flatMap(list -> Confirmation.guided(list, witness, discs.places()).stream()))
                        .findFirst())
                .or(() -> fitting.stream()
                        .findFirst()
                        .map(first -> fitting.stream().anyMatch(other -> rivals(first, other))
                                ? first.with((place, entry) -> entry.doubting(NoteDoubt.READINGS))
                                : first))
                .map(reading -> inWorks(reading, witnesses))
                .or(() -> candidates.stream().findFirst());
        chosen.ifPresent(first -> {
            candidates.removeIf(other -> names(other).equals(names(first)));
            candidates.add(0, first);
        });
        return chosen;
    }

    private static List<String> names(RecordReading reading) {
        return reading.entries().values().stream().map(Listed::title).toList();
    }

    private static boolean rivals(RecordReading one, RecordReading other) {
        if (one.list() == other.list()) {
            return !one.entries().equals(other.entries())
                    && !Listing.isGuess(other.entries().values());
        }
        return other.plain() && TitleComparison.of(one.tracks(), other.tracks()).contradicts();
    }

    /** A list without works has them where 929 repeats it, or where a rip agrees and puts every track in one of the record's works. */
    private RecordReading inWorks(RecordReading reading, List<SourceReading> witnesses) {
        if (reading.entries().size() < 2
                || reading.entries().values().stream()
                        .anyMatch(entry -> !entry.work().isEmpty())) {
            return reading;
        }
        boolean repeated = RecordList.movements(record).stream()
                .flatMap(list -> list.listing().fitting(discs.lengths()).stream())
                .anyMatch(movements -> agree(reading, new RecordReading(reading.list(), movements, true).tracks()));
        if (repeated) {
            return reading.with((place, entry) -> entry.in(record.works().get(0).title()));
        }
        UniformTitles works = new UniformTitles(record.works());
        return witnesses.stream()
                .filter(witness -> agree(reading, witness.tracks())
                        && witness.tracks().values().stream()
                                .map(Cells::work)
                                .distinct()
                                .allMatch(work -> works.find(work).size() == 1))
                .findFirst()
                .map(witness -> reading.with(
                        (place, entry) -> entry.in(witness.at(place).work())))
                .orElse(reading);
    }

    private static boolean agree(RecordReading reading, SortedMap<Place, Cells> other) {
        return reading.entries().entrySet().stream()
                .allMatch(entry -> Agreement.of(
                                entry.getValue().title(),
                                other.getOrDefault(entry.getKey(), Cells.EMPTY).name())
                        == Agreement.SAME);
    }
}
