package org.magpipe.classify;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.magpipe.catalogue.Description;
import org.magpipe.catalogue.Work;
import org.magpipe.finding.Finding;
import org.magpipe.finding.State;
import org.magpipe.mag.Bib;
import org.magpipe.plan.Classification;
import org.magpipe.plan.Dossier;
import org.magpipe.plan.Plan;
import org.magpipe.resource.ResourceId;
import org.magpipe.sheet.SheetRows;
import org.magpipe.stru.AnalyticPlan;
import org.magpipe.stru.RecordingPlan;
import org.magpipe.stru.RecordingPlan.Track;
import org.magpipe.tracklist.Place;
import org.magpipe.tracklist.UniformTitles;
import org.magpipe.tracklist.Words;

/** Finds the tracks of the whole document that an analytic record describes. */
final class Analytics {
    /** A bare number in the link may be the host's own volume, so only a stated track counts by itself. */
    private static final Pattern STATED = Pattern.compile(
            "(?i)(?:(?:cd|disco) ?(\\d{1,2})[,:.]? )?(?:tracci?[ae]|tracks?|tr\\.) ?(\\d{1,3})(?: ?[-–] ?(\\d{1,3}))?\\.?");

    private final Description record;
    private final List<Track> tracks;

    private Analytics(Description record, List<Track> tracks) {
        this.record = record;
        this.tracks = tracks;
    }

    static Classification classify(Dossier dossier, Reconciliation.Analytic sources) {
        Dossier host = sources.host();
        Classification whole = sources.whole();
        Described described = sources.described();
        Description record = described.description();
        List<Finding> findings = new ArrayList<>(described.findings());
        findings.addAll(dossier.rows().findings());
        Plan plan = null;
        if (whole.plan() instanceof RecordingPlan recording) {
            Analytics analytics = new Analytics(record, recording.tracks());
            List<Integer> covered = analytics.covered(dossier.rows().tracks());
            if (covered.isEmpty()) {
                findings.add(ClassifyCode.ANALYTIC_TRACKS_UNKNOWN.at(
                        host.folder(), record.title(), dossier.id(), host.id()));
            } else if (State.of(whole.findings()) == State.REVIEW) {
                findings.add(ClassifyCode.ANALYTIC_HOST_IN_REVIEW.at(host.folder(), host.id()));
            }
            plan = analytics.plan(host.id(), recording.bib(), covered);
        } else {
            findings.add(ClassifyCode.ANALYTIC_HOST_WAITING.at(host.folder(), host.id()));
        }
        return new Classification(State.of(findings).hasPackage() ? plan : null, record.title(), findings, null);
    }

    /** The copy is the host's, unless the analytic record has holdings of its own. */
    private Plan plan(ResourceId host, Bib whole, List<Integer> covered) {
        Bib own = record.bib();
        Bib bib = own.holdings().isEmpty() ? new Bib(own.level(), own.elements(), whole.holdings(), own.piece()) : own;
        return new AnalyticPlan(
                ClassifyCode.phrase("reason.analytic", host),
                bib,
                record.title(),
                String.join(" ; ", record.creators()),
                host,
                covered);
    }

    /** By the sheet, else by the link, else by title. Empty where that is not certain. */
    private List<Integer> covered(List<SheetRows.TrackRow> rows) {
        if (!rows.isEmpty()) {
            return at(rows.stream().map(row -> new Place(row.disc(), row.track())));
        }
        Description.Link link = record.host();
        Matcher stated = STATED.matcher(link == null ? "" : Objects.toString(link.number(), ""));
        if (stated.matches()) {
            int disc = Integer.parseInt(Objects.toString(stated.group(1), "0"));
            int first = Integer.parseInt(stated.group(2));
            int last = stated.group(3) == null ? first : Integer.parseInt(stated.group(3));
            return at(IntStream.rangeClosed(first, last).mapToObj(track -> new Place(disc, track)));
        }
        List<List<Integer>> candidates = Stream.concat(worksOfThatTitle(), tracksOfThatTitle())
                .distinct()
                .toList();
        return candidates.size() == 1 ? candidates.get(0) : List.of();
    }

    private List<Integer> at(Stream<Place> places) {
        boolean oneDisc = tracks.stream().map(Track::disc).distinct().count() == 1;
        SortedSet<Integer> found = new TreeSet<>();
        for (Place place : places.toList()) {
            Optional<Track> track = tracks.stream()
                    .filter(each -> each.number() == place.track())
                    .filter(each -> each.disc() == place.disc() || (oneDisc && place.disc() == 0))
                    .findFirst();
            if (track.isEmpty()) {
                return List.of();
            }
            found.add(track.get().sequence());
        }
        return List.copyOf(found);
    }

    private Stream<List<Integer>> worksOfThatTitle() {
        return tracks.stream()
                .map(Track::work)
                .filter(Objects::nonNull)
                .distinct()
                .filter(this::isDescribed)
                .map(work -> tracks.stream()
                        .filter(track -> work.equals(track.work()))
                        .map(Track::sequence)
                        .toList());
    }

    /** With a title of its own, a record that cites the work's 500 may describe just one of its movements. */
    private boolean isDescribed(Work work) {
        boolean cited = record.works().stream()
                .anyMatch(own -> own.id() != null ? own.id().equals(work.id()) : Words.same(own.title(), work.title()));
        return Words.same(record.title(), work.title())
                || (cited
                        && !new UniformTitles(List.of(work))
                                .matching(record.title())
                                .isEmpty());
    }

    private Stream<List<Integer>> tracksOfThatTitle() {
        return tracks.stream()
                .filter(track -> Words.same(track.title(), record.title()))
                .map(track -> List.of(track.sequence()));
    }
}
