package org.magpipe.validation;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.sf.saxon.s9api.XdmNode;
import org.jspecify.annotations.Nullable;
import org.magpipe.finding.Finding;
import org.magpipe.internal.Internal;
import org.magpipe.settings.Keys;
import org.magpipe.settings.Settings;

/** Holds a METS against the profile, and against the schema of the settings. Thread-safe. */
@Internal
public final class MetsRules {
    public static final String SUFFIX = ".mets.xml";
    static final String NAMESPACE = "http://www.loc.gov/METS/";
    private static final Xslt PROFILE = new Xslt("validate-mets.xsl");

    private final @Nullable SchemaCheck schema;

    public MetsRules(Settings settings) {
        schema = settings.find(Keys.METS_SCHEMA)
                .map(xsd -> new SchemaCheck(xsd, Keys.METS_SCHEMA, ValidationCode.METS_SCHEMA_REFUSES))
                .orElse(null);
    }

    public static void warmUp() {
        PROFILE.prepare();
    }

    /** For a METS that magpipe has just made. */
    public List<Finding> check(XdmNode mets, String text, String where, boolean ipac) {
        return Stream.concat(
                        profile(mets, where, ipac, Repeats.LISTED).stream(),
                        schema == null ? Stream.empty() : schema.check(text, where).stream())
                .toList();
    }

    List<Finding> check(XdmNode mets, Path file, ValidationOptions options) throws IOException {
        List<Finding> findings = new ArrayList<>(
                profile(mets, file.toString(), options.settings().get(Keys.METS_IPAC), options.listed()));
        if (schema != null && !isOtherProfile(findings)) {
            findings.addAll(schema.check(file));
        }
        return findings;
    }

    static boolean isOtherProfile(List<Finding> findings) {
        return findings.stream().anyMatch(finding -> finding.code().equals(ValidationCode.METS_OTHER_PROFILE.id()));
    }

    static List<Finding> profile(XdmNode mets, String where, boolean ipac, int listed) {
        return Violations.read(Xslt.text(PROFILE.run(mets, Map.of("ipac", ipac, "listed", listed))), where);
    }
}
