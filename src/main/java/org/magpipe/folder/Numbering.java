package org.magpipe.folder;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.magpipe.folder.NameReading.Form;
import org.magpipe.media.FileType;
import org.magpipe.media.MediaFile;
import org.magpipe.plan.Dossier;
import org.magpipe.resource.Usage;

/** Turns the readings of all the names of one medium into places: sides become discs, and leaves a running number. */
final class Numbering {
    /** A lone "Disco 78 giri" or "LP 1234" names a speed or a shelfmark. */
    private static final int HIGHEST_LONE_DISC = 20;

    private final Dossier dossier;
    private final Medium medium;
    private final Report report;
    private final Map<Usage, List<NameReading>> versions = new EnumMap<>(Usage.class);
    private boolean discsInferred;

    Numbering(Dossier dossier, Medium medium, Report report) {
        this.dossier = dossier;
        this.medium = medium;
        this.report = report;
    }

    void read(Usage usage, List<MediaFile> files) {
        NameReader reader = new NameReader(dossier.id(), medium, dossier.tei() != null);
        List<NameReading> names = files.stream()
                .collect(Collectors.groupingBy(MediaFile::directory, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .flatMap(folder -> reader.read(folder).stream())
                .toList();
        if (medium == Medium.PICTURES && dossier.tei() == null) {
            names = fromOne(names);
        }
        Set<String> read = names.stream().map(name -> name.file().path()).collect(Collectors.toSet());
        List<MediaFile> unreadable =
                files.stream().filter(file -> !read.contains(file.path())).toList();
        List<MediaFile> irregular = names.stream()
                .filter(name -> !isRegular(name))
                .map(NameReading::file)
                .toList();
        report.addFor(unreadable, FolderCode.FILES_NAME_UNREADABLE, Listing.names(unreadable), dossier.id());
        report.addFor(irregular, FolderCode.FILES_NAME, Listing.names(irregular), dossier.id());
        add(usage, names);
    }

    void add(Usage usage, List<NameReading> names) {
        if (!names.isEmpty()) {
            versions.computeIfAbsent(usage, unused -> new ArrayList<>()).addAll(names);
        }
    }

    /** Where two files claim one place, the first keeps it. */
    Map<Usage, SortedMap<Position, NameReading>> places() {
        versions.replaceAll((usage, names) -> withoutHiddenTracks(byHundreds(withoutFalseDisc(names))));
        joinSides();
        countLeaves();
        Map<Usage, SortedMap<Position, NameReading>> places = new EnumMap<>(Usage.class);
        versions.forEach((usage, names) -> places.put(usage, placed(restarted(names))));
        discsInferred |= all().anyMatch(name -> name.form() == Form.LOOSE_PAIR
                && name.disc() > 1
                && DiscNames.discOf(name.file().directory()) == 0);
        return places;
    }

    boolean discsNamed() {
        return all().anyMatch(name -> name.disc() > 0);
    }

    /** Whether the discs rest on a reading of the numbers that another source should confirm. */
    boolean discsInferred() {
        return discsInferred;
    }

    private Stream<NameReading> all() {
        return versions.values().stream().flatMap(List::stream);
    }

    /** Scanners may count from 0. After the identifier, 01 is the front cover, and a 00 has no place. */
    private List<NameReading> fromOne(List<NameReading> names) {
        FileName.Reader reader = new FileName.Reader(dossier.id());
        Set<Integer> fromZero = names.stream()
                .filter(name ->
                        name.number() == 0 && !reader.isIdentified(name.file().stem()))
                .map(NameReading::disc)
                .collect(Collectors.toSet());
        return names.stream()
                .map(name -> fromZero.contains(name.disc()) ? name.at(name.disc(), 0, name.number() + 1) : name)
                .filter(name -> name.number() > 0)
                .toList();
    }

    private static List<NameReading> withoutFalseDisc(List<NameReading> names) {
        int disc = names.get(0).disc();
        return disc > HIGHEST_LONE_DISC
                        && names.stream()
                                .allMatch(name -> name.disc() == disc
                                        && DiscNames.discOf(name.file().directory()) == disc)
                ? names.stream()
                        .map(name -> name.at(0, name.side(), name.number()))
                        .toList()
                : names;
    }

    /** 101, 102, 201. */
    private List<NameReading> byHundreds(List<NameReading> names) {
        boolean hundreds = medium == Medium.SOUND
                && names.stream().anyMatch(name -> name.number() == 101)
                && names.stream()
                        .allMatch(name -> name.side() == 0
                                && name.number() > 100
                                && name.number() < 10_000
                                && (name.disc() == 0 || name.disc() == name.number() / 100));
        if (!hundreds) {
            return names;
        }
        discsInferred |= names.stream().anyMatch(name -> name.disc() == 0 && name.number() > 200);
        return names.stream()
                .map(name -> name.at(name.number() / 100, 0, name.number() % 100))
                .toList();
    }

    private List<NameReading> withoutHiddenTracks(List<NameReading> names) {
        Map<Boolean, List<NameReading>> hidden =
                names.stream().collect(Collectors.partitioningBy(name -> medium == Medium.SOUND && name.number() == 0));
        List<MediaFile> files = hidden.getOrDefault(true, List.of()).stream()
                .map(NameReading::file)
                .toList();
        report.addFor(files, FolderCode.FILES_TRACK_ZERO, Listing.names(files));
        return hidden.getOrDefault(false, List.of());
    }

    /** All versions are counted together, so that a file that one of them lacks moves no other. */
    private void joinSides() {
        SortedMap<Integer, NavigableSet<Integer>> sides = new TreeMap<>();
        all().filter(name -> name.side() > 0)
                .forEach(name -> sides.computeIfAbsent(sideInSet(name), unused -> new TreeSet<>())
                        .add(name.number()));
        if (sides.isEmpty()) {
            return;
        }
        reportMissingOnSides(sides);
        boolean severalDiscs = sides.lastKey() > 2;
        versions.replaceAll((usage, names) -> {
            reportMixed(names, name -> name.side() > 0);
            return names.stream()
                    .map(name -> {
                        if (name.side() == 0) {
                            return name;
                        }
                        int side = sideInSet(name);
                        int before = side % 2 == 0
                                ? sides.getOrDefault(side - 1, new TreeSet<>()).size()
                                : 0;
                        int place = requireNonNull(sides.get(side))
                                .headSet(name.number(), true)
                                .size();
                        return name.at(severalDiscs || name.disc() > 0 ? (side + 1) / 2 : 0, 0, before + place);
                    })
                    .toList();
        });
    }

    /** The second disc's first side is 3, whether it is called C, or A of disc 2. */
    private static int sideInSet(NameReading name) {
        return name.disc() == 0 ? name.side() : 2 * name.disc() - name.side() % 2;
    }

    private void reportMissingOnSides(SortedMap<Integer, NavigableSet<Integer>> sides) {
        List<String> missing = new ArrayList<>();
        int last = 0;
        for (int side = 1; side <= sides.lastKey() && missing.size() <= Listing.SHOWN; side++) {
            NavigableSet<Integer> numbers = sides.getOrDefault(side, new TreeSet<>());
            String letter = side <= 26 ? Character.toString('A' + side - 1) : side + ".";
            int first = numbers.isEmpty() || numbers.first() != last + 1 ? 1 : last + 1;
            last = numbers.isEmpty() ? 1 : numbers.last();
            IntStream.rangeClosed(first, last)
                    .filter(number -> !numbers.contains(number))
                    .limit(Listing.SHOWN)
                    .forEach(number -> missing.add(letter + number));
        }
        if (!missing.isEmpty()) {
            report.add(FolderCode.FILES_SIDE_GAP, "", Listing.of(missing));
        }
    }

    private void countLeaves() {
        NavigableSet<Integer> leaves = all().filter(name -> name.form() == Form.LEAF)
                .map(NameReading::number)
                .collect(Collectors.toCollection(TreeSet::new));
        if (leaves.isEmpty()) {
            return;
        }
        List<String> skipped = LeafNames.skipped(leaves);
        if (!skipped.isEmpty()) {
            report.add(FolderCode.FILES_LEAVES_SKIPPED, "", Listing.of(skipped));
        }
        List<Integer> order = List.copyOf(leaves);
        versions.replaceAll((usage, names) -> names.stream()
                .map(name -> name.form() == Form.LEAF
                        ? name.at(name.disc(), 0, Collections.binarySearch(order, name.number()) + 1)
                        : name)
                .toList());
    }

    /** Numbers that run on from one disc to the next start again at 1. In ID_02_03 the 03 is the disc's own. */
    private List<NameReading> restarted(List<NameReading> names) {
        Map<Integer, IntSummaryStatistics> discs = names.stream()
                .collect(Collectors.groupingBy(NameReading::disc, Collectors.summarizingInt(NameReading::number)));
        FileName.Reader reader = new FileName.Reader(dossier.id());
        boolean runOn = discs.size() > 1
                && discs.entrySet().stream()
                        .allMatch(disc -> disc.getKey() == 1
                                || discs.getOrDefault(disc.getKey() - 1, new IntSummaryStatistics())
                                                        .getMax()
                                                + 1
                                        == disc.getValue().getMin())
                && names.stream()
                        .noneMatch(name -> reader.read(name.file().stem())
                                .filter(plain -> plain.regular() && plain.isBarePair())
                                .isPresent());
        discsInferred |= runOn;
        return !runOn
                ? names
                : names.stream()
                        .map(name -> name.disc() == 1
                                ? name
                                : name.at(
                                        name.disc(),
                                        0,
                                        name.number()
                                                - requireNonNull(discs.get(name.disc()))
                                                        .getMin()
                                                + 1))
                        .toList();
    }

    private SortedMap<Position, NameReading> placed(List<NameReading> names) {
        SortedMap<Position, NameReading> placed = new TreeMap<>();
        List<String> clashes = new ArrayList<>();
        for (NameReading name : names) {
            NameReading earlier = placed.putIfAbsent(name.position(), name);
            if (earlier != null) {
                clashes.add(earlier.file().path() + " = " + name.file().path());
            }
        }
        if (!reportMixed(names, name -> name.disc() > 0) && !clashes.isEmpty()) {
            report.addFor(
                    names.stream().map(NameReading::file).toList(), FolderCode.FILES_SAME_NUMBER, Listing.of(clashes));
        }
        return placed;
    }

    private boolean reportMixed(List<NameReading> names, Predicate<NameReading> hasPart) {
        Optional<NameReading> with = names.stream().filter(hasPart).findFirst();
        Optional<NameReading> without = names.stream().filter(hasPart.negate()).findFirst();
        if (with.isEmpty() || without.isEmpty()) {
            return false;
        }
        report.addFor(
                names.stream().map(NameReading::file).toList(),
                FolderCode.FILES_MIXED_NUMBERING,
                with.get().file().name(),
                without.get().file().name(),
                dossier.id());
        return true;
    }

    private boolean isRegular(NameReading name) {
        MediaFile file = name.file();
        String usual = FileType.claimedBy(file.path()).map(FileType::extension).orElse(null);
        boolean partOnlyInFolder = name.side() > 0
                || (DiscNames.discOf(file.directory()) > 0 && !file.stem().matches(".*_\\d+_\\d+"));
        return name.form() == Form.GUIDELINE
                && (dossier.tei() != null || name.text().isEmpty())
                && !partOnlyInFolder
                && usual != null
                && file.path().endsWith("." + usual);
    }

    /** The place of a file that magpipe named itself, which needs no help from its neighbours. */
    static Optional<Position> plainly(FileName.Reader reader, String stem) {
        return reader.read(stem)
                .filter(name -> !name.numbers().isEmpty())
                .map(name -> name.isBarePair()
                        ? new Position(name.numbers().get(0), name.numbers().get(1))
                        : new Position(1, name.numbers().get(0)));
    }
}
