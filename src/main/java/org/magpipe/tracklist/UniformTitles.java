package org.magpipe.tracklist;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.magpipe.catalogue.Work;
import org.magpipe.resource.ResourceId;

/** Finds the 500 that a sheet's {@code work} means. */
public final class UniformTitles {
    private static final Set<String> FILLERS = Set.of("per", "in", "e", "di", "for", "and");

    private record Title(Work work, List<String> whole, List<List<String>> parts, List<String> author) {}

    private final List<Title> titles;

    public UniformTitles(List<Work> works) {
        titles = works.stream()
                .distinct()
                .map(work -> new Title(
                        work,
                        Words.of(work.title()),
                        Stream.concat(Stream.of(work.title()), work.elements().stream())
                                .map(Words::of)
                                .toList(),
                        Words.of(Objects.toString(work.author(), ""))))
                .toList();
    }

    public List<Work> all() {
        return titles.stream().map(Title::work).toList();
    }

    /** The works that fit in the strictest way in which any does: identifier, whole title, part, citation. */
    public List<Work> matching(String text) {
        Optional<ResourceId> id = ResourceId.parse(text);
        List<String> words = Words.of(text);
        if (words.isEmpty()) {
            return List.of();
        }
        return Stream.<Predicate<Title>>of(
                        title -> id.isPresent()
                                && id.equals(
                                        Optional.ofNullable(title.work().id()).flatMap(ResourceId::parse)),
                        title -> title.whole().equals(words),
                        title -> holds(title, words),
                        title -> cites(title, words))
                .map(test -> titles.stream().filter(test).map(Title::work).toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private static boolean holds(Title title, List<String> words) {
        return title.parts().stream().anyMatch(part -> Collections.indexOfSubList(part, words) >= 0);
    }

    /**
     * {@code Bach, Concerto BWV 1053}: the elements in another order, every one of them the work's own. Words alone are
     * too weak ("mi maggiore" is in "mi bemolle maggiore"), so a number or the composer must be among them.
     */
    private static boolean cites(Title title, List<String> words) {
        List<List<String>> units = units(words);
        boolean pinned = units.stream().anyMatch(unit -> unit.size() > 1)
                || (!title.author().isEmpty() && words.contains(title.author().get(0)));
        return pinned
                && units.stream()
                        .allMatch(unit -> holds(title, unit) || (unit.size() == 1 && knows(title, unit.get(0))));
    }

    /** A number stays with what it counts: {@code op 27 n 2} is one unit. */
    private static List<List<String>> units(List<String> words) {
        List<List<String>> units = new ArrayList<>();
        for (int i = 0; i < words.size(); i++) {
            boolean subNumber = words.get(i).equals("n") && i > 0 && Words.isNumber(words.get(i - 1));
            if (i == 0 || !(Words.isNumber(words.get(i)) || subNumber)) {
                units.add(new ArrayList<>());
            }
            units.get(units.size() - 1).add(words.get(i));
        }
        return units;
    }

    /** A uniform title has its form in the plural: Sonate, Concerti. */
    private static boolean knows(Title title, String word) {
        return FILLERS.contains(word)
                || title.author().contains(word)
                || (word.length() > 3
                        && !Words.isNumber(word)
                        && !title.whole().isEmpty()
                        && stem(title.whole().get(0)).equals(stem(word)));
    }

    private static String stem(String word) {
        return word.replaceFirst("[aeios]{1,2}$", "");
    }

    /** As {@link #matching}, or else by its opus or catalogue number, in whatever language the rest is. */
    List<Work> find(String text) {
        List<Work> found = matching(text);
        return !found.isEmpty()
                ? found
                : all().stream()
                        .filter(work ->
                                WorkNames.sameNumber(text, work.title() + " ; " + String.join(" ; ", work.elements())))
                        .toList();
    }

    /** Equal for two spellings of one work. */
    Object meaning(String text) {
        List<Work> found = text.isEmpty() ? all() : find(text);
        return found.size() == 1 ? found.get(0) : Words.of(text);
    }
}
