package org.magpipe.marc;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.magpipe.marc.Iso2709Layout.ENTRY;
import static org.magpipe.marc.Iso2709Layout.LEADER;
import static org.magpipe.marc.Iso2709Layout.SUBFIELD;
import static org.magpipe.marc.Iso2709Layout.number;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.magpipe.marc.MarcRecord.Field;
import org.magpipe.marc.MarcRecord.Subfield;

/**
 * Cuts a record that {@link Iso2709Layout} has found sound into its fields, a character per byte. marc4j's reader takes
 * a lock for each byte, which was half the time of parsing a dump; a test holds the two to the same result.
 */
final class Iso2709Fields {
    private Iso2709Fields() {}

    /** The identifier, the other control fields, then the data fields, each kind as it lies in the record. */
    static List<Field> of(byte[] record) {
        String text = new String(record, ISO_8859_1);
        int base = number(record, 12, 5);
        List<Field> control = new ArrayList<>();
        List<Field> data = new ArrayList<>(32);
        for (int entry : entriesByPosition(record, base)) {
            String tag = text.substring(entry, entry + 3);
            int start = base + number(record, entry + 7, 5);
            int end = start + number(record, entry + 3, 4) - 1;
            if (!Iso2709Layout.isControl(record, entry)) {
                int first = Iso2709Layout.firstSubfield(record, start, end);
                String indicators = first - start == 2 ? text.substring(start, first) : "  ";
                data.add(new Field(tag, indicators, subfields(text, first, end)));
            } else if (tag.equals("001")) {
                control.removeIf(earlier -> earlier.tag().equals(tag));
                control.add(0, Field.control(tag, text.substring(start, end)));
            } else if (!tag.equals("000")) {
                control.add(Field.control(tag, text.substring(start, end)));
            }
        }
        data.addAll(0, control);
        return data;
    }

    private static List<Integer> entriesByPosition(byte[] record, int base) {
        List<Integer> entries = new ArrayList<>(base / ENTRY);
        for (int entry = LEADER; entry < base - 1; entry += ENTRY) {
            entries.add(entry);
        }
        entries.sort(Comparator.comparingInt(entry -> number(record, entry + 7, 5)));
        return entries;
    }

    private static List<Subfield> subfields(String text, int start, int end) {
        List<Subfield> subfields = new ArrayList<>();
        for (int mark = start; mark + 1 < end; ) {
            int found = text.indexOf(SUBFIELD, mark + 1);
            int next = found < 0 ? end : Math.min(found, end);
            char code = text.charAt(mark + 1);
            if (next > mark + 1) {
                subfields.add(
                        RecordRepair.isCode(code)
                                ? new Subfield(code, text.substring(mark + 2, next))
                                : new Subfield(RecordRepair.NO_CODE, text.substring(mark + 1, next)));
            }
            mark = next;
        }
        return subfields;
    }
}
