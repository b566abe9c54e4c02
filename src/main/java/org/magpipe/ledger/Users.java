package org.magpipe.ledger;

import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.jdbi.v3.core.Handle;
import org.magpipe.access.Permission;
import org.magpipe.access.Role;
import org.magpipe.access.User;
import org.magpipe.internal.Internal;

/** The named users. They are in the ledger so that every worker knows them. */
@Internal
public final class Users {
    private final Database database;

    Users(Database database) {
        this.database = database;
    }

    /** By name. */
    public List<User> all() {
        return database.read(Users::all);
    }

    static List<User> all(Handle sql) {
        return sql.select("SELECT * FROM named_user ORDER BY name")
                .map((row, context) -> new User(
                        row.getString("name"),
                        Role.valueOf(row.getString("role")),
                        List.of(StringUtils.split(row.getString("zones"))),
                        row.getString("password_hash")))
                .list();
    }

    /** Replaces the user of that name, and drops the letters that they may no longer read. */
    public void put(User user) {
        database.transaction(sql -> {
            sql.execute(
                    "INSERT INTO named_user (name, role, zones, password_hash) VALUES (?, ?, ?, ?) ON CONFLICT (name) DO UPDATE SET role = excluded.role, zones = excluded.zones, password_hash = excluded.password_hash",
                    user.name(),
                    user.role().name(),
                    String.join(" ", user.zones()),
                    user.passwordHash());
            sql
                    .select("SELECT DISTINCT zone FROM outbox WHERE consumer = ?", user.name())
                    .mapTo(String.class)
                    .list()
                    .stream()
                    .filter(zone -> !user.may(Permission.READ_OWN_QUEUES) || !user.sees(zone))
                    .forEach(zone ->
                            sql.execute("DELETE FROM outbox WHERE consumer = ? AND zone = ?", user.name(), zone));
        });
    }

    /** Takes the zone from its depositors, and gives their names. One who has no other is removed, since no zone would mean all. */
    public List<String> endDepositorsOf(String zone) {
        List<User> depositors = all().stream()
                .filter(user -> user.role() == Role.DEPOSITOR && user.zones().contains(zone))
                .toList();
        for (User user : depositors) {
            List<String> others =
                    user.zones().stream().filter(other -> !other.equals(zone)).toList();
            if (others.isEmpty()) {
                remove(user.name());
            } else {
                put(new User(user.name(), user.role(), others, user.passwordHash()));
            }
        }
        return depositors.stream().map(User::name).toList();
    }

    /** False when there is no such user. */
    public boolean remove(String name) {
        return database.inTransaction(sql -> {
            boolean known = sql.execute("DELETE FROM named_user WHERE name = ?", name) > 0;
            if (known) {
                sql.execute("DELETE FROM outbox WHERE consumer = ?", name);
            }
            return known;
        });
    }
}
