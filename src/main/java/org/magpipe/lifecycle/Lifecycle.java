package org.magpipe.lifecycle;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.magpipe.finding.Effect;
import org.magpipe.finding.Finding;
import org.magpipe.finding.State;
import org.magpipe.lifecycle.Transition.Message;

/** The rules by which a resource changes state. LifecycleTest has them as a table. */
public final class Lifecycle {
    private Lifecycle() {}

    /** Empty when the event is not allowed in that status. */
    public static Optional<Transition> next(ResourceStatus now, ResourceEvent event) {
        if (now.verdict() == State.WITHDRAWN) {
            return whileWithdrawn(now, event);
        }
        if (event instanceof ResourceEvent.Withdrawn withdrawn) {
            return withdrawn(now, withdrawn);
        }
        if (event instanceof ResourceEvent.Built built) {
            return Optional.of(built(now, built));
        }
        if (event instanceof ResourceEvent.Approved approved) {
            return approved(now, approved.revision());
        }
        if (event instanceof ResourceEvent.SentBack back) {
            return sentBack(now, back);
        }
        if (event instanceof ResourceEvent.SetAside aside) {
            return Optional.of(new Transition(
                    new ResourceStatus(State.WAITING, List.of(aside.notice()), now.due(), null, now.latest()),
                    aside.announces() ? Message.DEAD : Message.NONE));
        }
        return Optional.of(madeDue(now, event instanceof ResourceEvent.Replayed));
    }

    private static Transition built(ResourceStatus now, ResourceEvent.Built built) {
        State judged = State.of(built.findings());
        String fingerprint = built.fingerprint();
        RevisionStatus latest = now.latest();
        String other = latest != null && latest.fingerprint().equals(fingerprint) ? null : fingerprint;
        if (built.announces()
                && latest != null
                && latest.sentOutbound()
                && ((fingerprint != null && other == null) || onlyTheRulesObject(now, judged))) {
            return stillDelivered(latest, built.findings(), other);
        }
        if (other != null) {
            latest = RevisionStatus.after(latest, other);
        }
        if (!built.announces()) {
            return settled(judged, built.findings(), latest, Message.NONE);
        }
        if (fingerprint == null || latest == null) {
            return held(now, judged, built.findings(), latest);
        }
        // A reviewer's decision stands for as long as the revision does.
        if (latest.returned() != null) {
            return held(
                    now,
                    State.REJECTED,
                    first(built.returnNotice().apply(latest.returned()), built.findings()),
                    latest);
        }
        boolean needsReview = judged == State.REVIEW && !latest.accepted().covers(Doubt.among(built.findings(), null));
        return needsReview
                ? settled(
                        judged,
                        built.findings(),
                        latest.inReview(),
                        latest.sentToReview() ? Message.NONE : Message.REVIEW)
                : settled(State.DELIVERED, built.findings(), latest.outbound(Doubt.NONE), Message.OUTBOUND);
    }

    /** A replay asks for today's package, so one that needs a review goes there. A recheck makes none that it doubts. */
    private static boolean onlyTheRulesObject(ResourceStatus now, State judged) {
        return now.verdict() == State.DELIVERED
                && (now.due() == BuildCause.RECHECK
                        ? judged != State.DELIVERED
                        : now.due() == BuildCause.REPLAY && !judged.hasPackage());
    }

    /** A message cannot be unsent, so what would have held the package back becomes a question for a reviewer. */
    private static Transition stillDelivered(RevisionStatus latest, List<Finding> found, @Nullable String alternative) {
        List<Finding> findings = found.stream()
                .map(finding -> finding.effect().isError() ? finding.as(Effect.REVIEW) : finding)
                .toList();
        Doubt doubt = Doubt.among(findings, alternative);
        return new Transition(
                new ResourceStatus(
                        State.DELIVERED, findings, null, latest.accepted().covers(doubt) ? null : doubt, latest),
                Message.NONE);
    }

    private static Transition held(
            ResourceStatus now, State verdict, List<Finding> findings, @Nullable RevisionStatus latest) {
        boolean told = now.verdict() == verdict && now.findings().equals(findings);
        return settled(verdict, findings, latest, verdict == State.REJECTED && !told ? Message.REJECTED : Message.NONE);
    }

    private static Transition settled(
            State verdict, List<Finding> findings, @Nullable RevisionStatus latest, Message message) {
        return new Transition(new ResourceStatus(verdict, findings, null, null, latest), message);
    }

    private static Optional<Transition> withdrawn(ResourceStatus now, ResourceEvent.Withdrawn event) {
        return Optional.ofNullable(now.latest())
                .filter(any -> event.delivered() > 0)
                .map(latest -> new Transition(
                        new ResourceStatus(State.WITHDRAWN, List.of(event.notice()), now.due(), null, latest.unsent()),
                        Message.WITHDRAWN));
    }

    /** Only a replay brings it back. What is uploaded meanwhile is kept, and counts then. */
    private static Optional<Transition> whileWithdrawn(ResourceStatus now, ResourceEvent event) {
        if (event instanceof ResourceEvent.Replayed) {
            return Optional.of(
                    madeDue(new ResourceStatus(State.WAITING, List.of(), now.due(), null, now.latest()), true));
        }
        boolean ofABuild = event instanceof ResourceEvent.Built || event instanceof ResourceEvent.SetAside;
        return Optional.of(settled(State.WITHDRAWN, now.findings(), now.latest(), Message.NONE))
                .filter(any -> ofABuild);
    }

    /** Nobody approves a revision that they have not seen. */
    private static Optional<Transition> approved(ResourceStatus now, int revision) {
        RevisionStatus latest = now.latest();
        if (latest == null || latest.number() != revision || (now.verdict() != State.REVIEW && now.doubt() == null)) {
            return Optional.empty();
        }
        Doubt despite = now.doubt() == null ? Doubt.among(now.findings(), null) : now.doubt();
        return Optional.of(new Transition(
                new ResourceStatus(State.DELIVERED, now.findings(), now.due(), null, latest.outbound(despite)),
                latest.sentOutbound() ? Message.NONE : Message.OUTBOUND));
    }

    private static Optional<Transition> sentBack(ResourceStatus now, ResourceEvent.SentBack back) {
        RevisionStatus latest = now.latest();
        if (latest == null || latest.number() != back.revision() || now.verdict() != State.REVIEW) {
            return Optional.empty();
        }
        return Optional.of(new Transition(
                new ResourceStatus(
                        State.REJECTED,
                        first(back.notice(), now.findings()),
                        now.due(),
                        null,
                        latest.returnedWith(back.comment())),
                Message.REJECTED));
    }

    /** Input that is already waiting keeps its claim to be built as new input. A replay takes back a sending back. */
    private static Transition madeDue(ResourceStatus now, boolean replay) {
        BuildCause cause = replay ? BuildCause.REPLAY : BuildCause.RECHECK;
        RevisionStatus latest = now.latest();
        return new Transition(
                new ResourceStatus(
                        now.verdict(),
                        now.findings(),
                        now.due() != null && now.due().compareTo(cause) < 0 ? now.due() : cause,
                        now.doubt(),
                        replay && latest != null ? latest.returnedWith(null) : latest),
                Message.NONE);
    }

    private static List<Finding> first(Finding finding, List<Finding> rest) {
        return Stream.concat(Stream.of(finding), rest.stream()).toList();
    }
}
