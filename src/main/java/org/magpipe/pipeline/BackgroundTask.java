package org.magpipe.pipeline;

import java.util.List;
import java.util.function.Supplier;
import org.apache.camel.Exchange;
import org.apache.camel.Processor;
import org.magpipe.fault.Faults;
import org.magpipe.ledger.Ledger;
import org.magpipe.resource.Ref;

/** Work on the ledger that one worker does at each tick of a timer, and that no build waits for. */
final class BackgroundTask implements Processor {
    private final String subject;
    private final Faults faults;
    private final Tenures tenures;
    private final Lull lull;
    private final Supplier<List<Ref>> work;

    /** {@code work} gives the resources that it dealt with: none when there was nothing to do. */
    BackgroundTask(String subject, Ledger ledger, Faults faults, Tenures tenures, Supplier<List<Ref>> work) {
        this.subject = subject;
        this.faults = faults;
        this.tenures = tenures;
        this.lull = new Lull(ledger);
        this.work = work;
    }

    @Override
    public void process(Exchange tick) {
        if (tenures.holding(Tenures.SENDING).isEmpty() || !faults.due(subject) || faults.isOpen(Attempts.LEDGER)) {
            return;
        }
        try {
            lull.ask(work);
            faults.clear(subject);
        } catch (RuntimeException e) {
            faults.raise(Failures.subjectOf(e, subject), e);
        }
    }
}
