package org.magpipe.validation;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.magpipe.finding.Finding;

/** The report of xslt/validate.xsl, as findings. */
public final class Violations {
    private Violations() {}

    /** @param where the document's name, to which each finding adds its line or its element */
    public static List<Finding> read(String report, String where) {
        try {
            XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
            factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
            XMLStreamReader reader = factory.createXMLStreamReader(new StringReader(report));
            reader.nextTag();
            // Anything else, read as "no violations", would let an unchecked package out.
            reader.require(XMLStreamConstants.START_ELEMENT, null, "report");
            List<Finding> findings = new ArrayList<>();
            while (reader.nextTag() == XMLStreamConstants.START_ELEMENT) {
                String more = reader.getAttributeValue(null, "more");
                Finding finding = violation(reader, where);
                findings.add(finding);
                if (more != null) {
                    findings.add(Repeats.more(finding, Integer.parseInt(more)));
                }
            }
            return findings;
        } catch (XMLStreamException e) {
            throw new IllegalArgumentException("Not a report of validate.xsl", e);
        }
    }

    private static Finding violation(XMLStreamReader reader, String document) throws XMLStreamException {
        ValidationCode code = ValidationCode.withId(reader.getAttributeValue(null, "code"));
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
