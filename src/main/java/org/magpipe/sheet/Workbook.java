package org.magpipe.sheet;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.io.function.IOBiConsumer;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.magpipe.resource.ResourceId;
import org.magpipe.text.CleanText;

/**
 * An XLSX file. It is read here rather than by fastexcel-reader, which does not tell which cells are merged and sets
 * no bound on the texts that it keeps in memory.
 */
final class Workbook {
    private final ZipFile zip;
    private final Map<String, String> targets = new HashMap<>();
    private final Map<String, String> worksheets = new LinkedHashMap<>();
    private final List<String> texts = new ArrayList<>();
    private final List<String> formats = new ArrayList<>();
    private final Set<String> counted = new HashSet<>();
    private String textsPart = "";
    private String stylesPart = "";
    private boolean from1904;
    private long expanded;
    private long characters;

    private Workbook(ZipFile zip) {
        this.zip = zip;
    }

    static void read(Path file, String where, @Nullable ResourceId folder, Harvest harvest) throws IOException {
        eachWorksheet(file, where, (name, worksheet) -> {
            Table table = new Table(name, folder, harvest);
            worksheet.read(table::accept);
            table.finish();
        });
    }

    static void eachWorksheet(Path file, String where, IOBiConsumer<String, Worksheet> reader) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            Workbook workbook = new Workbook(zip);
            workbook.load();
            for (var worksheet : workbook.worksheets.entrySet()) {
                String name = workbook.worksheets.size() == 1 ? where : where + "[" + worksheet.getValue() + "]";
                reader.accept(name, new Worksheet(workbook, worksheet.getKey()));
            }
        } catch (IOException e) {
            if (Part.isDamage(e)) {
                throw Refusal.damaged();
            }
            throw e;
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            // A name, number or reference that no spreadsheet would have written.
            throw Refusal.damaged();
        }
    }

    private void load() throws IOException {
        read("xl/_rels/workbook.xml.rels", this::relationship);
        read("xl/workbook.xml", this::declaration);
        if (!textsPart.isEmpty()) {
            read(textsPart, element -> {
                if (element.is("si")) {
                    String text = element.richText();
                    texts.add(text);
                    characters += text.length();
                    Limit.SHARED_TEXTS.check(texts.size());
                    Limit.CHARACTERS.check(characters);
                }
            });
        }
        if (!stylesPart.isEmpty()) {
            loadFormats();
        }
    }

    private void relationship(Part element) {
        String target = element.attribute("Target");
        String path = target.startsWith("/") ? target.substring(1) : "xl/" + target;
        String type = element.attribute("Type");
        if (type.endsWith("/worksheet")) {
            targets.put(element.attribute("Id"), path);
            Limit.WORKSHEETS.check(targets.size());
            Limit.CHARACTERS.check(
                    characters += path.length() + element.attribute("Id").length());
        } else if (type.endsWith("/sharedStrings")) {
            textsPart = path;
        } else if (type.endsWith("/styles")) {
            stylesPart = path;
        }
    }

    private void declaration(Part element) {
        if (element.is("workbookPr")) {
            from1904 |= Set.of("1", "true").contains(element.attribute("date1904"));
        } else if (element.is("sheet") && targets.containsKey(element.attribute("id"))) {
            String name = StringUtils.left(element.attribute("name"), 100);
            worksheets.put(targets.get(element.attribute("id")), CleanText.of(name));
        }
    }

    private void loadFormats() throws IOException {
        Map<Integer, String> custom = new HashMap<>();
        read(stylesPart, element -> {
            boolean definitions = element.is("numFmts");
            if (!definitions && !element.is("cellXfs")) {
                return;
            }
            for (int own = element.depth(); element.nextInside(own); ) {
                int id = element.attribute("numFmtId").isEmpty() ? 0 : Integer.parseInt(element.attribute("numFmtId"));
                if (definitions) {
                    custom.put(id, StringUtils.left(element.attribute("formatCode"), 255));
                } else if (element.is("xf")) {
                    formats.add(custom.getOrDefault(id, NumberCells.builtIn(id)));
                }
                Limit.STYLES.check(formats.size() + custom.size());
            }
        });
    }

    void read(String part, Part.Visitor visitor) throws IOException {
        ZipEntry entry = zip.getEntry(part);
        if (entry == null) {
            throw Refusal.damaged();
        }
        if (counted.add(part)) {
            Limit.EXPANDED_BYTES.check(entry.getSize());
            Limit.EXPANDED_BYTES.check(expanded += entry.getSize());
        }
        Part.read(zip, entry, visitor);
    }

    String sharedText(int index) {
        return texts.get(index);
    }

    Cell number(String value, int style) {
        return NumberCells.of(value, style < formats.size() ? formats.get(style) : NumberCells.GENERAL, from1904);
    }
}
