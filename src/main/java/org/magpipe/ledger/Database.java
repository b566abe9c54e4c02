package org.magpipe.ledger;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.exception.FlywayValidateException;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.statement.StatementExceptions;
import org.jdbi.v3.core.statement.TemplateEngine;
import org.jspecify.annotations.Nullable;
import org.magpipe.settings.UsageException;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteConnection;
import org.sqlite.SQLiteDataSource;

/** Connections, transactions and migrations, for SQLite and PostgreSQL alike. */
final class Database implements AutoCloseable {
    private static final int CONNECTION_WAIT_MILLIS = 5_000;
    private static final int WRITER_WAIT_MILLIS = 120_000;

    private final AtomicLong writes = new AtomicLong();
    private final HikariDataSource writers;
    private final HikariDataSource readers;
    private final Jdbi writing;
    private final Jdbi reading;
    private final boolean embedded;

    private Database(HikariDataSource writers, HikariDataSource readers, boolean embedded) {
        this.writers = writers;
        this.readers = readers;
        this.writing = jdbi(writers);
        this.reading = jdbi(readers);
        this.embedded = embedded;
    }

    /** SQLite has one writer at a time, so writers queue for one connection instead of failing as busy. */
    static Database sqlite(Path file) {
        SQLiteConfig config = new SQLiteConfig();
        config.setJournalMode(SQLiteConfig.JournalMode.WAL);
        config.setSynchronous(SQLiteConfig.SynchronousMode.FULL);
        config.setTransactionMode(SQLiteConfig.TransactionMode.IMMEDIATE);
        config.setBusyTimeout(WRITER_WAIT_MILLIS);
        config.setGetGeneratedKeys(false);
        config.setCacheSize(-16_000);
        SQLiteDataSource source = new SQLiteDataSource(config);
        source.setUrl("jdbc:sqlite:" + file.toAbsolutePath().toUri());
        HikariConfig writer = pool(1, WRITER_WAIT_MILLIS);
        HikariConfig reader = pool(6, WRITER_WAIT_MILLIS);
        writer.setDataSource(source);
        reader.setDataSource(source);
        return new Database(new HikariDataSource(writer), new HikariDataSource(reader), true);
    }

    static Database postgres(String url, @Nullable String user, @Nullable String password) {
        HikariConfig config = pool(12, CONNECTION_WAIT_MILLIS);
        config.setJdbcUrl(url);
        config.setUsername(user);
        config.setPassword(password);
        config.setValidationTimeout(2_000);
        config.addDataSourceProperty("socketTimeout", "120");
        config.addDataSourceProperty("tcpKeepAlive", "true");
        // A frozen worker must not keep its row locks for ever.
        config.addDataSourceProperty("options", "-c idle_in_transaction_session_timeout=60000");
        HikariDataSource pool = new HikariDataSource(config);
        return new Database(pool, pool, false);
    }

    private static HikariConfig pool(int size, int waitMillis) {
        HikariConfig config = new HikariConfig();
        config.setMaximumPoolSize(size);
        config.setMinimumIdle(0);
        config.setConnectionTimeout(waitMillis);
        config.setInitializationFailTimeout(-1);
        return config;
    }

    private static Jdbi jdbi(HikariDataSource source) {
        return Jdbi.create(source)
                .setTemplateEngine(TemplateEngine.NOP)
                .configure(
                        StatementExceptions.class,
                        exceptions -> exceptions.setMessageRendering(StatementExceptions.MessageRendering.NONE));
    }

    /** Flyway takes SQLite's lock with one connection and migrates with another, so it gets the larger pool. */
    void migrate() {
        Flyway flyway = Flyway.configure()
                .dataSource(readers)
                .locations("classpath:ledger")
                .placeholders(Map.of(
                        "bytes",
                        embedded ? "BLOB" : "BYTEA",
                        "word_index",
                        embedded
                                ? "CREATE VIRTUAL TABLE word_index USING fts5(words, detail=none)"
                                : "CREATE TABLE word_index (rowid BIGSERIAL PRIMARY KEY, words TSVECTOR NOT NULL); CREATE INDEX word_index_by_word ON word_index USING GIN (words)",
                        "serial",
                        embedded ? "INTEGER PRIMARY KEY AUTOINCREMENT" : "BIGSERIAL PRIMARY KEY"))
                .ignoreMigrationPatterns("*:pending")
                .load();
        try {
            if (!embedded) {
                read(PostgresCheck::requireFit);
            }
            flyway.migrate();
        } catch (FlywayValidateException e) {
            throw new UsageException(
                    "The ledger was written by a later release of magpipe, or by another program. Run that release, or restore a backup.");
        } catch (RuntimeException e) {
            throw PostgresCheck.lacksRights(e) ? read(PostgresCheck::noRights) : e;
        }
    }

    <T> T read(Function<Handle, T> query) {
        try (Handle handle = reading.open()) {
            return query.apply(handle);
        }
    }

    <T> T inTransaction(Function<Handle, T> work) {
        try (Handle handle = writing.open()) {
            return handle.inTransaction(work::apply);
        } finally {
            writes.incrementAndGet();
        }
    }

    /** Takes no lock in SQLite, where a transaction would keep every writer waiting. */
    void inReadTransaction(Consumer<Handle> queries) {
        try (Handle handle = reading.open()) {
            if (embedded) {
                queries.accept(handle);
            } else {
                handle.useTransaction(queries::accept);
            }
        }
    }

    void transaction(Consumer<Handle> work) {
        inTransaction(sql -> {
            work.accept(sql);
            return true;
        });
    }

    long writes() {
        return writes.get();
    }

    /** SQL for the database's own time, which all machines agree on. */
    String now() {
        return now(embedded);
    }

    static boolean isEmbedded(Handle sql) {
        try {
            return sql.getConnection().isWrapperFor(SQLiteConnection.class);
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    static String now(boolean embedded) {
        return embedded
                ? "CAST(unixepoch('subsec') * 1000 AS INTEGER)"
                : "CAST(extract(epoch FROM clock_timestamp()) * 1000 AS BIGINT)";
    }

    boolean embedded() {
        return embedded;
    }

    @Override
    public void close() {
        readers.close();
        writers.close();
    }
}
