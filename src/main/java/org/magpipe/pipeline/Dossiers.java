package org.magpipe.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.magpipe.catalogue.Catalogue;
import org.magpipe.finding.Finding;
import org.magpipe.finding.State;
import org.magpipe.internal.Internal;
import org.magpipe.ledger.Claim;
import org.magpipe.ledger.DescriptionClaims;
import org.magpipe.ledger.Folders;
import org.magpipe.ledger.Ledger;
import org.magpipe.ledger.Records;
import org.magpipe.ledger.Revision;
import org.magpipe.ledger.Snapshot;
import org.magpipe.manuscript.ManuscriptCode;
import org.magpipe.marc.MarcRecord;
import org.magpipe.marc.RecordRepair;
import org.magpipe.media.MediaFile;
import org.magpipe.plan.Dossier;
import org.magpipe.plan.DossierContext;
import org.magpipe.resource.Ref;
import org.magpipe.resource.ResourceId;
import org.magpipe.settings.Keys;
import org.magpipe.settings.Settings;
import org.magpipe.sheet.Corrections;
import org.magpipe.sheet.SheetRows;
import org.magpipe.stage.BuildInput;
import org.magpipe.store.Store;

/** Joins what the ledger has about a resource: its folder, its record or description, and its rows in sheets. */
public final class Dossiers {
    private final Ledger ledger;
    private final Store store;
    private final Function<String, Settings> zoneSettings;
    private final Predicate<State> hostIsOut;

    Dossiers(Ledger ledger, Store store, Function<String, Settings> zoneSettings, Predicate<State> hostIsOut) {
        this.store = store;
        this.ledger = ledger;
        this.zoneSettings = zoneSettings;
        this.hostIsOut = hostIsOut;
    }

    /** @deprecated The route no longer passes a {@link Job}. */
    @Deprecated
    public Job gather(Claim claim) {
        return Job.of(gatherInput(claim));
    }

    @Internal
    public BuildInput gatherInput(Claim claim) {
        return gatherTrying(claim, null);
    }

    /** {@code tried} takes the place of the cells that are saved. */
    BuildInput gatherTrying(Claim claim, @Nullable Corrections tried) {
        Ref ref = claim.ref();
        Settings settings = zoneSettings.apply(ref.zone());
        Set<ResourceId> needs = ConcurrentHashMap.newKeySet();
        List<Finding> findings = new ArrayList<>();
        Dossier host = null;
        if (claim.host() != null) {
            Ref whole = new Ref(ref.zone(), claim.host());
            host = dossier(whole, settings, needs, new ArrayList<>(), null, null);
            if (!hostIsOut(whole, ref.id(), settings)) {
                findings.add(PipelineCode.RESOURCE_HOST_NOT_READY.at(ref.id().value(), host.id()));
            }
        }
        Dossier dossier = dossier(ref, settings, needs, findings, host, tried);
        return new BuildInput(claim, dossier, needs, List.copyOf(findings), false);
    }

    /** An analytic package points into its host's, so it never goes out first. */
    private boolean hostIsOut(Ref whole, ResourceId analytic, Settings settings) {
        return settings.get(Keys.ANALYTICS)
                && ledger.records().analyticsOf(whole).contains(analytic)
                && ledger.resources().verdict(whole).filter(hostIsOut).isPresent();
    }

    private Dossier dossier(
            Ref ref,
            Settings settings,
            Set<ResourceId> needs,
            List<Finding> findings,
            @Nullable Dossier host,
            @Nullable Corrections tried) {
        needs.add(ref.id());
        Records.Described described = ledger.records().find(ref);
        List<Snapshot> folders =
                ledger.folders().of(ref).stream().map(Folders.Taken::snapshot).toList();
        Optional<Snapshot> folder = folders.stream().findFirst();
        if (folders.size() > 1) {
            findings.add(PipelineCode.RESOURCE_TWO_FOLDERS.at(
                    folders.get(0).folder(),
                    folders.stream().map(Snapshot::folder).collect(Collectors.joining(", "))));
        }
        folder.ifPresent(snapshot -> findings.addAll(snapshot.findings()));
        List<DescriptionClaims.Claimed> claims =
                described.tei() == null ? List.of() : ledger.descriptions().of(ref);
        if (claims.size() > 1) {
            findings.add(ManuscriptCode.TEI_SHARED_IDENTIFIER.at(
                    claims.get(claims.size() - 1).source(),
                    claims.stream()
                            .map(claim ->
                                    claim.shelfmark() + (claim.source().isEmpty() ? "" : " (" + claim.source() + ")"))
                            .collect(Collectors.joining("; "))));
        }
        String charset = settings.find(Keys.CATALOGUE_ENCODING).orElse(null);
        Optional<RecordRepair> repaired = Optional.ofNullable(described.record())
                .map(record -> RecordRepair.of(record, charset, described.id().value()));
        repaired.ifPresent(repair -> findings.addAll(repair.findings()));
        Catalogue catalogue = new Catalogue() {
            @Override
            public Optional<MarcRecord> find(ResourceId id) {
                needs.add(id);
                return Optional.ofNullable(
                                ledger.records().find(new Ref(ref.zone(), id)).record())
                        .map(record ->
                                RecordRepair.of(record, charset, id.value()).record());
            }

            @Override
            public List<ResourceId> oneSlipFrom(ResourceId id) {
                return ledger.records().oneSlipFrom(new Ref(ref.zone(), id));
            }
        };
        List<MediaFile> files = folder.map(Snapshot::files).orElse(List.of());
        Corrections typed = tried != null ? tried : ledger.typing().of(ref).savedCells();
        SheetRows rows = ledger.sheets().of(ref);
        return new Dossier(
                described.id(),
                folder.map(Snapshot::start).orElse(described.id().value()),
                files,
                folder.map(Snapshot::confirmed).orElse(true),
                repaired.map(RecordRepair::record).orElse(null),
                claims.isEmpty()
                        ? described.tei()
                        : claims.get(claims.size() - 1).xml(),
                typed.cells().isEmpty() ? rows : rows.overcome(),
                catalogue,
                settings.rules(),
                host,
                new DossierContext(
                        typed,
                        Map.of(),
                        ledger.revisions().latest(ref).map(Revision::files).orElse(Map.of()),
                        store.inPlace()));
    }

    /** Each analytic record of a host, joined to the host as it is now being built. The host comes to need what they need. */
    List<BuildInput> analyticsOf(BuildInput host) {
        String zone = host.ref().zone();
        Settings settings = zoneSettings.apply(zone);
        List<ResourceId> ids = settings.get(Keys.ANALYTICS) ? ledger.records().analyticsOf(host.ref()) : List.of();
        return ids.stream()
                .map(id -> new Ref(zone, id))
                .filter(ref -> ledger.resources()
                        .verdict(ref)
                        .filter(State.WITHDRAWN::equals)
                        .isEmpty())
                .map(ref -> {
                    List<Finding> findings = new ArrayList<>();
                    Dossier dossier = dossier(ref, settings, host.needs(), findings, host.dossier(), null);
                    return new BuildInput(
                            new Claim(
                                    ref,
                                    0,
                                    0,
                                    host.claim().created(),
                                    host.dossier().id(),
                                    0),
                            dossier,
                            host.needs(),
                            List.copyOf(findings),
                            true);
                })
                .toList();
    }
}
