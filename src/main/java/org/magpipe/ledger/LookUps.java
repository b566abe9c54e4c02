package org.magpipe.ledger;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.magpipe.internal.Internal;
import org.magpipe.lookup.DiscToc;
import org.magpipe.lookup.LookUpAnswer;
import org.magpipe.resource.Ref;
import org.magpipe.resource.ResourceId;

/** The questions for MusicBrainz, and their answers, which are kept so that a rebuild asks nothing. */
@Internal
public final class LookUps {
    private final Database database;

    LookUps(Database database) {
        this.database = database;
    }

    /** {@code failures} counts the replies that could not be read. */
    public record Question(Ref ref, DiscToc toc, int failures) {}

    public Optional<LookUpAnswer> answer(Ref ref, DiscToc toc) {
        return database.read(sql -> sql.select(
                        "SELECT answer FROM look_up WHERE zone = ? AND id_key = ? AND toc = ? AND answer IS NOT NULL",
                        ref.zone(),
                        ref.key(),
                        toc.text())
                .mapTo(String.class)
                .findOne()
                .map(json -> Stored.value(json, LookUpAnswer.class)));
    }

    /** Gives the question as it stands, which may have been put before. */
    public Question put(Ref ref, DiscToc toc) {
        return database.inTransaction(sql -> {
            sql.execute(
                    "INSERT INTO look_up (zone, id_key, toc) VALUES (?, ?, ?) ON CONFLICT DO NOTHING",
                    ref.zone(),
                    ref.key(),
                    toc.text());
            return new Question(
                    ref,
                    toc,
                    sql.select(
                                    "SELECT failures FROM look_up WHERE zone = ? AND id_key = ? AND toc = ?",
                                    ref.zone(),
                                    ref.key(),
                                    toc.text())
                            .mapTo(int.class)
                            .one());
        });
    }

    /** The one that has waited longest, or none. */
    public List<Question> due() {
        return database.read(sql -> sql.select(
                        "SELECT * FROM look_up WHERE answer IS NULL AND due <= ? AND zone IN (SELECT name FROM zone WHERE paused = 0) ORDER BY due LIMIT 1",
                        System.currentTimeMillis())
                .map((row, context) -> new Question(
                        new Ref(row.getString("zone"), new ResourceId(row.getString("id_key"))),
                        DiscToc.parse(row.getString("toc")),
                        row.getInt("failures")))
                .list());
    }

    /** {@code rebuild} is false where the build that asked is still waiting for it. */
    public void answered(Question question, LookUpAnswer answer, boolean rebuild) {
        database.transaction(sql -> {
            sql.execute(
                    "UPDATE look_up SET answer = ? WHERE zone = ? AND id_key = ? AND toc = ?",
                    Stored.json(answer),
                    question.ref().zone(),
                    question.ref().key(),
                    question.toc().text());
            if (rebuild) {
                WorkList.touch(sql, question.ref());
            }
        });
    }

    /** It goes behind the other questions, so that one which the service cannot answer holds up none of them. */
    public void postpone(Question question, int failures, Duration pause) {
        database.transaction(sql -> sql.execute(
                "UPDATE look_up SET failures = ?, due = ? WHERE zone = ? AND id_key = ? AND toc = ?",
                failures,
                System.currentTimeMillis() + pause.toMillis(),
                question.ref().zone(),
                question.ref().key(),
                question.toc().text()));
    }

    public void forget(Question question) {
        database.transaction(sql -> sql.execute(
                "DELETE FROM look_up WHERE zone = ? AND id_key = ? AND toc = ?",
                question.ref().zone(),
                question.ref().key(),
                question.toc().text()));
    }

    /** So that a replay asks again where no reply could be read. */
    static void forgetUnreadable(Handle sql, Ref ref) {
        sql.execute(
                "DELETE FROM look_up WHERE zone = ? AND id_key = ? AND answer = ?",
                ref.zone(),
                ref.key(),
                Stored.json(LookUpAnswer.UNREADABLE));
    }
}
