package org.magpipe.rig;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import org.apache.activemq.artemis.api.core.QueueConfiguration;
import org.apache.activemq.artemis.api.core.RoutingType;
import org.apache.activemq.artemis.api.core.SimpleString;
import org.apache.activemq.artemis.core.config.FileDeploymentManager;
import org.apache.activemq.artemis.core.config.impl.FileConfiguration;
import org.apache.activemq.artemis.core.config.impl.SecurityConfiguration;
import org.apache.activemq.artemis.core.server.impl.ActiveMQServerImpl;
import org.apache.activemq.artemis.core.settings.impl.AddressFullMessagePolicy;
import org.apache.activemq.artemis.core.settings.impl.AddressSettings;
import org.apache.activemq.artemis.spi.core.security.ActiveMQJAASSecurityManager;
import org.apache.activemq.artemis.spi.core.security.jaas.InVMLoginModule;
import org.magpipe.broker.Queues;

/** What runs in an {@link ArtemisProcess}: docker/broker.xml, moved to a loopback port. */
public final class ArtemisMain {
    static final String READY = "The broker is ready";

    private ArtemisMain() {}

    /** Takes the settings file, the port and the password. Each line of input is a number and an order for {@link #obey}. */
    public static void main(String[] arguments) throws Exception {

        FileConfiguration configuration = new FileConfiguration();
        new FileDeploymentManager(Path.of(arguments[0]).toUri().toString())
                .addDeployable(configuration)
                .readConfiguration();
        configuration
                .getAcceptorConfigurations()
                .forEach(acceptor -> acceptor.getParams().putAll(Map.of("host", "127.0.0.1", "port", arguments[1])));
        configuration.setJMXManagementEnabled(false);

        SecurityConfiguration users = new SecurityConfiguration();
        users.addUser(ArtemisProcess.WORKER, arguments[2]);
        users.addRole(ArtemisProcess.WORKER, "pipeline");
        users.addUser(ArtemisProcess.CONSUMER, arguments[2]);
        users.addRole(ArtemisProcess.CONSUMER, "consumer");

        ActiveMQServerImpl server = new ActiveMQServerImpl(
                configuration, new ActiveMQJAASSecurityManager(InVMLoginModule.class.getName(), users));
        server.start();
        System.out.println(READY);
        // The input ends when the tests' JVM does, however it ends.
        BufferedReader orders = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        for (String order = orders.readLine(); order != null; order = orders.readLine()) {
            obey(server, configuration, order.substring(order.indexOf(' ') + 1));
            System.out.println("Done " + order);
        }
        Runtime.getRuntime().halt(0);
    }

    /** "full" and "free" are about the disk. The others spoil mag.outbound, or mend it. */
    private static void obey(ActiveMQServerImpl server, FileConfiguration configuration, String order)
            throws Exception {
        SimpleString name = SimpleString.of(Queues.OUTBOUND);
        QueueConfiguration sound = QueueConfiguration.of(name)
                .setRoutingType(RoutingType.ANYCAST)
                .setDurable(true)
                .setAutoCreateAddress(true);
        switch (order) {
            case "full", "free" ->
                server.getMonitor()
                        .setMinDiskFree(order.equals("full") ? Long.MAX_VALUE : configuration.getMinDiskFree())
                        .tick();
            case "no-address" -> server.removeAddressInfo(name, null, true);
            case "no-queue" -> server.destroyQueue(name, null, false, true);
            case "no-rights" -> server.getSecurityRepository().addMatch(Queues.OUTBOUND, Set.of());
            case "disabled" -> server.locateQueue(name).setEnabled(false);
            case "purging" -> server.updateQueue(sound.setPurgeOnNoConsumers(true));
            case "filtered" -> server.updateQueue(sound.setFilterString("magZone = 'none'"));
            case "address-fails", "address-drops" ->
                server.getAddressSettingsRepository()
                        .addMatch(
                                Queues.OUTBOUND,
                                new AddressSettings()
                                        .setMaxSizeMessages(1)
                                        .setMaxSizeBytes(1)
                                        .setAddressFullMessagePolicy(
                                                order.equals("address-fails")
                                                        ? AddressFullMessagePolicy.FAIL
                                                        : AddressFullMessagePolicy.DROP));
            case "mend" -> {
                obey(server, configuration, "free");
                server.getSecurityRepository().removeMatch(Queues.OUTBOUND);
                server.getAddressSettingsRepository().addMatch(Queues.OUTBOUND, new AddressSettings());
                if (server.locateQueue(name) == null) {
                    server.createQueue(sound);
                }
                server.updateQueue(
                        sound.setEnabled(true).setPurgeOnNoConsumers(false).setFilterString(""));
            }
            default -> throw new IllegalArgumentException(order);
        }
    }
}
