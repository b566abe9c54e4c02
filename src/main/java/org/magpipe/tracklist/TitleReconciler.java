package org.magpipe.tracklist;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.magpipe.catalogue.Description;
import org.magpipe.catalogue.Work;
import org.magpipe.finding.Effect;
import org.magpipe.finding.Finding;
import org.magpipe.finding.Text;
import org.magpipe.plan.Dossier;
import org.magpipe.sheet.Corrections;

/** Weighs the sources of titles against each other: what is certain is delivered, and every doubt becomes a finding. */
final class TitleReconciler {
    private final Dossier dossier;
    private final String folder;
    private final Discs discs;
    private final Description record;
    private final TypedSource typed;
    private final SheetTracks sheet;
    private final RecordSource catalogued;
    private final List<SourceReading> witnesses;
    private final ChosenTitles chosen;
    private final Counts counts;
    private final Map<Place, Listed> entries = new TreeMap<>();
    private final List<Finding> findings = new ArrayList<>();

    TitleReconciler(Dossier dossier, Discs discs, Description record, Corrections corrections) {
        this.dossier = dossier;
        this.folder = dossier.folder();
        this.discs = discs;
        this.record = record;
        this.typed = new TypedSource(corrections, discs);
        this.sheet = new SheetTracks(dossier.rows().tracks(), discs, record, typed);
        this.catalogued = new RecordSource(record, discs);
        this.witnesses = readings(
                new TagSource(discs, record),
                new CueSource(dossier.files(), discs, record),
                new NameSource(discs, record),
                new LookUpSource(dossier.context().lookedUp(), discs, record));
        this.chosen = new ChosenTitles(discs, sheet, typed, new UniformTitles(record.works()));
        this.counts = new Counts(dossier.id(), folder, discs);
    }

    TrackList reconcile() {
        findings.addAll(sheet.findings());
        boolean personSuffices = chosen.unnamed().isEmpty();
        boolean rowsWithoutFiles = checkRowsHaveFiles();
        RecordReading listed = catalogued
                .choose(Stream.concat(
                                SourceReading.of(
                                        SheetTracks.ID,
                                        new TreeMap<>(chosen.person()),
                                        SourceReading.Standing.SAME_ALBUM)
                                        .stream(),
                                witnesses.stream())
                        .toList())
                .orElse(null);
        Optional<Finding> misfit = listed == null
                ? Optional.empty()
                : takeRecord(listed, personSuffices).filter(finding -> !rowsWithoutFiles);
        Map<Place, Work> works = Map.of();
        if (discs.places().size() > 1) {
            takeWitness(listed, misfit);
            works = new WorkChoice(record, chosen.cells(), place -> sheet.where(place, folder), findings)
                    .choose(
                            folder,
                            discs.places().stream()
                                    .filter(place -> !sheet.inDoubt(place))
                                    .toList(),
                            listed);
        } else {
            misfit.ifPresent(findings::add);
        }
        CrossChecks checks = new CrossChecks(folder, discs, chosen, findings);
        checks.witnesses(witnesses);
        checks.durations(entries);
        checks.damage();
        checks.typedCells(typed, works);
        new TagNumbers(discs).disorder(folder).ifPresent(findings::add);
        return new TrackList(
                tracks(works, listed),
                !sheet.places().isEmpty() || (listed != null && listed.fits()),
                List.copyOf(findings),
                SideBySide.of(readings(typed, sheet, catalogued, () -> witnesses), chosen, record.works()));
    }

    private static List<SourceReading> readings(TitleSource... sources) {
        return Stream.of(sources).flatMap(source -> source.readings().stream()).toList();
    }

    private List<TrackList.Track> tracks(Map<Place, Work> works, @Nullable RecordReading listed) {
        boolean credits = listed != null
                && listed.entries().values().stream()
                        .anyMatch(entry ->
                                !entry.artist().isEmpty() && !Credits.namesInFull(entry.artist(), record.creators()));
        return discs.places().stream()
                .map(place -> {
                    Listed entry = entries.get(place);
                    boolean uncredited = typed.cleared(place, Corrections.Field.ARTIST)
                            || (entry != null && (credits || entry.othersCredited()));
                    return new TrackList.Track(
                            place,
                            discs.at(place),
                            chosen.at(place),
                            works.get(place),
                            chosen.source(place),
                            typed.at(place),
                            uncredited);
                })
                .toList();
    }

