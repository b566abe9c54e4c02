package org.magpipe.bench;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.magpipe.finding.State;
import org.magpipe.ledger.Filter;
import org.magpipe.ledger.Ledger;
import org.magpipe.pipeline.Service;
import org.magpipe.rig.Drop;
import org.magpipe.rig.Inbox;
import org.magpipe.settings.Settings;
import org.magpipe.store.Disk;

/** A home whose ledger has many resources in forty zones. They are copies of two that were really built, under other names. */
final class LargeLedger {
    static final int RESOURCES = Integer.getInteger("resources", 100_000);
    static final int ZONES = 40;
    /** One in so many is in review. */
    static final int REVIEW_EVERY = 20;

    private static final List<String> WORDS =
            List.of("Sonate", "Concerti", "Canzoni", "Romanze", "Quartetti", "Madrigali", "Notturni");

    private LargeLedger() {}

    static void fill(Path home, Map<String, String> ledger) throws Exception {
        Drop drop = Drop.at(home.resolveSibling("seed"))
                .dump(
                        "export.mrc",
                        Drop.record("DELIVERED", "Romanze", Bench.TRACKS),
                        Drop.record("REVIEW", "Singolo", 0))
                .folder("DELIVERED", Bench.TRACKS)
                .folder("REVIEW", 1);
        Map<String, String> settings = new HashMap<>(Drop.NAMED_INSTITUTION);
        settings.putAll(ledger);
        settings.putAll(Map.of(
                "sftp.port",
                "0",
                "http.port",
                "0",
                "broker.port",
                "0",
                "intake.quiet-period",
                "300ms",
                "intake.poll",
                "100ms",
                "zones.seed.path",
                drop.root().toString()));
        try (Service service = Service.start(Settings.of(settings), home)) {
            Inbox.until(
                    "the two",
                    () -> service.ledger().search().count(Filter.of(State.DELIVERED))
                                    + service.ledger().search().count(Filter.FOR_REVIEWERS)
                            == 2);
        }
        Disk.deleteTree(drop.root());
        try (Connection sql = DriverManager.getConnection(
                ledger.getOrDefault("ledger.url", "jdbc:sqlite:" + home.resolve(Ledger.FILE_NAME)),
                ledger.get("ledger.user"),
                ledger.get("ledger.password"))) {
            copy(sql);
            if (!ledger.isEmpty()) {
                analyse(sql);
            }
            try (Ledger opened = Ledger.open(Settings.of(ledger), home)) {
                IntStream.range(0, ZONES).forEach(zone -> opened.zones().register("z" + zone, ""));
                while (!opened.wordIndex().catchUp().isEmpty()) {
                    Thread.onSpinWait();
                }
            }
            if (!ledger.isEmpty()) {
                analyse(sql);
            }
        }
    }

    /** As PostgreSQL does by itself for a ledger that grows at a natural pace. */
    private static void analyse(Connection sql) throws SQLException {
        try (Statement statement = sql.createStatement()) {
            statement.execute("VACUUM ANALYZE");
        }
    }

    private static void copy(Connection sql) throws SQLException {
        String word = IntStream.range(0, WORDS.size())
                .mapToObj(i -> " WHEN " + i + " THEN '" + WORDS.get(i) + " '")
                .collect(Collectors.joining("", "(CASE n % " + WORDS.size(), " END || (n * 7919 % 100003))"));
        String id = "'TST' || (1000000 + n)";
        Map<String, String> varied = Map.of(
                "zone",
                "'z' || (n / " + REVIEW_EVERY + " % " + ZONES + ")",
                "id",
                id,
                "id_key",
                id,
                "title",
                word,
                "search",
                "lower(" + id + " || ' ' || " + word + ")",
                "since",
                "since - n",
                "stamp",
                "stamp - n",
                "indexed",
                "0",
                "words_id",
                "NULL",
                "happened",
                "happened - n");
        try (Statement statement = sql.createStatement()) {
            for (String table : List.of("resource", "assessment", "revision", "event", "harvest", "announcement")) {
                List<String> columns = new ArrayList<>();
                try (ResultSet none = statement.executeQuery("SELECT * FROM " + table + " WHERE 1 = 0")) {
                    for (int i = 1; i <= none.getMetaData().getColumnCount(); i++) {
                        columns.add(none.getMetaData().getColumnName(i));
                    }
                }
                columns.remove("position");
                statement.execute(
                        "WITH RECURSIVE numbers (n) AS (SELECT CAST(1 AS BIGINT) UNION ALL SELECT n + 1 FROM numbers WHERE n < "
                                + RESOURCES + ") INSERT INTO " + table + " (" + String.join(", ", columns) + ") SELECT "
                                + columns.stream()
                                        .map(column -> varied.getOrDefault(column, column))
                                        .collect(Collectors.joining(", "))
                                + " FROM numbers, " + table + " WHERE zone = 'seed'"
                                + (columns.contains("id_key")
                                        ? " AND id_key = CASE WHEN n % " + REVIEW_EVERY
                                                + " = 0 THEN 'REVIEW' ELSE 'DELIVERED' END"
                                        : ""));
            }
        }
    }
}
