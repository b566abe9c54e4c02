package org.magpipe.marc;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.magpipe.finding.Effect;
import org.magpipe.finding.Finding;
import org.magpipe.internal.Internal;
import org.magpipe.marc.MarcRecord.Field;
import org.magpipe.marc.MarcRecord.Subfield;
import org.magpipe.text.CleanText;
import org.magpipe.text.CodePages;

/** A stored record as it can be used: its undecoded bytes read, and the text after each stray delimiter put back. */
@Internal
public record RecordRepair(MarcRecord record, List<Finding> findings) {
    /** The code of text that stands in a data field without one. */
    static final char NO_CODE = ' ';

    public static final String ISO_5426 = "ISO-5426";

    /** @param charset the one that the zone names for records whose own is not certain */
    public static RecordRepair of(MarcRecord stored, @Nullable String charset, String where) {
        List<Finding> findings = new ArrayList<>(0);
        MarcRecord record = charset == null ? stored : stored.withText(text -> decoded(text, charset));
        if (record.fields().stream()
                .filter(RecordRepair::isPublished)
                .flatMap(field -> field.subfields().stream())
                .anyMatch(subfield -> CodePages.hasUndecoded(subfield.value()))) {
            findings.add(DumpCode.DUMP_ENCODING_UNKNOWN.at(where));
        }
        List<Field> fields = record.fields().stream()
                .map(field -> joined(field, findings, where))
                .toList();
        return new RecordRepair(new MarcRecord(record.leader(), fields), findings);
    }

    private static String decoded(String text, String charset) {
        if (!CodePages.hasUndecoded(text)) {
            return text;
        }
        return charset.equals(ISO_5426)
                ? Iso5426.decode(CodePages.raw(text))
                : EightBitSets.decode(CodePages.raw(text), charset);
    }

    private static Field joined(Field field, List<Finding> findings, String where) {
        if (field.isControl() || field.subfields().stream().noneMatch(subfield -> isStray(field, subfield))) {
            return field;
        }
        List<Subfield> subfields = new ArrayList<>();
        for (Subfield subfield : field.subfields()) {
            if (!isStray(field, subfield)) {
                subfields.add(subfield);
                continue;
            }
            String text = (subfield.code() == NO_CODE ? "" : String.valueOf(subfield.code())) + subfield.value();
            if (text.isBlank()) {
                continue;
            }
            Subfield before = subfields.isEmpty() ? new Subfield('a', "") : subfields.remove(subfields.size() - 1);
            subfields.add(new Subfield(before.code(), before.value() + text));
            findings.add(DumpCode.DUMP_STRAY_TEXT
                    .at(where, field.tag(), StringUtils.abbreviate(CleanText.of(text), 80))
                    .as(isPublished(field) ? Effect.REVIEW : Effect.WARN));
        }
        return new Field(field.tag(), field.indicators(), subfields);
    }

    /** Only local fields have capitals for codes. */
    private static boolean isStray(Field field, Subfield subfield) {
        return subfield.code() == NO_CODE || Character.isUpperCase(subfield.code()) && isPublished(field);
    }

    private static boolean isPublished(Field field) {
        return field.tag().compareTo("200") >= 0 && field.tag().compareTo("800") < 0;
    }

    static boolean isCode(char code) {
        return code < 0x80 && Character.isLetterOrDigit(code);
    }
}
