package org.magpipe.rig;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.magpipe.secrets.Secrets;

/** A persistent Artemis in a JVM of its own, configured by docker/broker.xml. It can be killed, frozen and filled. */
public final class ArtemisProcess implements AutoCloseable {
    public static final String WORKER = "worker";
    public static final String CONSUMER = "consumer";

    private final String password = Secrets.newPassword();
    private final Path folder;
    private final int port;
    private Process broker;
    private int orders;

    private ArtemisProcess(Path folder) throws IOException {
        this.folder = Files.createDirectories(folder).toAbsolutePath();
        this.port = Programs.freePort();
    }

    /** Keeps its journal and its log in {@code folder}. */
    public static ArtemisProcess start(Path folder) throws IOException {
        ArtemisProcess artemis = new ArtemisProcess(folder);
        artemis.start();
        return artemis;
    }

    /** Starts again after {@link #kill}, on the same port and with the same journal. */
    public void start() throws IOException {
        broker = new ProcessBuilder(
                        Programs.jdk("java"),
                        "-Xmx256m",
                        "-XX:+UseSerialGC",
                        "-XX:TieredStopAtLevel=1",
                        "-Dartemis.instance=" + folder,
                        "-cp",
                        System.getProperty("java.class.path"),
                        ArtemisMain.class.getName(),
                        Path.of("docker/broker.xml").toAbsolutePath().toString(),
                        "" + port,
                        password)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log().toFile())
                .start();
        Programs.awaitLine(broker, log(), ArtemisMain.READY);
    }

    public void kill() {
        broker.destroyForcibly().onExit().join();
    }

    public void restart() throws IOException {
        kill();
        start();
    }

    public void freeze() throws IOException {
        Programs.signal("STOP", List.of(broker.toHandle()));
    }

    public void thaw() throws IOException {
        Programs.signal("CONT", List.of(broker.toHandle()));
    }

    /** While full, the broker behaves as it does with no disk space left. A restart makes room. */
    public void full(boolean full) throws IOException {
        order(full ? "full" : "free");
    }

    /** One of those that {@link ArtemisMain} obeys. */
    public void order(String what) throws IOException {
        String order = ++orders + " " + what;
        broker.getOutputStream().write((order + "\n").getBytes(UTF_8));
        broker.getOutputStream().flush();
        Programs.awaitLine(broker, log(), "Done " + order);
    }

    public int port() {
        return port;
    }

    /** Of both users. */
    public String password() {
        return password;
    }

    /** For a worker. */
    public Map<String, String> settings() {
        return Map.of("broker.url", "tcp://127.0.0.1:" + port, "broker.user", WORKER, "broker.password", password);
    }

    public StompClient stomp() throws IOException {
        return StompClient.connect(port, CONSUMER, password);
    }

    private Path log() {
        return folder.resolve("artemis.log");
    }

    @Override
    public void close() {
        kill();
    }
}
