package org.magpipe.pipeline;

import static java.util.Objects.requireNonNull;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.magpipe.derive.Derivation;
import org.magpipe.finding.Finding;
import org.magpipe.finding.State;
import org.magpipe.internal.Internal;
import org.magpipe.ledger.Outcomes;
import org.magpipe.lifecycle.Doubt;
import org.magpipe.lifecycle.Lifecycle;
import org.magpipe.lifecycle.ResourceEvent;
import org.magpipe.lifecycle.ResourceStatus;
import org.magpipe.resource.Ref;
import org.magpipe.stage.Draft;
import org.magpipe.stage.PackageDocuments;

/**
 * What today's rules would change about one resource.
 *
 * @param next null when that depends on files that a dry run does not make
 * @param difference the lines of the MAG that would go, after "- ", and that would come, after "+ "
 * @param toMake the files that would be made
 */
@Internal
public record RecheckChange(
        Ref ref,
        State now,
        @Nullable State next,
        boolean inDoubt,
        boolean newRevision,
        List<Finding> gained,
        List<Finding> lost,
        List<String> difference,
        List<String> toMake) {
    /** Comparing takes the square of the lines that differ, and nobody reads more than these. */
    private static final int MOST_LINES_COMPARED = 2_000;

    /** Empty when neither its state nor its content would change. {@code latestMag} gives the latest revision's XML. */
    static Optional<RecheckChange> between(Ref ref, ResourceStatus stored, Draft draft, Supplier<String> latestMag) {
        State now = requireNonNull(stored.verdict());
        List<String> toMake = draft.classified().files().toMake().stream()
                .map(Derivation::path)
                .toList();
        if (!toMake.isEmpty()) {
            return Optional.of(
                    new RecheckChange(ref, now, null, false, false, List.of(), List.of(), List.of(), toMake));
        }
        ResourceStatus due = Lifecycle.next(stored, new ResourceEvent.Rechecked())
                .orElseThrow()
                .next();
        ResourceStatus next = Outcomes.effectOf(due, ref, draft.gravestFirst(), draft.fingerprint(), true)
                .next();
        boolean newRevision = next.revision() > stored.revision();
        if (next.verdict() == now && !newRevision && sameDoubt(stored.doubt(), next.doubt())) {
            return Optional.empty();
        }
        List<String> difference = draft.validDocuments()
                .filter(any -> stored.latest() != null)
                .map(documents -> difference(latestMag.get(), documents.mag()))
                .orElse(List.of());
        return Optional.of(new RecheckChange(
                ref,
                now,
                next.verdict(),
                next.doubt() != null,
                newRevision,
                without(next.findings(), stored.findings()),
                without(stored.findings(), next.findings()),
                difference,
                List.of()));
    }

    private static boolean sameDoubt(@Nullable Doubt one, @Nullable Doubt other) {
        return one == null || other == null ? one == other : one.covers(other) && other.covers(one);
    }

    private static List<Finding> without(List<Finding> findings, List<Finding> others) {
        Set<String> codes = others.stream().map(Finding::code).collect(Collectors.toSet());
        return findings.stream()
                .filter(finding -> !codes.contains(finding.code()))
                .toList();
    }

    private static List<String> difference(String before, String after) {
        List<String> old = lines(before);
        List<String> fresh = lines(after);
        int same = 0;
        while (same < Math.min(old.size(), fresh.size()) && old.get(same).equals(fresh.get(same))) {
            same++;
        }
        List<String> lines = new ArrayList<>();
        for (AbstractDelta<String> delta :
                DiffUtils.diff(window(old, same), window(fresh, same)).getDeltas()) {
            delta.getSource().getLines().forEach(line -> lines.add("- " + line));
            delta.getTarget().getLines().forEach(line -> lines.add("+ " + line));
        }
        return lines;
    }

    private static List<String> window(List<String> lines, int from) {
        return lines.subList(from, Math.min(lines.size(), from + MOST_LINES_COMPARED));
    }

    private static List<String> lines(String mag) {
        return PackageDocuments.undated(mag).lines().map(String::strip).toList();
    }
}
