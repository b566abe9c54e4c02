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
 * @param words each must occur in the identifier or the title, or start a word of a creator, track, inventory number, shelfmark or barcode
 * @param forReviewers only what is in review, or is delivered and in doubt
 * @param zones those that the user may see; empty for all
 * @param code of a finding that holds it back
 */
public record Filter(
        @Nullable String zone,
        @Nullable State state,
        @Nullable Case kind,
        String words,
        boolean deadOnly,
        boolean forReviewers,
        List<String> zones,
        @Nullable String code,
        @Nullable Receipt receipt) {
    /** What consumers have said of a delivered package. */
    @Internal
    public enum Receipt {
        UNCONFIRMED,
        REFUSED
    }

    @Internal
    public static final Filter FOR_REVIEWERS = new Filter(null, null, null, "", false, true, List.of(), null, null);

    @Internal
    public static final Filter IN_DOUBT =
            new Filter(null, State.DELIVERED, null, "", false, true, List.of(), null, null);

    public static final Filter ALL = new Filter(null, null, null, "", false);
    public static final Filter DEAD_LETTERS = new Filter(null, null, null, "", true);

    private static final int MOST_WORDS = 20;

    public Filter(@Nullable String zone, @Nullable State state, @Nullable Case kind, String words, boolean deadOnly) {
        this(zone, state, kind, words, deadOnly, false, List.of(), null, null);
    }

    public static Filter of(State state) {
        return new Filter(null, state, null, "", false);
    }

    public Filter in(@Nullable String other) {
        return new Filter(other, state, kind, words, deadOnly, forReviewers, zones, code, receipt);
    }

    @Internal
    public Filter within(List<String> visible) {
        return new Filter(zone, state, kind, words, deadOnly, forReviewers, visible, code, receipt);
    }

    @Internal
    public Filter with(@Nullable String otherCode, @Nullable Receipt otherReceipt) {
        return new Filter(zone, state, kind, words, deadOnly, forReviewers, zones, otherCode, otherReceipt);
    }

    /** Conditions on the table {@code resource r}, each starting with AND. Their values are added to the list. */
    String conditions(WordIndex index, List<Object> values) {
        return conditions(values, "r.zone", "r.state") + wordConditions(index, values, false);
    }

    /** The same, for a query that wants only the first few in some order. */
    String pageConditions(WordIndex index, List<Object> values) {
        // In a search, SQLite would go by the zones, and then sort all that they hold.
        return conditions(values, words.isBlank() ? "r.zone" : "r.zone || ''", "r.state")
                + wordConditions(index, values, true);
    }

    /**
     * The same, hidden from the indexes, for a walk along the primary key. SQLite would otherwise sort every match for
     * each batch, which at 100,000 resources took five times the work.
     */
    String unindexedConditions(WordIndex index, List<Object> values) {
        return conditions(values, "r.zone || ''", "r.state || ''") + wordConditions(index, values, false);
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
        if (!zones.isEmpty()) {
            sql.append(" AND ")
                    .append(zoneColumn)
                    .append(" IN (?")
                    .append(", ?".repeat(zones.size() - 1))
                    .append(")");
            values.addAll(zones);
        }
        if (code != null) {
            add.accept("r.codes LIKE ? ESCAPE '!'", containing(" " + code + " "));
        }
        if (receipt != null) {
            sql.append(
                    receipt == Receipt.REFUSED
                            ? " AND r.refusal IS NOT NULL"
                            : " AND r.state = 'delivered' AND (r.receipted = 0 OR r.refusal IS NOT NULL)");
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
        return sql.toString();
    }

    /** A resource that is not indexed yet is still found by its identifier and title. */
    private String wordConditions(WordIndex index, List<Object> values, boolean forAPage) {
        List<String> typed = Stream.of(Resources.searchForm(CleanText.of(words)).split("[ '’]"))
                .filter(word -> !word.isEmpty())
                .limit(MOST_WORDS)
                .map(word -> ResourceId.parse(word)
                        .map(ResourceId::value)
                        .orElse(word)
                        .toLowerCase(Locale.ROOT))
                .toList();
        List<String> sought = typed.stream()
                .flatMap(SearchWords::of)
                .distinct()
                .limit(MOST_WORDS)
                .toList();
        String inTitle = " AND r.search LIKE ? ESCAPE '!'".repeat(typed.size());
        String inIndex = sought.isEmpty() ? "" : index.matches(sought, values, forAPage);
        if (!sought.isEmpty() && index.complete()) {
            return " AND " + inIndex;
        }
        typed.forEach(word -> values.add(containing(word)));
        return sought.isEmpty() ? inTitle : " AND (" + inIndex + " OR r.indexed < r.built" + inTitle + ")";
    }

    private static String containing(String text) {
        return "%" + text.replaceAll("[!%_]", "!$0") + "%";
    }
}
