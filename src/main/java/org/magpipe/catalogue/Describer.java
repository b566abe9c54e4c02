package org.magpipe.catalogue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.magpipe.finding.Finding;
import org.magpipe.mag.Bib;
import org.magpipe.marc.MarcRecord;
import org.magpipe.resource.ResourceId;
import org.magpipe.text.CleanText;
import org.magpipe.text.DamagedText;

/** Makes a record's {@link Description}, and says what stands in the way of its package. */
final class Describer {
    private static final int QUOTED = 30;

    private final MarcRecord record;
    private final Family family;
    private final Family.Lineage lineage;
    private final BibMapping mapping;

    Describer(MarcRecord record, Catalogue catalogue) {
        this.record = record;
        Map<ResourceId, Optional<MarcRecord>> fetched = new HashMap<>();
        family = new Family(record, id -> fetched.computeIfAbsent(id, catalogue::find));
        lineage = family.lineage();
        mapping = new BibMapping(record, family, lineage.ancestors(), new Copies(record), UniformTitles.of(record));
    }

    Description describe() {
        Bib bib = mapping.bib();
        boolean sound = record.leaderAt(6) == 'i' || record.leaderAt(6) == 'j';
        boolean analytic = bib.level() == 'a';
        return new Description(
                bib,
                mapping.title(Isbd.TITLE),
                creators(),
                sound,
                !analytic && !family.up().isEmpty() && Titles.significant(record),
                sound && !analytic && hasVolumesWithTitles(),
                Extent.discs(record),
                Notes.contents(record),
                Notes.of(record, "300"),
                family.down().stream()
                        .filter(link -> link.tag().equals("464") && !family.isVolume(link))
                        .map(link -> link(link, Relations.described(link, family)))
                        .toList(),
                mapping.works(),
                Family.hostOf(record)
                        .map(link -> link(link, family.follow(link)))
                        .orElse(null),
                findings(bib),
                sound ? TrackHints.of(record, family) : TrackHints.NONE);
    }

    private List<String> creators() {
        List<String> names = mapping.creators().stream()
                .map(Names::brief)
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
        return !names.isEmpty()
                ? names
                : Stream.concat(Stream.of(record), lineage.ancestors().stream())
                        .map(Names::soleComposer)
                        .filter(composer -> !composer.isEmpty())
                        .findFirst()
                        .orElse(List.of());
    }

    private boolean hasVolumesWithTitles() {
        return family.down().stream()
                .anyMatch(link -> family.isVolume(link) && Titles.significant(family.follow(link)));
    }

    private static Description.Link link(LinkField link, MarcRecord linked) {
        String creators = Names.creators(linked).stream()
                .map(Names::brief)
                .filter(name -> !name.isEmpty())
                .collect(Collectors.joining(" ; "));
        return new Description.Link(
                link.id(),
                Titles.of(linked, link.tag().equals("464") ? Isbd.TITLE : Isbd.TITLE_PROPER),
                Titles.responsibility(linked).orElse(creators.isEmpty() ? null : creators),
                link.number());
    }

    private List<Finding> findings(Bib bib) {
        String where = Heading.idOf(record).map(ResourceId::value).orElse("?");
        List<Finding> findings = new ArrayList<>();
        LinkField missing = lineage.missing();
        if (lineage.circular()) {
            findings.add(CatalogueCode.CATALOGUE_LINK_CYCLE.at(where));
        } else if (missing != null) {
            findings.add(CatalogueCode.CATALOGUE_PARENT_MISSING.at(where, Objects.toString(missing.id(), "?")));
        } else if (bib.get(Bib.Dc.TITLE).isEmpty()) {
            findings.add(CatalogueCode.CATALOGUE_NO_TITLE.at(where));
        } else if (!Titles.significant(record) && family.up().isEmpty()) {
            findings.add(CatalogueCode.CATALOGUE_TITLE_NOT_SIGNIFICANT.at(where, mapping.title(Isbd.TITLE)));
        }
        if (bib.level() == 's' && bib.piece() == null) {
            findings.add(CatalogueCode.CATALOGUE_SERIAL_WITHOUT_PIECE.at(where));
        }
        if (bib.level() != record.leaderAt(7)) {
            findings.add(CatalogueCode.CATALOGUE_UNKNOWN_LEVEL.at(where, shown(record.leaderAt(7))));
        }
        if (bib.get(Bib.Dc.TYPE).isEmpty()) {
            findings.add(CatalogueCode.CATALOGUE_UNKNOWN_TYPE.at(where, shown(record.leaderAt(6))));
        }
        mapping.copies().unreadable().stream()
                .findFirst()
                .ifPresent(copy -> findings.add(CatalogueCode.CATALOGUE_COPY_UNREADABLE.at(where, copy)));
        printedText(bib)
                .filter(text -> text.indexOf('\uFFFD') >= 0)
                .findFirst()
                .ifPresent(text -> findings.add(
                        CatalogueCode.CATALOGUE_GARBLED_TEXT.at(where, around(text, text.indexOf('\uFFFD')))));
        if (findings.stream().noneMatch(finding -> finding.effect().isError())) {
            printedText(bib)
                    .flatMap(text -> DamagedText.lostLetter(text).stream().mapToObj(at -> around(text, at)))
                    .findFirst()
                    .ifPresent(text -> findings.add(CatalogueCode.CATALOGUE_LOST_LETTER.at(where, text)));
        }
        String title = Titles.of(record, Isbd.TITLE_PROPER);
        if (DamagedText.isPlaceholder(title)) {
            findings.add(CatalogueCode.CATALOGUE_PLACEHOLDER_TITLE.at(where, title));
        }
        return List.copyOf(findings);
    }

    private Stream<String> printedText(Bib bib) {
        return Stream.concat(
                bib.elements().values().stream().flatMap(List::stream),
                Stream.concat(bib.holdings().stream(), mapping.works().stream()).map(Object::toString));
    }

    private static String around(String text, int at) {
        return CleanText.of(text.substring(Math.max(0, at - QUOTED), Math.min(text.length(), at + QUOTED))
                .replace('\uFFFD', '?'));
    }

    private static char shown(char code) {
        return code > ' ' && code < 0x7F ? code : ' ';
    }
}
