package org.magpipe.folder;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.magpipe.folder.NameReading.Form;
import org.magpipe.media.AudioTags;
import org.magpipe.media.MediaFile;
import org.magpipe.resource.ResourceId;

/** Reads the names of one folder together. A form counts only if all the names have it, and no two then say the same. */
final class NameReader {
    private static final int MOST_DISCS = 99;
    private static final Pattern SIDE =
            Pattern.compile("(?:(?<![\\p{L}\\d])([A-H])|^[ _.-]*([a-h]))(?:[ _.-]{0,3}(\\d{1,2})(?![\\p{L}\\d])|$)");
    private static final Pattern PAIR =
            Pattern.compile("(?i)(?<![\\p{L}\\d]|\\d[._-])d?(0?[1-9]|1\\d)([._t-])(\\d{2})(?![\\p{L}\\d])");
    private static final Pattern SEPARATORS = Pattern.compile("^[ _.)\\]-]+");

    private final FileName.Reader reader;
    private final Medium medium;
    private final boolean manuscript;

    NameReader(ResourceId id, Medium medium, boolean manuscript) {
        this.reader = new FileName.Reader(id);
        this.medium = medium;
        this.manuscript = manuscript;
    }

    /** The files are those of one folder. One whose place is not certain has no reading. */
    List<NameReading> read(List<MediaFile> files) {
        List<NameReading> leading = byLeadingNumbers(files);
        if (fits(leading, files)) {
            return leading;
        }
        Optional<List<NameReading>> together = together(files);
        if (together.isPresent()) {
            return together.get();
        }
        // A remedy asks for a missing file by the guideline's name, whatever its neighbours are called.
        Set<String> regular = leading.stream()
                .filter(name -> name.form() == Form.GUIDELINE)
                .map(name -> name.file().path())
                .collect(Collectors.toSet());
        List<MediaFile> others =
                files.stream().filter(file -> !regular.contains(file.path())).toList();
        return Optional.of(others)
                .filter(rest -> !regular.isEmpty() && rest.size() > 1)
                .flatMap(this::together)
                .map(rest -> Stream.concat(
                                leading.stream()
                                        .filter(name ->
                                                regular.contains(name.file().path())),
                                rest.stream())
                        .toList())
                .orElse(leading);
    }

    private Optional<List<NameReading>> together(List<MediaFile> files) {
        if (files.stream().anyMatch(file -> reader.namesAnother(file.stem()))
                || files.stream()
                                .map(file -> reader.isIdentified(file.stem()))
                                .distinct()
                                .count()
                        > 1) {
            return Optional.empty();
        }
        Stream<Function<List<MediaFile>, Optional<List<NameReading>>>> forms = medium == Medium.SOUND
                ? Stream.of(this::byNamedParts, this::bySideLetters, this::byPairs, this::byCounting, this::byTags)
                : Stream.of(LeafNames::read, this::byNamedParts, this::byPairs, this::byCounting);
        return forms.flatMap(form -> form.apply(files).stream())
                .map(names -> names.stream()
                        .flatMap(name -> inItsFolder(name).stream())
                        .toList())
                .filter(names -> fits(names, files))
                .findFirst();
    }

    private static boolean fits(List<NameReading> names, List<MediaFile> files) {
        return names.stream()
                        .filter(name -> name.disc() <= MOST_DISCS)
                        .map(name -> List.of(name.disc(), name.side(), name.number()))
                        .distinct()
                        .count()
                == files.size();
    }

    /** Empty where the name and the folder disagree. */
    private Optional<NameReading> inItsFolder(NameReading name) {
        int disc = DiscNames.discOf(name.file().directory());
        int side = medium == Medium.SOUND ? DiscNames.sideOf(name.file().directory()) : 0;
        if (side > 0 && name.side() == 0 && name.form() == Form.GUIDELINE && name.disc() > 0) {
            return Optional.of(name);
        }
        boolean agree = (disc == 0 || name.disc() == 0 || disc == name.disc())
                && (side == 0 || name.side() == 0 || side == name.side());
        return Optional.of(name.at(Math.max(disc, name.disc()), Math.max(side, name.side()), name.number()))
                .filter(any -> agree);
    }

