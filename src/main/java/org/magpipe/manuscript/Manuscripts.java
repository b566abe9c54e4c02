package org.magpipe.manuscript;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.magpipe.finding.Finding;
import org.magpipe.folder.Layout;
import org.magpipe.internal.Internal;
import org.magpipe.plan.Classification;
import org.magpipe.plan.Dossier;

/** Decides a manuscript's case, and whether it can be built. */
public final class Manuscripts {
    private static final int MOST_OF_A_KIND = 50;

    private Manuscripts() {}

    /** Describes, reconciles and classifies in one call. */
    public static Classification classify(Dossier dossier, Layout layout) {
        DescribedManuscript manuscript = DescribedManuscript.of(
                requireNonNull(dossier.tei(), "a manuscript's dossier has a description"),
                dossier.rows().resources());
        return classify(dossier, layout, ManuscriptRanges.of(dossier, layout, manuscript));
    }

    /** The findings of the layout and of the sheets' own rows are not repeated, but an error there leaves no plan. */
    @Internal
    public static Classification classify(Dossier dossier, Layout layout, ManuscriptRanges ranges) {
        DescribedManuscript manuscript = ranges.manuscript();
        String where = dossier.folder();
        String title = manuscript.title();
        List<Finding> findings = new ArrayList<>(manuscript.findings());
        if (title.isEmpty()) {
            findings.add(ManuscriptCode.MANUSCRIPT_NO_SHELFMARK.at(where));
        }
        if (!layout.tracks().isEmpty()) {
            findings.add(ManuscriptCode.MANUSCRIPT_AUDIO.at(
                    where, layout.tracks().get(0).best().path()));
        }
        if (layout.images().isEmpty()) {
            findings.add(ManuscriptCode.MANUSCRIPT_NO_IMAGES.at(where));
            return new Classification(null, title, findings, null);
        }

        Labelling labelling = ranges.labelling();
        findings.addAll(ranges.findings());
        boolean blocked = Stream.of(findings, layout.findings(), dossier.rows().findings())
                .flatMap(List::stream)
                .anyMatch(finding -> finding.effect().isError());

        return new Classification(
                blocked
                        ? null
                        : new ManuscriptPlan(
                                manuscript.description(),
                                manuscript.bib(),
                                layout,
                                ranges.entries(),
                                labelling.labels()),
                title,
                abridged(findings, where),
                labelling.sheet(layout, manuscript.description()));
    }

    /** A miscellany may have a thousand texts without a locus. */
    private static List<Finding> abridged(List<Finding> findings, String where) {
        Map<String, Integer> seen = new HashMap<>();
        List<Finding> shown = new ArrayList<>();
        for (Finding finding : findings) {
            if (seen.merge(finding.code(), 1, Integer::sum) <= MOST_OF_A_KIND) {
                shown.add(finding);
            }
        }
        if (shown.size() < findings.size()) {
            shown.add(ManuscriptCode.MANUSCRIPT_MORE.at(where, findings.size() - shown.size()));
        }
        return List.copyOf(shown);
    }
}
