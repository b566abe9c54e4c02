package org.magpipe.pipeline;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.apache.camel.Exchange;
import org.apache.camel.Processor;
import org.apache.commons.lang3.ObjectUtils;
import org.magpipe.fault.Faults;
import org.magpipe.ledger.MailOutbox;
import org.magpipe.ledger.OperatorNews;
import org.magpipe.mail.MailServer;
import org.magpipe.mail.OperatorMail;
import org.magpipe.settings.Keys;

/** Tells the operators of faults that last, of their end, and of dead letters. It runs in every worker, since each knows only its own faults. */
final class AlertWriter implements Processor {
    private static final String SUBJECT = "mail alerts";
    private static final Duration LASTING = Duration.ofMinutes(5);
    /** Several ticks, so that a worker that still has a fault says so in time. */
    private static final Duration SHORTEST_ABSENCE = Duration.ofSeconds(5);

    private static final int LOOKS = 5;
    private final Set<String> toldOfLedger = new HashSet<>();
    private final OperatorNews news;
    private final Faults faults;
    private final Tenures tenures;
    private final MailSender sender;
    private final OperatorMail writer;
    private final Duration lasting;
    private Instant nextLook = Instant.now();
    /** A fault needs time to show again after a start, and to be noted after the ledger was away. */
    private Instant watchingSince = Instant.now();

    AlertWriter(Parts parts, Tenures tenures, MailSender sender) {
        this.news = parts.ledger().operatorNews();
        this.faults = parts.faults();
        this.tenures = tenures;
        this.sender = sender;
        this.writer = new OperatorMail(parts.settings());
        this.lasting = ObjectUtils.min(LASTING, parts.settings().get(Keys.MAIL_DIGEST));
    }

    @Override
    public void process(Exchange tick) {
        Instant now = Instant.now();
        if (now.isBefore(nextLook)
                || writer.settings().find(Keys.MAIL_OPERATORS).isEmpty()) {
            return;
        }
        nextLook = now.plus(lasting.dividedBy(LOOKS));
        // News of the mail server's own fault could only arrive when it is over.
        List<Faults.Fault> open = faults.open().stream()
                .filter(fault -> !List.of(MailSender.SUBJECT, SUBJECT).contains(fault.subject()))
                .toList();
        // One cause often gives several faults a moment apart, which belong in one message.
        Duration age =
                open.stream().anyMatch(fault -> fault.since().plus(lasting).isBefore(now))
                        ? lasting.dividedBy(2)
                        : lasting;
        List<Faults.Fault> old = open.stream()
                .filter(fault -> fault.since().plus(age).isBefore(now))
                .toList();
        try {
            if (faults.isOpen(Attempts.LEDGER)) {
                watchingSince = now;
                tellOfLedger(old.stream()
                        .filter(fault -> fault.subject().equals(Attempts.LEDGER))
                        .toList());
            } else {
                tell(open, old);
                faults.clear(SUBJECT);
            }
        } catch (IOException | RuntimeException e) {
            faults.raise(Failures.subjectOf(e, SUBJECT), e);
        }
    }

    private void tell(List<Faults.Fault> open, List<Faults.Fault> old) {
        if (!toldOfLedger.isEmpty()) {
            // Only the mark is written, so that the end is told like any other.
            news.tellFaults(List.of(Attempts.LEDGER), told -> new MailOutbox.Draft(List.of(), "", ""));
            if (!subjects(open).contains(Attempts.LEDGER)) {
                toldOfLedger.clear();
            }
        }
        if (!open.isEmpty()) {
            news.seen(subjects(open));
            news.tellFaults(
                    subjects(old),
                    untold -> writer.faults(old.stream()
                            .filter(fault -> untold.contains(fault.subject()))
                            .toList()));
        }
        if (tenures.holding(Tenures.SENDING).isPresent()) {
            news.tellDeadLetters(writer::deadLetters);
            Duration absence = ObjectUtils.max(lasting, SHORTEST_ABSENCE);
            if (watchingSince.plus(absence).isBefore(Instant.now())) {
                news.tellEnds(absence, writer::ends);
            }
        }
    }

    /** The outbox is in the ledger, so this one message goes straight to the mail server. */
    private void tellOfLedger(List<Faults.Fault> fault) throws IOException {
        if (fault.isEmpty()) {
            return;
        }
        MailOutbox.Draft draft = writer.faults(fault);
        for (String recipient : draft.recipients()) {
            try {
                if (!toldOfLedger.contains(recipient)) {
                    sender.send(new MailOutbox.Mail(
                            UUID.randomUUID().toString(), recipient, draft.subject(), draft.body(), Instant.now()));
                }
                toldOfLedger.add(recipient);
            } catch (IOException e) {
                if (!MailServer.refusedOnlyThis(e)) {
                    throw e;
                }
            }
        }
    }

    private static List<String> subjects(List<Faults.Fault> faults) {
        return faults.stream().map(Faults.Fault::subject).toList();
    }
}
