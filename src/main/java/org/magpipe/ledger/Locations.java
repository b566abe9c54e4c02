package org.magpipe.ledger;

import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.magpipe.internal.Internal;
import org.magpipe.resource.Ref;
import org.magpipe.resource.ResourceId;

/** Where each revision is announced to be. */
@Internal
public final class Locations {
    private final Database database;

    Locations(Database database) {
        this.database = database;
    }

    public record Placed(Ref ref, Revision revision) {}

    /** The first revision after that one whose address does not start with the prefix. Null starts from the beginning. */
    public Optional<Placed> nextOutside(String prefix, @Nullable Placed after) {
        return database.read(sql -> sql.select(
                        "SELECT zone, id, number FROM revision WHERE (zone, id_key, number) > (?, ?, ?) AND pruned = 0 AND substr(location, 1, ?) <> ? ORDER BY zone, id_key, number LIMIT 1",
                        after == null ? "" : after.ref().zone(),
                        after == null ? "" : after.ref().key(),
                        after == null ? 0 : after.revision().number(),
                        prefix.length(),
                        prefix)
                .map((row, context) -> Map.entry(
                        new Ref(row.getString("zone"), new ResourceId(row.getString("id"))), row.getInt("number")))
                .findOne()
                .map(found -> new Placed(found.getKey(), Revisions.numbered(sql, found.getKey(), found.getValue()))));
    }

    /** False when it has been pruned meanwhile. */
    public boolean move(Placed placed, String location) {
        return database.inTransaction(sql -> sql.execute(
                        "UPDATE revision SET location = ? WHERE zone = ? AND id_key = ? AND number = ? AND pruned = 0",
                        location,
                        placed.ref().zone(),
                        placed.ref().key(),
                        placed.revision().number())
                > 0);
    }
}
