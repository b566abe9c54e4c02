package org.magpipe.rig;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Debian's sshd, serving SFTP to the user that runs the tests. It can be stopped, started again and frozen. */
public final class OpenSsh implements AutoCloseable {
    private final Path folder;
    private final int port;
    private final List<ProcessHandle> known = new ArrayList<>();
    private Process sshd;

    private OpenSsh(Path folder) throws IOException {
        this.folder = Files.createDirectories(folder).toRealPath();
        this.port = Programs.freePort();
    }

    /** Keeps its keys, settings, log and the login folder in {@code folder}. */
    public static OpenSsh start(Path folder) throws IOException {
        OpenSsh server = new OpenSsh(folder);
        server.setUp();
        server.start();
        return server;
    }

    private void setUp() throws IOException {
        Files.createDirectories(loginFolder());
        SftpClient.newKey(clientKey());
        Path hostKey = SftpClient.newKey(folder.resolve("host_key"));
        Files.writeString(knownHosts(), "[127.0.0.1]:" + port + " " + Files.readString(Path.of(hostKey + ".pub")));
        Files.writeString(folder.resolve("sshd_config"), """
                ListenAddress 127.0.0.1:%d
                HostKey "%s"
                AuthorizedKeysFile "%s.pub"
                PidFile none
                StrictModes no
                UsePAM no
                PasswordAuthentication no
                KbdInteractiveAuthentication no
                DisableForwarding yes
                MaxStartups 100
                Subsystem sftp internal-sftp
                ForceCommand internal-sftp -d %s
                """.formatted(port, hostKey, clientKey(), loginFolder()));
        if (Programs.asRoot()) {
            Files.createDirectories(Path.of("/run/sshd")); // Where sshd drops its privileges.
        }
    }

    /** Starts again after {@link #stop}, on the same port and with the same keys. */
    public void start() throws IOException {
        Path log = folder.resolve("sshd.log");
        sshd = new ProcessBuilder(
                        "/usr/sbin/sshd",
                        "-D",
                        "-e",
                        "-f",
                        folder.resolve("sshd_config").toString())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        Programs.awaitLine(sshd, log, "Server listening");
    }

    /** Kills the server and every connection, as a power cut would. */
    public void stop() {
        if (sshd.isAlive()) {
            known.addAll(sshd.descendants().toList());
        }
        // A frozen process outlives its connection, and is then nobody's descendant.
        List<ProcessHandle> all = known.stream()
                .flatMap(process -> Stream.concat(Stream.of(process), process.descendants()))
                .distinct()
                .sorted(Comparator.comparingLong(
                        (ProcessHandle process) -> process.descendants().count()))
                .toList();
        known.clear();
        // Children first, and with their parents awake to collect them: in a container nobody else may.
        try {
            Programs.signal(
                    "CONT",
                    Stream.concat(all.stream(), Stream.of(sshd.toHandle()))
                            .filter(ProcessHandle::isAlive)
                            .toList());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        for (ProcessHandle process : all) {
            process.destroyForcibly();
            process.onExit().completeOnTimeout(process, 1, TimeUnit.SECONDS).join();
        }
        Programs.family(sshd).forEach(ProcessHandle::destroyForcibly);
        sshd.onExit().join();
    }

    public void restart() throws IOException {
        stop();
        start();
    }

    /** Connections stay open and new ones are accepted, but nothing answers. */
    public void freeze() throws IOException {
        known.addAll(sshd.descendants().toList());
        Programs.signal("STOP", Programs.family(sshd));
    }

    /** Freezes only what serves files, as a hung disk would: SSH itself still answers keep-alives. */
    public void freezeSftp() throws IOException {
        List<ProcessHandle> serving = sshd.descendants()
                .filter(process -> process.children().findAny().isEmpty())
                .toList();
        known.addAll(sshd.descendants().toList());
        Programs.signal("STOP", serving);
    }

    public void thaw() throws IOException {
        Programs.signal(
                "CONT",
                Stream.concat(known.stream().filter(ProcessHandle::isAlive), Programs.family(sshd).stream())
                        .toList());
    }

    /** From now on it asks for a password when it has refused a key. None is right. */
    public void offerPasswords() throws IOException {
        Path config = folder.resolve("sshd_config");
        Files.writeString(
                config, Files.readString(config).replace("PasswordAuthentication no", "PasswordAuthentication yes"));
        restart();
    }

    public String log() throws IOException {
        return Files.readString(folder.resolve("sshd.log"));
    }

    /** Every process that it has started and that is still there. */
    public List<ProcessHandle> processes() {
        return Programs.family(sshd);
    }

    public int port() {
        return port;
    }

    public String user() {
        return System.getProperty("user.name");
    }

    public Path clientKey() {
        return folder.resolve("client_key");
    }

    public Path knownHosts() {
        return folder.resolve("known_hosts");
    }

    /** What {@code /~/} means in an address. */
    public Path loginFolder() {
        return folder.resolve("login");
    }

    public String url(Path served) {
        try {
            return new URI(
                            "sftp",
                            user(),
                            "127.0.0.1",
                            port,
                            served.toAbsolutePath().toString(),
                            null,
                            null)
                    .toString();
        } catch (URISyntaxException e) {
            throw new IllegalArgumentException(e);
        }
    }

    /** The settings that point at a folder of this server. The prefix is {@code zones.NAME} or {@code store}. */
    public Map<String, String> settings(String prefix, Path served) {
        return Map.of(
                prefix + ".url", url(served),
                prefix + ".key-file", clientKey().toString(),
                prefix + ".known-hosts", knownHosts().toString());
    }

    public SftpClient client() {
        return new SftpClient(port, user(), clientKey(), knownHosts());
    }

    @Override
    public void close() {
        stop();
    }
}
