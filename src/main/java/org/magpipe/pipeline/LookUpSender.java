package org.magpipe.pipeline;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.apache.camel.Exchange;
import org.apache.camel.Message;
import org.apache.camel.Processor;
import org.apache.commons.lang3.ObjectUtils;
import org.magpipe.fault.Faults;
import org.magpipe.internal.Internal;
import org.magpipe.ledger.Ledger;
import org.magpipe.ledger.LookUps;
import org.magpipe.lookup.DiscToc;
import org.magpipe.lookup.LookUpAnswer;
import org.magpipe.settings.Keys;
import org.magpipe.settings.Settings;

/** Puts the ledger's questions to MusicBrainz through the route {@code look-up}, no faster than that service allows. */
@Internal
public final class LookUpSender {
    static final String SUBJECT = "look-up";
    private static final Duration BETWEEN_REQUESTS = Duration.ofSeconds(1);
    private static final Duration LONGEST_RETRY_AFTER = Duration.ofMinutes(10);
    private static final int LARGEST_REPLY = 16_000_000;
    private static final int MOST_UNREADABLE = 3;

    /** {@code build} must end, so after this many failures in a row it leaves the questions for its next run. */
    private static final int MOST_FAILURES_IN_ONE_PASS = 3;

    private final LookUps lookUps;
    private final Lull lull;
    private final Faults faults;
    private final Function<String, Settings> zoneSettings;
    private final BiFunction<String, Processor, Exchange> routes;
    private long notBefore = System.nanoTime();
    private int failuresInARow;

    /** {@code routes} runs the route of that name on an exchange that the processor has filled. */
    LookUpSender(
            Ledger ledger,
            Faults faults,
            Function<String, Settings> zoneSettings,
            BiFunction<String, Processor, Exchange> routes) {
        this.lookUps = ledger.lookUps();
        this.lull = new Lull(ledger);
        this.faults = faults;
        this.zoneSettings = zoneSettings;
        this.routes = routes;
    }

    /** Only the worker that holds the sending lease asks, so the pace holds for all workers together. */
    synchronized void askDue() {
        if (System.nanoTime() - notBefore < 0 || faults.isOpen(Attempts.LEDGER)) {
            return;
        }
        try {
            for (LookUps.Question question : lull.ask(lookUps::due)) {
                if (zoneSettings.apply(question.ref().zone()).get(Keys.LOOKUP)) {
                    ask(question, true);
                    faults.clear(SUBJECT);
                } else {
                    lookUps.forget(question);
                }
            }
        } catch (IOException | RuntimeException e) {
            faults.raise(Failures.subjectOf(e, SUBJECT), Failures.unwrap(e));
        }
    }

    synchronized void askAndWait(LookUps.Question first) {
        LookUps.Question question = first;
        while (failuresInARow < MOST_FAILURES_IN_ONE_PASS
                && lookUps.answer(question.ref(), question.toc()).isEmpty()) {
            try {
                TimeUnit.NANOSECONDS.sleep(notBefore - System.nanoTime());
                ask(question, false);
                faults.clear(SUBJECT);
            } catch (IOException e) {
                faults.raise(SUBJECT, e);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                return;
            }
            question = lookUps.put(question.ref(), question.toc());
        }
    }

    private void ask(LookUps.Question question, boolean rebuild) throws IOException {
        Duration pause = BETWEEN_REQUESTS;
        try {
            Settings settings = zoneSettings.apply(question.ref().zone());
            Exchange exchange =
                    routes.apply("look-up", request -> fill(request.getMessage(), question.toc(), settings));
            if (exchange.getException() != null) {
                throw new IOException(
                        settings.get(Keys.LOOKUP_URL) + " did not answer", Failures.unwrap(exchange.getException()));
            }
            Message reply = exchange.getMessage();
            String retryAfter = Objects.toString(reply.getHeader("Retry-After"), "");
            pause = retryAfter.matches("\\d{1,9}")
                    ? ObjectUtils.median(pause, Duration.ofSeconds(Long.parseLong(retryAfter)), LONGEST_RETRY_AFTER)
                    : pause;
            Optional<LookUpAnswer> answer = read(reply, question.toc(), settings);
            failuresInARow = 0;
            if (answer.isPresent() || question.failures() + 1 >= MOST_UNREADABLE) {
                lookUps.answered(question, answer.orElse(LookUpAnswer.UNREADABLE), rebuild);
            } else {
                lookUps.postpone(question, question.failures() + 1, Duration.ZERO);
            }
        } catch (IOException e) {
            pause = ObjectUtils.max(pause, Faults.backOff(++failuresInARow));
            lookUps.postpone(question, question.failures(), Duration.ZERO);
            throw e;
        } finally {
            notBefore = System.nanoTime() + pause.toNanos();
        }
    }

    private static void fill(Message request, DiscToc toc, Settings settings) {
        request.setHeader(
                Exchange.HTTP_URI, settings.get(Keys.LOOKUP_URL).replaceFirst("/+$", "") + "/discid/" + toc.discId());
        request.setHeader(
                Exchange.HTTP_RAW_QUERY, "toc=" + toc.text() + "&cdstubs=no&inc=recordings+artist-credits&fmt=json");
        request.setHeader("Accept", "application/json");
        request.setHeader(
                "User-Agent",
                "magpipe/" + Objects.toString(LookUpSender.class.getPackage().getImplementationVersion(), "dev") + " ( "
                        + settings.get(Keys.LOOKUP_CONTACT) + " )");
    }

    /** Empty for a reply that cannot be read. One that says to try later, or that refuses us, is a fault. */
    private static Optional<LookUpAnswer> read(Message reply, DiscToc toc, Settings settings) throws IOException {
        int status = Objects.requireNonNullElse(reply.getHeader(Exchange.HTTP_RESPONSE_CODE, Integer.class), 0);
        return switch (status) {
            case 200 ->
                Optional.ofNullable(reply.getBody(byte[].class)).flatMap(bytes -> LookUpAnswer.read(bytes, toc));
            case 404 -> Optional.of(LookUpAnswer.NOTHING);
            case 204, 400 -> Optional.empty();
            default ->
                throw new IOException(settings.get(Keys.LOOKUP_URL) + " answered with status " + status
                        + (status == 429 || status >= 500 ? "" : ". Check lookup.url and lookup.contact"));
        };
    }

    /** Leaves the reply's bytes as the body, or null where it is too large. */
    static void readBody(Message reply, Duration patience) throws IOException {
        try (InputStream body =
                Objects.requireNonNullElseGet(reply.getBody(InputStream.class), InputStream::nullInputStream)) {
            reply.setBody(whole(body, patience).orElse(null));
        }
    }

    private static Optional<byte[]> whole(InputStream body, Duration patience) throws IOException {
        long deadline = System.nanoTime() + patience.toNanos();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        byte[] buffer = new byte[8192];
        for (int count = body.read(buffer); count >= 0; count = body.read(buffer)) {
            bytes.write(buffer, 0, count);
            if (bytes.size() > LARGEST_REPLY) {
                return Optional.empty();
            }
            if (System.nanoTime() - deadline > 0) {
                throw new IOException("The reply took longer than intake.timeout");
            }
        }
        return Optional.of(bytes.toByteArray());
    }
}
