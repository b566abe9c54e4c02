package org.magpipe.pipeline;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.magpipe.catalogue.RecordDetails;
import org.magpipe.classify.ClassifyCode;
import org.magpipe.finding.Effect;
import org.magpipe.finding.Finding;
import org.magpipe.internal.Internal;
import org.magpipe.mag.SourceDetail;
import org.magpipe.manuscript.ManuscriptDetails;
import org.magpipe.mets.Converter;
import org.magpipe.mets.MetsCode;
import org.magpipe.mets.MetsWriter;
import org.magpipe.plan.Dossier;
import org.magpipe.settings.MetsSettings;
import org.magpipe.settings.Settings;
import org.magpipe.stage.BuildInput;
import org.magpipe.stage.Draft;
import org.magpipe.stage.PackageDocuments;
import org.magpipe.stage.RenderedPackage;
import org.magpipe.store.Store;
import org.magpipe.store.StoreCode;
import org.magpipe.validation.MetsRules;

/** The render step's second document, for the zones that ask for it. */
@Internal
public final class MetsDrafting {
    private final Store store;
    private final Function<String, Settings> zoneSettings;
    private final Function<BuildInput, List<RenderedPackage>> analytics;
    private final @Nullable MetsWriter writer;

    /** @param analytics drafts the analytic records of a host */
    MetsDrafting(
            Settings settings,
            Store store,
            Function<String, Settings> zoneSettings,
            Function<BuildInput, List<RenderedPackage>> analytics) {
        this.store = store;
        this.zoneSettings = zoneSettings;
        this.analytics = analytics;
        boolean used = MetsSettings.enabled(settings)
                || settings.zones().stream().map(zoneSettings).anyMatch(MetsSettings::enabled);
        this.writer = used ? new MetsWriter(settings) : null;
        if (used) {
            WarmUp.inBackground(MetsWriter::warmUp);
        }
    }

    /** An analytic record has no files, and is described in its host's METS. */
    public boolean wantsMets(RenderedPackage rendered) {
        BuildInput input = rendered.classified().input();
        return input.dossier().host() == null
                && MetsSettings.enabled(zoneSettings.apply(input.ref().zone()))
                && rendered.validDocuments().isPresent();
    }

    /** An error here keeps the MAG back too: a revision has both documents, or neither. */
    public RenderedPackage addMets(RenderedPackage rendered) throws IOException {
        BuildInput input = rendered.classified().input();
        Settings zone = zoneSettings.apply(input.ref().zone());
        String name = input.dossier().id() + MetsRules.SUFFIX;
        List<String> missing = MetsSettings.missing(zone);
        if (!missing.isEmpty()) {
            return with(
                    rendered,
                    rendered.documents(),
                    List.of(MetsCode.METS_SETTING_MISSING.at(name, String.join(", ", missing))));
        }
        List<RenderedPackage> parts = analytics.apply(input).stream()
                .filter(part -> isBeyondDoubt(part, rendered))
                .toList();
        Map<String, List<SourceDetail>> details = Stream.concat(Stream.of(rendered), parts.stream())
                .map(each -> each.classified().input().dossier())
                .collect(Collectors.toMap(dossier -> dossier.id().value(), MetsDrafting::details));
        MetsWriter.Result result = requireNonNull(writer)
                .ofPackage(
                        input.dossier().id(),
                        rendered.documents().mag(),
                        parts.stream().map(part -> part.documents().mag()).toList(),
                        details,
                        rendered.classified().plan().layout().files(),
                        zone);
        PackageDocuments documents =
                result.text().map(text -> rendered.documents().with(name, text)).orElse(rendered.documents());
        Optional<Path> place = store.sharedFolder().map(folder -> folder.resolve(name));
        boolean taken = place.isPresent() && Converter.isForeign(place.get());
        return with(
                rendered,
                documents,
                Draft.joined(
                        result.findings(), taken ? List.of(StoreCode.PACKAGE_NAME_TAKEN.at(name, name)) : List.of()));
    }

    /** A doubt that the host shares is settled by the host's review. */
    private static boolean isBeyondDoubt(RenderedPackage analytic, RenderedPackage host) {
        return analytic.validDocuments().isPresent()
                && analytic.findings().stream()
                        .filter(finding -> finding.effect() == Effect.REVIEW)
                        .allMatch(doubt -> doubt.code().equals(ClassifyCode.ANALYTIC_HOST_IN_REVIEW.id())
                                || host.findings().stream()
                                        .anyMatch(own -> own.message().equals(doubt.message())));
    }

    private static List<SourceDetail> details(Dossier dossier) {
        if (dossier.tei() != null) {
            return ManuscriptDetails.of(dossier.tei());
        }
        return dossier.record() == null ? List.of() : RecordDetails.of(dossier.record());
    }

    private static RenderedPackage with(RenderedPackage rendered, PackageDocuments documents, List<Finding> more) {
        return new RenderedPackage(rendered.structured(), documents, Draft.joined(rendered.findings(), more));
    }
}
