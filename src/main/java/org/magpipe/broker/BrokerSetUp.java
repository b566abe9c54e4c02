package org.magpipe.broker;

import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.activemq.artemis.api.core.QueueConfiguration;
import org.apache.activemq.artemis.api.core.RoutingType;
import org.apache.activemq.artemis.api.core.SimpleString;
import org.apache.activemq.artemis.api.core.TransportConfiguration;
import org.apache.activemq.artemis.core.config.Configuration;
import org.apache.activemq.artemis.core.config.impl.ConfigurationImpl;
import org.apache.activemq.artemis.core.remoting.impl.invm.InVMAcceptorFactory;
import org.apache.activemq.artemis.core.remoting.impl.netty.NettyAcceptorFactory;
import org.apache.activemq.artemis.core.server.JournalType;
import org.apache.activemq.artemis.core.settings.impl.AddressFullMessagePolicy;
import org.apache.activemq.artemis.core.settings.impl.AddressSettings;
import org.apache.activemq.artemis.core.settings.impl.DiskFullMessagePolicy;
import org.magpipe.secrets.Tls;
import org.magpipe.settings.Keys;
import org.magpipe.settings.Settings;

/** How the embedded broker is configured. docker/broker.xml says the same for an outside one. */
final class BrokerSetUp {
    static final String NETWORK = "network";

    private static final int MB = 1 << 20;

    private BrokerSetUp() {}

    static Configuration of(Settings settings, Path folder, int inVmId, int port) {
        Configuration broker = new ConfigurationImpl()
                .setName("magpipe")
                .setJMXManagementEnabled(false)
                .setCriticalAnalyzer(false)
                // A cached answer would outlast a removed user, and would hide a guess from the throttle.
                .setAuthenticationCacheSize(0)
                .setAuthorizationCacheSize(0)
                .setThreadPoolMaxSize(16)
                .setScheduledThreadPoolMaxSize(2)
                .setIncomingInterceptorClassNames(List.of(StompRefusals.class.getName()))
                .addAcceptorConfiguration(new TransportConfiguration(
                        InVMAcceptorFactory.class.getName(), new HashMap<>(Map.of("serverId", inVmId)), "in-vm"))
                .addAcceptorConfiguration(network(settings, port));
        broker.setBrokerInstance(folder.toFile());
        storage(broker, settings, folder);
        broker.addAddressSetting("#", anyAddress());
        for (String queue : Queues.ALL) {
            broker.addQueueConfiguration(queue(queue));
            broker.addAddressSetting(queue, addressOf(queue));
        }
        return broker;
    }

    static QueueConfiguration queue(String name) {
        return QueueConfiguration.of(name).setRoutingType(RoutingType.ANYCAST).setDurable(true);
    }

    /** AMQP can reject a message outright, and Artemis drops it unless it has somewhere to go. */
    static AddressSettings addressOf(String queue) {
        return anyAddress().setDeadLetterAddress(SimpleString.of(queue));
    }

    private static void storage(Configuration broker, Settings settings, Path folder) {
        broker.setBindingsDirectory(folder.resolve("bindings").toString())
                .setJournalDirectory(folder.resolve("journal").toString())
                .setPagingDirectory(folder.resolve("paging").toString())
                .setLargeMessagesDirectory(folder.resolve("large-messages").toString())
                .setJournalType(JournalType.NIO)
                .setJournalFileSize(4 * MB)
                .setJournalPoolFiles(8)
                .setJournalLockAcquisitionTimeout(5_000)
                // Each commit is synced at once. Waiting to batch them gives a quarter of the rate.
                .setJournalBufferTimeout_NIO(0)
                .setPersistIDCache(true)
                .setIDCacheSize(20_000)
                .setGlobalMaxSize(32L * MB)
                // By default Artemis stops at 90% of a disk, however much is left.
                .setMaxDiskUsage(-1)
                .setMinDiskFree(settings.get(Keys.MIN_FREE))
                .setDiskScanPeriod(2_000);
    }

    private static AddressSettings anyAddress() {
        return new AddressSettings()
                .setAutoCreateAddresses(false)
                .setAutoCreateQueues(false)
                .setDefaultAddressRoutingType(RoutingType.ANYCAST)
                .setDefaultQueueRoutingType(RoutingType.ANYCAST)
                .setMaxDeliveryAttempts(-1)
                // Nothing expires, but Artemis warns at each start without this.
                .setExpiryAddress(SimpleString.of(Queues.DEAD))
                .setAddressFullMessagePolicy(AddressFullMessagePolicy.PAGE)
                .setDiskFullMessagePolicy(DiskFullMessagePolicy.FAIL)
                .setMaxSizeBytes(8L * MB)
                .setPageSizeBytes(2 * MB)
                .setMaxReadPageBytes(4 * MB);
    }

    private static TransportConfiguration network(Settings settings, int port) {
        Map<String, Object> options = new HashMap<>();
        options.put("host", settings.get(Keys.BROKER_HOST));
        options.put("port", port);
        options.put("protocols", "CORE,AMQP,STOMP");
        options.put("remotingThreads", 2);
        options.put("quietPeriod", 0);
        // A STOMP consumer that sends no heart-beats would be cut off after a quiet minute.
        options.put("connectionTtl", Long.toString(Duration.ofHours(1).toMillis()));
        if (settings.get(Keys.BROKER_TLS)) {
            Tls.context(settings); // Artemis would only log a bad keystore, and carry on without the port.
            options.put("sslEnabled", true);
            options.put(
                    "keyStorePath", settings.get(Keys.KEYSTORE).toAbsolutePath().toString());
            options.put(
                    "keyStorePassword", settings.find(Keys.KEYSTORE_PASSWORD).orElse(""));
            options.put("enabledProtocols", "TLSv1.3,TLSv1.2");
        }
        return new TransportConfiguration(
                NettyAcceptorFactory.class.getName(),
                options,
                NETWORK,
                new HashMap<>(Map.of("anycastPrefix", "/queue/")));
    }
}
