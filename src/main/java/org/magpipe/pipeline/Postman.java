package org.magpipe.pipeline;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.camel.Exchange;
import org.apache.camel.ExchangeProperty;
import org.apache.camel.Message;
import org.jspecify.annotations.Nullable;
import org.magpipe.broker.Queues;
import org.magpipe.broker.SendCheck;
import org.magpipe.fault.Faults;
import org.magpipe.finding.State;
import org.magpipe.internal.Internal;
import org.magpipe.ledger.Ledger;
import org.magpipe.ledger.Outbox;
import org.magpipe.ledger.Outbox.Destination;
import org.magpipe.ledger.Outbox.Letter;
import org.magpipe.ledger.ResourceView;
import org.magpipe.ledger.Revision;
import org.magpipe.report.ReportJson;
import org.magpipe.settings.Keys;
import org.magpipe.settings.Settings;
import org.magpipe.validation.MetsRules;

/**
 * Sends one queue's share of the outbox. A letter is struck off only after the broker has it, and carries the same
 * duplicate-detection token at every attempt, so a crash in between neither loses nor repeats it. Only a letter that
 * the broker has refused or lost gets another token.
 */
public final class Postman {
    private static final String DUPLICATE_ID =
            org.apache.activemq.artemis.api.core.Message.HDR_DUPLICATE_DETECTION_ID.toString();
    private static final String LETTER = "letter";
    /** Few, since a new letter waits for the batch that is being sent. */
    private static final int BATCH = 25;

    /** How far the worker before this one may have got. The first release sent 200 at a time. */
    private static final int PERHAPS_SENT = 250;

    private final List<Letter> withBroker = new ArrayList<>();
    /** The letters that the broker may have from an earlier attempt, of this worker or of the one before it. */
    private final Set<String> tried = new HashSet<>();

    private final Ledger ledger;
    private final Faults faults;
    private final Settings settings;
    private final Tenures tenures;
    private final Destination destination;
    private final String consumer;
    private final String queue;
    private final SendCheck check;
    private final SpentToken spent;
    private final String subject;
    private final Lull lull;
    private long sendingAs;
    private boolean drained;
    private @Nullable Sending underWay;

    private record Sending(Letter letter, SendCheck.Confirmation confirmation) {}

    Postman(
            Ledger ledger,
            Faults faults,
            Settings settings,
            Tenures tenures,
            Destination destination,
            String consumer,
            SendCheck check,
            SpentToken spent) {
        this.ledger = ledger;
        this.faults = faults;
        this.settings = settings;
        this.tenures = tenures;
        this.check = check;
        this.spent = spent;
        this.lull = new Lull(ledger);
        this.destination = destination;
        this.consumer = consumer;
        this.queue = queueOf(destination, consumer);
        this.subject = "queue " + queue;
    }

    static String queueOf(Destination destination, String consumer) {
        String shared = switch (destination) {
            case OUTBOUND -> Queues.OUTBOUND;
            case REVIEW -> Queues.REVIEW;
            case REJECTED -> Queues.REJECTED;
            case DEAD -> Queues.DEAD;
            case WITHDRAWN -> Queues.WITHDRAWN;
        };
        return consumer.equals(Outbox.SHARED) ? shared : Queues.copyOf(shared, consumer);
    }

    /** True at each tick of the timer, and then for as long as full batches go out. */
    @Internal
    public boolean anotherBatch() {
        boolean another = !drained;
        drained = another;
        return another;
    }

    public List<Letter> pending() {
        Optional<Long> tenure = tenures.holding(Tenures.SENDING);
        if (tenure.isEmpty()) {
            faults.forget(subject);
            return List.of();
        }
        if (!faults.due(subject) || faults.isOpen(Attempts.LEDGER)) {
            return List.of();
        }
        spent.replaceInLedger();
        List<Letter> letters = lull.ask(() -> ledger.outbox().pending(destination, consumer, BATCH));
        if (sendingAs != tenure.get()) {
            Stream.of(false, true)
                    .flatMap(bulk -> ledger.outbox().pending(destination, consumer, bulk, PERHAPS_SENT).stream())
                    .forEach(letter -> tried.add(letter.token()));
            sendingAs = tenure.get();
        }
        return consumer.equals(Outbox.SHARED) && !settings.get(Keys.SHARED_QUEUES)
                ? letters.stream().filter(this::nobodyElseIsTold).toList()
                : letters;
    }

