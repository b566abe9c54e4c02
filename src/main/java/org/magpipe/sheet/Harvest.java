package org.magpipe.sheet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.magpipe.finding.Effect;
import org.magpipe.finding.Finding;
import org.magpipe.resource.ResourceId;

/** What has been read from one file so far, kept within the limits. */
final class Harvest {
    private static final int FINDINGS_PER_PLACE = 50;
    private static final int FINDINGS_PER_FILE = 5_000;
    private static final int SHARED_TEXTS = 10_000;

    private final String where;
    private final Map<ResourceId, Pile> piles = new LinkedHashMap<>();
    private final List<Finding> general = new ArrayList<>();
    private final Map<String, String> texts = new HashMap<>();
    private final Map<Effect, Finding> more = new EnumMap<>(Effect.class);
    private int rows;
    private int findings;
    private long characters;

    private record Pile(
            List<SheetRows.TrackRow> tracks,
            List<SheetRows.ResourceRow> resources,
            List<SheetRows.ImageRow> images,
            List<Finding> findings) {
        Pile() {
            this(new ArrayList<>(0), new ArrayList<>(0), new ArrayList<>(0), new ArrayList<>(0));
        }

        SheetRows rows() {
            return new SheetRows(
                    List.copyOf(tracks), List.copyOf(resources), List.copyOf(images), List.copyOf(findings));
        }
    }

    Harvest(String where) {
        this.where = where;
    }

    void countRow() {
        Limit.ROWS.check(++rows);
    }

    void add(ResourceId id, SheetRows said, int length) {
        characters += length;
        Limit.CHARACTERS.check(characters);
        Pile pile = pile(id);
        pile.tracks().addAll(said.tracks());
        pile.resources().addAll(said.resources());
        pile.images().addAll(said.images());
    }

    /** One copy of a name that many rows repeat. */
    String shared(String text) {
        if (texts.size() == SHARED_TEXTS) {
            texts.clear();
        }
        return texts.computeIfAbsent(text, first -> first);
    }

    /** Past the limits a finding gives way to one that says there are more, with the same effect. */
    void note(@Nullable ResourceId id, Finding finding) {
        List<Finding> list = id == null ? general : pile(id).findings();
        boolean oncePerResource = finding.code().equals(SheetCode.SHEET_CODE_PAGE.id());
        if (list.contains(finding)
                || oncePerResource && list.stream().anyMatch(old -> old.code().equals(finding.code()))) {
            return;
        }
        if (list.size() < FINDINGS_PER_PLACE && findings++ < FINDINGS_PER_FILE) {
            list.add(finding);
            return;
        }
        Finding summary = more.computeIfAbsent(
                finding.effect(),
                effect -> SheetCode.SHEET_MORE.at(where, finding.message()).as(effect));
        if (!list.contains(summary)) {
            list.add(summary);
        }
    }

    Sheets.Content content(@Nullable ResourceId folder) {
        if (folder != null && !piles.isEmpty() && !piles.containsKey(folder)) {
            note(
                    folder,
                    SheetCode.SHEET_OTHER_RESOURCE.at(
                            where, folder, piles.keySet().iterator().next()));
        }
        if (piles.isEmpty() && general.isEmpty()) {
            general.add(SheetCode.SHEET_NO_ROWS.at(where));
        }
        Map<ResourceId, SheetRows> byResource = new LinkedHashMap<>();
        for (var each = piles.entrySet().iterator(); each.hasNext(); each.remove()) {
            var entry = each.next();
            byResource.put(entry.getKey(), entry.getValue().rows());
        }
        return new Sheets.Content(Collections.unmodifiableMap(byResource), List.copyOf(general));
    }

    /** No row is used, and every resource that the sheet is known to concern is held back. */
    Sheets.Content refused(Finding reason, @Nullable ResourceId folder) {
        SheetRows held = new SheetRows(List.of(), List.of(), List.of(), List.of(reason));
        Map<ResourceId, SheetRows> byResource = new LinkedHashMap<>();
        Stream.concat(Stream.ofNullable(folder), piles.keySet().stream()).forEach(id -> byResource.put(id, held));
        return new Sheets.Content(
                Collections.unmodifiableMap(byResource), folder == null ? List.of(reason) : List.of());
    }

    private Pile pile(ResourceId id) {
        return piles.computeIfAbsent(id, first -> new Pile());
    }
}
