package org.magpipe.ledger;

import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.util.ArrayList;
import java.util.List;
import org.jdbi.v3.core.Handle;

/** Copies a zone's rows into an empty embedded ledger, on which something can be tried without consequence. */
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

    private static void rows(Handle source, Handle target, String table, String column, String zone) {
        source.select("SELECT * FROM " + table + " WHERE " + column + " = ?", zone)
                .setFetchSize(BATCH)
                .scanResultSet((results, context) -> {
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