    private boolean checkRowsHaveFiles() {
        Set<Place> listed = new TreeSet<>(discs.places());
        sheet.places().stream()
                .filter(place -> !sheet.at(place).equals(Cells.EMPTY) || sheet.inDoubt(place))
                .forEach(listed::add);
        if (listed.size() == discs.places().size()) {
            return false;
        }
        Set<Place> rows = new TreeSet<>(sheet.places());
        boolean dividedOtherwise = rows.size() == discs.places().size();
        findings.add(counts.differ("sheet", dividedOtherwise ? rows : listed));
        return true;
    }

    /** Fills in the record's titles. Gives what is to be said where its list and the files differ. */
    private Optional<Finding> takeRecord(RecordReading listed, boolean personSuffices) {
        RecordTitles titles = new RecordTitles(listed, discs, chosen.person());
        for (Place place : discs.places()) {
            titles.entryFor(place).ifPresent(entry -> {
                entries.put(place, entry);
                // Where a person has settled a doubtful entry, the rest of it is left out.
                boolean unsafe = chosen.byPerson(place)
                        && entry.doubt() != null
                        && entry.doubt() != NoteDoubt.SOME_CREDITS
                        && entry.doubt() != NoteDoubt.ORDER
                        && entry.doubt() != NoteDoubt.WORDS;
                boolean flat = chosen.source(place).equals(SheetTracks.ID)
                        && !chosen.at(place).inWork()
                        && Agreement.of(chosen.at(place).name(), entry.title()) != Agreement.SAME;
                if (!unsafe) {
                    chosen.fill(place, flat ? entry.in("").cells() : entry.cells(), RecordSource.ID);
                }
            });
        }
        checkDoubts(listed);
        String field = listed.list().field();
        Set<Place> places = listed.entries().keySet();
        boolean guess = Listing.isGuess(listed.entries().values());
        boolean lacksFiles = !places.stream().allMatch(discs::has);
        if (personSuffices) {
            if (!lacksFiles || (guess && chosen.sheetNamesAll())) {
                return Optional.empty();
            }
            Finding overruled = TracklistCode.TRACKS_RECORD_OVERRULED.at(
                    counts.where(),
                    field,
                    Wording.count(places.size()),
                    discs.places().size());
            // Typed titles, or a sheet that only repeats the record as our own does, are no proof that no file is
            // missing.
            boolean unproven =
                    !chosen.sheetNamesAll() || discs.places().stream().allMatch(titles::isRepeatedAt);
            return Optional.of(unproven ? overruled.as(Effect.REVIEW) : overruled);
        }
        if (!lacksFiles && (listed.fits() || chosen.unnamed().isEmpty())) {
            return Optional.empty();
        }
        return Optional.of(
                places.isEmpty() || guess || places.equals(chosen.cells().keySet())
                        ? TracklistCode.TRACKS_UNCERTAIN.at(folder, field)
                        : counts.differ("record", places));
    }

    /** A doubt about one entry ends when a person names that track, and one about the list when a person names them all. */
    private void checkDoubts(RecordReading listed) {
        List<Place> taken = entries.keySet().stream()
                .filter(place -> chosen.source(place).equals(RecordSource.ID))
                .toList();
        Stream<Listed> ofList = taken.isEmpty()
                ? Stream.empty()
                : listed.entries().values().stream()
                        .filter(entry -> entry.doubt() != null && !entry.doubt().local());
        Stream<Listed> ofEntries =
                taken.stream().filter(place -> !isSettledByTyping(place)).map(entries::get);
        boolean sole = discs.places().size() == 1;
        Stream.concat(ofList, ofEntries)
                .filter(entry -> entry.doubt() != null)
                // A sole track takes the record's own title, so only a sign of more tracks matters.
                .filter(entry -> !sole
                        || (entry.doubt() == NoteDoubt.LIST
                                && Agreement.of(entry.title(), record.title()) != Agreement.SAME))
                .findFirst()
                .ifPresent(entry -> findings.add(TracklistCode.TRACKS_DOUBTFUL.at(
                        folder,
                        listed.list().field(),
                        requireNonNull(entry.doubt())
                                .explained(Wording.brief(
                                        entry.artist().isEmpty()
                                                ? entry.title()
                                                : entry.title() + " / " + entry.artist())))));
    }

