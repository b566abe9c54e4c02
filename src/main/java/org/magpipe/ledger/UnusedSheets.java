package org.magpipe.ledger;

import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jdbi.v3.core.Handle;
import org.magpipe.finding.Effect;
import org.magpipe.finding.Finding;
import org.magpipe.finding.State;
import org.magpipe.resource.ResourceId;

/** Tells a resource of a sheet that bears its name and gave it no row, as when the sheet could not be read at all. */
final class UnusedSheets {
    /** A column of a query on {@code resource r}. */
    static final String LATEST =
            "(SELECT s.unused FROM source s WHERE s.zone = r.zone AND s.meant_for = r.id_key ORDER BY s.read_at DESC LIMIT 1) AS unused_sheet";

    /** What browsers and file managers add to the name of a copy is left out. */
    private static final Pattern NAME = Pattern.compile(
            "(?i)(?:.*/)?(?:cop(?:y of|ia di) )?([^/]+?)(?: ?\\(\\d+\\)| - cop(?:y|ia).*)?(?:\\.(?:csv|tsv|txt|xls[xmb]?|ods|numbers))+");

    private static final Pattern BID =
            Pattern.compile("(?i)(?<![A-Z0-9])(?:CNMD\\d{10}|[A-Z][A-Z0-9]{3}\\d{6})(?![A-Z0-9])");
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm z", Locale.ROOT);

    private UnusedSheets() {}

    /** After the file has been recorded. A sheet that gives a resource rows ends the talk of earlier ones. */
    static void note(Handle sql, String zone, Sources.Source sheet, Set<ResourceId> withRows) {
        sql
                .select("SELECT path, meant_for FROM source WHERE zone = ? AND meant_for IS NOT NULL", zone)
                .map((row, context) -> Map.entry(row.getString(1), new ResourceId(row.getString(2))))
                .list()
                .stream()
                .filter(earlier -> withRows.contains(earlier.getValue()))
                .forEach(earlier -> forget(sql, zone, earlier.getKey()));
        ResourceId id =
                namedBy(sheet.path()).filter(named -> !withRows.contains(named)).orElse(null);
        Finding cause = sheet.findings().stream()
                .filter(finding -> finding.effect() != Effect.INFO)
                .max(Comparator.comparing(Finding::effect))
                .orElse(null);
        if (id != null && cause != null) {
            Instant now = Instant.now();
            Finding unused = LedgerCode.SHEET_NOT_USED.at(
                    sheet.path(), sheet.path(), TIME.format(now.atZone(ZoneId.systemDefault())), cause.message());
            sql.execute(
                    "UPDATE source SET meant_for = ?, read_at = ?, unused = ? WHERE zone = ? AND path = ?",
                    id.key(),
                    now.toEpochMilli(),
                    Stored.json(new Finding(
                            unused.code(), unused.effect(), unused.where(), unused.message(), cause.remedy())),
                    zone,
                    sheet.path());
            reportAgain(sql, zone, sheet.path());
        }
    }

    /** Before the file is recorded anew, or removed. */
    static void forget(Handle sql, String zone, String path) {
        reportAgain(sql, zone, path);
        sql.execute(
                "UPDATE source SET meant_for = NULL, unused = NULL WHERE zone = ? AND path = ? AND meant_for IS NOT NULL",
                zone,
                path);
    }

    /** It changes no state. For a resource that is held already, it is one of the things to mend. */
    static Finding shownIn(State verdict, String stored) {
        Finding finding = Stored.value(stored, Finding.class);
        return verdict == State.WAITING
                ? finding.as(Effect.WAIT)
                : verdict == State.REJECTED ? finding.as(Effect.REJECT) : finding;
    }

    private static void reportAgain(Handle sql, String zone, String path) {
        sql.execute(
                "UPDATE resource SET changes = changes + 1 WHERE zone = ? AND id_key = (SELECT meant_for FROM source WHERE zone = ? AND path = ?)",
                zone,
                zone,
                path);
    }

    private static Optional<ResourceId> namedBy(String path) {
        Matcher name = NAME.matcher(path);
        return name.matches()
                ? ResourceId.parse(BID.matcher(name.group(1))
                        .results()
                        .map(MatchResult::group)
                        .findFirst()
                        .orElse(name.group(1)))
                : Optional.empty();
    }
}
