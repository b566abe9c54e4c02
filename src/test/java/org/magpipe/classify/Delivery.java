package org.magpipe.classify;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.magpipe.folder.Item;
import org.magpipe.folder.Layouts;
import org.magpipe.marc.MarcRecord;
import org.magpipe.marc.RecordText;
import org.magpipe.media.AudioFacts;
import org.magpipe.media.AudioTags;
import org.magpipe.media.CueSheet;
import org.magpipe.media.ImageFacts;
import org.magpipe.media.MediaFile;
import org.magpipe.plan.Dossier;
import org.magpipe.plan.DossierContext;
import org.magpipe.plan.LookedUpDisc;
import org.magpipe.resource.PackageRules;
import org.magpipe.resource.ResourceId;
import org.magpipe.sheet.Corrections;
import org.magpipe.sheet.SheetRows;

/** Builds the dossier of a sound recording for a test. */
final class Delivery {
    static final String ID = "TST0000001";
    static final String VERDI = "700  1 $aVerdi$b, Giuseppe$f <1813-1901>$3TSTV000001";

    private String id = ID;
    private @Nullable MarcRecord record;
    private final List<MediaFile> files = new ArrayList<>();
    private final List<SheetRows.TrackRow> tracks = new ArrayList<>();
    private final List<SheetRows.ResourceRow> resources = new ArrayList<>();
    private final List<SheetRows.ImageRow> labels = new ArrayList<>();
    private boolean confirmed = true;
    private boolean omitSoleCreator;
    private boolean inventoryRequired = true;
    private @Nullable Dossier host;
    private boolean trusting;
    private final List<Function<List<Item>, Corrections.Cell>> typed = new ArrayList<>();
    private Map<Integer, List<LookedUpDisc>> lookedUp = Map.of();

    /** An inventoried recording called "Album", with these further fields. */
    static Delivery album(String... fields) {
        return described("njm", "200 1  $aAlbum", "995    $bCivica$f101", String.join("\n", fields));
    }

    /** @param codes leader positions 5 to 7 */
    static Delivery described(String codes, String... fields) {
        Delivery delivery = new Delivery();
        delivery.record =
                RecordText.parse("00000" + codes + "0 2200000   450 \n001 " + ID + "\n" + String.join("\n", fields));
        return delivery;
    }

    static Delivery undescribed(String id) {
        Delivery delivery = new Delivery();
        delivery.id = id;
        return delivery;
    }

    Delivery discs(int... tracksPerDisc) {
        for (int disc = 1; disc <= tracksPerDisc.length; disc++) {
            for (int track = 1; track <= tracksPerDisc[disc - 1]; track++) {
                file(tracksPerDisc.length > 1 ? "%02d_%02d".formatted(disc, track) : "%02d".formatted(track));
            }
        }
        return this;
    }

    Delivery file(String number) {
        return tagged(number, null, null);
    }

    Delivery tagged(String number, @Nullable String title, @Nullable String artist) {
        AudioFacts audio = new AudioFacts(
                AudioFacts.Format.MPEG1_LAYER3,
                44_100,
                441_000,
                2,
                AudioFacts.Mode.STEREO,
                0,
                128,
                false,
                title,
                artist);
        return add("audio128/" + id + "_" + number + ".mp3", audio, null);
    }

    /** Tags the files so far with these titles, and numbers them on. */
    Delivery rip(String album, String... titles) {
        return tags(i -> new AudioTags(titles[i], null, album, null, null, i + 1, 0, null, null, 0));
    }

    Delivery tags(IntFunction<AudioTags> tags) {
        for (int i = 0; i < files.size(); i++) {
            MediaFile file = files.get(i);
            files.set(
                    i,
                    new MediaFile(
                            file.path(),
                            file.size(),
                            file.md5(),
                            null,
                            file.created(),
                            Objects.requireNonNull(file.audio()).with(tags.apply(i)),
                            null,
                            null,
                            List.of()));
        }
        return this;
    }

    Delivery names(String... titles) {
        for (int i = 0; i < titles.length; i++) {
            files.set(i, files.get(i).at(files.get(i).path().replace(".mp3", "_" + titles[i] + ".mp3")));
        }
        return this;
    }

