package org.magpipe.text;

import java.util.regex.Pattern;
import org.magpipe.internal.Internal;

/** Tells the full stop of an abbreviation from one that ends a sentence. */
@Internal
public final class Abbreviations {
    private static final Pattern ABBREVIATED = Pattern.compile(
            "(?:\\.\\.|(?<![\\p{L}\\d'’])(?:\\p{Lu}|\\p{L}\\.\\p{L}"
                    + "|(?iu:magg|min|maj|bem|arr|orch|trascr|elab|rev|post|posth|op|nr|vol|pt|feat|ft|vs|mr|mrs|dr|st|jr|sr|bros|co|inc"
                    + "|ecc|etc|dir|pf|vl|vlc|sopr|trad|anon|sec|strum|vers|var|sig|dott|prof|hob|kv|woo|anh|app|fl|org|cat)|n))\\.$");

    private Abbreviations() {}

    /** As in {@code do magg.}, {@code Ugo B.}, {@code S.O.S.} or {@code E poi...}. */
    public static boolean ownsLastStop(String text) {
        return ABBREVIATED
                .matcher(text)
                .region(Math.max(0, text.length() - 8), text.length())
                .useTransparentBounds(true)
                .find();
    }
}
