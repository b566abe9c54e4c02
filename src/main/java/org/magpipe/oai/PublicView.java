package org.magpipe.oai;

import java.io.StringReader;
import java.io.StringWriter;
import java.net.URI;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.xml.transform.stream.StreamSource;
import net.sf.saxon.s9api.Processor;
import net.sf.saxon.s9api.QName;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.XdmAtomicValue;
import net.sf.saxon.s9api.Xslt30Transformer;
import net.sf.saxon.s9api.XsltExecutable;
import org.apache.commons.text.StringEscapeUtils;
import org.jspecify.annotations.Nullable;
import org.magpipe.resource.Ref;

/** What anyone may see of a package. */
public final class PublicView {
    private static final Pattern HREF = Pattern.compile("<file [^>]*?xlink:href=\"([^\"]*)\"");
    private final Processor saxon = new Processor(false);
    private final XsltExecutable stylesheet;
    private final URI publicUrl;

    public PublicView(URI publicUrl) {
        this.publicUrl = publicUrl;
        try {
            stylesheet = saxon.newXsltCompiler()
                    .compile(new StreamSource(Objects.requireNonNull(PublicView.class.getResource("/xslt/public.xsl"))
                            .toString()));
        } catch (SaxonApiException e) {
            throw new IllegalStateException(e);
        }
    }

    String mag(Ref ref, int revision, String xml) {
        return transform(xml, publicUrl + "public/" + ref + "/" + revision + "/", null);
    }

    String dublinCore(String xml) {
        return transform(xml, "", new QName("dc"));
    }

    /** The files that the view names, by their paths below the revision's folder. */
    public Set<String> files(String xml) {
        return HREF.matcher(transform(xml, "", null))
                .results()
                .map(href -> URLDecoder.decode(
                        StringEscapeUtils.unescapeXml(href.group(1)).replace("+", "%2B"), StandardCharsets.UTF_8))
                .collect(Collectors.toUnmodifiableSet());
    }

    private String transform(String xml, String base, @Nullable QName mode) {
        try {
            Xslt30Transformer transformer = stylesheet.load30();
            transformer.setStylesheetParameters(Map.of(new QName("base"), new XdmAtomicValue(base)));
            transformer.setInitialMode(mode);
            StringWriter view = new StringWriter();
            transformer.applyTemplates(new StreamSource(new StringReader(xml)), transformer.newSerializer(view));
            return view.toString();
        } catch (SaxonApiException e) {
            throw new IllegalStateException("A stored MAG cannot be read", e);
        }
    }
}
