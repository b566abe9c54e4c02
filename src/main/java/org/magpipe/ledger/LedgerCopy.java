package org.magpipe.ledger;

import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.util.ArrayList;
import java.util.List;
import org.jdbi.v3.core.Handle;

/** Copies rows into an empty ledger: one zone's, to try something without consequence, or all, between SQLite and PostgreSQL. */
final class LedgerCopy {
    private static final int BATCH = 500;

    private LedgerCopy() {}

    /** The tables are found by their {@code zone} column, so that a later one is never forgotten. */
    static void copy(Database from, Database to, String zone) {
        List<String> tables = to.read(sql -> sql.select("""
                SELECT t.name FROM sqlite_master t JOIN pragma_table_info(t.name) c
                WHERE t.type = 'table' AND c.name = 'zone' AND t.name NOT IN ('event', 'outbox')
                """).mapTo(String.class).list());
        // In a transaction, because PostgreSQL's driver streams rows only there.
        from.inReadTransaction(source -> to.transaction(target -> {
            rows(source, target, "zone", "name", zone);
            tables.forEach(table -> rows(source, target, table, "zone", zone));
            target.execute("UPDATE zone SET paused = 0, rereading = 0");
        }));
    }

    /** As of one moment. The word index differs between the two databases, so it is left to be made again. */
    static void copyAll(Database from, Database to) {
        Database embedded = from.embedded() ? from : to;
        List<String> tables = embedded.read(sql -> sql.select(
                        "SELECT name FROM sqlite_master WHERE type = 'table' AND name NOT LIKE 'sqlite%' AND name NOT LIKE 'flyway%' AND name NOT LIKE 'word_index%'")
                .mapTo(String.class)
                .list());
        List<String> numbered = embedded.read(sql -> sql.select(
                        "SELECT name FROM sqlite_master WHERE type = 'table' AND sql LIKE '%position INTEGER PRIMARY KEY AUTOINCREMENT%'")
                .mapTo(String.class)
                .list());
        from.inReadTransaction(source -> to.transaction(target -> {
            if (!from.embedded()) {
                source.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ");
            }
            for (String table : tables) {
                target.execute("DELETE FROM " + table);
                rows(source.select("SELECT * FROM " + table), target, table);
            }
            target.execute("UPDATE resource SET indexed = 0, words_id = NULL");
            if (!to.embedded()) {
                numbered.forEach(table -> target.select(
                                "SELECT setval(pg_get_serial_sequence(?, 'position'), coalesce(max(position), 0) + 1) FROM "
                                        + table,
                                table)
                        .mapTo(long.class)
                        .one());
            }
        }));
    }

    private static void rows(Handle source, Handle target, String table, String column, String zone) {
        rows(source.select("SELECT * FROM " + table + " WHERE " + column + " = ?", zone), target, table);
    }

    private static void rows(org.jdbi.v3.core.statement.Query query, Handle target, String table) {
        query.setFetchSize(BATCH).scanResultSet((results, context) -> {
            try (ResultSet row = results.get()) {
                ResultSetMetaData shape = row.getMetaData();
                List<String> names = new ArrayList<>();
                for (int i = 1; i <= shape.getColumnCount(); i++) {
                    names.add(shape.getColumnName(i));
                }
                String insert = "INSERT INTO " + table + " (" + String.join(", ", names) + ") VALUES (?"
                        + ", ?".repeat(names.size() - 1) + ")";
                try (java.sql.PreparedStatement statement =
                        target.getConnection().prepareStatement(insert)) {
                    while (row.next()) {
                        for (int i = 1; i <= names.size(); i++) {
                            statement.setObject(i, row.getObject(i));
                        }
                        statement.executeUpdate();
                    }
                }
            }
            return table;
        });
    }
}
