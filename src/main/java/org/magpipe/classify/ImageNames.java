package org.magpipe.classify;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.magpipe.folder.Item;
import org.magpipe.folder.Layout;
import org.magpipe.resource.ResourceId;
import org.magpipe.sheet.ImageLabels;

/** The nomenclature of images, in file order. The images sheet overrides any of them. */
final class ImageNames {
    private static final List<String> CONTAINER = List.of("copertina fronte", "copertina retro", "cd");
    private static final Pattern TWO_NUMBERS = Pattern.compile("[_ -]\\d{1,3}[_ -]\\d{1,4}\\.\\w+$");

    private static final Pattern BOOKLET = Pattern.compile("(?i)librett|booklet");
    private static final Pattern COVER = Pattern.compile("(?i)copertin|cover|front|retro|back");

    private ImageNames() {}

    static List<String> numbered(Layout layout, ImageLabels labels) {
        return IntStream.range(0, layout.images().size())
                .mapToObj(i -> labels.byIndex().getOrDefault(i, "Immagine " + (i + 1)))
                .toList();
    }

    /** Images without a disc number belong to the set as a whole, however many discs it has. */
    static List<String> ofDiscs(ResourceId id, Layout layout, boolean severalDiscs, ImageLabels labels) {
        List<Item> images = layout.images();
        boolean byDisc = images.stream().map(Item::disc).distinct().count() > 1
                || (severalDiscs && images.stream().anyMatch(image -> namesDisc(id, image)));
        Map<Integer, Integer> seen = new HashMap<>();
        List<String> names = new ArrayList<>();
        for (Item image : images) {
            int place = seen.getOrDefault(image.disc(), 0) + 1;
            place = isNamedAsBooklet(id, image) ? Math.max(place, CONTAINER.size() + 1) : place;
            seen.put(image.disc(), place);
            String name = name(place, byDisc ? image.disc() : 0);
            names.add(labels.byIndex().getOrDefault(names.size(), name));
        }
        return names;
    }

    /** "Libretto/01.jpg" is no front cover. A name with the identifier is numbered as the guideline says. */
    private static boolean isNamedAsBooklet(ResourceId id, Item image) {
        String path = image.best().path();
        return BOOKLET.matcher(path).find()
                && !COVER.matcher(path).find()
                && !image.best().name().toUpperCase(Locale.ROOT).contains(id.key());
    }

    private static String name(int place, int disc) {
        String ofDisc = disc == 0 ? "" : " del cd " + disc;
        if (place > CONTAINER.size()) {
            return "libretto" + ofDisc + ", pag. " + (place - CONTAINER.size());
        }
        return place == CONTAINER.size() && disc > 0 ? "cd " + disc : CONTAINER.get(place - 1) + ofDisc;
    }

    private static boolean namesDisc(ResourceId id, Item image) {
        String name =
                image.versions().get(0).packagePath().toUpperCase(Locale.ROOT).replace(' ', '_');
        int found = name.lastIndexOf(id.key());
        return TWO_NUMBERS
                .matcher(found < 0 ? name : name.substring(found + id.key().length()))
                .find();
    }
}
