package org.magpipe.catalogue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.magpipe.marc.MarcRecord;
import org.magpipe.resource.ResourceId;

/** The values of dc:relation: a label in apostrophes, a title, and the identifier in braces. */
final class Relations {
    private static final Pattern BID = Pattern.compile("[A-Z][A-Z0-9]{3}\\d{6}");

    private final List<String> relations = new ArrayList<>();

    private Relations() {}

    static List<String> of(MarcRecord record, Family family, List<Work> works) {
        Relations all = new Relations();
        family.up().forEach(link -> all.add("fa parte di", family.follow(link), link.id()));
        family.down().forEach(link -> all.add("comprende", described(link, family), link.id()));
        LinkField.all(record, "410").forEach(link -> all.addSeries(record, link, family));
        if (record.first("410").isEmpty()) {
            record.all("225")
                    .forEach(series -> all.add("collana", numbered(Isbd.TITLE.join(series), numberIn(series)), null));
        }
        LinkField.all(record, "423").forEach(link -> all.add("pubblicato con", described(link, family), link.id()));
        works.forEach(work -> all.add("titolo uniforme", work.title(), work.id()));
        record.all("510").forEach(title -> all.add("titolo parallelo", Isbd.TITLE.join(title), bid(title)));
        record.all("517").forEach(title -> all.add("variante del titolo", Isbd.TITLE.join(title), bid(title)));
        return all.relations;
    }

    /** The link's own words where it has any: a set may have hundreds of volumes to look up. */
    static MarcRecord described(LinkField link, Family family) {
        return Titles.of(link.summary(), Isbd.TITLE).isEmpty() ? family.follow(link) : link.summary();
    }

    /** Where the link has no number, the series statement of the same title may. */
    private void addSeries(MarcRecord record, LinkField link, Family family) {
        String title = Titles.of(described(link, family), Isbd.TITLE);
        Optional<String> number = Optional.ofNullable(link.number())
                .or(() -> record.all("225").stream()
                        .filter(series -> Isbd.TITLE.join(series).equalsIgnoreCase(title))
                        .findFirst()
                        .flatMap(Relations::numberIn));
        add(
                "collana",
                numbered(title, number),
                link.id() == null ? null : link.id().value());
    }

    private static Optional<String> numberIn(MarcRecord.Field series) {
        return series.first('v').map(Transcription::note);
    }

    private static String numbered(String series, Optional<String> number) {
        StringBuilder text = new StringBuilder(series);
        number.filter(any -> !series.isEmpty()).ifPresent(stated -> Isbd.append(text, " ; ", stated));
        return text.toString();
    }

    private void add(String label, MarcRecord linked, @Nullable ResourceId id) {
        add(label, Titles.of(linked, Isbd.TITLE), id == null ? null : id.value());
    }

    private void add(String label, String title, @Nullable String id) {
        String target = (title + (id == null ? "" : " {" + id + "}")).strip();
        if (!target.isEmpty()) {
            relations.add("'" + label + ":' " + target);
        }
    }

    /** SBN files these titles as records of their own, and gives their identifier in $9. */
    private static @Nullable String bid(MarcRecord.Field title) {
        return title.first('9')
                .flatMap(ResourceId::parse)
                .map(ResourceId::value)
                .filter(id -> BID.matcher(id).matches())
                .orElse(null);
    }
}
