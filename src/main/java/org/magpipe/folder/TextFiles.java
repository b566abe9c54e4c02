package org.magpipe.folder;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.magpipe.media.MediaFile;
import org.magpipe.media.TextType;
import org.magpipe.text.CleanText;

/** Tells OCR, which is named after an image, from other texts. */
final class TextFiles {
    private static final Pattern OCR_SUFFIX = Pattern.compile("[._ -](?:ocr|alto|hocr|tiff?|jpe?g|png|jp2)$");
    private static final Pattern OCR_FOLDER = Pattern.compile("(?i)(?<!\\p{L})(?:h?ocr|alto)(?!\\p{L})");

    private TextFiles() {}

    /** OCR comes first, in the order of its images. HTML is taken only as OCR. */
    static List<TextFile> of(List<MediaFile> files, List<Item> tracks, List<Item> images) {
        Map<String, Set<Integer>> pictures = byName(images);
        Set<String> sounds = byName(tracks).keySet();
        List<TextFile> texts = new ArrayList<>();
        for (MediaFile file : files) {
            TextType type = TextType.claimedBy(file.path()).orElse(null);
            if (type == null) {
                continue;
            }
            String name = pictures.containsKey(key(file))
                    ? key(file)
                    : OCR_SUFFIX.matcher(key(file)).replaceFirst("");
            Set<Integer> matches = pictures.getOrDefault(name, Set.of());
            // A text that is named like a track as well may be its words, and a PDF a document of its own.
            boolean ocr = matches.size() == 1
                    && (OCR_FOLDER.matcher(file.path()).find() || (type != TextType.PDF && !sounds.contains(name)));
            if (ocr || type != TextType.HTML) {
                texts.add(
                        new TextFile(file, file.path(), ocr ? matches.iterator().next() : -1));
            }
        }
        texts.sort(Comparator.comparingInt(text -> text.isOcr() ? text.image() : Integer.MAX_VALUE));
        return texts;
    }

    private static Map<String, Set<Integer>> byName(List<Item> items) {
        Map<String, Set<Integer>> named = new HashMap<>();
        for (int i = 0; i < items.size(); i++) {
            for (Item.Version version : items.get(i).versions()) {
                if (version.file().derivation() == null) {
                    named.computeIfAbsent(key(version.file()), unused -> new HashSet<>())
                            .add(i);
                }
            }
        }
        return named;
    }

    private static String key(MediaFile file) {
        return DiscNames.discOf(file.directory()) + "/"
                + CleanText.of(file.stem()).toLowerCase(Locale.ROOT);
    }
}
