package org.magpipe.ledger;

import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import org.jdbi.v3.core.Handle;
import org.magpipe.internal.Internal;
import org.magpipe.resource.Ref;
import org.magpipe.resource.ResourceId;

/** What the operators have been told by e-mail. Each mark is committed with its message, so that all workers together tell a thing once. */
@Internal
public final class OperatorNews {
    private static final String UNTOLD_DEAD = "set_aside IS NOT NULL AND dead_told <> inputs";
    private final Database database;

    OperatorNews(Database database) {
        this.database = database;
    }

    public record DeadLetter(Ref ref, String cause) {}

    /** Notes that a worker still has these faults. */
    public void seen(List<String> subjects) {
        database.transaction(sql -> subjects.stream()
                .sorted()
                .forEach(subject ->
                        sql.execute("UPDATE told_fault SET seen = " + database.now() + " WHERE subject = ?", subject)));
    }

    /** {@code writer} is given those that nobody has told of, if there are any. */
    public void tellFaults(List<String> subjects, Function<List<String>, MailOutbox.Draft> writer) {
        tell(
                sql -> subjects.stream()
                        .sorted()
                        .filter(subject -> sql.execute(
                                        "INSERT INTO told_fault (subject, seen) VALUES (?, " + database.now()
                                                + ") ON CONFLICT DO NOTHING",
                                        subject)
                                > 0)
                        .toList(),
                writer);
    }

    /** {@code writer} is given the subjects that no worker has had a fault in for that long. */
    public void tellEnds(Duration absent, Function<List<String>, MailOutbox.Draft> writer) {
        String over = "seen < " + database.now() + " - " + absent.toMillis();
        List<String> subjects =
                database.read(sql -> sql.select("SELECT subject FROM told_fault WHERE " + over + " ORDER BY subject")
                        .mapTo(String.class)
                        .list());
        if (!subjects.isEmpty()) {
            tell(
                    sql -> subjects.stream()
                            .filter(subject ->
                                    sql.execute("DELETE FROM told_fault WHERE subject = ? AND " + over, subject) > 0)
                            .toList(),
                    writer);
        }
    }

    public void tellDeadLetters(Function<List<DeadLetter>, MailOutbox.Draft> writer) {
        List<DeadLetter> untold = database.read(sql -> sql.select(
                        "SELECT zone, id, set_aside FROM resource WHERE " + UNTOLD_DEAD + " ORDER BY zone")
                .map((row, context) -> new DeadLetter(
                        new Ref(row.getString("zone"), new ResourceId(row.getString("id"))),
                        row.getString("set_aside")))
                .list());
        if (!untold.isEmpty()) {
            tell(
                    sql -> untold.stream()
                            .filter(dead -> sql.execute(
                                            "UPDATE resource SET dead_told = inputs WHERE zone = ? AND id_key = ? AND "
                                                    + UNTOLD_DEAD,
                                            dead.ref().zone(),
                                            dead.ref().key())
                                    > 0)
                            .toList(),
                    writer);
        }
    }

    private <T> void tell(Function<Handle, List<T>> marking, Function<List<T>, MailOutbox.Draft> writer) {
        database.transaction(sql -> {
            List<T> marked = marking.apply(sql);
            if (!marked.isEmpty()) {
                MailOutbox.add(sql, "", writer.apply(marked));
            }
        });
    }
}
