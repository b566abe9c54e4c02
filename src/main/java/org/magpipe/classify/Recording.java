package org.magpipe.classify;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.magpipe.catalogue.Description;
import org.magpipe.catalogue.Work;
import org.magpipe.finding.Finding;
import org.magpipe.finding.State;
import org.magpipe.finding.Text;
import org.magpipe.folder.FolderCode;
import org.magpipe.folder.Item;
import org.magpipe.folder.Layout;
import org.magpipe.media.MediaFile;
import org.magpipe.plan.Classification;
import org.magpipe.plan.Dossier;
import org.magpipe.plan.Plan;
import org.magpipe.sheet.Corrections;
import org.magpipe.sheet.ImageLabels;
import org.magpipe.sheet.SheetRows;
import org.magpipe.sheet.SheetToFill;
import org.magpipe.stru.RecordingPlan;
import org.magpipe.tracklist.Cells;
import org.magpipe.tracklist.Discs;
import org.magpipe.tracklist.Place;
import org.magpipe.tracklist.TrackList;
import org.magpipe.tracklist.TrackNames;
import org.magpipe.tracklist.TracklistCode;
import org.magpipe.tracklist.Words;

/** Classifies a folder that has audio. */
final class Recording {
    private static final Pattern QUALIFIER = Pattern.compile(" ?[<(\\[][^<(\\[]*$");

    private static final Pattern LEADING_NUMBER = Pattern.compile("(\\d{1,3})(?:[.)]|(?<=0\\d) -) (?=\\S)");

    private final Dossier dossier;
    private final Described described;
    private final Description record;
    private final Layout layout;
    private final Discs discs;
    private final TrackList list;
    private final ImageLabels labels;
    private final List<Finding> findings = new ArrayList<>();

    Recording(Dossier dossier, Layout layout, Reconciliation.Sound sources) {
        this.dossier = dossier;
        this.described = sources.described();
        this.record = described.description();
        this.layout = layout;
        this.discs = new Discs(layout.tracks());
        this.list = sources.titles();
        this.labels = sources.labels();
    }

    Classification classify() {

        findings.addAll(described.findings());
        findings.addAll(labels.findings());
        list.findings().stream()
                .filter(finding -> (described.known() && !record.box()) || holdsWithoutRecord(finding))
                .forEach(findings::add);
        Shape shape = shape();
        if (described.known()) {
            checkDiscs();
            checkShape(shape);
        }
        Plan plan = new RecordingPlan(
                shape.branch(),
                shape.reason(),
                record.bib(),
                layout,
                tracks(shape),
                ImageNames.ofDiscs(dossier.id(), layout, discs.count() > 1, labels),
                shape.various(),
                dossier.rules().omitSoleCreator());
        return new Classification(plan, record.title(), findings, sheet());
    }

    /** The record may yet bring the titles and the works. What is wrong within the sheets will stay wrong. */
    private static boolean holdsWithoutRecord(Finding finding) {
        return Stream.of(
                        TracklistCode.TRACKS_CONTRADICTION,
                        TracklistCode.TRACKS_DISC_UNKNOWN,
                        TracklistCode.TRACKS_COUNT)
                .anyMatch(code -> code.id().equals(finding.code()));
    }

    private Shape shape() {
        List<TrackList.Track> tracks = list.tracks();
        List<Work> works = tracks.stream()
                .map(TrackList.Track::work)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        return new Shape(
                tracks.size(),
                discs.count(),
                works.size(),
                tracks.stream().anyMatch(track -> !track.cells().inWork()),
                record.boxVolume(),
                Shape.Artists.of(
                        record.creators(),
                        tracks.stream().map(track -> track.cells().artist()).toList(),
                        works.isEmpty() ? record.works() : works));
    }

    private void checkDiscs() {
        if (record.discs() > discs.count()) {
            String example = TrackNames.stem(dossier.id(), new Place(record.discs(), 1), true);
            findings.add(ClassifyCode.DISCS_MISSING.at(dossier.folder(), record.discs(), discs.count(), example));
        } else if (record.discs() > 0 && record.discs() < discs.count()) {
            findings.add(ClassifyCode.DISCS_EXTRA.at(dossier.folder(), record.discs(), discs.count()));
        } else if (record.discs() == 0 && layout.discsInferred() && !titlesNameLastDisc()) {
            findings.add(FolderCode.FILES_DISCS_UNCONFIRMED.at(dossier.folder(), discs.count(), dossier.id()));
        }
    }

