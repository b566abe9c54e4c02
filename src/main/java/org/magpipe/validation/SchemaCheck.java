package org.magpipe.validation;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.transform.sax.SAXSource;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import org.magpipe.finding.Finding;
import org.magpipe.settings.Key;
import org.magpipe.settings.Keys;
import org.magpipe.settings.UsageException;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** A second opinion from an XSD, such as ICCU's own, which is not ours to ship. Thread-safe. */
public final class SchemaCheck {
    private static final int MOST_FINDINGS = 100;

    private final Schema schema;
    private final ValidationCode code;

    /** @throws UsageException if the file is not a schema, or needs anything but local files */
    public SchemaCheck(Path xsd) {
        this(xsd, Keys.SCHEMA, ValidationCode.MAG_SCHEMA_REFUSES);
    }

    SchemaCheck(Path xsd, Key<Path> setting, ValidationCode code) {
        this.code = code;
        try {
            SchemaFactory factory = SchemaFactory.newDefaultInstance();
            // The xml.xsd that comes with ICCU's schema has a DOCTYPE.
            factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "file");
            factory.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "file");
            schema = factory.newSchema(xsd.toFile());
        } catch (SAXException e) {
            throw new UsageException(
                    "The setting " + setting.name() + " must name an XSD whose parts are all local files. " + xsd
                            + " cannot be loaded: " + e.getMessage());
        }
    }

    public List<Finding> check(String xml, String where) {
        try {
            return check(new InputSource(new StringReader(xml)), where);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** For a file that a {@link DocumentReader} has found to be within its limits. */
    List<Finding> check(Path xml) throws IOException {
        try (InputStream in = Files.newInputStream(xml)) {
            return check(new InputSource(in), xml.toString());
        }
    }

    private List<Finding> check(InputSource xml, String where) throws IOException {
        // The parser often says two things about one mistake; the first is the more precise.
        Map<String, Finding> byPlace = new LinkedHashMap<>();
        DefaultHandler collector = new DefaultHandler() {
            @Override
            public void error(SAXParseException e) {
                if (byPlace.size() < MOST_FINDINGS) {
                    byPlace.putIfAbsent(e.getLineNumber() + ":" + e.getColumnNumber(), refusal(e, where));
                }
            }
        };
        try {
            var validator = schema.newValidator();
            validator.setErrorHandler(collector);
            validator.validate(new SAXSource(new GuardedReader(Integer.MAX_VALUE), xml));
        } catch (SAXException e) {
            byPlace.put("end", refusal(e, where));
        }
        return List.copyOf(byPlace.values());
    }

    private Finding refusal(SAXException e, String where) {
        String line = e instanceof SAXParseException located ? ":" + located.getLineNumber() : "";
        return code.at(where + line, String.valueOf(e.getMessage()));
    }
}
