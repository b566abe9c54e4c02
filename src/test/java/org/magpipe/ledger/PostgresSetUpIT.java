package org.magpipe.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.magpipe.rig.Postgres;
import org.magpipe.settings.Settings;
import org.magpipe.settings.UsageException;

/** A database that cannot serve as the ledger is refused at the start, with a remedy that works. */
class PostgresSetUpIT {
    private static Postgres postgres;

    @TempDir
    Path home;

    @BeforeAll
    static void start() throws IOException {
        postgres = Postgres.create();
    }

    @AfterAll
    static void stop() throws IOException {
        postgres.close();
    }

    private static String url(String database) {
        return postgres.url().replaceAll("postgres$", database);
    }

    private static void asOwner(String database, String statement) {
        Jdbi.create(url(database), Postgres.USER, postgres.password()).useHandle(sql -> sql.execute(statement));
    }

    private static Settings settings(String database, String user) {
        return Settings.of(
                Map.of("ledger.url", url(database), "ledger.user", user, "ledger.password", postgres.password()));
    }

    @Test
    void aDatabaseInLatin1IsRefusedUnlessItHoldsALedgerAlready() {
        asOwner("postgres", "CREATE DATABASE latin ENCODING 'LATIN1' LOCALE 'C' TEMPLATE template0");

        assertThatThrownBy(() -> Ledger.open(settings("latin", Postgres.USER), home))
                .isInstanceOf(UsageException.class)
                .hasMessageContainingAll("LATIN1", "createdb --encoding=UTF8", "ledger.url");

        org.flywaydb.core.Flyway.configure()
                .dataSource(url("latin"), Postgres.USER, postgres.password())
                .locations("classpath:ledger")
                .placeholders(Map.of("bytes", "BYTEA", "serial", "BIGSERIAL PRIMARY KEY"))
                .target("1")
                .load()
                .migrate();
        asOwner("latin", "INSERT INTO zone (name) VALUES ('civica')");
        try (Ledger ledger = Ledger.open(settings("latin", Postgres.USER), home);
                Ledger copy = ledger.copyOf(List.of("civica"), home)) {
            assertThat(copy.zones().all()).containsExactly(new Zones.Status("civica", false));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"no_create", "no_usage"})
    void aUserWithoutRightsOnTheSchemaIsToldWhatToGrant(String name) {
        asOwner("postgres", "CREATE DATABASE " + name);
        asOwner("postgres", "CREATE USER " + name + " PASSWORD '" + postgres.password() + "'");
        if (name.equals("no_usage")) {
            asOwner(name, "REVOKE ALL ON SCHEMA public FROM PUBLIC");
        }
        String grant = "GRANT USAGE, CREATE ON SCHEMA public TO " + name;

        assertThatThrownBy(() -> Ledger.open(settings(name, name), home))
                .isInstanceOf(UsageException.class)
                .hasMessageContaining(grant);

        asOwner(name, grant);
        try (Ledger ledger = Ledger.open(settings(name, name), home)) {
            assertThat(ledger.zones().all()).isEmpty();
        }
    }
}
