package org.magpipe.pipeline;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.Iterator;
import org.apache.camel.Exchange;
import org.apache.camel.ExchangeProperty;
import org.magpipe.fault.Faults;
import org.magpipe.intake.Arrival;
import org.magpipe.intake.ChangedException;
import org.magpipe.intake.Document;
import org.magpipe.intake.DocumentIntake;
import org.magpipe.intake.FolderIntake;
import org.magpipe.intake.ZoneReader;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The steps of routes/intake.yaml. */
public final class Taking implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Taking.class);
    private static final String ARRIVAL = "arrival";
    private static final String DOCUMENT = "document";

    private final Faults faults;
    private final ZoneReader reader;
    private final DocumentIntake documents;
    private final FolderIntake folders;

    Taking(Faults faults, ZoneReader reader, DocumentIntake documents, FolderIntake folders) {
        this.faults = faults;
        this.reader = reader;
        this.documents = documents;
        this.folders = folders;
    }

    public Document fetch(Arrival arrival, Exchange exchange) throws IOException {
        LogContext.set(arrival.zone().name(), arrival.upload().name());
        Document document = documents.fetch(arrival);
        exchange.setProperty(DOCUMENT, document);
        exchange.getMessage().setHeader("kind", document.kind().name());
        return document;
    }

    public Iterator<?> items(Document document) throws IOException {
        return document.items();
    }

    /** Called for each of a million records, so it is bound as a processor and not through reflection. */
    void keepRecord(Exchange exchange) throws IOException {
        reader.requireRunning();
        requireNonNull(exchange.getProperty(DOCUMENT, Document.class))
                .accept(requireNonNull(exchange.getMessage().getBody()));
    }

    public void finishDump(Document document) {
        document.finishDump();
    }

    public void loadSheet(Document document) throws IOException {
        document.loadSheet();
    }

    public void noteFile(Document document) {
        document.note();
    }

    public void folder(Arrival arrival) throws IOException {
        LogContext.set(arrival.zone().name(), arrival.upload().name());
        folders.take(arrival);
    }

    public void taken(Exchange exchange) throws IOException {
        LOG.info("taken");
        faults.clear(
                requireNonNull(exchange.getProperty(ARRIVAL, Arrival.class)).subject());
        end(exchange, true);
    }

    public void failed(@ExchangeProperty(Exchange.EXCEPTION_CAUGHT) Throwable wrapped, Exchange exchange)
            throws IOException {
        Arrival arrival = requireNonNull(exchange.getProperty(ARRIVAL, Arrival.class));
        Throwable failure = Failures.unwrap(wrapped);
        if (failure instanceof ChangedException && arrival.polled()) {
            LOG.info("{}; it will be taken once it has settled", failure.getMessage());
        } else if (!reader.stopping()) {
            faults.raise(arrival.subject(), failure);
        }
        end(exchange, false);
    }

    private static void end(Exchange exchange, boolean taken) throws IOException {
        LogContext.clear();
        Arrival arrival = requireNonNull(exchange.getProperty(ARRIVAL, Arrival.class));
        if (arrival.surveyor() != null) {
            arrival.surveyor().ended(arrival, taken);
        }
        if (exchange.removeProperty(DOCUMENT) instanceof Document document) {
            document.close();
        }
    }

    /** Reading stops at once: what is half read is read again at the next start. */
    void stop() {
        reader.stop();
    }

    @Override
    public void close() {
        folders.close();
    }
}
