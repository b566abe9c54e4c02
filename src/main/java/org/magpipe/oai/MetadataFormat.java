package org.magpipe.oai;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The forms in which a record is given. */
enum MetadataFormat {
    OAI_DC("http://www.openarchives.org/OAI/2.0/oai_dc/", "http://www.openarchives.org/OAI/2.0/oai_dc.xsd"),
    MAG("http://www.iccu.sbn.it/metaAG1.pdf", "http://www.iccu.sbn.it/directories/metadigit201/metadigit.xsd"),
    METS("http://www.loc.gov/METS/", "http://www.loc.gov/standards/mets/mets.xsd");

    private final String namespace;
    private final String schema;

    MetadataFormat(String namespace, String schema) {
        this.namespace = namespace;
        this.schema = schema;
    }

    static Optional<MetadataFormat> of(String prefix) {
        return Stream.of(values())
                .filter(format -> format.prefix().equals(prefix))
                .findFirst();
    }

    String prefix() {
        return name().toLowerCase(Locale.ROOT);
    }

    String listed() {
        return "<metadataFormat><metadataPrefix>" + prefix() + "</metadataPrefix><schema>" + schema
                + "</schema><metadataNamespace>" + namespace + "</metadataNamespace></metadataFormat>";
    }
}
