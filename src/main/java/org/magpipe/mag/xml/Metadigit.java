package org.magpipe.mag.xml;

import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlRootElement;
import jakarta.xml.bind.annotation.XmlType;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.magpipe.internal.Internal;

/** The root of a MAG document. */
@XmlRootElement(name = "metadigit")
@XmlType(propOrder = {"gen", "bib", "stru", "img", "audio", "ocr", "doc"})
public final class Metadigit {
    @XmlAttribute
    public final String version = "2.0.1";

    public @Nullable Gen gen;

    public @Nullable BibSection bib;

    public final List<StruSection> stru = new ArrayList<>();

    public final List<Img> img = new ArrayList<>();

    public final List<Audio> audio = new ArrayList<>();

    @Internal
    public final List<TextSection> ocr = new ArrayList<>();

    @Internal
    public final List<TextSection> doc = new ArrayList<>();
}
