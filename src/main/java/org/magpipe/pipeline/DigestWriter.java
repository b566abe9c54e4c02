package org.magpipe.pipeline;

import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.TreeMap;
import org.apache.camel.Exchange;
import org.apache.camel.Processor;
import org.apache.commons.lang3.ObjectUtils;
import org.magpipe.fault.Faults;
import org.magpipe.ledger.DigestNews;
import org.magpipe.mail.ZoneDigest;
import org.magpipe.settings.Keys;
import org.magpipe.settings.Settings;

/** Puts each zone's digest in the outbox when it is due, from one worker at a time. */
final class DigestWriter implements Processor {
    private static final String SUBJECT = "mail digests";
    private static final Duration BETWEEN_LOOKS = Duration.ofSeconds(10);
    private final Map<String, Settings> zones = new TreeMap<>();
    private final DigestNews news;
    private final Faults faults;
    private final Tenures tenures;
    private final Duration pause;
    private long nextLook = System.nanoTime();

    DigestWriter(Parts parts, Tenures tenures, Instant started) {
        this.news = parts.ledger().digests();
        this.faults = parts.faults();
        this.tenures = tenures;
        this.pause = parts.settings().get(Keys.MAIL_DIGEST);
        for (String zone : parts.settings().zones()) {
            Settings own = parts.settings().forZone(zone);
            if (own.find(Keys.ZONE_MAIL).isPresent()) {
                zones.put(zone, own);
                news.begin(zone, started);
            }
        }
    }

    @Override
    public void process(Exchange tick) {
        if (System.nanoTime() - nextLook < 0
                || tenures.holding(Tenures.SENDING).isEmpty()
                || faults.isOpen(Attempts.LEDGER)) {
            return;
        }
        nextLook = System.nanoTime() + ObjectUtils.min(pause, BETWEEN_LOOKS).toNanos();
        try {
            zones.forEach((zone, own) -> news.write(zone, pause, new ZoneDigest(zone, own)));
            faults.clear(SUBJECT);
        } catch (RuntimeException e) {
            faults.raise(Failures.subjectOf(e, SUBJECT), e);
        }
    }
}
