package org.magpipe.ledger;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jdbi.v3.core.Handle;
import org.magpipe.catalogue.Barcodes;
import org.magpipe.internal.Internal;
import org.magpipe.marc.MarcRecord;
import org.magpipe.resource.Ref;
import org.magpipe.resource.ResourceId;
import org.magpipe.text.DamagedText;

/**
 * The words by which each resource is found, in the database's own full-text index. It is filled after the builds, so that
 * it slows none of them, and so that what an earlier release stored is indexed in the same way.
 */
@Internal
public final class WordIndex {
    private static final int BATCH = 100;
    private static final int MANY = 20_000;
    private static final int MOST_WORDS = 5_000;
    private static final Pattern PUBLISHED =
            Pattern.compile("<(?:dc:(?:title|creator|contributor)|nomenclature|inventory_number|shelfmark)>([^<]*)<");
    private static final Pattern CATALOGUED = Pattern.compile("200|327|464|500|7[01].|950|995");
    private final Database database;

    WordIndex(Database database) {
        this.database = database;
    }

    private record Due(Ref ref, long built, String title, int revision) {}

    private record Entry(Due due, String text) {}

    /** Indexes some of the resources that have been built since they were last indexed, those in review first, and gives them. */
    public List<Ref> catchUp() {
        List<Entry> batch = database
                .read(sql -> Stream.of(" AND state = 'review'", "")
                        .map(state -> sql.select(
                                        "SELECT zone, id, built, title, revision FROM resource WHERE indexed < built"
                                                + state + " LIMIT ?",
                                        BATCH)
                                .map((row, context) -> new Due(
                                        new Ref(row.getString("zone"), new ResourceId(row.getString("id"))),
                                        row.getLong("built"),
                                        row.getString("title"),
                                        row.getInt("revision")))
                                .list())
                        .filter(due -> !due.isEmpty())
                        .findFirst()
                        .orElse(List.of()))
                .stream()
                .map(due -> new Entry(due, words(due)))
                .toList();
        if (!batch.isEmpty()) {
            database.transaction(sql -> batch.forEach(words -> put(sql, words)));
        }
        return batch.stream().map(words -> words.due().ref()).toList();
    }

    boolean complete() {
        return database.read(sql -> sql.select("SELECT 1 FROM resource WHERE indexed < built LIMIT 1")
                .mapTo(int.class)
                .findOne()
                .isEmpty());
    }

    /** A condition on {@code resource r} that each word starts one of its words. The value is added to the list. */
    String matches(List<String> words, List<Object> values, boolean forAPage) {
        String query = words.stream()
                .map(word -> database.embedded() ? "\"" + word + "\"*" : "'" + word + "':*")
                .collect(Collectors.joining(database.embedded() ? " AND " : " & "));
        values.add(query);
        // SQLite would sort every match. Where there are many, the plus sign has it walk the page's order, and stop
        // early.
        return (forAPage && database.embedded() && matchesMany(query) ? "+" : "")
                + "r.words_id IN (SELECT rowid FROM word_index WHERE "
                + (database.embedded() ? "word_index MATCH ?" : "words @@ CAST(? AS tsquery)") + ")";
    }

    private boolean matchesMany(String query) {
        return database.read(
                sql -> sql.select("SELECT 1 FROM word_index WHERE word_index MATCH ? LIMIT 1 OFFSET " + MANY, query)
                        .mapTo(int.class)
                        .findOne()
                        .isPresent());
    }

    private String words(Due due) {
        List<String> texts = new ArrayList<>();
        Optional<String> xml = new Revisions(database).xml(due.ref(), due.revision());
        xml.ifPresent(mag -> PUBLISHED
                .matcher(StringUtils.substringBefore(mag, "<img>"))
                .results()
                .forEach(found -> texts.add(DamagedText.withoutEntities(found.group(1)))));
        MarcRecord record = new Records(database).find(due.ref()).record();
        if (record != null) {
            record.fields().stream()
                    .filter(field ->
                            xml.isEmpty() && CATALOGUED.matcher(field.tag()).matches())
                    .forEach(field -> field.subfields().forEach(subfield -> texts.add(subfield.value())));
            Barcodes.of(record)
                    .forEach(code ->
                            texts.add(code + " " + code.substring(1) + " " + StringUtils.stripStart(code, "0")));
        }
        return Stream.concat(
                        SearchWords.withEndings(due.ref().id() + " " + due.title()),
                        texts.stream().flatMap(SearchWords::indexed))
                .distinct()
                .limit(MOST_WORDS)
                .collect(Collectors.joining(" "));
    }

    private void put(Handle sql, Entry words) {
        Ref ref = words.due().ref();
        // Another worker may have been quicker, or the resource may have been built again.
        if (sql.execute(
                        "UPDATE resource SET indexed = built WHERE zone = ? AND id_key = ? AND built = ? AND indexed < built",
                        ref.zone(),
                        ref.key(),
                        words.due().built())
                == 0) {
            return;
        }
        sql.execute(
                "DELETE FROM word_index WHERE rowid = (SELECT words_id FROM resource WHERE zone = ? AND id_key = ?)",
                ref.zone(),
                ref.key());
        if (database.embedded()) {
            sql.execute("INSERT INTO word_index (words) VALUES (?)", words.text());
        }
        long row = (database.embedded()
                        ? sql.select("SELECT last_insert_rowid()")
                        : sql.select(
                                "INSERT INTO word_index (words) VALUES (array_to_tsvector(string_to_array(?, ' '))) RETURNING rowid",
                                words.text()))
                .mapTo(long.class)
                .one();
        sql.execute(
                "UPDATE resource SET words_id = ?, codes = coalesce(codes, ?) WHERE zone = ? AND id_key = ?",
                row,
                StatusTable.codes(StatusTable.read(sql, ref).orElseThrow().findings()),
                ref.zone(),
                ref.key());
    }
}
