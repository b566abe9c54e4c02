package org.magpipe.manuscript;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.FilenameUtils;
import org.magpipe.folder.Item;
import org.magpipe.resource.ResourceId;
import org.magpipe.text.CleanText;

/** The label in a file's name: {@code ID_0022_Carta_8v.jpg}. A running number is never one. */
final class NameLabels {
    private static final Pattern BINDING = Pattern.compile("(?i)\\b(?:(?:contro)?(?:piatt[oi]|guardi[ae])|dorso|taglio"
            + "|copert(?:in)?a|legatura|risguard[oi]|frontespizio|allegato|inserto|scala|color ?checker"
            + "|cover|binding|board|spine|edge|pastedown|flyleaf|endleaf)\\b");
    /** In "ID_0007_v" the 7 may count images or leaves. */
    private static final Pattern BARE_SIDE = Pattern.compile("(?i)0\\d*[ -][rv]");

    private static final Pattern AFTER_A_NUMBER = Pattern.compile("(?<=\\d)[ -]+|(?<=\\d)(?=[A-Za-z]{3})");
    private static final Pattern RUNNING_NUMBER_AT_END = Pattern.compile("(?<=\\p{L})[ -]+\\d+$");

    private NameLabels() {}

    /** Whether the 1 of "ID_001_v" is a leaf shows only in the folder's names together, which the layout has read. */
    static Label read(ResourceId id, Item.Version version, Label before) {
        Label label = read(id, version.file().path(), before);
        return !label.isGiven() && version.nameText().matches("[1-9]\\d*(?:bis |ter )?[rv]")
                ? Label.read(version.nameText(), before)
                : label;
    }

    static Label read(ResourceId id, String path, Label before) {
        String name = FilenameUtils.removeExtension(path.substring(path.lastIndexOf('/') + 1));
        Matcher own = Pattern.compile("(?i)" + Pattern.quote(spaced(id.value())) + "(?![\\d])[ -]*")
                .matcher(spaced(name));
        String rest = own.find() ? spaced(name).substring(own.end()) : spaced(name);
        List<Integer> starts = new ArrayList<>(List.of(0));
        AFTER_A_NUMBER.matcher(rest).results().forEach(gap -> starts.add(gap.end()));
        for (int start : starts) {
            String tail = rest.substring(start);
            boolean numberedApart = start > 0 && Character.isLetter(tail.isEmpty() ? ' ' : tail.charAt(0));
            Label label = BARE_SIDE.matcher(tail).matches() ? Label.NONE : candidate(tail, numberedApart, before);
            if (label.isGiven()) {
                return label;
            }
        }
        return Label.NONE;
    }

    /** Scanners write "page_0007" for their seventh image, so without a side a second number must do the counting. */
    private static Label candidate(String tail, boolean numberedApart, Label before) {
        String unnumbered = RUNNING_NUMBER_AT_END.matcher(tail).replaceFirst("");
        for (String text : List.of(tail, unnumbered)) {
            Label label = Label.read(tidy(text), before);
            if (!label.sides().isEmpty()
                    && (label.sides().stream().noneMatch(side -> side.face() == Side.Face.WHOLE)
                            || numberedApart && text.matches(".*[ \\d].*"))) {
                return label;
            }
        }
        boolean binding = !tail.isEmpty()
                && Character.isLetter(tail.charAt(0))
                && BINDING.matcher(tail).find();
        return binding ? new Label(tidy(numberedApart ? tail : unnumbered), List.of()) : Label.NONE;
    }

    private static String spaced(String name) {
        return CleanText.of(name.replace('_', ' '));
    }

    /** "carta-di-guardia 1r" and "carta002r" become "carta di guardia 1r" and "carta 2r". */
    private static String tidy(String text) {
        return text.replaceAll("(?<=\\p{L}{3}|^\\p{L}|[ -]di)-(?![rv]\\b)", " ")
                .replaceAll("(?<=\\d)-(?=[rv]\\b|recto|verso|bis)", " ")
                .replaceAll("(?<=\\p{L}{3}|^\\p{L}{1,2})(?=\\d)", " ")
                .replaceAll("(?<!\\d)0+(?=\\d)", "");
    }
}
