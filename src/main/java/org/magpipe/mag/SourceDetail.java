package org.magpipe.mag;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.magpipe.internal.Internal;
import org.magpipe.text.CleanText;

/**
 * Something that a record or a TEI description says and a MAG has no place for. xslt/mets/description.xsl knows the kinds.
 *
 * @param qualities such as a name's type or date; none is empty
 */
@Internal
public record SourceDetail(String kind, String text, Map<String, String> qualities) {
    /** One for each distinct text that is not empty. */
    public static Stream<SourceDetail> each(String kind, Stream<String> texts) {
        return texts.map(CleanText::of)
                .map(Lexical::text)
                .filter(text -> !text.isEmpty())
                .distinct()
                .map(text -> new SourceDetail(kind, text, Map.of()));
    }

    public SourceDetail with(String quality, String value) {
        Map<String, String> all = new HashMap<>(qualities);
        all.put(quality, Lexical.text(CleanText.of(value)));
        all.values().removeIf(String::isEmpty);
        return new SourceDetail(kind, text, Map.copyOf(all));
    }
}
