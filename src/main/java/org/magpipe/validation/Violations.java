package org.magpipe.validation;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.magpipe.finding.Code;
import org.magpipe.finding.Finding;
import org.magpipe.internal.Internal;

/** The report of xslt/validate.xsl, as findings. */
public final class Violations {
    private Violations() {}

    /** @param where the document's name, to which each finding adds its line or its element */
    public static List<Finding> read(String report, String where) {
        return read(report, where, List.of());
    }

    /** @param more codes that another stylesheet has besides those of validation */
    @Internal
    public static List<Finding> read(String report, String where, List<Code> more) {
        try {
            XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
            factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
            XMLStreamReader reader = factory.createXMLStreamReader(new StringReader(report));
            reader.nextTag();
            // Anything else, read as "no violations", would let an unchecked package out.
            reader.require(XMLStreamConstants.START_ELEMENT, null, "report");
            List<Finding> findings = new ArrayList<>();
            while (reader.nextTag() == XMLStreamConstants.START_ELEMENT) {
                String repeats = reader.getAttributeValue(null, "more");
                Finding finding = violation(reader, where, more);
                findings.add(finding);
                if (repeats != null) {
                    findings.add(Repeats.more(finding, Integer.parseInt(repeats)));
                }
            }
            return findings;
        } catch (XMLStreamException e) {
            throw new IllegalArgumentException("Not a report of validate.xsl", e);
        }
    }

    private static Finding violation(XMLStreamReader reader, String document, List<Code> more)
            throws XMLStreamException {
        String id = reader.getAttributeValue(null, "code");
        Code code = more.stream()
                .filter(other -> other.id().equals(id))
                .findFirst()
                .orElseGet(() -> ValidationCode.withId(id));
        String line = reader.getAttributeValue(null, "line");
        String path = reader.getAttributeValue(null, "path");
        List<String> arguments = new ArrayList<>();
        while (reader.nextTag() == XMLStreamConstants.START_ELEMENT) {
            arguments.add(reader.getElementText());
        }
        String place = line != null ? ":" + line : path.isEmpty() ? "" : ", " + path;
        return code.at(document + place, arguments.toArray());
    }
}
