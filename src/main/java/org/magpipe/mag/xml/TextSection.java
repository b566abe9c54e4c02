package org.magpipe.mag.xml;

import jakarta.xml.bind.annotation.XmlElement;
import jakarta.xml.bind.annotation.XmlType;
import org.jspecify.annotations.Nullable;
import org.magpipe.internal.Internal;

/** An {@code ocr}; or a {@code doc}, which is the same without a source. */
@Internal
@XmlType(
        propOrder = {
            "sequenceNumber",
            "nomenclature",
            "usage",
            "file",
            "md5",
            "source",
            "filesize",
            "format",
            "datetimecreated"
        })
public final class TextSection {
    @XmlElement(name = "sequence_number")
    public int sequenceNumber;

    public @Nullable String nomenclature;
    public int usage;
    public final Link file = new Link();
    public @Nullable String md5;
    public @Nullable Link source;
    public @Nullable Long filesize;
    public final Niso.Format format = new Niso.Format();
    public @Nullable String datetimecreated;
}
