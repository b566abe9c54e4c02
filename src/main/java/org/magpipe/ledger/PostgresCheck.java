package org.magpipe.ledger;

import java.sql.SQLException;
import java.util.Set;
import org.jdbi.v3.core.Handle;
import org.magpipe.settings.UsageException;
import org.magpipe.text.Causes;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** What PostgreSQL must offer before the ledger is made or migrated, and what to tell an operator when it does not. */
final class PostgresCheck {
    private static final Logger LOG = LoggerFactory.getLogger(PostgresCheck.class);
    /** SQL_ASCII stores the bytes that it is sent, so UTF-8 comes back as it went in. */
    private static final Set<String> HOLD_ANY_TEXT = Set.of("UTF8", "SQL_ASCII");

    private static final String INSUFFICIENT_PRIVILEGE = "42501";

    private PostgresCheck() {}

    static boolean requireFit(Handle sql) {
        if (ask(sql, "current_schema() IS NULL").equals("true")) {
            throw noRights(sql);
        }
        String encoding = ask(sql, "current_setting('server_encoding')");
        if (HOLD_ANY_TEXT.contains(encoding)) {
            return true;
        }
        String problem = "The ledger's database " + ask(sql, "current_database()") + " has the encoding " + encoding
                + ", which cannot hold every title. Make one in UTF-8 (createdb --encoding=UTF8 --locale=C.UTF-8 --template=template0 --owner="
                + ask(sql, "current_user") + " NAME)";
        if (ask(sql, "to_regclass('flyway_schema_history') IS NULL").equals("true")) {
            throw new UsageException(problem + ", and name it in ledger.url.");
        }
        // A ledger that an earlier release made there must still open.
        LOG.error("{}, stop magpipe, move the ledger there with pg_dump and psql, and name it in ledger.url.", problem);
        return false;
    }

    static boolean lacksRights(Throwable failure) {
        return Causes.chain(failure).stream()
                        .anyMatch(cause -> cause instanceof SQLException refusal
                                && INSUFFICIENT_PRIVILEGE.equals(refusal.getSQLState()))
                && failure instanceof org.flywaydb.core.api.FlywayException;
    }

    static UsageException noRights(Handle sql) {
        String user = ask(sql, "quote_ident(current_user)");
        String schema = ask(sql, "quote_ident(coalesce(current_schema(), 'public'))");
        return new UsageException("The ledger's user " + user + " may not make or change tables in the schema " + schema
                + " of the database "
                + ask(sql, "current_database()") + ". As the database's owner, run: GRANT USAGE, CREATE ON SCHEMA "
                + schema + " TO " + user
                + "; If another user made the ledger's tables, make " + user + " their owner too.");
    }

    private static String ask(Handle sql, String expression) {
        return sql.select("SELECT CAST((" + expression + ") AS TEXT)")
                .mapTo(String.class)
                .one();
    }
}
