package org.magpipe.ledger;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.function.IntFunction;
import org.jdbi.v3.core.Handle;
import org.magpipe.internal.Internal;

/** E-mail that is committed and not yet known to be with the mail server. */
@Internal
public final class MailOutbox {
    private final Database database;

    MailOutbox(Database database) {
        this.database = database;
    }

    public record Draft(List<String> recipients, String subject, String body) {}

    /** {@code token} is the same at every attempt, so that a reader's program can tell a repeat. */
    public record Mail(String token, String recipient, String subject, String body, Instant written) {}

    /** The oldest that are not waiting after a refusal. */
    public List<Mail> pending(int most) {
        return database.read(sql -> sql.select(
                        "SELECT * FROM mail WHERE due <= " + database.now() + " ORDER BY position LIMIT ?", most)
                .map((row, context) -> new Mail(
                        row.getString("token"),
                        row.getString("recipient"),
                        row.getString("subject"),
                        row.getString("body"),
                        Instant.ofEpochMilli(row.getLong("written"))))
                .list());
    }

    public int size() {
        return database.read(
                sql -> sql.select("SELECT count(*) FROM mail").mapTo(int.class).one());
    }

    /** The pause before a zone's next digest counts from here, so that digests do not come together after an outage. */
    public void strikeOff(Mail mail) {
        database.transaction(sql -> {
            sql.execute(
                    "UPDATE digest SET sent = " + database.now()
                            + " WHERE zone IN (SELECT digest_of FROM mail WHERE token = ? AND refusals = 0)",
                    mail.token());
            sql.execute("DELETE FROM mail WHERE token = ?", mail.token());
        });
    }

    /** {@code pause} is given the number of refusals so far. */
    public void postpone(Mail mail, IntFunction<Duration> pause) {
        database.transaction(sql -> sql.select("SELECT refusals FROM mail WHERE token = ?", mail.token())
                .mapTo(int.class)
                .findOne()
                .ifPresent(refusals -> sql.execute(
                        "UPDATE mail SET refusals = refusals + 1, due = " + database.now() + " + ? WHERE token = ?",
                        pause.apply(refusals + 1).toMillis(),
                        mail.token())));
    }

    static void add(Handle sql, String digestOf, Draft draft) {
        draft.recipients()
                .forEach(recipient -> sql.execute(
                        "INSERT INTO mail (token, digest_of, recipient, subject, body, written) VALUES (?, ?, ?, ?, ?, ?)",
                        UUID.randomUUID().toString(),
                        digestOf,
                        recipient,
                        draft.subject(),
                        draft.body(),
                        System.currentTimeMillis()));
    }
}
