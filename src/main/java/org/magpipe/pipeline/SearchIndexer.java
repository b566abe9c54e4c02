package org.magpipe.pipeline;

import org.apache.camel.Exchange;
import org.apache.camel.Processor;
import org.magpipe.fault.Faults;
import org.magpipe.ledger.Ledger;

/** Keeps the console's search up with the builds. */
final class SearchIndexer implements Processor {
    private static final String SUBJECT = "search index";
    private final Ledger ledger;
    private final Faults faults;
    private final Tenures tenures;
    private final Lull lull;

    SearchIndexer(Ledger ledger, Faults faults, Tenures tenures) {
        this.ledger = ledger;
        this.faults = faults;
        this.tenures = tenures;
        this.lull = new Lull(ledger);
    }

    @Override
    public void process(Exchange tick) {
        if (tenures.holding(Tenures.SENDING).isEmpty() || !faults.due(SUBJECT) || faults.isOpen(Attempts.LEDGER)) {
            return;
        }
        try {
            lull.ask(ledger.wordIndex()::catchUp);
            faults.clear(SUBJECT);
        } catch (RuntimeException e) {
            faults.raise(Failures.subjectOf(e, SUBJECT), e);
        }
    }
}
