package org.magpipe.manuscript;

import java.util.List;
import java.util.stream.Stream;

/** An entry of a manuscript's contents: a text, or a codicological unit with its texts. */
sealed interface Unit {
    String nomenclature();

    Locus locus();

    List<Unit> children();

    /** What it covers where it has no locus of its own: a part's texts, or the items inside an item. */
    List<Unit> inner();

    /** The ranges that it and everything inside it name. */
    default Stream<Range> cited() {
        return Stream.concat(locus().ranges().stream(), inner().stream().flatMap(Unit::cited));
    }

    /** This unit and all below it. */
    default Stream<Unit> all() {
        return Stream.concat(Stream.of(this), children().stream().flatMap(Unit::all));
    }

    /** {@code authors} includes those of the items inside it, which get no entry; {@code author} does not. */
    record Item(String nomenclature, String author, List<String> authors, Locus locus, List<Unit> inner)
            implements Unit {
        @Override
        public List<Unit> children() {
            return List.of();
        }
    }

    record Part(String number, String title, Locus locus, List<Unit> children) implements Unit {
        @Override
        public List<Unit> inner() {
            return children;
        }

        @Override
        public String nomenclature() {
            return ("unità codicologica " + number + " " + title).strip();
        }
    }
}
