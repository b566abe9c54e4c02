package org.magpipe.marc;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.magpipe.marc.MarcRecord.Field;
import org.magpipe.marc.MarcRecord.Subfield;

/** Parses one record in any of the three vocabularies. marc4j knows neither unimarcslim nor nested links. */
final class XmlRecordParser {
    static final int DEEPEST = 16;

    /** ESC H and ESC I are non-sort marks that exporters let through, though XML has no place for them. */
    private static final Pattern ESCAPE_MARK = Pattern.compile("(?:\\x1B|&#0{0,3}27;|&#x0{0,3}1[bB];)([HI])");

    private static final Pattern CONTROL =
            Pattern.compile("&#0{0,6}(\\d{1,2});|&#x0{0,6}(1?\\p{XDigit});|[\\x01-\\x08\\x0B\\x0C\\x0E-\\x1F]");
    private static final Pattern LEADER_WITHOUT_LENGTH = Pattern.compile("[a-z]{2}");

    private final XMLInputFactory factory = XMLInputFactory.newDefaultFactory();

    static final class TooDeep extends XMLStreamException {}

    XmlRecordParser() {
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // The prefixes were declared on elements that have been cut away.
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    }

    MarcRecord parse(String text) throws XMLStreamException {
        // Looking for the marks with the pattern alone costs more than parsing the record.
        String legal = hasControl(text) || text.contains("&#") ? withoutControls(text) : text;
        // The JDK's parser throws unchecked exceptions on some misplaced DOCTYPEs.
        if (legal.contains("<!DOCTYPE")) {
            throw new XMLStreamException("A DOCTYPE inside a record");
        }
        XMLStreamReader xml = factory.createXMLStreamReader(new StringReader(legal));
        xml.nextTag();
        if (!name(xml).startsWith("rec")) {
            throw new XMLStreamException("A field outside a record");
        }
        String leader = "";
        List<Field> fields = new ArrayList<>();
        while (nextChild(xml)) {
            switch (name(xml)) {
                case "leader", "lab" -> leader = text(xml);
                default -> readField(xml, fields, 2);
            }
        }
        return new MarcRecord(fullLeader(leader), fields);
    }

    private static boolean hasControl(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ' && c != '\n' && c != '\r' && c != '\t') {
                return true;
            }
        }
        return false;
    }

    /** A line or page break becomes a space, and SUB the lost letter that it stands for. The others are dropped. */
    private static String withoutControls(String text) {
        String marked =
                ESCAPE_MARK.matcher(text).replaceAll(mark -> mark.group(1).equals("H") ? "\u0088" : "\u0089");
        return CONTROL.matcher(marked).replaceAll(found -> {
            int code = found.group(1) != null
                    ? Integer.parseInt(found.group(1))
                    : found.group(2) != null
                            ? Integer.parseInt(found.group(2), 16)
                            : found.group().charAt(0);
            return switch (code) {
                case 0x0B, 0x0C, 0x1E, 0x1F -> " ";
                case 0x1A -> "\uFFFD";
                case '\t', '\n', '\r' -> found.group();
                default -> code < ' ' ? "" : found.group();
            };
        });
    }

    /** Adds the field that starts here, or those that this wrapper holds. */
    private static void readField(XMLStreamReader xml, List<Field> into, int depth) throws XMLStreamException {
        if (depth > DEEPEST) {
            throw new TooDeep();
        }
        switch (name(xml)) {
            case "controlfield", "cf" -> into.add(Field.control(required(xml, "tag", "t", 3), text(xml)));
            case "datafield", "df" -> into.add(dataField(xml, depth));
            case "subfield", "sf" -> throw new XMLStreamException("A subfield outside a field", xml.getLocation());
            default -> {
                while (nextChild(xml)) {
                    readField(xml, into, depth + 1);
                }
            }
        }
    }

    private static Field dataField(XMLStreamReader xml, int depth) throws XMLStreamException {
        String tag = required(xml, "tag", "t", 3);
        String indicators =
                "" + (attribute(xml, "ind1", "i1") + " ").charAt(0) + (attribute(xml, "ind2", "i2") + " ").charAt(0);
        List<Subfield> subfields = new ArrayList<>();
        while (nextChild(xml)) {
            if (name(xml).equals("subfield") || name(xml).equals("sf")) {
                String code = attribute(xml, "code", "c").strip();
                boolean usable = code.length() == 1 && RecordRepair.isCode(code.charAt(0));
                subfields.add(
                        usable
                                ? new Subfield(code.charAt(0), text(xml))
                                : new Subfield(RecordRepair.NO_CODE, code + text(xml)));
            } else {
                List<Field> embedded = new ArrayList<>();
                readField(xml, embedded, depth + 1);
                embedded.forEach(field -> subfields.addAll(field.asEmbedded()));
            }
        }
        return new Field(tag, indicators, subfields);
    }

    /** An editor that indents XML may put a value on a line of its own. Other blanks are data, in fixed columns. */
    private static String text(XMLStreamReader xml) throws XMLStreamException {
        String text = xml.getElementText();
        return text.startsWith("\n") ? text.strip() : text;
    }

    private static boolean nextChild(XMLStreamReader xml) throws XMLStreamException {
        int event = xml.next();
        while (event != XMLStreamConstants.START_ELEMENT && event != XMLStreamConstants.END_ELEMENT) {
            event = xml.next();
        }
        return event == XMLStreamConstants.START_ELEMENT;
    }

    private static String name(XMLStreamReader xml) {
        return xml.getLocalName().substring(xml.getLocalName().indexOf(':') + 1);
    }

    private static String required(XMLStreamReader xml, String name, String slimName, int length)
            throws XMLStreamException {
        String value = attribute(xml, name, slimName);
        if (value.length() != length) {
            throw new XMLStreamException("No usable " + name, xml.getLocation());
        }
        return value;
    }

    private static String attribute(XMLStreamReader xml, String name, String slimName) {
        String value = xml.getAttributeValue(null, name);
        return value != null ? value : Objects.toString(xml.getAttributeValue(null, slimName), "");
    }

    /** XML needs no record length, so it may be blank, and the blanks may have been collapsed or trimmed. */
    private static String fullLeader(String written) {
        String bare = written.strip();
        String leader = LEADER_WITHOUT_LENGTH.matcher(bare).lookingAt() ? "00000" + bare : bare;
        return MarcRecord.padLeader(leader);
    }
}