    Delivery cue(String... titles) {
        List<CueSheet.Track> listed = IntStream.range(0, titles.length)
                .mapToObj(i ->
                        new CueSheet.Track(i + 1, false, titles[i], null, null, List.of(new CueSheet.Index(1, i, 0))))
                .toList();
        CueSheet sheet = new CueSheet(
                "Album", null, null, 0, files.stream().map(MediaFile::name).toList(), listed);
        files.add(new MediaFile(
                "Album.cue", 100, "c".repeat(32), null, Instant.EPOCH, null, null, null, List.of(), sheet));
        return this;
    }

    /** Whole tracks of so many seconds, beside the clips. */
    Delivery lasting(int... seconds) {
        for (int i = 0; i < seconds.length; i++) {
            add(
                    "audio256/%s_%02d.mp3".formatted(id, i + 1),
                    new AudioFacts(
                            AudioFacts.Format.MPEG1_LAYER3,
                            44_100,
                            44_100L * seconds[i],
                            2,
                            AudioFacts.Mode.STEREO,
                            0,
                            256,
                            false,
                            null,
                            null),
                    null);
        }
        return this;
    }

    Delivery typed(int track, Corrections.Field field, String value) {
        typed.add(items -> new Corrections.Cell(Corrections.keysOf(items.get(track - 1)), field, value));
        return this;
    }

    Delivery lookedUp(LookedUpDisc... releases) {
        lookedUp = Map.of(1, List.of(releases));
        return this;
    }

    Delivery trusting() {
        trusting = true;
        return this;
    }

    Delivery images(String... numbers) {
        ImageFacts image = new ImageFacts(ImageFacts.Format.TIFF, 8, 8, List.of(8, 8, 8), "RGB", "Uncompressed", null);
        Stream.of(numbers).forEach(number -> add("tiff/" + id + "_" + number + ".tif", null, image));
        return this;
    }

    /** Each row is "disc,track,title,artist,work,movement", as far as it goes. */
    Delivery sheet(String name, String... rows) {
        for (int i = 0; i < rows.length; i++) {
            String[] cell = (rows[i] + ",,,,").split(",", -1);
            int disc = cell[0].isEmpty() ? 0 : Integer.parseInt(cell[0]);
            tracks.add(new SheetRows.TrackRow(
                    new SheetRows.Origin(name, i + 2),
                    disc,
                    Integer.parseInt(cell[1]),
                    cell[2],
                    cell[3],
                    cell[4],
                    cell[5]));
        }
        return this;
    }

    Delivery uploading(List<SheetRows.TrackRow> rows) {
        tracks.addAll(rows);
        return this;
    }

    /** The row is "title|creator|publisher|date|library|inventory|shelfmark", as far as it goes. */
    Delivery resource(String sheet, String row) {
        String[] cell = (row + "||||||").split("\\|", -1);
        resources.add(new SheetRows.ResourceRow(
                new SheetRows.Origin(sheet, 2), cell[0], cell[1], cell[2], cell[3], cell[4], cell[5], cell[6], null));
        return this;
    }

    Delivery label(String file, String label) {
        labels.add(new SheetRows.ImageRow(new SheetRows.Origin("images.csv", 2), file, label));
        return this;
    }

    Delivery unconfirmed() {
        confirmed = false;
        return this;
    }

    Delivery omittingSoleCreator() {
        omitSoleCreator = true;
        return this;
    }

    Delivery withoutInventoryRule() {
        inventoryRequired = false;
        return this;
    }

    Delivery partOf(Delivery whole) {
        id = "TST0000002";
        host = whole.dossier();
        return this;
    }

    Dossier dossier() {
        PackageRules rules = new PackageRules(
                "https://example.org",
                "Civica",
                null,
                1,
                0,
                false,
                omitSoleCreator,
                inventoryRequired,
                false,
                false,
                true,
                Map.of(),
                trusting,
                trusting,
                false,
                false);
        SheetRows rows = new SheetRows(tracks, resources, labels, List.of());
        Dossier dossier = new Dossier(
                new ResourceId(id), id, files, confirmed, record, null, rows, linked -> Optional.empty(), rules, host);
        Corrections corrections = new Corrections(typed.stream()
                .map(cell -> cell.apply(Layouts.read(dossier).tracks()))
                .toList());
        return dossier.with(DossierContext.NONE.with(corrections).withLookedUp(lookedUp));
    }

    Outcome classify() {
        return new Outcome(Classifier.classify(dossier()));
    }

    private Delivery add(String path, @Nullable AudioFacts audio, @Nullable ImageFacts image) {
        files.add(new MediaFile(
                path, 1000, "%032x".formatted(files.size()), null, Instant.EPOCH, audio, image, null, List.of()));
        return this;
    }
}