    private boolean isSettledByTyping(Place place) {
        NoteDoubt doubt = requireNonNull(entries.get(place)).doubt();
        return (doubt == NoteDoubt.CREDIT && typed.has(place, Corrections.Field.ARTIST))
                || (doubt == NoteDoubt.END_OF_WORK && typed.has(place, Corrections.Field.WORK));
    }

    /** A rip or a look-up names what nothing else does. It never hides a file that the record misses. */
    private void takeWitness(@Nullable RecordReading listed, Optional<Finding> misfit) {
        List<Place> unnamed = chosen.unnamed();
        boolean lacksFiles = listed != null
                && !listed.entries().keySet().stream().allMatch(discs::has)
                && (unnamed.isEmpty() || !Listing.isGuess(listed.entries().values()));
        List<Finding> doubts = new ArrayList<>();
        List<SourceReading> ranked = witnesses.stream()
                .sorted(Comparator.comparing((SourceReading witness) -> !unnamed.stream()
                                .allMatch(place -> witness.at(place).named()))
                        .thenComparing(
                                witness -> witness.tracks().values().stream().anyMatch(CrossChecks::isDamaged))
                        .thenComparing(witness -> !trusted(witness)))
                .toList();
        for (SourceReading witness : ranked) {
            List<Place> open = chosen.unnamed();
            List<Place> used = new ArrayList<>();
            for (Place place : discs.places()) {
                // A retyped title keeps the work and the artist that stood beside it.
                boolean retyped = witness.equals(ranked.get(0))
                        && !entries.containsKey(place)
                        && !sheet.at(place).named()
                        && chosen.source(place).equals(TypedSource.ID)
                        && !open.isEmpty();
                if ((retyped || Collections.binarySearch(open, place) >= 0)
                        && chosen.fill(place, witness.at(place), witness.id())) {
                    used.add(place);
                }
            }
            if (!used.isEmpty() && !(trusted(witness) && accountsFor(witness, listed))) {
                doubts.add(alone(witness, used));
            }
        }
        List<Place> untitled = chosen.unnamed();
        if (misfit.isPresent() && (lacksFiles || !untitled.isEmpty())) {
            findings.add(misfit.get());
        } else if (!untitled.isEmpty()) {
            findings.add(TracklistCode.TRACKS_UNTITLED.at(folder, Wording.tracks(untitled, discs.count() > 1)));
        } else {
            findings.addAll(doubts);
        }
    }

    private boolean trusted(SourceReading witness) {
        return witness.standing() == SourceReading.Standing.SAME_ALBUM
                && (witness.lookedUp()
                        ? dossier.rules().trustLookup()
                        : dossier.rules().trustRip());
    }

    /** Whether it has everything that the record lists, as a track or as a work. */
    private static boolean accountsFor(SourceReading witness, @Nullable RecordReading listed) {
        return listed == null
                || listed.entries().values().stream()
                        .allMatch(entry -> witness.tracks().values().stream()
                                .anyMatch(said -> Agreement.of(entry.cells(), said) != Agreement.DIFFERENT));
    }

    private Finding alone(SourceReading witness, List<Place> places) {
        Text tracks = Wording.tracks(places, discs.count() > 1);
        if (witness.lookedUp()) {
            return TracklistCode.TRACKS_FROM_LOOKUP.at(
                    folder,
                    tracks,
                    Wording.of("standing."
                            + witness.standing().name().toLowerCase(Locale.ROOT).replace('_', '-')));
        }
        return TracklistCode.TRACKS_FROM_TAGS.at(folder, tracks, witness.name());
    }
}
