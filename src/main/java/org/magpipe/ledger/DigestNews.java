package org.magpipe.ledger;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.apache.commons.lang3.StringUtils;
import org.jdbi.v3.core.statement.PreparedBatch;
import org.magpipe.finding.Effect;
import org.magpipe.finding.Finding;
import org.magpipe.finding.State;
import org.magpipe.internal.Internal;
import org.magpipe.resource.Ref;
import org.magpipe.text.Digests;

/** What each zone's depositors have not been told by e-mail yet. */
@Internal
public final class DigestNews {
    private static final int PAGE = 200;
    private final Database database;

    DigestNews(Database database) {
        this.database = database;
    }

    /** Takes the news one by one, since there may be very many. */
    public interface Digest {
        void add(ResourceView resource);

        /** A problem of a dump, a sheet or a stray file. */
        void add(Finding finding);

        /** Empty when nothing was added. */
        Optional<MailOutbox.Draft> draft();
    }

    private record Last(long began, long sent, String told) {}

    private record Changed(ResourceView view, String told) {}

    private record Mark(String key, long changes, String told) {}

    /** What was delivered before a zone first had an address is no news. */
    public void begin(String zone, Instant began) {
        database.transaction(sql -> sql.execute(
                "INSERT INTO digest (zone, began) VALUES (?, ?) ON CONFLICT DO NOTHING", zone, began.toEpochMilli()));
    }

    /** Commits the zone's digest together with the marks of what it tells, unless the last one is unsent or younger than {@code pause}. */
    public void write(String zone, Duration pause, Digest digest) {
        Last last = database.read(sql -> sql.select(
                                "SELECT * FROM digest WHERE zone = ? AND sent <= " + database.now()
                                        + " - ? AND NOT EXISTS (SELECT 1 FROM mail WHERE digest_of = ? AND refusals = 0)",
                                zone,
                                pause.toMillis(),
                                zone)
                        .map((row, context) ->
                                new Last(row.getLong("began"), row.getLong("sent"), row.getString("told")))
                        .findOne())
                .orElse(null);
        if (last == null) {
            return;
        }
        List<Mark> marks = addResources(zone, last, digest);
        String told = addFiles(zone, last, digest);
        if (marks.isEmpty() && told.equals(last.told())) {
            return;
        }
        Optional<MailOutbox.Draft> draft = digest.draft();
        database.transaction(sql -> {
            // Nothing is written if another worker has made a digest meanwhile.
            if (sql.execute(
                            "UPDATE digest SET told = ?, sent = " + (draft.isPresent() ? database.now() : "sent")
                                    + " WHERE zone = ? AND sent = ?",
                            told,
                            zone,
                            last.sent())
                    > 0) {
                draft.ifPresent(mail -> MailOutbox.add(sql, zone, mail));
                PreparedBatch batch =
                        sql.prepareBatch("UPDATE resource SET digested = ?, told = ? WHERE zone = ? AND id_key = ?");
                marks.forEach(mark -> batch.add(mark.changes(), mark.told(), zone, mark.key()));
                batch.execute();
            }
        });
    }

    private List<Mark> addResources(String zone, Last last, Digest digest) {
        List<Mark> marks = new ArrayList<>();
        for (List<Changed> page = changedAfter(zone, "");
                !page.isEmpty();
                page = changedAfter(zone, marks.get(marks.size() - 1).key())) {
            for (Changed changed : page) {
                ResourceView view = changed.view();
                List<Finding> open = view.findings().stream()
                        .filter(DigestNews::needsSomeone)
                        .toList();
                String told = Digests.md5(view.state() + " " + view.revision() + Stored.json(open));
                boolean oldDelivery = changed.told().isEmpty()
                        && open.isEmpty()
                        && view.since().toEpochMilli() < last.began()
                        && !revisedSince(view.ref(), last.began());
                if (!told.equals(changed.told()) && !oldDelivery) {
                    digest.add(view);
                }
                marks.add(new Mark(view.ref().key(), view.changes(), told));
            }
        }
        return marks;
    }

    /** Whether it stands between a resource and its delivery, or is a consumer's refusal. */
    public static boolean needsSomeone(Finding finding) {
        return finding.effect().state() != State.DELIVERED || finding.code().equals(LedgerCode.DELIVERED_REFUSED.id());
    }

    private boolean revisedSince(Ref ref, long time) {
        return database.read(sql -> sql.select(
                        "SELECT 1 FROM revision WHERE zone = ? AND id_key = ? AND delivered >= ? LIMIT 1",
                        ref.zone(),
                        ref.key(),
                        time)
                .mapTo(int.class)
                .findOne()
                .isPresent());
    }

    /** One that is about to be built or announced waits for a later digest. */
    private List<Changed> changedAfter(String zone, String key) {
        return database.read(sql -> sql.select(
                        Resources.COLUMNS
                                + " FROM resource r LEFT JOIN assessment a ON a.zone = r.zone AND a.id_key = r.id_key"
                                + " WHERE r.zone = ? AND r.id_key > ? AND r.digested < r.changes AND r.state = r.verdict AND r.settling = 0 AND (r.built = r.inputs OR r.set_aside IS NOT NULL) ORDER BY r.id_key LIMIT ?",
                        zone,
                        key,
                        PAGE)
                .map((row, context) -> new Changed(Resources.view(row), row.getString("told")))
                .list());
    }

    private String addFiles(String zone, Last last, Digest digest) {
        Set<String> before = new HashSet<>(List.of(StringUtils.split(last.told())));
        Set<String> now = new TreeSet<>();
        for (String findings : database.read(
                sql -> sql.select("SELECT findings FROM source WHERE zone = ? AND findings <> '[]' ORDER BY path", zone)
                        .mapTo(String.class)
                        .list())) {
            for (Finding finding : Stored.findings(findings)) {
                String mark = Digests.md5(Stored.json(finding));
                if (finding.effect() != Effect.INFO && now.add(mark) && !before.contains(mark)) {
                    digest.add(finding);
                }
            }
        }
        return String.join(" ", now);
    }
}
