package org.magpipe.mets;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import net.sf.saxon.s9api.XdmMap;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.XdmValue;
import org.magpipe.finding.Finding;
import org.magpipe.finding.State;
import org.magpipe.internal.Internal;
import org.magpipe.mag.SourceDetail;
import org.magpipe.media.MediaFile;
import org.magpipe.resource.ResourceId;
import org.magpipe.settings.Keys;
import org.magpipe.settings.MetsSettings;
import org.magpipe.settings.Settings;
import org.magpipe.validation.MeasuredMedia;
import org.magpipe.validation.MetsRules;
import org.magpipe.validation.MimeTypes;
import org.magpipe.validation.ValidationCode;
import org.magpipe.validation.Violations;
import org.magpipe.validation.Xslt;

/** Makes the METS of a MAG, and checks it. Thread-safe. */
@Internal
public final class MetsWriter {
    private static final Xslt MAPPING = new Xslt("mets.xsl");
    private static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>";

    /** @param text empty where a finding is an error */
    public record Result(Optional<String> text, List<Finding> findings) {}

    private record Mapped(Optional<XdmNode> mets, List<Finding> findings) {}

    private final MetsRules rules;

    /** @param settings for {@code mets.schema}, which no zone overrides */
    public MetsWriter(Settings settings) {
        rules = new MetsRules(settings);
    }

    /** Compiles the stylesheets, for a caller with a core to spare. */
    public static void warmUp() {
        MAPPING.prepare();
        MetsRules.warmUp();
    }

    /**
     * The METS of a MAG that magpipe wrote, or of a view of one, without any check of the result.
     *
     * @param zone settings for which {@link MetsSettings#missing} is empty
     * @return a whole document; empty where there can be none, as for a MAG without files
     */
    public static Optional<String> ofMag(String mag, Settings zone) {
        MetsSettings.require(zone);
        return map(new MetsInput(Xslt.parse(mag), "", Instant.EPOCH, "", List.of(), Map.of(), List.of()), zone)
                .mets()
                .map(MetsWriter::text);
    }

    /**
     * For a package that is being built.
     *
     * @param analytics the MAG of each of its analytic records
     * @param details of the package's record and of those, by identifier
     */
    public Result ofPackage(
            ResourceId id,
            String mag,
            List<String> analytics,
            Map<String, List<SourceDetail>> details,
            List<MediaFile> files,
            Settings zone) {
        List<MeasuredMedia.Measured> measured = files.stream()
                .map(file -> new MeasuredMedia.Measured(file, MimeTypes.of(file)))
                .toList();
        return write(
                new MetsInput(
                        Xslt.parse(mag),
                        id + ".xml",
                        Instant.EPOCH,
                        "",
                        analytics.stream().map(Xslt::parse).toList(),
                        details,
                        measured),
                zone,
                id + MetsRules.SUFFIX);
    }

    /** @param where the name of the METS in findings */
    Result write(MetsInput input, Settings zone, String where) {
        Mapped mapped = map(input, zone);
        List<Finding> findings = new ArrayList<>(mapped.findings());
        Optional<String> text = mapped.mets().map(MetsWriter::text);
        mapped.mets()
                .ifPresent(mets ->
                        findings.addAll(rules.check(mets, text.orElseThrow(), where, zone.get(Keys.METS_IPAC))));
        // The mapping has said so already, and leaves the decision to a person.
        findings.removeIf(finding -> finding.code().equals(ValidationCode.METS_INVENTORY_MISSING.id()));
        return new Result(text.filter(any -> State.of(findings).hasPackage()), findings);
    }

    private static Mapped map(MetsInput input, Settings zone) {
        Map<String, Object> details = new HashMap<>();
        input.details()
                .forEach((id, known) -> details.put(
                        id, new XdmValue(known.stream().map(MetsWriter::asMap).toList())));
        Map<String, Object> measured = new HashMap<>();
        input.files().forEach(file -> measured.put(file.file().md5(), MeasuredValues.of(file)));
        XdmValue result = MAPPING.run(
                input.mag(),
                Map.of(
                        "settings",
                        MetsSettings.values(zone),
                        "fileTime",
                        input.fileTime().truncatedTo(ChronoUnit.SECONDS).toString(),
                        "prefix",
                        input.prefix(),
                        "analytics",
                        new XdmValue(input.analytics()),
                        "details",
                        details,
                        "measured",
                        measured));
        return new Mapped(
                result.size() > 1 ? Optional.of((XdmNode) result.itemAt(1)) : Optional.empty(),
                Violations.read(Xslt.text(result), input.where(), List.of(MetsCode.values())));
    }

    private static XdmMap asMap(SourceDetail detail) {
        Map<String, String> values = new HashMap<>(detail.qualities());
        values.putAll(Map.of("kind", detail.kind(), "text", detail.text()));
        return XdmMap.makeMap(values);
    }

    private static String text(XdmNode mets) {
        return DECLARATION + Xslt.text(mets);
    }
}
