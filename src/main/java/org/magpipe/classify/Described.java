package org.magpipe.classify;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.magpipe.catalogue.Catalogue;
import org.magpipe.catalogue.CatalogueCode;
import org.magpipe.catalogue.Description;
import org.magpipe.finding.Finding;
import org.magpipe.internal.Internal;
import org.magpipe.mag.Bib;
import org.magpipe.marc.MarcRecord;
import org.magpipe.plan.Dossier;
import org.magpipe.resource.PackageRules;
import org.magpipe.resource.ResourceId;

/**
 * What the record and the resources sheet say about a resource.
 *
 * @param known false where neither describes it; the description is then blank
 */
@Internal
public record Described(Description description, boolean known, List<Finding> findings) implements ResourceDescription {
    private static final Pattern BID = Pattern.compile("[A-Z][A-Z0-9]{3}\\d{6}");
    private static final Pattern MANUSCRIPT = Pattern.compile("CNMD[_-]?\\d+");

    static Described of(Dossier dossier) {
        ResourceSheet sheet = new ResourceSheet(dossier.rows().resources());
        MarcRecord record = dossier.record();
        List<Finding> findings = new ArrayList<>(sheet.findings());
        Description description;
        if (record == null || record.leader().startsWith("d", 5)) {
            Optional<Finding> lack = lack(dossier, sheet);
            description = sheet.fill(blank(dossier));
            if (lack.isPresent()) {
                findings.add(lack.get());
                return new Described(description, false, findings);
            }
        } else {
            Description catalogued = Description.of(record, dossier.catalogue());
            catalogued.findings().stream()
                    .filter(finding ->
                            !(sheet.hasTitle() && finding.code().equals(CatalogueCode.CATALOGUE_NO_TITLE.id())))
                    .forEach(findings::add);
            sheet.otherInventory(catalogued).ifPresent(findings::add);
            description = sheet.fill(catalogued);
        }
        obstacle(dossier, description).ifPresent(findings::add);
        return new Described(description, true, findings);
    }

    /** A BID has a record, which would replace a package made from the sheet alone. So it is waited for. */
    private static Optional<Finding> lack(Dossier dossier, ResourceSheet sheet) {
        ClassifyCode code;
        if (dossier.record() != null) {
            code = ClassifyCode.RECORD_WITHDRAWN;
        } else if (MANUSCRIPT.matcher(dossier.id().key()).matches()) {
            code = ClassifyCode.RESOURCE_TEI_MISSING;
        } else if (BID.matcher(dossier.id().key()).matches()) {
            code = ClassifyCode.RECORD_MISSING;
        } else if (sheet.hasTitle()) {
            return Optional.empty();
        } else {
            code = ClassifyCode.RESOURCE_UNDESCRIBED;
        }
        Finding lack = code.at(dossier.folder(), dossier.id());
        return Optional.of(dossier.record() == null ? withLikelyRecords(lack, dossier) : lack);
    }

    /** They are only named: which of them was meant, if any, is for the depositor to say. */
    private static Finding withLikelyRecords(Finding lack, Dossier dossier) {
        Catalogue catalogue = dossier.catalogue();
        String likely = catalogue.oneSlipFrom(dossier.id()).stream()
                .map(id -> id
                        + catalogue
                                .find(id)
                                .map(record ->
                                        " «" + Description.of(record, catalogue).title() + "»")
                                .orElse(""))
                .collect(Collectors.joining(", "));
        return likely.isEmpty()
                ? lack
                : new Finding(
                        lack.code(),
                        lack.effect(),
                        lack.where(),
                        ClassifyCode.phrase("slip.message", lack.message(), likely),
                        ClassifyCode.phrase("slip.remedy", lack.remedy(), likely));
    }

    private static Optional<Finding> obstacle(Dossier dossier, Description record) {
        if (dossier.host() != null) {
            return Optional.empty();
        }
        return obstacle(record, dossier.rules(), dossier.folder(), dossier.id());
    }

    /** Why a record can have no package from a folder of its own. */
    static Optional<Finding> obstacle(Description record, PackageRules rules, String where, ResourceId id) {
        Description.Link host = record.host();
        if (record.sound() && record.box()) {
            return Optional.of(ClassifyCode.RECORD_BOX.at(where, record.title()));
        }
        if (record.sound() && host != null && !record.inventoried()) {
            return Optional.of(ClassifyCode.RECORD_ANALYTIC.at(where, id, host.title()));
        }
        if (rules.inventoryRequired() && !record.inventoried()) {
            return Optional.of(ClassifyCode.INVENTORY_MISSING.at(where, id));
        }
        return Optional.empty();
    }

    private static Description blank(Dossier dossier) {
        boolean sound = dossier.files().stream().anyMatch(file -> file.audio() != null);
        // Whether it is music, nobody has said.
        Map<Bib.Dc, List<String>> elements = sound ? Map.of(Bib.Dc.TYPE, List.of("registrazione sonora")) : Map.of();
        return new Description(
                new Bib('m', elements, List.of(), null),
                "",
                List.of(),
                sound,
                false,
                false,
                0,
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                null,
                List.of());
    }
}
