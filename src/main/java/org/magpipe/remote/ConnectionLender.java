package org.magpipe.remote;

import java.io.Closeable;
import java.io.IOException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.camel.CamelContext;
import org.apache.commons.io.function.IOFunction;

/** Lends connections to one folder of a server. The server may allow only one, so no caller may ask for a second. */
final class ConnectionLender implements Closeable {
    private final CamelContext camel;
    private final SftpAddress address;
    private final ServerConnections server;
    private final AtomicBoolean open = new AtomicBoolean(true);
    private volatile boolean loggedIn;

    ConnectionLender(CamelContext camel, SftpAddress address) {
        this.camel = camel;
        this.address = address;
        this.server = ServerConnections.join(address);
    }

    /** The work must be safe to repeat. */
    <T> T with(IOFunction<Connection, T> work) throws IOException {
        return keeping(connection -> {
            T result = work.apply(connection);
            giveBack(connection);
            return result;
        });
    }

    /** As {@link #with}, but when the work succeeds the connection is the caller's to {@link #giveBack}. */
    <T> T keeping(IOFunction<Connection, T> work) throws IOException {
        while (true) {
            Connection connection = server.borrow(this);
            boolean wasIdle = connection.lendAgain();
            try {
                return work.apply(connection);
            } catch (IOException | RuntimeException e) {
                // A connection can die unnoticed while it is idle. That alone is no fault.
                boolean diedIdle = wasIdle
                        && !connection.isSound()
                        && !connection.timedOut()
                        && e instanceof IOException
                        && !Thread.currentThread().isInterrupted();
                giveBack(connection);
                if (!diedIdle) {
                    throw e;
                }
            }
        }
    }

    void giveBack(Connection connection) {
        server.giveBack(this, connection);
    }

    Connection connect() throws IOException {
        Connection connection = new Connection(camel, address);
        loggedIn = true;
        return connection;
    }

    boolean hasLoggedIn() {
        return loggedIn;
    }

    boolean isOpen() {
        return open.get();
    }

    /** Also ends the calls that are under way. */
    @Override
    public void close() {
        if (open.getAndSet(false)) {
            server.leave(this);
        }
    }
}
