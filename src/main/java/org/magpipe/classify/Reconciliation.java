package org.magpipe.classify;

import org.magpipe.folder.Layout;
import org.magpipe.internal.Internal;
import org.magpipe.manuscript.ManuscriptRanges;
import org.magpipe.plan.Classification;
import org.magpipe.plan.Dossier;
import org.magpipe.sheet.Corrections;
import org.magpipe.sheet.ImageLabels;
import org.magpipe.tracklist.Discs;
import org.magpipe.tracklist.TrackList;

/** What each track or image is, from every source that says so, with the doubts that remain. */
@Internal
public sealed interface Reconciliation {
    record Sound(Described described, TrackList titles, ImageLabels labels) implements Reconciliation {}

    record Images(Described described, ImageLabels labels) implements Reconciliation {}

    record Manuscript(ManuscriptRanges ranges) implements Reconciliation {}

    /** An analytic record has no files, so its sources are those of the whole document. */
    record Analytic(Described described, Dossier host, Classification whole) implements Reconciliation {}

    /** Whether titles are missing or doubtful, so that a look-up could help. */
    @Internal
    default boolean titlesInDoubt() {
        return this instanceof Sound sound
                && sound.described().known()
                && sound.titles().inDoubt();
    }

    static Reconciliation of(Dossier dossier, Layout layout, ResourceDescription description) {
        if (description instanceof ResourceDescription.Manuscript codex) {
            return new Manuscript(ManuscriptRanges.of(dossier, layout, codex.manuscript()));
        }
        Described described = (Described) description;
        Dossier host = dossier.host();
        if (host != null) {
            return new Analytic(described, host, Classifier.classify(host));
        }
        Corrections typed = dossier.context().corrections().within(layout);
        ImageLabels labels = ImageLabels.match(dossier.rows(), layout).under(typed, layout);
        if (layout.tracks().isEmpty()) {
            return new Images(described, labels);
        }
        TrackList titles = TrackList.of(dossier, new Discs(layout.tracks()), described.description(), typed);
        return new Sound(described, titles, labels);
    }
}
