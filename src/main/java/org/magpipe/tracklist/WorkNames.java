package org.magpipe.tracklist;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Recognises the names of musical works and of their movements, in any language where a number tells them. */
final class WorkNames {
    private static final Set<String> CATALOGUES = Set.of(
            "op", "bwv", "k", "rv", "hwv", "d", "woo", "s", "twv", "buxwv", "wq", "sz", "l", "kk", "wab", "wwv", "swv",
            "hob");
    private static final Pattern HOBOKEN =
            Pattern.compile("(?i)\\bhob\\.? ?([ivx]{1,6}[a-z]?)[ :/.]{1,3}(?:n[or]?\\. ?)?(\\d{1,3})");
    private static final Pattern INITIALS = Pattern.compile("\\.\\p{Lu}\\. ?\\d");
    private static final Pattern FORM = Pattern.compile(
            "(?iu)(?<!\\p{L})(?:sonat[ae]s?|sonatina|sinfoni[ae]|symphon(?:y|ie)|concert[oi]|konzert|(?:quart|quint|sest|sext|ott)et(?:t[oi]?)?|quatuor|trio|suite|partita|serena(?:ta|de)|divertimento|messa|missa|mass|requiem|cantata|oratorio|stabat mater|magnificat)(?!\\p{L})");
    private static final Pattern MOVEMENT = Pattern.compile(
            "(?iu)(?<!\\p{L})(?:allegr(?:o|etto|amente)|adagi(?:o|etto)|andant(?:e|ino)|larg(?:o|hetto)|lento|grave|prest(?:o|issimo)|vivace|moderato|maestoso|sostenuto|cantabile|scherzo|minuetto|menuet(?:to?)?|minuet|rond(?:[oò]|eau)|finale|romanz[ae]|sicilian[ao]|prelud(?:io|e)|prélude|fug(?:a|ue)|allemand[ae]|corrente|courante|saraband[ae]|giga|gigue|gavott[ae]|bourr[ée]e|aria|air|arietta|ouverture|intermezzo|introduzione|marcia|tema|variazion[ei]|tempo di|pastorale|recitativo|kyrie|gloria|credo|sanctus|benedictus|agnus dei|movimento|movement)(?!\\p{L})");

    private WorkNames() {}

    /** Each opus or catalogue number that the text cites, as "op 27 n 2" or "bwv 1053". */
    static Set<String> numbers(String text) {
        if (text.chars().noneMatch(Character::isDigit)) {
            return Set.of();
        }
        Set<String> numbers = new HashSet<>();
        HOBOKEN.matcher(text)
                .results()
                .forEach(found -> numbers.add("hob " + found.group(1).toLowerCase(Locale.ROOT) + " " + found.group(2)));
        List<String> words = Words.of(text);
        // A lone letter may be an elided article, as in "l'11 settembre", or the last of some initials.
        boolean elides = text.indexOf('\'') >= 0 || text.indexOf('’') >= 0;
        boolean initials = INITIALS.matcher(text).find();
        for (int i = 1; i < words.size(); i++) {
            String catalogue = words.get(i - 1);
            boolean otherLetter = catalogue.length() == 1 && !catalogue.equals("k") && (elides || initials);
            if (Words.isNumber(words.get(i)) && CATALOGUES.contains(catalogue) && !otherLetter) {
                boolean sub = catalogue.equals("op")
                        && i + 2 < words.size()
                        && words.get(i + 1).equals("n")
                        && Words.isNumber(words.get(i + 2));
                numbers.add(String.join(" ", words.subList(i - 1, i + (sub ? 3 : 1))));
            }
        }
        return numbers;
    }

    /** Whether both cite one number, and no catalogue tells them apart. */
    static boolean sameNumber(String one, String other) {
        Set<String> numbers = new HashSet<>(numbers(one));
        Set<String> others = new HashSet<>(numbers(other));
        Set<String> shared = new HashSet<>(numbers);
        shared.retainAll(others);
        numbers.removeAll(shared);
        others.removeAll(shared);
        return !shared.isEmpty()
                && numbers.stream()
                        .noneMatch(number -> others.stream()
                                .anyMatch(rival -> rival.startsWith(number.substring(0, number.indexOf(' ') + 1))));
    }

    /** Also where one is a part of the other, as op. 27 n. 2 is of op. 27, or where they use different catalogues. */
    static boolean related(Set<String> numbers, Set<String> others) {
        return numbers.stream()
                        .anyMatch(one -> others.stream()
                                .anyMatch(other ->
                                        (one + " ").startsWith(other + " ") || (other + " ").startsWith(one + " ")))
                || numbers.stream()
                        .noneMatch(one -> others.stream()
                                .anyMatch(other -> other.startsWith(one.substring(0, one.indexOf(' ') + 1))));
    }

    static boolean isNumbered(String text) {
        return !numbers(text).isEmpty();
    }

    /** Whether it names a form that has movements. */
    static boolean isForm(String text) {
        return FORM.matcher(text).find();
    }

    static boolean isWork(String text) {
        return isForm(text) || isNumbered(text);
    }

    static boolean isMovement(String text) {
        return MOVEMENT.matcher(text).find() && !isNumbered(text);
    }
}
