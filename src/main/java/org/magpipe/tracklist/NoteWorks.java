package org.magpipe.tracklist;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the works in a disc's entries: as headings before numbers, before a colon, or with their movements in brackets. */
record NoteWorks(List<String> creators, UniformTitles uniformTitles) {
    private static final Pattern WITH_MOVEMENTS =
            Pattern.compile("([^():]{3,200}(?:\\([^():;]{1,40}\\))?) ?(?:\\(([^()]++)\\)|: (.++))");
    private static final List<Pattern> BETWEEN_MOVEMENTS = Stream.of(
                    " ?; ?", "\\.? [-–—] ", ", (?=[\\p{Lu}\\d])", "(?<=\\p{Ll}{4})\\. ")
            .map(Pattern::compile)
            .toList();
    private static final Pattern COUNTER =
            Pattern.compile("(?:([IVX]{1,5})(?:[.):]| [-–])|([a-z])[.)]|(\\d{1,2})[.)]) (?=\\S)");

    /** The reading in which each {@code work (one ; two)} is several tracks; empty where no entry is such. */
    Optional<List<Listed>> expanded(List<Listed> entries) {
        List<Listed> expanded = new ArrayList<>();
        for (Listed entry : entries) {
            Matcher parts = WITH_MOVEMENTS.matcher(entry.title());
            List<String> movements = parts.matches() && isWork(parts.group(1))
                    ? movements(Objects.requireNonNullElse(parts.group(2), parts.group(3)))
                    : List.of();
            if (movements.isEmpty()) {
                expanded.add(entry);
                continue;
            }
            List<Listed> own = movements.stream()
                    .map(name -> new Listed(name, entry.artist(), 0, Listed.Break.SEPARATOR)
                            .in(parts.group(1).strip()))
                    .map(movement -> Durations.withoutBracketed(movement).tidied())
                    .toList();
            expanded.add(own.get(0).after(entry.before()));
            expanded.addAll(own.subList(1, own.size()));
        }
        return expanded.size() > entries.size() ? Optional.of(withoutCounters(expanded)) : Optional.empty();
    }

    private static List<String> movements(String text) {
        for (Pattern separator : BETWEEN_MOVEMENTS) {
            List<String> names =
                    separator.splitAsStream(text).map(String::strip).toList();
            if (names.size() > 1) {
                boolean certain = names.stream().allMatch(WorkNames::isMovement)
                        || (text.contains(";")
                                && names.stream()
                                        .noneMatch(name -> name.isEmpty()
                                                || Character.isLowerCase(name.charAt(0))
                                                || Vocabulary.PERFORMER
                                                        .matcher(name)
                                                        .find()));
                return certain ? names : List.of();
            }
        }
        return List.of();
    }

    /** Each entry with the work that it stands under. An entry's {@code work} is so far the heading before its number, if any. */
    List<Listed> underHeadings(List<Listed> entries) {
        List<Listed> headed = entries.get(0).number() > 0 ? entries : atColons(entries);
        List<Integer> starts = IntStream.range(0, headed.size())
                .filter(i -> !headed.get(i).work().isEmpty())
                .boxed()
                .toList();
        List<Listed> all = new ArrayList<>(headed.subList(0, starts.isEmpty() ? headed.size() : starts.get(0)));
        for (int i = 0; i < starts.size(); i++) {
            all.addAll(run(
                    headed.subList(starts.get(i), i + 1 < starts.size() ? starts.get(i + 1) : headed.size()),
                    starts.size() > 1));
        }
        return withoutCounters(all);
    }

    /** Without numbers, {@code Sonata op. 13: Grave ; Adagio} has a heading only if what follows are movements. */
    private List<Listed> atColons(List<Listed> entries) {
        List<Listed> headed = new ArrayList<>();
        for (int i = 0; i < entries.size(); i++) {
            Listed entry = entries.get(i);
            String[] parts = entry.title().split(" ?: ", 2);
            String next = i + 1 < entries.size() ? entries.get(i + 1).title() : "";
            boolean heads = parts.length == 2
                    && isWork(parts[0])
                    && WorkNames.isMovement(parts[1])
                    && WorkNames.isMovement(next)
                    && !isWork(next);
            headed.add(heads ? entry.with(parts[1], entry.artist()).in(parts[0]) : entry);
        }
        return headed;
    }

    private List<Listed> run(List<Listed> run, boolean severalHeadings) {
        String[] heading = run.get(0)
                .work()
                .replaceFirst("(?<=[\\p{L}\\d)]{2})(?<!magg|min)\\.$", "")
                .split(" / ", 2);
        String name = heading[0];
        long movements = run.stream()
                .filter(entry -> WorkNames.isMovement(entry.title()))
                .count();
        boolean mostly = movements * 2 > run.size();
        boolean byName = severalHeadings
                && !Credits.names(name, creators)
                && !Vocabulary.REMARK.matcher(name).find();
        boolean work =
                WorkNames.isNumbered(name) || isUniformTitle(name) || (mostly && (WorkNames.isForm(name) || byName));
        if (!work) {
            // An unknown heading may be an artist's name.
            return run.stream()
                    .map(entry -> entry.in(""))
                    .map(entry -> byName || heading.length > 1 ? entry.amongOthersCredits() : entry)
                    .toList();
        }
        List<Listed> inWork = new ArrayList<>();
        for (int i = 0; i < run.size(); i++) {
            Listed entry = run.get(i);
            boolean unlike = !WorkNames.isMovement(entry.title())
                    && (WorkNames.isWork(entry.title()) || entry.number() == 0 || (mostly && i + 1 == run.size()));
            boolean afresh = i > 0 && entry.number() == 1;
            Listed movement = entry.in(name)
                    .with(entry.title(), entry.artist().isEmpty() && heading.length > 1 ? heading[1] : entry.artist());
            inWork.add(unlike || afresh ? movement.doubting(NoteDoubt.END_OF_WORK) : movement);
        }
        return inWork;
    }

    private boolean isWork(String text) {
        return WorkNames.isWork(text) || isUniformTitle(text);
    }

    private boolean isUniformTitle(String text) {
        return uniformTitles.all().stream()
                .anyMatch(
                        work -> Agreement.key(work.title().split("[.<]", 2)[0]).equals(Agreement.key(text)));
    }

    /** {@code I.}, {@code a)} or a movement's own figure, where they count on from the first. */
    private static List<Listed> withoutCounters(List<Listed> entries) {
        List<Listed> bare = new ArrayList<>();
        int last = 0;
        for (Listed entry : entries) {
            Matcher counter = COUNTER.matcher(entry.title());
            int number = !counter.lookingAt()
                    ? 0
                    : counter.group(1) != null
                            ? NoteSpelling.roman(counter.group(1))
                            : counter.group(2) != null
                                    ? counter.group(2).charAt(0) - 'a' + 1
                                    : entry.work().isEmpty() ? 0 : Integer.parseInt(counter.group(3));
            if (number == 0 || (number != 1 && number != last + 1)) {
                return entries;
            }
            bare.add(entry.with(entry.title().substring(counter.end()), entry.artist()));
            last = number;
        }
        return last > 1 ? bare : entries;
    }
}
