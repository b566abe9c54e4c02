package org.magpipe.lifecycle;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.magpipe.finding.Finding;
import org.magpipe.finding.State;

/**
 * What speaks against a package. The ledger stores it as JSON.
 *
 * @param alternative the fingerprint of the package that today's rules would put in its place, if there is one
 */
public record Doubt(List<Finding> findings, @Nullable String alternative) {
    public static final Doubt NONE = new Doubt(List.of(), null);

    /** Of all the findings, those that would hold a package back. */
    static Doubt among(List<Finding> findings, @Nullable String alternative) {
        return new Doubt(
                findings.stream()
                        .filter(finding -> finding.effect().state() != State.DELIVERED)
                        .toList(),
                alternative);
    }

    /** By code, since a later release may word or place the same finding differently. */
    public boolean covers(Doubt other) {
        return codes().containsAll(other.codes())
                && (other.alternative == null || other.alternative.equals(alternative));
    }

    Doubt and(Doubt later) {
        Set<String> known = codes();
        return new Doubt(
                Stream.concat(
                                findings.stream(),
                                later.findings.stream().filter(finding -> !known.contains(finding.code())))
                        .toList(),
                later.alternative == null ? alternative : later.alternative);
    }

    private Set<String> codes() {
        return findings.stream().map(Finding::code).collect(Collectors.toSet());
    }
}
