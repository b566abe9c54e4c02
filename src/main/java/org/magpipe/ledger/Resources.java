package org.magpipe.ledger;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.text.Normalizer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.magpipe.finding.Finding;
import org.magpipe.finding.State;
import org.magpipe.finding.Text;
import org.magpipe.resource.Case;
import org.magpipe.resource.Ref;
import org.magpipe.resource.ResourceId;
import org.magpipe.sheet.SheetToFill;

/** Reads resources. One that has never been built is not shown. */
public final class Resources {
    static final String COLUMNS = "SELECT r.*, a.findings, a.reason, a.sheet, " + UnusedSheets.LATEST;
    static final String VIEW = COLUMNS + " FROM resource r"
            + " LEFT JOIN assessment a ON a.zone = r.zone AND a.id_key = r.id_key WHERE r.state IS NOT NULL";

    private static final Pattern ACCENTS = Pattern.compile("\\p{M}+");
    private static final int PAGE = 200;

    private final Database database;

    Resources(Database database) {
        this.database = database;
    }

    public Optional<ResourceView> find(Ref ref) {
        return database.read(sql -> find(sql, ref));
    }

    /** What its last build or review decided, whether or not that has been announced yet. */
    public Optional<State> verdict(Ref ref) {
        return database.read(sql -> sql.select(
                                "SELECT verdict FROM resource WHERE zone = ? AND id_key = ? AND verdict IS NOT NULL",
                                ref.zone(),
                                ref.key())
                        .mapTo(String.class)
                        .findOne())
                .map(State::named);
    }

    /** A zone's resources by identifier, read a page at a time as the stream is consumed. */
    public Stream<ResourceView> in(String zone) {
        return Stream.iterate(
                        after(zone, ""),
                        page -> !page.isEmpty(),
                        page -> after(zone, page.get(page.size() - 1).ref().key()))
                .flatMap(List::stream);
    }

    private List<ResourceView> after(String zone, String key) {
        return database.read(
                sql -> sql.select(VIEW + " AND r.zone = ? AND r.id_key > ? ORDER BY r.id_key LIMIT ?", zone, key, PAGE)
                        .map((row, context) -> view(row))
                        .list());
    }

    /** Some of those whose report in the zone is out of date, with new uploads before a rebuild. */
    public List<ResourceView> unreported(String zone) {
        return database.read(sql -> sql.select(
                        VIEW
                                + " AND r.zone = ? AND r.reported < r.changes AND r.state = r.verdict ORDER BY r.urgency DESC, r.since DESC LIMIT ?",
                        zone,
                        PAGE)
                .map((row, context) -> view(row))
                .list());
    }

    public void reported(List<ResourceView> views) {
        database.transaction(sql -> views.forEach(view -> sql.execute(
                "UPDATE resource SET reported = ? WHERE zone = ? AND id_key = ?",
                view.changes(),
                view.ref().zone(),
                view.ref().key())));
    }

    /** The form in which identifiers and titles are searched: lower case, without accents. */
    static String searchForm(String text) {
        return ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }

    static Optional<ResourceView> find(Handle sql, Ref ref) {
        return sql.select(VIEW + " AND r.zone = ? AND r.id_key = ?", ref.zone(), ref.key())
                .map((row, context) -> view(row))
                .findOne();
    }

    static void create(Handle sql, Ref ref, @Nullable ResourceId host) {
        long now = System.currentTimeMillis();
        sql.createUpdate(
                        "INSERT INTO resource (zone, id_key, id, host_key, created, since, search) VALUES (?, ?, ?, ?, ?, ?, ?) ON CONFLICT DO NOTHING")
                .bind(0, ref.zone())
                .bind(1, ref.key())
                .bind(2, ref.id().value())
                .bind(3, host == null ? null : host.key())
                .bind(4, now)
                .bind(5, now)
                .bind(6, searchForm(ref.id().value()))
                .execute();
    }

    static ResourceView view(ResultSet row) throws SQLException {
        Ref ref = new Ref(row.getString("zone"), new ResourceId(row.getString("id")));
        List<Finding> findings = new ArrayList<>(Stored.findings(row.getString("findings")));
        if (!row.getString("state").equals(row.getString("verdict"))) {
            findings.add(0, LedgerCode.PIPELINE_ANNOUNCING.at(ref.id().value()));
        }
        if (row.getString("doubt") != null) {
            findings.add(0, LedgerCode.DELIVERED_IN_DOUBT.at(ref.id().value(), row.getInt("revision")));
        }
        if (row.getString("refusal") != null) {
            findings.add(
                    0,
                    LedgerCode.DELIVERED_REFUSED.at(
                            ref.id().value(), row.getInt("receipted"), row.getString("refusal")));
        }
        if (row.getString("unused_sheet") != null) {
            findings.add(0, UnusedSheets.shownIn(State.named(row.getString("verdict")), row.getString("unused_sheet")));
        }
        String setAside = row.getString("set_aside");
        return new ResourceView(
                ref,
                State.named(row.getString("state")),
                Optional.ofNullable(row.getString("case_name")).map(Case::named).orElse(null),
                Stored.valueOrNull(row.getString("reason"), Text.class),
                row.getString("title"),
                List.copyOf(findings),
                Stored.valueOrNull(row.getString("sheet"), SheetToFill.class),
                row.getInt("revision"),
                Instant.ofEpochMilli(row.getLong("since")),
                row.getLong("inputs"),
                setAside == null && row.getLong("built") < row.getLong("inputs"),
                setAside,
                row.getLong("changes"));
    }
}
