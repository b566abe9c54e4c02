package org.magpipe.validation;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.streams.Steps;
import org.jspecify.annotations.Nullable;
import org.magpipe.finding.Finding;
import org.magpipe.internal.Internal;
import org.magpipe.settings.Keys;
import org.magpipe.settings.Settings;

/** Checks anyone's MAG or METS file with its media, by the stylesheets that the pipeline uses. Thread-safe. */
public final class Validator {
    static final int MOST_MEGABYTES = 128;
    static final String OAI = "http://www.openarchives.org/OAI/2.0/";
    private static final Xslt RULES = new Xslt("validate.xsl");

    /** The media are checked once the tree has been let go. */
    private record Reading(List<Finding> findings, Supplier<List<Finding>> media) {
        Reading(List<Finding> findings) {
            this(findings, List::of);
        }
    }

    private final ValidationOptions options;
    private final DocumentReader reader;
    private final MetsRules mets;
    private final @Nullable SchemaCheck schema;

    /** @param xsd a schema for a second check, or null */
    public Validator(boolean rightsCleared, @Nullable Path xsd) {
        this(ValidationOptions.of(Settings.of(Map.of(
                Keys.RIGHTS_CLEARED.name(),
                String.valueOf(rightsCleared),
                Keys.SCHEMA.name(),
                Objects.toString(xsd, "")))));
    }

    @Internal
    public Validator(ValidationOptions options) {
        this.options = options;
        this.mets = new MetsRules(options.settings());
        this.reader = new DocumentReader(options.settings());
        this.schema = options.settings().find(Keys.SCHEMA).map(SchemaCheck::new).orElse(null);
    }

    /** Each finding's place is the path as given, a colon and a line. A file that cannot be read is a finding too. */
    public List<Finding> check(Path xml) {
        Reading reading = reader.read(xml, document -> read(xml, document), refusal -> new Reading(List.of(refusal)));

        List<Finding> media = reading.media().get();
        List<Finding> findings = Stream.concat(
                        reading.findings().stream(), Repeats.counted(media, options.listed()).stream())
                .toList();
        return options.iccu() ? IccuRefusals.asErrors(findings) : findings;
    }

    private Reading read(Path xml, XdmNode document) throws IOException {
        if (document.select(Steps.child(OAI, "OAI-PMH")).exists()) {
            return new Reading(checkReply(document, xml.toString()));
        }
        if (isMets(document)) {
            List<Finding> found = mets.check(document, xml, options);
            return options.media() && !MetsRules.isOtherProfile(found)
                    ? new Reading(found, new MetsMedia(document, xml, options.root())::check)
                    : new Reading(found);
        }
        List<Finding> findings =
                new ArrayList<>(checkRules(document, xml.toString(), options.root() != null, !options.media()));
        if (schema != null) {
            findings.addAll(schema.check(xml));
        }
        if (!options.media() && options.root() == null) {
            return new Reading(findings);
        }
        Claims claims = Claims.of(document);
        MediaCheck media = new MediaCheck(xml, options);
        boolean climbs =
                findings.stream().anyMatch(finding -> finding.code().equals(ValidationCode.MAG_HREF_OUTSIDE.id()));
        return new Reading(findings, () -> media.check(claims, climbs));
    }

    private static boolean isMets(XdmNode document) {
        return document.select(Steps.child(MetsRules.NAMESPACE, "mets")).exists();
    }

    /** A harvested record has no folder, so its hrefs can lead out of none. */
    private List<Finding> checkReply(XdmNode reply, String where) {
        List<XdmNode> records = reply.select(Steps.child().then(Steps.child()).then(Steps.child(OAI, "record")))
                .toList();
        List<Finding> findings = new ArrayList<>();
        if (records.isEmpty()) {
            findings.add(ValidationCode.MAG_REPLY_EMPTY.at(where));
        }
        for (XdmNode record : records) {
            boolean deleted = record.select(Steps.child(OAI, "header"))
                    .anyMatch(header -> "deleted".equals(header.attribute("status")));
            List<XdmNode> content = record.select(Steps.child(OAI, "metadata").then(Steps.child("*")))
                    .toList();
            if (content.isEmpty() && !deleted) {
                findings.add(
                        ValidationCode.MAG_ELEMENT_MISSING.at(where + ":" + Claims.line(record), "record", "metadata"));
            }
            for (XdmNode mag : content) {
                XdmNode document = Xslt.asDocument(mag);
                if (isMets(document)) {
                    findings.addAll(MetsRules.profile(
                            document, where, options.settings().get(Keys.METS_IPAC), options.listed()));
                    continue;
                }
                findings.addAll(checkRules(document, where, true, true));
                if (schema != null) {
                    schema.check(Xslt.text(mag), where)
                            .forEach(refusal -> findings.add(new Finding(
                                    refusal.code(),
                                    refusal.effect(),
                                    where + ":" + Claims.line(mag),
                                    refusal.message(),
                                    refusal.remedy())));
                }
            }
        }
        return findings;
    }

    private List<Finding> checkRules(XdmNode document, String where, boolean mayClimb, boolean withoutMedia) {
        return Violations.read(
                Xslt.text(RULES.run(
                        document,
                        Map.of(
                                "rightsCleared",
                                options.settings().get(Keys.RIGHTS_CLEARED),
                                "mayClimb",
                                mayClimb,
                                "withoutMedia",
                                withoutMedia,
                                "listed",
                                options.listed()))),
                where);
    }
}
