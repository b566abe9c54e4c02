package org.magpipe.pipeline;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import javax.xml.transform.Source;
import javax.xml.transform.Templates;
import javax.xml.transform.TransformerConfigurationException;
import javax.xml.transform.stream.StreamSource;
import net.sf.saxon.TransformerFactoryImpl;
import org.apache.commons.io.FilenameUtils;

/** Saxon, for routes/render.yaml. Each stylesheet of xslt/ is compiled once, by the route or by {@link WarmUp} ahead of it. */
public final class Stylesheets extends TransformerFactoryImpl {
    private static final Map<String, Templates> COMPILED = new HashMap<>();

    @Override
    public Templates newTemplates(Source source) throws TransformerConfigurationException {
        return compiled(FilenameUtils.getName(source.getSystemId()));
    }

    static synchronized Templates compiled(String name) throws TransformerConfigurationException {
        Templates templates = COMPILED.get(name);
        if (templates == null) {
            String url = requireNonNull(Stylesheets.class.getResource("/xslt/" + name), name)
                    .toString();
            templates = new TransformerFactoryImpl().newTemplates(new StreamSource(url));
            COMPILED.put(name, templates);
        }
        return templates;
    }
}