    /** With the shared queues off, a letter is struck off unsent, unless that would leave a package unannounced. */
    private boolean nobodyElseIsTold(Letter letter) {
        Outbox.Copies copies = switch (destination) {
            case OUTBOUND, WITHDRAWN -> ledger.outbox().copiesOf(letter);
            case REVIEW, REJECTED -> Outbox.Copies.SENT;
            case DEAD -> Outbox.Copies.NONE;
        };
        if (copies == Outbox.Copies.SENT) {
            withBroker.add(letter);
        }
        return copies == Outbox.Copies.NONE;
    }

    /** The step just before the send. */
    void checkQueue(Exchange exchange) throws IOException {
        Letter letter = requireNonNull(exchange.getProperty(LETTER, Letter.class));
        underWay = new Sending(letter, check.before(queue, letter.token(), !tried.contains(letter.token())));
        tried.add(letter.token());
    }

    public String address(Letter letter, Exchange exchange) {
        exchange.setProperty(LETTER, letter);
        Revision revision = letter.revision();
        Message message = exchange.getMessage();
        message.removeHeaders("*");
        message.setHeader(DUPLICATE_ID, letter.token());
        message.setHeader("magZone", letter.ref().zone());
        message.setHeader("magId", (revision == null ? letter.ref().id() : revision.id()).value());
        if (revision == null) {
            return entry(letter, message);
        }
        message.setHeader("magRevision", revision.number());
        settings.find(Keys.PUBLIC_URL)
                .ifPresent(url -> message.setHeader(
                        "magUrl",
                        url + "packages/" + letter.ref().zone() + "/" + revision.id() + "/" + revision.number() + "/"));
        if (destination == Destination.WITHDRAWN) {
            return ReportJson.object(json -> {
                json.writeStringField("zone", letter.ref().zone());
                json.writeStringField("id", revision.id().value());
                json.writeStringField("state", State.WITHDRAWN.label());
                json.writeNumberField("revision", revision.number());
                json.writeStringField("reason", letter.reason());
            });
        }
        if (letter.resent()) {
            message.setHeader("magResent", true);
        }
        message.setHeader("magCase", revision.kind().label());
        message.setHeader("magLocation", revision.location());
        revision.documents().keySet().stream()
                .filter(name -> name.endsWith(MetsRules.SUFFIX))
                .findFirst()
                .ifPresent(name -> message.setHeader("magMets", name));
        return ledger.revisions().xml(letter.ref(), revision.number()).orElseThrow();
    }

    /** The report's entry as it was when the letter was written. */
    private String entry(Letter letter, Message message) {
        Optional<ResourceView> now = ledger.resources().find(letter.ref());
        if (destination == Destination.DEAD) {
            now.map(ResourceView::setAside).ifPresent(cause -> message.setHeader("magCause", cause));
        }
        ResourceView then = new ResourceView(
                letter.ref(),
                State.of(letter.findings()),
                now.map(ResourceView::kind).orElse(null),
                null,
                now.map(ResourceView::title).orElse(""),
                letter.findings(),
                null,
                now.map(ResourceView::revision).orElse(0),
                Instant.now(),
                0,
                false,
                null,
                0);
        return ReportJson.entry(then, settings.forZone(letter.ref().zone()).language());
    }

    public void sent(@ExchangeProperty(LETTER) Letter letter) {
        Sending sending = underWay;
        underWay = null;
        try {
            Optional<String> loss =
                    sending == null ? Optional.empty() : sending.confirmation().loss();
            if (loss.isPresent()) {
                spend(letter);
                throw new IOException(loss.get());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        withBroker.add(letter);
        faults.clear(subject);
    }

    public void failed(@ExchangeProperty(Exchange.EXCEPTION_CAUGHT) Throwable failure) {
        Sending failing = underWay;
        underWay = null;
        if (failing != null
                && (SendCheck.refused(failure) || failing.confirmation().brokerIsLosing())) {
            spend(failing.letter());
        }
        faults.raise(Failures.subjectOf(failure, subject), Failures.unwrap(failure));
    }

    private void spend(Letter letter) {
        spent.note(letter.token());
        tried.remove(letter.token());
    }

    public void strikeOffSent() {
        try {
            if (!withBroker.isEmpty()) {
                ledger.outbox().sent(withBroker);
                drained = withBroker.size() < BATCH;
                withBroker.forEach(letter -> tried.remove(letter.token()));
            }
        } catch (RuntimeException e) {
            failed(e);
        } finally {
            withBroker.clear();
        }
    }
}
