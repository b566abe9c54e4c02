package org.magpipe.manuscript;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.magpipe.resource.ResourceId;
import org.magpipe.text.CleanText;

/** The text of one {@code msDesc} as it stands in its file, not yet known to be sound. */
record Excerpt(String file, Markup.Tag start, String text) {
    private static final Pattern ID_ATTRIBUTE = Pattern.compile("[\\s:]id\\s*=\\s*[\"']([^\"']{1,100})");
    private static final Pattern MANUS = Pattern.compile("(?i)(?:ICCU_)?(CNMD)[\\\\_ ]?(\\d{10})");
    /** What a catalogue gives every one of its descriptions, since it need only be unique within a file. */
    private static final Pattern GENERIC = Pattern.compile(
            "(?i)(?:mss?|hs|ms_?desc|manuscript|manoscritto|codex|codice|desc|description|descrizione|scheda|id)[-_.]?0*1?");

    private static final Pattern ENTITY = Pattern.compile("&(?!(?:amp|lt|gt|quot|apos);)[A-Za-z_][\\w.-]{0,60};");

    static Optional<String> idIn(Markup.Tag tag) {
        Matcher id = ID_ATTRIBUTE.matcher(tag.text());
        return id.find() ? Optional.of(CleanText.of(id.group(1))) : Optional.empty();
    }

    /** {@code documentId} is that of the TEI element around it, or "". */
    TeiItem read(String documentId) {
        int badBytes = text.indexOf(TeiEncoding.BAD_BYTES);
        if (badBytes >= 0) {
            return damaged(ManuscriptCode.TEI_ENCODING, (int)
                    text.substring(0, badBytes + 1).lines().count());
        }
        Element msDesc;
        try {
            msDesc = Element.parse(text);
        } catch (XMLStreamException e) {
            return malformed(
                    e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNumber()));
        }
        return identifier(msDesc, documentId)
                .<TeiItem>map(id -> new TeiItem.Described(id, msDesc.toXml()))
                .orElseGet(() -> damaged(ManuscriptCode.TEI_NO_IDENTIFIER, 1));
    }

    private TeiItem malformed(int line) {
        Matcher entity = ENTITY.matcher(text.lines().skip(line - 1).findFirst().orElse(""));
        return entity.find()
                ? damaged(ManuscriptCode.TEI_ENTITY, line, entity.group())
                : damaged(ManuscriptCode.TEI_MALFORMED, line);
    }

    /** {@code line} counts from the description's own first line. The finding's first argument is its identifier. */
    TeiItem damaged(ManuscriptCode code, int line, Object... details) {
        Object[] arguments = Stream.concat(Stream.of(idIn(start).orElse("msDesc")), Arrays.stream(details))
                .toArray();
        return new TeiItem.Damaged(code.at(file + ":" + (start.line() + line - 1), arguments));
    }

    private static Optional<ResourceId> identifier(Element msDesc, String documentId) {
        List<String> own = Stream.of("xml:id", "id")
                .map(msDesc::attribute)
                .filter(id -> !id.isEmpty())
                .toList();
        Stream<String> cited = msDesc.at("msIdentifier/idno", "msIdentifier/altIdentifier/idno")
                .map(Prose::of)
                .filter(MANUS.asMatchPredicate());
        return Stream.of(
                        own.stream().filter(GENERIC.asMatchPredicate().negate()),
                        cited,
                        own.stream().map(generic -> documentId.isEmpty() ? generic : documentId))
                .flatMap(ids -> ids)
                .findFirst()
                .flatMap(id -> {
                    Matcher manus = MANUS.matcher(id);
                    return ResourceId.parse(manus.matches() ? manus.group(1) + manus.group(2) : id);
                });
    }
}
