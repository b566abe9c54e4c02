package org.magpipe.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.Source;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import org.xml.sax.SAXException;

/** Checks OAI-PMH replies: against the protocol's schema where that is at hand, and always as XML. */
final class OaiReplies {
    private static final File SCHEMA = new File("../shared/data/oai/oai-pmh.xsd");

    private static Schema schema;

    private OaiReplies() {}

    /** With the schemas for the MAG and the METS inside, and one that takes any Dublin Core. */
    private static synchronized Schema schema() throws SAXException {
        if (schema == null) {
            schema = SchemaFactory.newDefaultInstance().newSchema(new Source[] {
                new StreamSource(SCHEMA),
                new StreamSource(new File("../shared/data/mag-xsd/metadigit.xsd")),
                anything("http://www.openarchives.org/OAI/2.0/oai_dc/", "dc"),
                new StreamSource(new File("../shared/data/mets/ecomic.xsd"))
            });
        }
        return schema;
    }

    private static Source anything(String namespace, String root) {
        return new StreamSource(new StringReader("""
        <schema xmlns="http://www.w3.org/2001/XMLSchema" targetNamespace="%s"><element name="%s"><complexType>
          <sequence><any processContents="skip" maxOccurs="unbounded"/></sequence><anyAttribute processContents="skip"/>
        </complexType></element></schema>""".formatted(namespace, root)));
    }

    static String valid(Client.Answer answer) throws IOException {
        assertThat(answer.status()).as(answer.text()).isEqualTo(200);
        try {
            DocumentBuilderFactory.newDefaultNSInstance()
                    .newDocumentBuilder()
                    .parse(new ByteArrayInputStream(answer.response().body()));
            if (SCHEMA.exists()) {
                schema().newValidator().validate(new StreamSource(new StringReader(answer.text())));
            }
        } catch (SAXException | ParserConfigurationException e) {
            throw new AssertionError(answer.text(), e);
        }
        return answer.text();
    }

    static List<String> all(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(found -> found.group(1))
                .toList();
    }
}
