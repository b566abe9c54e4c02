package org.magpipe.marc;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.magpipe.marc.MarcRecord.Field;
import org.magpipe.marc.MarcRecord.Subfield;
import org.marc4j.MarcStreamReader;

/** marc4j is the second opinion, on records that are odd in every way that a sound layout allows. */
class Iso2709FieldsTest {
    private static final List<String> TAGS =
            List.of("000", "001", "001", "005", "009", "00A", "010", "200", "200", "ABC");
    private static final String CHARACTERS = "ab1 \u00e8\u00c3\u0088";

    @Test
    void agreesWithMarc4j() {
        Random random = new Random(2709);
        int compared = 0;
        for (int round = 0; round < 20_000; round++) {
            byte[] record = record(random);
            if (Iso2709Layout.isSound(record) && Iso2709Layout.hasSubfields(record)) {
                assertThat(Iso2709Fields.of(record))
                        .as(() -> new String(record, ISO_8859_1))
                        .isEqualTo(byMarc4j(record));
                compared++;
            }
        }
        assertThat(compared).isGreaterThan(5_000);
    }

    @Test
    void aDirectoryThatNamesOneFieldTwiceAndAnotherNeverIsNotSound() {
        String record = "00062njm0 2200049   450 200000600000300000600006\u001e  \u001faX\u001e  \u001faY\u001e\u001d";
        assertThat(Iso2709Layout.isSound(record.getBytes(ISO_8859_1))).isTrue();
        assertThat(Iso2709Layout.isSound(
                        record.replace("300000600006", "300000600000").getBytes(ISO_8859_1)))
                .isFalse();
    }

    /** A corrected field may lie at the end, wherever the directory lists it. */
    private static byte[] record(Random random) {
        List<String> directory = new ArrayList<>();
        StringBuilder data = new StringBuilder();
        for (int count = 1 + random.nextInt(6); count > 0; count--) {
            StringBuilder field = new StringBuilder(text(random, 2));
            for (int subfields = random.nextInt(4); subfields > 0; subfields--) {
                field.append('\u001f').append("ab1".charAt(random.nextInt(3))).append(text(random, random.nextInt(5)));
            }
            field.append('\u001e');
            directory.add("%s%04d%05d".formatted(TAGS.get(random.nextInt(TAGS.size())), field.length(), data.length()));
            data.append(field);
        }
        if (random.nextInt(4) == 0) {
            Collections.shuffle(directory, random);
        }
        int base = Iso2709Layout.LEADER + directory.size() * Iso2709Layout.ENTRY + 1;
        return "%05dnjm0 22%05d   450 %s\u001e%s\u001d"
                .formatted(base + data.length() + 1, base, String.join("", directory), data)
                .getBytes(ISO_8859_1);
    }

    private static String text(Random random, int length) {
        return random.ints(length, 0, CHARACTERS.length())
                .mapToObj(at -> CHARACTERS.substring(at, at + 1))
                .collect(Collectors.joining());
    }

    private static List<Field> byMarc4j(byte[] bytes) {
        var record = new MarcStreamReader(new ByteArrayInputStream(bytes), "ISO-8859-1").next();
        return Stream.concat(
                        record.getControlFields().stream().map(field -> Field.control(field.getTag(), field.getData())),
                        record.getDataFields().stream()
                                .map(field -> new Field(
                                        field.getTag(),
                                        "" + field.getIndicator1() + field.getIndicator2(),
                                        field.getSubfields().stream()
                                                .map(subfield -> new Subfield(subfield.getCode(), subfield.getData()))
                                                .toList())))
                .toList();
    }
}
