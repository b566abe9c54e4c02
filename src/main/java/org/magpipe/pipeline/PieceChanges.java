package org.magpipe.pipeline;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.text.StringEscapeUtils;
import org.magpipe.finding.Finding;
import org.magpipe.ledger.Claim;
import org.magpipe.ledger.Ledger;
import org.magpipe.ledger.Revision;
import org.magpipe.mag.MagCode;
import org.magpipe.resource.Ref;
import org.magpipe.stage.PackageDocuments;

/** ICCU's identifier includes the volume's number and name, so a revision that changes them does not replace the earlier one. */
record PieceChanges(Ledger ledger) {
    private static final Pattern PART = Pattern.compile("<part_(?:number|name)>([^<]*)");

    /** Against the revision that consumers have, else the one before. A package that is built again keeps its warning. */
    List<Finding> of(Claim claim, PackageDocuments documents, String where) {
        if (claim.revision() == 0) {
            return List.of();
        }
        Ref ref = claim.ref();
        String fingerprint = documents.fingerprint();
        Optional<Revision> earlier = ledger.deliveries()
                .latest(ref)
                .filter(delivered -> !delivered.fingerprint().equals(fingerprint))
                .or(() -> ledger.revisions().includingPruned(ref).stream()
                        .filter(revision -> !revision.fingerprint().equals(fingerprint))
                        .findFirst());
        if (earlier.isEmpty()) {
            return List.of();
        }
        String before =
                piece(ledger.revisions().xml(ref, earlier.get().number()).orElseThrow());
        String now = piece(documents.mag());
        return now.equals(before)
                ? List.of()
                : List.of(MagCode.MAG_PIECE_CHANGED.at(
                        where, now, before, earlier.get().number()));
    }

    /** The text is our own, in the one form that normalise.xsl gives it. */
    private static String piece(String mag) {
        return PART.matcher(mag)
                .results()
                .map(part -> StringEscapeUtils.unescapeXml(part.group(1)))
                .collect(Collectors.joining(", "));
    }
}
