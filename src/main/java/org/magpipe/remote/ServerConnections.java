package org.magpipe.remote;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.SocketTimeoutException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import org.apache.commons.pool2.BaseKeyedPooledObjectFactory;
import org.apache.commons.pool2.PooledObject;
import org.apache.commons.pool2.impl.DefaultPooledObject;
import org.apache.commons.pool2.impl.GenericKeyedObjectPool;
import org.apache.commons.pool2.impl.GenericKeyedObjectPoolConfig;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The connections of this process to one server, for every zone and store that is on it. SFTP cannot ask how many a
 * server allows. So when it refuses one more, those that are open become the limit, and callers wait their turn.
 */
final class ServerConnections {
    private static final Logger LOG = LoggerFactory.getLogger(ServerConnections.class);
    private static final Map<String, ServerConnections> BY_SERVER = new HashMap<>();
    private static final int MOST_IDLE = 6;
    private static final int NO_LIMIT = -1;
    private static final Duration LONGEST_IDLE = Duration.ofSeconds(60);
    /** After this a limit is tried again, since it may have been a passing one. */
    private static final Duration LIMIT_LASTS = Duration.ofMinutes(10);

    private static final Duration TURN = Duration.ofMillis(100);
    /** A server goes on counting a connection for a moment after we have closed it. */
    private static final Duration LINGERS = Duration.ofSeconds(1);

    private final GenericKeyedObjectPool<ConnectionLender, Connection> pool;
    private final Map<Connection, ConnectionLender> open = new ConcurrentHashMap<>();
    private final String server;
    private int users;
    private volatile long limitedAt;
    private volatile long closedAt = System.nanoTime() - LINGERS.toNanos();

    private ServerConnections(String server) {
        this.server = server;
        GenericKeyedObjectPoolConfig<Connection> config = new GenericKeyedObjectPoolConfig<>();
        config.setJmxEnabled(false);
        config.setFairness(true);
        config.setMaxTotalPerKey(NO_LIMIT);
        config.setMaxIdlePerKey(MOST_IDLE);
        config.setMinEvictableIdleDuration(LONGEST_IDLE);
        config.setTimeBetweenEvictionRuns(LONGEST_IDLE.dividedBy(4));
        config.setNumTestsPerEvictionRun(-1);
        config.setTestOnBorrow(true);
        config.setTestOnReturn(true);
        pool = new GenericKeyedObjectPool<>(new Factory(), config);
    }

    static ServerConnections join(SftpAddress address) {
        synchronized (BY_SERVER) {
            ServerConnections shared =
                    BY_SERVER.computeIfAbsent(address.host() + ":" + address.port(), ServerConnections::new);
            shared.users++;
            return shared;
        }
    }

    /** Also ends the calls that the lender has under way. */
    void leave(ConnectionLender lender) {
        open.forEach((connection, owner) -> {
            if (owner == lender) {
                connection.cut();
            }
        });
        pool.clear(lender, false);
        synchronized (BY_SERVER) {
            if (--users == 0) {
                BY_SERVER.remove(server);
                pool.close();
            }
        }
    }

    /** Waits for as long as the others need theirs: each of their calls has a deadline. */
    Connection borrow(ConnectionLender lender) throws IOException {
        if (pool.getMaxTotal() != NO_LIMIT && System.nanoTime() - limitedAt > LIMIT_LASTS.toNanos()) {
            pool.setMaxTotal(NO_LIMIT);
        }
        while (lender.isOpen()) {
            try {
                return pool.borrowObject(lender, TURN.toMillis());
            } catch (NoSuchElementException allInUse) {
                LOG.trace("Waiting for a connection to {}", server);
            } catch (IOException refusal) {
                adaptTo(refusal, lender);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new InterruptedIOException("stopped while waiting for a connection to " + server);
            } catch (Exception e) {
                throw new IOException("No connection to " + server + " can be had", e);
            }
        }
        throw new IOException("The connections to " + server + " are closed");
    }

    void giveBack(ConnectionLender lender, Connection connection) {
        pool.returnObject(lender, connection);
    }

    /** Returns when the refusal may be the server's limit, and is worth another try within that. */
    private void adaptTo(IOException refusal, ConnectionLender lender) throws IOException {
        List<ConnectionLender> sound = open.entrySet().stream()
                .filter(entry -> entry.getKey().isSound())
                .map(Map.Entry::getValue)
                .toList();
        // Some servers refuse one connection too many as they refuse a wrong key. But a key that never worked is wrong.
        boolean ours = refusal instanceof SocketTimeoutException
                || (refusal instanceof Failures.LoginRefused && !lender.hasLoggedIn());
        boolean lingering = System.nanoTime() - closedAt < LINGERS.toNanos();
        if (ours || (sound.isEmpty() && !lingering)) {
            throw refusal;
        }
        int limit = Math.max(1, sound.size());
        if (pool.getMaxTotal() != limit && !sound.isEmpty()) {
            LOG.info("{} refuses more than {} connections at once, so no more are opened.", server, limit);
            pool.setMaxTotal(limit);
        }
        limitedAt = System.nanoTime();
        LockSupport.parkNanos(TURN.toNanos());
    }

    private final class Factory extends BaseKeyedPooledObjectFactory<ConnectionLender, Connection> {
        /** One login at a time: OpenSSH's MaxStartups counts those that are not finished, and a refusal must have one cause. */
        @Override
        public synchronized Connection create(ConnectionLender lender) throws IOException {
            Connection connection = lender.connect();
            open.put(connection, lender);
            return connection;
        }

        @Override
        public PooledObject<Connection> wrap(Connection connection) {
            return new DefaultPooledObject<>(connection);
        }

        @Override
        public boolean validateObject(ConnectionLender lender, PooledObject<Connection> pooled) {
            return lender.isOpen() && pooled.getObject().isSound();
        }

        @Override
        public void destroyObject(ConnectionLender lender, PooledObject<Connection> pooled) {
            open.remove(pooled.getObject());
            pooled.getObject().close();
            closedAt = System.nanoTime();
        }
    }
}