    private List<NameReading> byLeadingNumbers(List<MediaFile> files) {
        Map<MediaFile, FileName> names = new LinkedHashMap<>();
        files.forEach(file -> reader.read(file.stem()).ifPresent(name -> names.put(file, name)));
        boolean pairs = arePairs(names.values());
        Set<String> beforeTitles = separatorsBeforeTitles(names.values());
        List<NameReading> readings = new ArrayList<>();
        names.forEach((file, name) -> {
            List<Integer> numbers = name.numbers();
            Form form = name.regular() ? Form.GUIDELINE : Form.OTHER;
            boolean title = !name.regular() && beforeTitles.contains(name.separator());
            if (numbers.isEmpty()) {
                if (files.size() == 1) {
                    readings.add(new NameReading(file, 0, 0, 1, "", form));
                }
            } else if (!pairs && (!name.isBarePair() || manuscript || title)) {
                readings.add(new NameReading(file, 0, 0, numbers.get(0), name.afterFirstNumber(), form));
            } else if (numbers.get(0) > 0) {
                boolean loose = !reader.isIdentified(file.stem()) && DiscNames.discOf(file.stem()) == 0;
                readings.add(new NameReading(
                        file, numbers.get(0), 0, numbers.get(1), name.text(), loose ? Form.LOOSE_PAIR : form));
            }
        });
        return readings.stream().flatMap(name -> inItsFolder(name).stream()).toList();
    }

    /** In ID_02_24 ore the 24 starts a title. It is a track only if every name has two numbers and discs show. */
    private boolean arePairs(Collection<FileName> names) {
        if (names.isEmpty() || names.stream().anyMatch(name -> name.numbers().size() < 2)) {
            return false;
        }
        long firsts =
                names.stream().map(name -> name.numbers().get(0)).distinct().count();
        return firsts < names.size()
                || (!manuscript
                        && names.stream().allMatch(name -> name.numbers().get(1) == 1));
    }

    /** Beside "01 - Alba", the 1950 of "02 - 1950" is a title. So is any number too large for a track. */
    private static Set<String> separatorsBeforeTitles(Collection<FileName> names) {
        List<FileName> numbered =
                names.stream().filter(name -> !name.numbers().isEmpty()).toList();
        if (numbered.stream().map(name -> name.numbers().get(0)).distinct().count() < numbered.size()) {
            return Set.of();
        }
        return numbered.stream()
                .filter(name -> !name.text().isEmpty()
                        || (name.isBarePair() && name.numbers().get(1) > MOST_DISCS))
                .map(FileName::separator)
                .collect(Collectors.toSet());
    }

    /** "Giornata (Disc 2) - 01", "Lato A 1". A side's only file needs no number. */
    private Optional<List<NameReading>> byNamedParts(List<MediaFile> files) {
        boolean discs = files.stream().allMatch(file -> DiscNames.discOf(file.stem()) > 0);
        boolean sides = medium == Medium.SOUND && files.stream().allMatch(file -> DiscNames.sideOf(file.stem()) > 0);
        if (!discs && !sides) {
            return Optional.empty();
        }
        List<NameReading> readings = new ArrayList<>();
        files.stream()
                .collect(Collectors.groupingBy(file -> new Position(
                        discs ? DiscNames.discOf(file.stem()) : 0, sides ? DiscNames.sideOf(file.stem()) : 0)))
                .forEach((part, members) -> {
                    List<String> names = members.stream()
                            .map(file -> DiscNames.without(reader.rest(file.stem())))
                            .toList();
                    boolean wholeSide =
                            sides && names.size() == 1 && names.get(0).chars().noneMatch(Character::isDigit);
                    List<NameReading> counted = wholeSide
                            ? List.of(new NameReading(members.get(0), 0, 0, 1, "", Form.OTHER))
                            : counted(members, names).orElse(List.of());
                    counted.forEach(name -> readings.add(name.at(part.disc(), part.number(), name.number())));
                });
        return Optional.of(readings);
    }

