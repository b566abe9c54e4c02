package org.magpipe.validation;

import static java.util.Objects.requireNonNull;

import java.io.StringReader;
import java.util.HashMap;
import java.util.Map;
import javax.xml.transform.sax.SAXSource;
import javax.xml.transform.stream.StreamSource;
import net.sf.saxon.s9api.Processor;
import net.sf.saxon.s9api.QName;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.Serializer;
import net.sf.saxon.s9api.XdmDestination;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XdmValue;
import net.sf.saxon.s9api.Xslt30Transformer;
import net.sf.saxon.s9api.XsltExecutable;
import org.jspecify.annotations.Nullable;
import org.magpipe.internal.Internal;
import org.xml.sax.InputSource;

/** One stylesheet of xslt/, for use outside a route. It is compiled once, when it is first needed. Thread-safe. */
@Internal
public final class Xslt {
    /** A tree can only be read by the Saxon that built it. */
    public static final Processor SAXON = new Processor(false);

    private final String name;
    private @Nullable XsltExecutable compiled;

    public Xslt(String name) {
        this.name = name;
    }

    /** @param parameters Java strings, numbers and booleans, or Saxon's own values */
    public XdmValue run(XdmNode document, Map<String, ?> parameters) {
        try {
            Xslt30Transformer transformer = compiled().load30();
            Map<QName, XdmValue> values = new HashMap<>();
            parameters.forEach((key, value) -> values.put(new QName(key), XdmValue.makeValue(value)));
            transformer.setStylesheetParameters(values);
            transformer.setGlobalContextItem(document);
            return transformer.applyTemplates(document);
        } catch (SaxonApiException e) {
            throw new IllegalStateException(name + " failed", e);
        }
    }

    /** Compiles it now. */
    public void prepare() {
        try {
            compiled();
        } catch (SaxonApiException e) {
            throw new IllegalStateException(name + " failed", e);
        }
    }

    private synchronized XsltExecutable compiled() throws SaxonApiException {
        if (compiled == null) {
            compiled = SAXON.newXsltCompiler()
                    .compile(new StreamSource(requireNonNull(Xslt.class.getResource("/xslt/" + name), name)
                            .toString()));
        }
        return compiled;
    }

    /** For a document that magpipe wrote. A stranger's is for {@link DocumentReader}. */
    public static XdmNode parse(String xml) {
        try {
            return SAXON.newDocumentBuilder()
                    .build(new SAXSource(GuardedReader.parser(), new InputSource(new StringReader(xml))));
        } catch (SaxonApiException e) {
            throw new IllegalArgumentException("Not XML", e);
        }
    }

    /** Without a declaration, and with no white space added. */
    public static String text(XdmValue node) {
        try {
            Serializer serializer = SAXON.newSerializer();
            serializer.setOutputProperty(Serializer.Property.OMIT_XML_DECLARATION, "yes");
            return serializer.serializeNodeToString((XdmNode) node.itemAt(0));
        } catch (SaxonApiException e) {
            throw new IllegalStateException(e);
        }
    }

    /** A copy of an element, as a document of its own. */
    static XdmNode asDocument(XdmNode element) {
        try {
            XdmDestination copy = new XdmDestination();
            SAXON.writeXdmValue(element, copy);
            return copy.getXdmNode();
        } catch (SaxonApiException e) {
            throw new IllegalStateException(e);
        }
    }
}
