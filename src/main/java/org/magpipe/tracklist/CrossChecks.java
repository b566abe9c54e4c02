package org.magpipe.tracklist;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.magpipe.catalogue.Work;
import org.magpipe.finding.Effect;
import org.magpipe.finding.Finding;
import org.magpipe.finding.State;
import org.magpipe.folder.Item;
import org.magpipe.media.AudioFacts;
import org.magpipe.resource.Usage;
import org.magpipe.text.DamagedText;

/** Holds the chosen titles against everything else that is known of the tracks. */
record CrossChecks(String folder, Discs discs, ChosenTitles chosen, List<Finding> findings) {
    private static final int CLIP_SECONDS = 31;
    private static final int SLACK_SECONDS = 15;
    /** UTF-8 that was read as Windows-1252. */
    private static final Pattern MISREAD = Pattern.compile("Ã[\\xA0-\\xBF]|â€");

    /** A contradiction goes to review, unless a person has named every track that it is about. */
    void witnesses(List<SourceReading> witnesses) {
        if (!State.of(findings).hasPackage()) {
            return;
        }
        for (SourceReading witness : witnesses) {
            SortedSet<Place> disputed = witness.standing() == SourceReading.Standing.UNSURE
                    ? new TreeSet<>()
                    : TitleComparison.of(chosen.cells(), witness.tracks()).disputed();
            if (witness.standing() != SourceReading.Standing.UNSURE) {
                disputed.addAll(withWordsAtAnEnd(witness));
            }
            List<Place> open =
                    disputed.stream().filter(place -> !chosen.byPerson(place)).toList();
            if (!open.isEmpty()) {
                findings.add(contradiction(TracklistCode.TRACKS_SOURCES_DIFFER, witness, open));
            } else if (!disputed.isEmpty() && !witness.lookedUp()) {
                findings.add(contradiction(TracklistCode.TRACKS_RIP_OVERRULED, witness, List.copyOf(disputed)));
            }
        }
    }

    /** A heading or a closing remark with no sign to part it from its title shows only against another source. */
    private List<Place> withWordsAtAnEnd(SourceReading witness) {
        List<Place> places = discs.places();
        return IntStream.range(0, places.size())
                .filter(i -> chosen.source(places.get(i)).equals(RecordSource.ID))
                .filter(i -> {
                    String own = chosen.at(places.get(i)).name();
                    String said = witness.at(places.get(i)).name();
                    List<String> ownWords = Words.of(Agreement.bare(own));
                    List<String> saidWords = Words.of(Agreement.bare(said));
                    boolean first =
                            i == 0 || places.get(i - 1).disc() != places.get(i).disc();
                    boolean last = i == places.size() - 1
                            || places.get(i + 1).disc() != places.get(i).disc();
                    int extra = ownWords.size() - saidWords.size();
                    return extra > 1
                            && !saidWords.isEmpty()
                            && !WorkNames.isWork(own)
                            && Agreement.of(own, said) != Agreement.SAME
                            && own.chars().noneMatch(sign -> ",:;.=-".indexOf(sign) >= 0)
                            && (first && Collections.lastIndexOfSubList(ownWords, saidWords) == extra
                                    || last && Collections.indexOfSubList(ownWords, saidWords) == 0);
                })
                .mapToObj(places::get)
                .toList();
    }

    private Finding contradiction(TracklistCode code, SourceReading witness, List<Place> places) {
        String source = chosen.source(places.get(0)).replaceFirst("-\\d+$", "");
        return code.at(
                folder,
                Wording.tracks(places, discs.count() > 1),
                Wording.of(source.equals(RecordSource.ID) ? "origin.record" : "reading." + source),
                titles(places, chosen::at),
                witness.name(),
                titles(places, witness::at));
    }

    private static String titles(List<Place> places, Function<Place, Cells> source) {
        return Wording.some(places.stream()
                .map(place -> place.track() + ". «"
                        + Wording.brief(source.apply(place).fullName()) + "»")
                .toList());
    }

