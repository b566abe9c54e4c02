package org.magpipe.validation;

import java.io.IOException;
import java.io.InputStream;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.apache.commons.io.input.ProxyInputStream;
import org.magpipe.finding.Finding;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;
import org.xml.sax.helpers.LocatorImpl;
import org.xml.sax.helpers.XMLFilterImpl;

/**
 * Reads a stranger's XML: no DTD, no entities, and limits. It puts {@code <?line N?>} first in every element, because
 * Saxon-HE does not tell a stylesheet the line of a node.
 */
final class GuardedReader extends XMLFilterImpl {
    static final int DEEPEST = 64;
    static final int MOST_ELEMENTS = 2_500_000;
    static final int LONGEST_VALUE_KB = 256;

    /** The document may be well-formed, but we read no further. */
    static final class Refusal extends SAXParseException {
        private final ValidationCode code;
        private final int limit;

        private Refusal(ValidationCode code, int limit, Locator place) {
            super(code.id(), place);
            this.code = code;
            this.limit = limit;
        }

        Finding at(String document) {
            return code.at(document + ":" + getLineNumber(), limit);
        }
    }

    private static final class Overrun extends IOException {}

    /** The parser holds a whole attribute or comment before it tells us of it, so the limit is on the bytes. */
    private final class Metered extends ProxyInputStream {
        Metered(InputStream in) {
            super(in);
        }

        @Override
        protected void afterRead(int count) throws Overrun {
            bytesSinceTag += count;
            if (bytesSinceTag > LONGEST_VALUE_KB * 1024) {
                throw new Overrun();
            }
        }
    }

    private int bytesSinceTag;
    private Locator locator = new LocatorImpl();
    private int depth;
    private int elements;

    private final int mostElements;

    GuardedReader(int mostElements) {
        super(parser());
        this.mostElements = mostElements;
    }

    /** A parser that opens nothing but the document itself. */
    static XMLReader parser() {
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
            factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
            factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
            return factory.newSAXParser().getXMLReader();
        } catch (ParserConfigurationException | SAXException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void parse(InputSource input) throws SAXException, IOException {
        getParent().setProperty("http://xml.org/sax/properties/lexical-handler", new DefaultHandler2() {
            @Override
            public void startDTD(String name, String publicId, String systemId) throws SAXException {
                throw new Refusal(ValidationCode.MAG_DOCTYPE, 0, locator);
            }
        });
        try {
            super.parse(input.getByteStream() == null ? input : new InputSource(new Metered(input.getByteStream())));
        } catch (Overrun e) {
            throw new Refusal(ValidationCode.MAG_VALUE_TOO_LONG, LONGEST_VALUE_KB, locator);
        }
    }

    @Override
    public void setDocumentLocator(Locator locator) {
        this.locator = locator;
        super.setDocumentLocator(locator);
    }

    @Override
    public void startElement(String uri, String localName, String name, Attributes attributes) throws SAXException {
        if (++depth > DEEPEST) {
            throw new Refusal(ValidationCode.MAG_TOO_DEEP, DEEPEST, locator);
        }
        if (++elements > mostElements) {
            throw new Refusal(ValidationCode.MAG_TOO_MANY_ELEMENTS, mostElements, locator);
        }
        bytesSinceTag = 0;
        super.startElement(uri, localName, name, attributes);
        super.processingInstruction("line", Integer.toString(locator.getLineNumber()));
    }

    @Override
    public void endElement(String uri, String localName, String name) throws SAXException {
        depth--;
        super.endElement(uri, localName, name);
    }

    /** The document's own instructions mean nothing to MAG, and must not pass for ours. */
    @Override
    public void processingInstruction(String target, String data) {}
}
