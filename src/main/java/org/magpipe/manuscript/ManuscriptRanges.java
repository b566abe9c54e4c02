package org.magpipe.manuscript;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.magpipe.finding.Finding;
import org.magpipe.folder.Layout;
import org.magpipe.internal.Internal;
import org.magpipe.plan.Dossier;
import org.magpipe.resource.Case;

/** A manuscript's loci, matched with the labels of its images: the range of each text, and every doubt about them. */
@Internal
public final class ManuscriptRanges {
    private static final Set<String> ABOUT_THE_CATALOGUE = Set.of(
            ManuscriptCode.LOCUS_MISSING.id(),
            ManuscriptCode.LOCUS_UNREADABLE.id(),
            ManuscriptCode.LOCUS_OPEN_END.id(),
            ManuscriptCode.LOCUS_DISAGREES.id());

    private final DescribedManuscript manuscript;
    private final Labelling labelling;
    private final List<Placed> entries;
    private final List<Finding> findings;

    private ManuscriptRanges(
            DescribedManuscript manuscript, Labelling labelling, List<Placed> entries, List<Finding> findings) {
        this.manuscript = manuscript;
        this.labelling = labelling;
        this.entries = entries;
        this.findings = List.copyOf(findings);
    }

    public static ManuscriptRanges of(Dossier dossier, Layout layout, DescribedManuscript manuscript) {
        if (layout.images().isEmpty()) {
            return new ManuscriptRanges(
                    manuscript, new Labelling(List.of(), List.of(), List.of()), List.of(), List.of());
        }
        Labelling labelling = Labelling.of(dossier, layout, manuscript.description());
        List<Finding> findings = new ArrayList<>(labelling.findings());
        List<Placed> entries = link(manuscript.description(), labelling, layout, dossier.folder(), findings);
        return new ManuscriptRanges(manuscript, labelling, entries, findings);
    }

    DescribedManuscript manuscript() {
        return manuscript;
    }

    Labelling labelling() {
        return labelling;
    }

    List<Placed> entries() {
        return entries;
    }

    List<Finding> findings() {
        return findings;
    }

    private static List<Placed> link(
            MsDesc description, Labelling labelling, Layout layout, String where, List<Finding> findings) {
        List<Integer> unlabelled = labelling.unlabelled();
        Object[] howMany = {
            unlabelled.isEmpty() ? layout.images().size() : unlabelled.size(),
            layout.images().size(),
            layout.images()
                    .get(unlabelled.isEmpty() ? 0 : unlabelled.get(0))
                    .best()
                    .path()
        };
        // A single text has no STRU, so its locus does not matter.
        boolean single = description.branch() == Case.MANUSCRIPT_SINGLE;
        Placement placement = new Placement(single ? List.of() : description.units(), labelling.labels(), where);
        boolean cites = !single
                && description.units().stream().flatMap(Unit::cited).findAny().isPresent();
        boolean tooFew = unlabelled.isEmpty()
                ? labelling.leaves() == 0 && cites
                : labelling.leaves() <= 1
                        && unlabelled.size() * 2 >= layout.images().size();
        if (tooFew || placement.labelsMayHelp()) {
            findings.add(ManuscriptCode.LEAVES_UNLABELLED.at(where, howMany));
            placement.findings().stream()
                    .filter(finding -> ABOUT_THE_CATALOGUE.contains(finding.code()))
                    .forEach(findings::add);
            return List.of();
        }
        findings.addAll(placement.findings());
        if (!unlabelled.isEmpty()) {
            findings.add(ManuscriptCode.LEAVES_SOME_UNLABELLED.at(where, howMany));
        }
        return placement.entries();
    }
}