    /** A clip says nothing about the length of its track. */
    void durations(Map<Place, Listed> entries) {
        List<Place> far = entries.keySet().stream()
                .filter(place -> {
                    int stated = requireNonNull(entries.get(place)).seconds();
                    long real = wholeSeconds(place);
                    return stated > 0
                            && real >= 0
                            && !chosen.byPerson(place)
                            && Math.abs(real - stated) > Math.max(stated % 60 == 0 ? 60 : SLACK_SECONDS, stated / 10);
                })
                .toList();
        if (!far.isEmpty()) {
            Place first = far.get(0);
            findings.add(TracklistCode.TRACKS_DURATION_DIFFERS.at(
                    folder,
                    Wording.tracks(far, discs.count() > 1),
                    Wording.brief(chosen.at(first).name()),
                    minutes(requireNonNull(entries.get(first)).seconds()),
                    minutes(wholeSeconds(first))));
        }
    }

    /** Below 0 where every version may be a clip. */
    private long wholeSeconds(Place place) {
        long longest = -1;
        for (Item.Version version : discs.at(place).versions()) {
            AudioFacts audio = version.file().audio();
            long seconds = audio == null ? -1 : audio.duration().toSeconds();
            boolean clip =
                    seconds <= CLIP_SECONDS && (version.usage() == Usage.INTERNET || seconds >= CLIP_SECONDS - 2);
            longest = clip ? longest : Math.max(longest, seconds);
        }
        return longest;
    }

    private static String minutes(long seconds) {
        return String.format(Locale.ROOT, "%d:%02d", seconds / 60, seconds % 60);
    }

    /** The record's own damage has a finding already. */
    void damage() {
        List<Place> damaged = discs.places().stream()
                .filter(place -> isDamaged(
                        chosen.source(place).equals(RecordSource.ID)
                                ? chosen.person().getOrDefault(place, Cells.EMPTY)
                                : chosen.at(place)))
                .filter(place ->
                        discs.places().size() > 1 || chosen.source(place).equals(TypedSource.ID))
                .toList();
        if (!damaged.isEmpty()) {
            String text = texts(chosen.at(damaged.get(0)))
                    .filter(CrossChecks::isDamagedText)
                    .findFirst()
                    .orElse("");
            Finding finding = TracklistCode.TRACKS_DAMAGED_TEXT.at(
                    folder, Wording.tracks(damaged, discs.count() > 1), Wording.brief(text.replace('\uFFFD', '?')));
            findings.add(
                    damaged.stream().flatMap(place -> texts(chosen.at(place))).anyMatch(each -> each.contains("\uFFFD"))
                            ? finding.as(Effect.WAIT)
                            : finding);
        }
    }

    static boolean isDamaged(Cells cells) {
        return texts(cells).anyMatch(CrossChecks::isDamagedText);
    }

    private static boolean isDamagedText(String text) {
        return text.contains("\uFFFD")
                || DamagedText.lostLetter(text).isPresent()
                || MISREAD.matcher(text).find();
    }

    private static Stream<String> texts(Cells cells) {
        return Stream.of(cells.title(), cells.artist(), cells.work(), cells.movement());
    }

    /** Says why a typed cell is not in the package. */
    void typedCells(TypedSource typed, Map<Place, Work> works) {
        boolean sole = discs.places().size() == 1;
        for (Place place : discs.places()) {
            Cells own = typed.at(place);
            Work work = works.get(place);
            if (sole) {
                unused(place, "work", own.work(), "sole");
                unused(place, "movement", own.movement(), "sole");
            } else if (!chosen.at(place).movement().isEmpty()
                    && !own.title().equals(chosen.at(place).movement())) {
                unused(place, "title", own.title(), "movement");
            }
            if (work != null
                    && !Credits.names(
                            own.artist(), Stream.ofNullable(work.author()).toList())) {
                unused(place, "artist", own.artist(), "author");
            }
        }
    }

    private void unused(Place place, String column, String text, String reason) {
        if (!text.isEmpty()) {
            findings.add(TracklistCode.TRACKS_CELL_UNUSED.at(
                    folder,
                    Wording.tracks(List.of(place), discs.count() > 1),
                    Wording.of("column." + column),
                    Wording.brief(text),
                    Wording.of("unused." + reason)));
        }
    }
}
