package org.magpipe.broker;

import java.io.File;
import org.apache.activemq.artemis.core.config.Configuration;
import org.apache.activemq.artemis.core.io.IOCriticalErrorListener;
import org.apache.activemq.artemis.core.io.SequentialFileFactory;
import org.apache.activemq.artemis.core.paging.PagingStoreFactory;
import org.apache.activemq.artemis.core.paging.impl.PagingStoreFactoryNIO;
import org.apache.activemq.artemis.core.persistence.StorageManager;
import org.apache.activemq.artemis.core.persistence.impl.journal.JournalStorageManager;
import org.apache.activemq.artemis.core.server.impl.ActiveMQServerImpl;

/** Artemis, with {@link WholeWriteFiles} for the files that grow: pages and large messages. The journal takes its room ahead. */
final class WholeWriteServer extends ActiveMQServerImpl {
    WholeWriteServer(Configuration configuration, Logins logins) {
        super(configuration, logins);
    }

    @Override
    protected PagingStoreFactory getPagingStoreFactory() {
        Configuration settings = getConfiguration();
        IOCriticalErrorListener errors = getIoCriticalErrorListener();
        return new PagingStoreFactoryNIO(
                getStorageManager(),
                settings.getPagingLocation(),
                settings.getPageSyncTimeout(),
                getScheduledPool(),
                pageExecutorFactory,
                settings.isJournalSyncNonTransactional(),
                errors) {
            @Override
            protected SequentialFileFactory newFileFactory(String name) {
                return new WholeWriteFiles(new File(settings.getPagingLocation(), name), errors);
            }
        };
    }

    @Override
    protected StorageManager createStorageManager() {
        return new JournalStorageManager(
                getConfiguration(),
                getCriticalAnalyzer(),
                getExecutorFactory(),
                getScheduledPool(),
                getIOExecutorFactory(),
                getIoCriticalErrorListener()) {
            @Override
            protected void init(Configuration settings, IOCriticalErrorListener errors) {
                super.init(settings, errors);
                largeMessagesFactory = new WholeWriteFiles(settings.getLargeMessagesLocation(), errors);
            }
        };
    }
}
