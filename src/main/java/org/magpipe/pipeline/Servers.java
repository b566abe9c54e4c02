package org.magpipe.pipeline;

import jakarta.jms.ConnectionFactory;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.magpipe.broker.Connections;
import org.magpipe.broker.EmbeddedBroker;
import org.magpipe.broker.OutsideQueueCheck;
import org.magpipe.broker.SendCheck;
import org.magpipe.settings.Keys;
import org.magpipe.settings.Settings;
import org.magpipe.sftp.Accounts;
import org.magpipe.sftp.SftpServer;

/** The SFTP server and the broker, each embedded unless the settings say otherwise. */
record Servers(
        @Nullable SftpServer sftp,
        @Nullable EmbeddedBroker embeddedBroker,
        ConnectionFactory broker,
        ConnectionFactory pooledBroker) {

    SendCheck sendCheck() {
        return embeddedBroker == null ? new OutsideQueueCheck(pooledBroker) : embeddedBroker.sendCheck();
    }

    /** Each is pushed onto {@code opened} as soon as it runs. */
    static Servers start(Settings settings, Path home, Accounts accounts, Deque<AutoCloseable> opened)
            throws IOException {
        EmbeddedBroker embedded = null;
        if (settings.find(Keys.BROKER_URL).isEmpty()) {
            embedded = EmbeddedBroker.start(settings, home);
            opened.push(embedded);
        }
        ConnectionFactory broker = embedded == null ? Connections.outside(settings) : embedded.connections();
        Connections.Pool pool = Connections.pooled(broker);
        opened.push(pool);
        SftpServer sftp = null;
        if (settings.get(Keys.SFTP_ENABLED)) {
            sftp = SftpServer.start(settings, home, accounts);
            opened.push(sftp);
        }
        return new Servers(sftp, embedded, broker, pool);
    }
}
