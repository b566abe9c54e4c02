package org.magpipe.finding;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;

/** Where a resource stands. */
public enum State {
    /** Something is missing that may still come. */
    WAITING,
    /** Something that arrived is wrong. */
    REJECTED,
    /** Built and valid, but a person should look first. */
    REVIEW,
    /** Built, valid, stored and announced. */
    DELIVERED,
    /** Delivered once, and taken back by an operator. No finding leads here. */
    WITHDRAWN;

    /** The state that the gravest of these findings leads to. */
    public static State of(Collection<Finding> findings) {
        return findings.stream()
                .map(Finding::effect)
                .max(Comparator.naturalOrder())
                .orElse(Effect.INFO)
                .state();
    }

    public static State named(String label) {
        return valueOf(label.toUpperCase(Locale.ROOT));
    }

    public boolean hasPackage() {
        return this == REVIEW || this == DELIVERED;
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
