package org.magpipe.ledger;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import org.magpipe.internal.Internal;
import org.magpipe.settings.Keys;
import org.magpipe.settings.Settings;
import org.magpipe.settings.UsageException;
import org.magpipe.text.Causes;

/** The ledger, by what each stage does with it. */
public final class Ledger implements AutoCloseable {
    public static final String FILE_NAME = "ledger.db";

    private final Database database;

    private Ledger(Database database) {
        this.database = database;
    }

    /** The ledger that the settings name, or else the one embedded in that folder; migrated to this release. */
    public static Ledger open(Settings settings, Path home) {
        return settings.find(Keys.LEDGER_URL)
                .map(url -> migrated(Database.postgres(
                        url,
                        settings.find(Keys.LEDGER_USER).orElse(null),
                        settings.find(Keys.LEDGER_PASSWORD).orElse(null))))
                .orElseGet(() -> embedded(home));
    }

    /** As {@link #open}, for commands that look into a service's home and must not make a new one. */
    public static Ledger existing(Settings settings, Path home) {
        if (settings.find(Keys.LEDGER_URL).isEmpty() && !Files.isRegularFile(home.resolve(FILE_NAME))) {
            throw new UsageException(
                    "There is no ledger in " + home + ". Give the folder that magpipe serve uses as --home.");
        }
        return open(settings, home);
    }

    public static Ledger embedded(Path folder) {
        Path file = folder.resolve(FILE_NAME);
        return QuickStart.copyEmptyLedger(file) ? new Ledger(Database.sqlite(file)) : migrated(Database.sqlite(file));
    }

    private static Ledger migrated(Database database) {
        try {
            database.migrate();
            return new Ledger(database);
        } catch (RuntimeException e) {
            database.close();
            throw e;
        }
    }

    /** Whether the failure comes from the database, and so is a fault to wait out. */
    public static boolean caused(Throwable failure) {
        return Causes.chain(failure).stream().anyMatch(SQLException.class::isInstance);
    }

    /** Whether the database could not be reached at all, as opposed to refusing our login or our schema. */
    public static boolean unreachable(Throwable failure) {
        return Causes.chain(failure).stream()
                .anyMatch(cause -> cause instanceof SQLException refusal
                        && Objects.toString(refusal.getSQLState(), "").matches("08001|08006|57P0."));
    }

    /** Rises whenever this process ends a transaction. */
    public long writes() {
        return database.writes();
    }

    public boolean isEmbedded() {
        return database.embedded();
    }

    public Zones zones() {
        return new Zones(database);
    }

    public Leases leases() {
        return new Leases(database);
    }

    public Sources sources() {
        return new Sources(database);
    }

    public Records records() {
        return new Records(database);
    }

    public Folders folders() {
        return new Folders(database);
    }

    public SheetTable sheets() {
        return new SheetTable(database);
    }

    @Internal
    public Typing typing() {
        return new Typing(database);
    }

    @Internal
    public LookUps lookUps() {
        return new LookUps(database);
    }

    @Internal
    public DescriptionClaims descriptions() {
        return new DescriptionClaims(database);
    }

    @Internal
    public Users users() {
        return new Users(database);
    }

    @Internal
    public Deliveries deliveries() {
        return new Deliveries(database);
    }

    @Internal
    public WordIndex wordIndex() {
        return new WordIndex(database);
    }

    @Internal
    public HarvestList harvest() {
        return new HarvestList(database);
    }

    public WorkList work() {
        return new WorkList(database);
    }

    public Outcomes outcomes() {
        return new Outcomes(database);
    }

    public Revisions revisions() {
        return new Revisions(database);
    }

    public Outbox outbox() {
        return new Outbox(database);
    }

    public Decisions decisions() {
        return new Decisions(database);
    }

    public Resources resources() {
        return new Resources(database);
    }

    public Search search() {
        return new Search(database);
    }

    public Statistics statistics() {
        return new Statistics(database);
    }

    @Internal
    public OlderUploads olderUploads() {
        return new OlderUploads(database);
    }

    /** A new embedded ledger in that folder, with all that this one has of these zones but their history. */
    @Internal
    public Ledger copyOf(List<String> zones, Path folder) {
        Ledger copy = embedded(folder);
        zones.forEach(zone -> LedgerCopy.copy(database, copy.database, zone));
        return copy;
    }

    public History history() {
        return new History(database);
    }

    @Override
    public void close() {
        database.close();
    }

    @Internal
    public RivalUploads rivals() {
        return new RivalUploads(database);
    }

    @Internal
    public LedgerBackup backup() {
        return new LedgerBackup(database);
    }

    @Internal
    public Locations locations() {
        return new Locations(database);
    }

    @Internal
    public MailOutbox mail() {
        return new MailOutbox(database);
    }

    @Internal
    public DigestNews digests() {
        return new DigestNews(database);
    }

    @Internal
    public OperatorNews operatorNews() {
        return new OperatorNews(database);
    }
}
