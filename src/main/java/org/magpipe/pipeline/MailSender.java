package org.magpipe.pipeline;

import jakarta.mail.MessagingException;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.camel.Exchange;
import org.apache.camel.Processor;
import org.apache.commons.lang3.ObjectUtils;
import org.magpipe.fault.Faults;
import org.magpipe.ledger.MailOutbox;
import org.magpipe.mail.MailServer;
import org.magpipe.settings.Keys;
import org.magpipe.settings.Settings;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Sends the ledger's e-mail, from one worker at a time. A message is struck off only after the mail server has it. */
final class MailSender implements Processor {
    static final String SUBJECT = "mail server";
    private static final Logger LOG = LoggerFactory.getLogger(MailSender.class);
    private static final int BATCH = 10;
    private static final Duration LONGEST_PAUSE = Duration.ofMinutes(10);
    private static final Duration REFUSED_FOR = Duration.ofDays(5);
    private final Settings settings;
    private final MailOutbox outbox;
    private final Faults faults;
    private final Tenures tenures;
    private final Lull lull;
    private final MailServer server;
    private final Consumer<MimeMessage> smtp;

    MailSender(Parts parts, Tenures tenures, MailServer server, Consumer<MimeMessage> smtp) {
        this.settings = parts.settings();
        this.outbox = parts.ledger().mail();
        this.faults = parts.faults();
        this.tenures = tenures;
        this.lull = new Lull(parts.ledger());
        this.server = server;
        this.smtp = smtp;
    }

    @Override
    public void process(Exchange tick) {
        if (faults.isOpen(Attempts.LEDGER) || !faults.due(SUBJECT)) {
            return;
        }
        if (tenures.holding(Tenures.SENDING).isEmpty()) {
            faults.forget(SUBJECT);
            return;
        }
        try {
            for (MailOutbox.Mail mail : lull.ask(() -> outbox.pending(BATCH))) {
                if (tenures.holding(Tenures.SENDING).isPresent()) {
                    deliver(mail);
                }
            }
        } catch (IOException | RuntimeException e) {
            faults.raise(Failures.subjectOf(e, SUBJECT), e);
        }
    }

    private void deliver(MailOutbox.Mail mail) throws IOException {
        String subject = "mail to " + mail.recipient();
        try {
            send(mail);
            faults.clear(subject);
            outbox.strikeOff(mail);
        } catch (IOException e) {
            if (!MailServer.refusedOnlyThis(e)) {
                throw e;
            }
            if (isWanted(mail)) {
                faults.raise(
                        subject, new IOException("The mail server refused a message for this address", e.getCause()));
                outbox.postpone(
                        mail,
                        refusals -> ObjectUtils.min(Duration.ofSeconds(1L << Math.min(refusals, 20)), LONGEST_PAUSE));
            } else {
                LOG.warn(
                        "A message for {} is dropped, because the mail server keeps refusing it: {}",
                        mail.recipient(),
                        mail.subject());
                faults.forget(subject);
                outbox.strikeOff(mail);
            }
        }
        faults.clear(SUBJECT);
    }

    /** An address that has been mended in the settings is not tried for days. */
    private boolean isWanted(MailOutbox.Mail mail) {
        return mail.written().plus(REFUSED_FOR).isAfter(Instant.now())
                && Stream.concat(
                                settings.find(Keys.MAIL_OPERATORS).stream(),
                                settings.zones().stream()
                                        .flatMap(zone -> settings.forZone(zone).find(Keys.ZONE_MAIL).stream()))
                        .anyMatch(addresses -> addresses.contains(mail.recipient()));
    }

    void send(MailOutbox.Mail mail) throws IOException {
        try {
            smtp.accept(server.message(mail));
        } catch (MessagingException | RuntimeException e) {
            throw new IOException(
                    "The mail server did not take a message. Check mail.url, mail.user and mail.password",
                    Failures.unwrap(e));
        }
    }
}
