package org.magpipe.ledger;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.magpipe.rig.Postgres;
import org.magpipe.settings.Settings;

/** The same claims, on the other database. */
class UrgencyOnPostgresIT extends UrgencyTest {
    private Postgres postgres;

    @Override
    Ledger open(Path home) throws IOException {
        postgres = Postgres.create();
        return Ledger.open(Settings.of(postgres.settings()), home);
    }

    @Override
    @AfterAll
    void close() throws IOException {
        super.close();
        postgres.close();
    }
}
