package org.magpipe.pipeline;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.magpipe.finding.Finding;
import org.magpipe.internal.Internal;
import org.magpipe.ledger.Ledger;
import org.magpipe.ledger.Outcome;
import org.magpipe.ledger.Outcomes;
import org.magpipe.ledger.Revision;
import org.magpipe.media.MediaFile;
import org.magpipe.plan.Plan;
import org.magpipe.resource.Ref;
import org.magpipe.stage.BuildInput;
import org.magpipe.stage.ClassifiedResource;
import org.magpipe.stage.Draft;
import org.magpipe.stage.PackageDocuments;
import org.magpipe.store.Parcel;
import org.magpipe.store.Store;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The order that makes a crash harmless: the package is written and synced first, and only then does the ledger name it. */
public final class Publishing {
    private static final Logger LOG = LoggerFactory.getLogger(Publishing.class);

    private final Ledger ledger;
    private final Store store;
    private final boolean announces;

    Publishing(Ledger ledger, Store store, boolean announces) {
        this.ledger = ledger;
        this.store = store;
        this.announces = announces;
    }

    @Internal
    public Outcome storeDraft(Draft draft) throws IOException {
        return store(
                draft.classified(), draft.gravestFirst(), draft.validDocuments().orElse(null));
    }

    /** @deprecated The route no longer passes a {@link Job}. */
    @Deprecated
    public Outcome store(Job job) throws IOException {
        ClassifiedResource resource = job.classified();
        return store(
                resource,
                resource.gravestFirst(),
                resource.hasPlan() ? PackageDocuments.of(requireNonNull(job.xml())) : null);
    }

    private Outcome store(ClassifiedResource resource, List<Finding> findings, @Nullable PackageDocuments documents)
            throws IOException {
        BuildInput input = resource.input();
        Ref ref = input.ref();
        Revision latest = ledger.revisions().latest(ref).orElse(null);
        Plan plan = documents == null ? null : resource.plan();
        Outcome.Fresh fresh = null;
        if (documents != null) {
            fresh = write(resource, findings, documents, latest);
        } else if (latest != null) {
            store.withdraw(ref, latest);
        }
        return new Outcome(
                input.claim(),
                ref.id(),
                resource.decision().title(),
                plan == null ? null : plan.branch(),
                plan == null ? null : plan.reason(),
                findings,
                resource.decision().sheet(),
                Set.copyOf(input.needs()),
                plan != null && input.dossier().rules().analytics()
                        ? ledger.records().analyticsOf(ref)
                        : List.of(),
                fresh,
                documents == null ? null : documents.fingerprint());
    }

    private Outcome.@Nullable Fresh write(
            ClassifiedResource resource, List<Finding> findings, PackageDocuments documents, @Nullable Revision latest)
            throws IOException {
        BuildInput input = resource.input();
        Ref ref = input.ref();
        String fingerprint = documents.fingerprint();
        List<MediaFile> files = resource.plan().layout().packageFiles();
        Parcel parcel = new Parcel(
                ref,
                input.dossier().folder(),
                input.claim().revision() + 1,
                documents.mag(),
                files,
                latest,
                documents.others());
        if (latest != null && latest.fingerprint().equals(fingerprint)) {
            Supplier<String> xml =
                    () -> ledger.revisions().xml(ref, latest.number()).orElseThrow();
            store.confirm(
                    documents.others().isEmpty()
                            ? parcel
                            : new Parcel(
                                    ref,
                                    parcel.folder(),
                                    parcel.number(),
                                    parcel.xml(),
                                    files,
                                    latest,
                                    documents.othersDatedAs(xml.get())),
                    xml);
            return null;
        }
        if (latest != null && !becomesRevision(ref, findings, fingerprint)) {
            return null;
        }
        Store.Place place = store.publish(parcel);
        return new Outcome.Fresh(
                new Revision(
                        parcel.number(),
                        ref.id(),
                        resource.plan().branch(),
                        Instant.now(),
                        fingerprint,
                        place.folder(),
                        place.location(),
                        files.stream().collect(Collectors.toMap(MediaFile::path, MediaFile::md5)),
                        documents.checksumsOfOthers()),
                documents.mag());
    }

    /** The commit decides, but a package that it would not take need not be written. */
    private boolean becomesRevision(Ref ref, List<Finding> findings, String fingerprint) {
        return ledger.outcomes()
                .status(ref)
                .filter(now -> Outcomes.effectOf(now, ref, findings, fingerprint, announces)
                                .next()
                                .revision()
                        > now.revision())
                .isPresent();
    }

    public void commit(Outcome outcome) throws IOException {
        Ref ref = outcome.claim().ref();
        ledger.outcomes()
                .commit(outcome, announces)
                .ifPresent(state -> LOG.info(
                        "{}{}{}",
                        state.label(),
                        outcome.fresh() == null
                                ? ""
                                : ", revision " + outcome.fresh().revision().number(),
                        outcome.findings().stream()
                                .map(finding -> " " + finding.code())
                                .distinct()
                                .collect(Collectors.joining())));
        store.tidy(ref, () -> ledger.revisions().of(ref));
    }
}