    private Optional<List<NameReading>> bySideLetters(List<MediaFile> files) {
        List<NameReading> readings = new ArrayList<>();
        for (MediaFile file : files) {
            String name = reader.rest(file.stem());
            Matcher side = SIDE.matcher(name);
            // A letter at the end of a title is more often a key than a side.
            if (side.find() && (side.group(3) != null || textAfter(name, 0).length() == 1)) {
                int letter = Character.toUpperCase(
                                Objects.toString(side.group(1), side.group(2)).charAt(0))
                        - 'A'
                        + 1;
                readings.add(new NameReading(
                        file,
                        0,
                        letter,
                        side.group(3) == null ? 1 : Integer.parseInt(side.group(3)),
                        textAfter(name, side.end()),
                        Form.OTHER));
            }
        }
        return Optional.of(readings);
    }

    /** "Rossi - 2-01 - Notte". */
    private Optional<List<NameReading>> byPairs(List<MediaFile> files) {
        List<NameReading> readings = new ArrayList<>();
        boolean hyphens = true;
        for (MediaFile file : files) {
            String name = reader.rest(file.stem());
            Matcher pair = PAIR.matcher(name);
            if (!manuscript && pair.find()) {
                hyphens &= pair.group(1).length() == 1 && pair.group(2).equals("-");
                readings.add(new NameReading(
                        file,
                        Integer.parseInt(pair.group(1)),
                        0,
                        Integer.parseInt(pair.group(3)),
                        textAfter(name, pair.end()),
                        Form.LOOSE_PAIR));
            }
        }
        boolean discsShow =
                hyphens || readings.stream().map(NameReading::disc).distinct().count() > 1;
        return Optional.of(readings).filter(all -> discsShow && all.stream().anyMatch(name -> name.number() == 1));
    }

    /** "Sinfonia n. 2" may be the first track, so tags that say otherwise end this reading. The 2 of "CD 2" is no track. */
    private Optional<List<NameReading>> byCounting(List<MediaFile> files) {
        if (files.stream().allMatch(file -> DiscNames.discOf(file.stem()) > 0)) {
            return Optional.empty();
        }
        return counted(
                        files,
                        files.stream().map(file -> reader.rest(file.stem())).toList())
                .filter(names -> names.stream()
                        .allMatch(name -> tags(name.file()).track() == 0
                                || tags(name.file()).track() % 100 == name.number() % 100));
    }

    private static Optional<List<NameReading>> counted(List<MediaFile> files, List<String> names) {
        return CountingPart.of(names)
                .map(numbers -> IntStream.range(0, files.size())
                        .mapToObj(i -> new NameReading(
                                files.get(i),
                                0,
                                0,
                                Integer.parseInt(numbers.get(i).group()),
                                textAfter(names.get(i), numbers.get(i).end()),
                                Form.OTHER))
                        .toList());
    }

    /** Only where some name has no number at all, so that tags never settle a quarrel between names. */
    private Optional<List<NameReading>> byTags(List<MediaFile> files) {
        boolean discs = files.stream().anyMatch(file -> tags(file).disc() > 1);
        if (files.stream().allMatch(file -> reader.rest(file.stem()).chars().anyMatch(Character::isDigit))) {
            return Optional.empty();
        }
        return Optional.of(files.stream()
                .filter(file -> tags(file).track() > 0)
                .map(file -> new NameReading(
                        file,
                        discs ? tags(file).disc() : 0,
                        0,
                        tags(file).track(),
                        textAfter(reader.rest(file.stem()), 0),
                        Form.OTHER))
                .toList());
    }

    private static AudioTags tags(MediaFile file) {
        return file.audio() == null ? AudioTags.of(null, null) : file.audio().tags();
    }

    private static String textAfter(String name, int end) {
        return SEPARATORS.matcher(name.substring(end)).replaceFirst("");
    }
}
