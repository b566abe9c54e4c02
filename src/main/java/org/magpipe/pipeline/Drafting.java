package org.magpipe.pipeline;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.camel.Exchange;
import org.magpipe.finding.Effect;
import org.magpipe.finding.Finding;
import org.magpipe.internal.Internal;
import org.magpipe.ledger.Ledger;
import org.magpipe.mag.Assembler;
import org.magpipe.mag.Contents;
import org.magpipe.mag.xml.Metadigit;
import org.magpipe.plan.Dossier;
import org.magpipe.plan.Plan;
import org.magpipe.settings.Key;
import org.magpipe.settings.Keys;
import org.magpipe.settings.Settings;
import org.magpipe.stage.BuildInput;
import org.magpipe.stage.Draft;
import org.magpipe.stage.PackageDocuments;
import org.magpipe.stage.RenderedPackage;
import org.magpipe.stage.StructuredResource;
import org.magpipe.store.Store;
import org.magpipe.validation.IccuRefusals;
import org.magpipe.validation.SchemaCheck;
import org.magpipe.validation.Violations;

/** The render step's own code, around the stylesheets: what goes into the XML, and what its validation means. */
public final class Drafting {
    private static final String ASSEMBLED = "assembled";
    private static final String JOB = "job";

    private final Store store;
    private final PieceChanges pieceChanges;
    private final Function<String, Settings> zoneSettings;
    private final Optional<SchemaCheck> schema;
    private final Effect provisionalSettings;

    /** What waits in the exchange while its body is XML. */
    private record Assembled(StructuredResource resource, List<Finding> findings) {}

    Drafting(
            Ledger ledger,
            Store store,
            Function<String, Settings> zoneSettings,
            Optional<SchemaCheck> schema,
            Effect provisionalSettings) {
        this.store = store;
        this.pieceChanges = new PieceChanges(ledger);
        this.zoneSettings = zoneSettings;
        this.schema = schema;
        this.provisionalSettings = provisionalSettings;
    }

    @Internal
    public Metadigit assembleMag(StructuredResource resource, Exchange exchange) throws IOException {
        BuildInput input = resource.classified().input();
        Dossier dossier = input.dossier();
        Plan plan = resource.classified().plan();
        Instant creation = store.creation(dossier.id()).orElse(input.claim().created());
        Instant now = Instant.now();
        Assembler.Output output = Assembler.assemble(new Assembler.Input(
                dossier.id(),
                store.hrefFolder(dossier.id(), dossier.folder()),
                dossier.rules(),
                creation,
                now.isBefore(creation) ? creation : now,
                plan.bib(),
                plan.layout(),
                resource.contents(),
                dossier.rightsCleared()));
        List<Finding> findings = Draft.joined(resource.classified().findings(), output.findings());
        exchange.setProperty(ASSEMBLED, new Assembled(resource, Draft.joined(findings, provisional(input))));
        exchange.getMessage().setHeader("rightsCleared", dossier.rightsCleared());
        return output.document();
    }

    @Internal
    public RenderedPackage judgeMag(String report, Exchange exchange) {
        String xml = requireNonNull(exchange.getProperty("xml", String.class));
        Assembled assembled = requireNonNull(exchange.getProperty(ASSEMBLED, Assembled.class));
        String where = assembled.resource().classified().input().dossier().id() + ".xml";
        List<Finding> findings =
                Draft.joined(assembled.findings(), IccuRefusals.asErrors(Violations.read(report, where)));
        return new RenderedPackage(
                assembled.resource(),
                PackageDocuments.of(xml),
                Draft.joined(
                        findings, schema.map(check -> check.check(xml, where)).orElse(List.of())));
    }

    @Internal
    public RenderedPackage compareWithEarlier(RenderedPackage rendered) {
        BuildInput input = rendered.classified().input();
        return new RenderedPackage(
                rendered.structured(),
                rendered.documents(),
                Draft.joined(
                        rendered.findings(),
                        pieceChanges.of(
                                input.claim(),
                                rendered.documents(),
                                input.dossier().id() + ".xml")));
    }

    /** @deprecated The route no longer passes a {@link Job}. */
    @Deprecated
    public Plan plan(Job job, Exchange exchange) {
        exchange.setProperty(JOB, job);
        return job.classified().plan();
    }

    /** @deprecated The route no longer passes a {@link Job}. */
    @Deprecated
    public Metadigit assemble(Contents contents, Exchange exchange) throws IOException {
        return assembleMag(
                new StructuredResource(
                        requireNonNull(exchange.getProperty(JOB, Job.class)).classified(), contents),
                exchange);
    }

    /** @deprecated The route no longer passes a {@link Job}. */
    @Deprecated
    public Job judge(String report, Exchange exchange) {
        return Job.of(judgeMag(report, exchange));
    }

    private List<Finding> provisional(BuildInput input) {
        Settings settings = zoneSettings.apply(input.ref().zone());
        String missing = Stream.of(Keys.STPROG, Keys.AGENCY)
                .filter(key -> settings.find(key).isEmpty())
                .map(Key::name)
                .collect(Collectors.joining(", "));
        return missing.isEmpty()
                ? List.of()
                : List.of(PipelineCode.SETTINGS_PROVISIONAL
                        .at(input.dossier().id() + ".xml", missing)
                        .as(provisionalSettings));
    }
}