    private boolean titlesNameLastDisc() {
        return Stream.of(
                        dossier.rows().tracks().stream().map(SheetRows.TrackRow::disc),
                        layout.tracks().stream()
                                .map(track -> track.best().audio())
                                .filter(Objects::nonNull)
                                .map(audio -> audio.tags().disc()),
                        TrackList.preview(record).stream()
                                .flatMap(listed -> listed.tracks().keySet().stream())
                                .map(Place::disc))
                .anyMatch(named -> named.max(Integer::compare).orElse(0) == discs.count());
    }

    private void checkShape(Shape shape) {
        if (!record.sound()) {
            findings.add(ClassifyCode.RECORD_NOT_SOUND.at(dossier.folder(), record.title()));
        }
        // One file of an album that still waits for the others is no shape to remark on.
        if (shape.tracks() == 1 && !State.of(findings).hasPackage()) {
            return;
        }
        for (Text pair : shape.unlisted()) {
            findings.add(ClassifyCode.CASE_COMBINED.at(dossier.folder(), pair));
        }
        if (shape.tracks() == 1 && !dossier.confirmed() && !list.listed()) {
            findings.add(ClassifyCode.CASE_SOLE_FILE.at(dossier.folder(), dossier.folder() + ".ready"));
        }
        List<Cells> cells = list.tracks().stream().map(TrackList.Track::cells).toList();
        if (movementsExpected(record.works(), cells)) {
            findings.add(ClassifyCode.CASE_MOVEMENTS_EXPECTED.at(
                    dossier.folder(), record.works().size(), shape.tracks()));
        }
    }

    /** Several 500s that are not the tracks' own titles: probably a classical disc whose sheet is late. */
    static boolean movementsExpected(List<Work> works, Collection<Cells> tracks) {
        return works.size() > 1
                && tracks.size() > works.size()
                && tracks.stream().noneMatch(Cells::inWork)
                && !works.stream()
                        .allMatch(work -> tracks.stream().anyMatch(track -> sameTitle(work.title(), track.title())));
    }

    private static boolean sameTitle(String one, String other) {
        return Words.same(one, other)
                || Words.same(
                        QUALIFIER.matcher(one).replaceFirst(""),
                        QUALIFIER.matcher(other).replaceFirst(""));
    }

    private List<RecordingPlan.Track> tracks(Shape shape) {
        String creators = String.join(" ; ", record.creators());
        List<RecordingPlan.Track> tracks = new ArrayList<>();
        for (TrackList.Track track : list.tracks()) {
            Cells cells = track.cells();
            String title = cells.movement().isEmpty() ? cells.title() : cells.movement();
            if (!cells.inWork()) {
                title = withoutNumber(title, track.place().track());
            }
            String credit =
                    cells.artist().isEmpty() && !shape.various() && !track.uncredited() ? creators : cells.artist();
            if (shape.tracks() == 1) {
                Cells typed = track.typed();
                title = typed.title().isEmpty() ? record.title() : typed.title();
                boolean cleared = track.uncredited() && cells.artist().isEmpty();
                credit = creators.isEmpty() || cleared || !typed.artist().isEmpty() ? cells.artist() : creators;
            }
            tracks.add(new RecordingPlan.Track(
                    tracks.size() + 1, track.place().disc(), track.place().track(), title, credit, track.work()));
        }
        return tracks;
    }

    /** Sheets and tags often repeat the track's number, which the nomenclature has already. */
    private static String withoutNumber(String title, int track) {
        Matcher number = LEADING_NUMBER.matcher(title);
        return number.lookingAt() && Integer.parseInt(number.group(1)) == track ? title.substring(number.end()) : title;
    }

    private SheetToFill sheet() {
        return new SheetToFill(list.tracks().stream().map(Recording::row).toList(), List.of(), list.readings());
    }

    private static SheetToFill.Track row(TrackList.Track track) {
        List<MediaFile> versions =
                track.item().versions().stream().map(Item.Version::file).toList();
        long seconds = versions.stream()
                .map(MediaFile::audio)
                .filter(Objects::nonNull)
                .mapToLong(audio -> audio.duration().toSeconds())
                .max()
                .orElse(0);
        // A resource that waits has no derived files yet, so the lightest whole upload is the one to listen to.
        MediaFile lightest = versions.stream()
                .filter(file -> file.derivation() == null
                        && (file.audio() == null || file.audio().duration().toSeconds() + 1 >= seconds))
                .reduce((better, lighter) -> lighter)
                .orElse(track.item().best());
        Cells cells = track.cells();
        return new SheetToFill.Track(
                track.place().disc(),
                track.place().track(),
                cells.title(),
                cells.artist(),
                cells.work(),
                cells.movement(),
                seconds,
                lightest.path(),
                track.source(),
                Corrections.keysOf(track.item()));
    }
}
