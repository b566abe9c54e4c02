package org.magpipe.ledger;

import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.magpipe.finding.State;
import org.magpipe.internal.Internal;
import org.magpipe.resource.Case;
import org.magpipe.resource.ResourceId;
import org.magpipe.text.CleanText;

/**
 * Which resources to list. A null part restricts nothing.
 *
 * @param words each must occur in the identifier or the title, whatever its case and accents
 * @param forReviewers only what is in review, or is delivered and in doubt
 */
public record Filter(
        @Nullable String zone,
        @Nullable State state,
        @Nullable Case kind,
        String words,
        boolean deadOnly,
        boolean forReviewers) {
    @Internal
    public static final Filter FOR_REVIEWERS = new Filter(null, null, null, "", false, true);

    @Internal
    public static final Filter IN_DOUBT = new Filter(null, State.DELIVERED, null, "", false, true);

    public static final Filter ALL = new Filter(null, null, null, "", false);
    public static final Filter DEAD_LETTERS = new Filter(null, null, null, "", true);

    private static final int MOST_WORDS = 20;

    public Filter(@Nullable String zone, @Nullable State state, @Nullable Case kind, String words, boolean deadOnly) {
        this(zone, state, kind, words, deadOnly, false);
    }

    public static Filter of(State state) {
        return new Filter(null, state, null, "", false);
    }

    public Filter in(@Nullable String other) {
        return new Filter(other, state, kind, words, deadOnly, forReviewers);
    }

    /** Conditions on the table {@code resource r}, each starting with AND. Their values are added to the list. */
    String conditions(List<Object> values) {
        return conditions(values, "r.zone", "r.state");
    }

    /**
     * The same, hidden from the indexes, for a walk along the primary key. SQLite would otherwise sort every match for
     * each batch, which at 100,000 resources took five times the work.
     */
    String unindexedConditions(List<Object> values) {
        return conditions(values, "r.zone || ''", "r.state || ''");
    }

    private String conditions(List<Object> values, String zoneColumn, String stateColumn) {
        StringBuilder sql = new StringBuilder();
        BiConsumer<String, Object> add = (condition, value) -> {
            sql.append(" AND ").append(condition);
            values.add(value);
        };
        if (zone != null) {
            add.accept(zoneColumn + " = ?", zone);
        }
        if (state != null) {
            add.accept(stateColumn + " = ?", state.label());
        }
        if (kind != null) {
            add.accept("r.case_name = ?", kind.label());
        }
        if (forReviewers) {
            sql.append(" AND (r.state = 'review' OR r.doubt IS NOT NULL)");
        }
        if (deadOnly) {
            add.accept("r.set_aside IS NOT NULL AND " + stateColumn + " = ?", State.WAITING.label());
        }
        Stream.of(Resources.searchForm(CleanText.of(words)).split("[ '’]"))
                .filter(word -> !word.isEmpty())
                .limit(MOST_WORDS)
                .map(word -> ResourceId.parse(word)
                        .map(ResourceId::value)
                        .orElse(word)
                        .toLowerCase(Locale.ROOT))
                .forEach(word -> add.accept("r.search LIKE ? ESCAPE '!'", "%" + word.replaceAll("[!%_]", "!$0") + "%"));
        return sql.toString();
    }
}
