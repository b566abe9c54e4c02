package org.magpipe.sftp;

import java.io.Closeable;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.security.KeyPair;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.apache.sshd.common.cipher.BuiltinCiphers;
import org.apache.sshd.common.config.keys.KeyUtils;
import org.apache.sshd.common.io.nio2.Nio2ServiceFactoryFactory;
import org.apache.sshd.common.keyprovider.KeyPairProvider;
import org.apache.sshd.common.mac.BuiltinMacs;
import org.apache.sshd.core.CoreModuleProperties;
import org.apache.sshd.server.SshServer;
import org.apache.sshd.server.auth.password.UserAuthPasswordFactory;
import org.apache.sshd.server.auth.pubkey.UserAuthPublicKeyFactory;
import org.apache.sshd.server.channel.ChannelSession;
import org.apache.sshd.server.channel.ChannelSessionFactory;
import org.apache.sshd.server.command.Command;
import org.apache.sshd.server.forward.RejectAllForwardingFilter;
import org.apache.sshd.sftp.SftpModuleProperties;
import org.apache.sshd.sftp.server.SftpSubsystemFactory;
import org.magpipe.settings.Keys;
import org.magpipe.settings.Settings;
import org.magpipe.settings.UsageException;
import org.magpipe.text.Causes;
import org.magpipe.zone.Uploads;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The SFTP server that depositors upload to. Each user is a zone, and sees nothing else. */
public final class SftpServer implements Closeable {
    private static final Logger LOG = LoggerFactory.getLogger(SftpServer.class);

    private final SshServer ssh;
    private final Logins logins;
    private final ServedZones zones;
    private final List<KeyPair> hostKeys;

    private SftpServer(Settings settings, Accounts accounts, List<KeyPair> hostKeys) {
        this.ssh = SshServer.setUpDefaultServer();
        this.logins = new Logins(accounts);
        this.zones = new ServedZones(settings, accounts);
        this.hostKeys = hostKeys;
    }

    public static SftpServer start(Settings settings, Path home, Accounts accounts) throws IOException {
        return start(settings, home, accounts, Duration.ofMinutes(2), Duration.ofMinutes(15));
    }

    static SftpServer start(Settings settings, Path home, Accounts accounts, Duration toLogIn, Duration idle)
            throws IOException {
        SftpServer server = new SftpServer(settings, accounts, HostKeys.in(home));
        server.guardTheDoor(toLogIn, idle);
        server.offerOnlySftp(settings);
        server.tuneForUploads();
        server.listen(settings.get(Keys.SFTP_HOST), settings.get(Keys.SFTP_PORT));
        return server;
    }

    public int port() {
        return ssh.getPort();
    }

    public Uploads uploads() {
        return zones;
    }

    /** The fingerprints that depositors should see at their first login, the ed25519 one first. */
    public List<String> fingerprints() {
        return hostKeys.stream()
                .map(pair -> KeyUtils.getFingerPrint(pair.getPublic()))
                .toList();
    }

    private void guardTheDoor(Duration toLogIn, Duration idle) {
        ssh.setKeyPairProvider(KeyPairProvider.wrap(hostKeys));
        ssh.setUserAuthFactories(List.of(UserAuthPublicKeyFactory.INSTANCE, UserAuthPasswordFactory.INSTANCE));
        ssh.setPublickeyAuthenticator(logins::byKey);
        ssh.setPasswordAuthenticator(logins::byPassword);
        ssh.addSessionListener(logins);
        CoreModuleProperties.SERVER_IDENTIFICATION.set(ssh, "magpipe");
        CoreModuleProperties.MAX_AUTH_REQUESTS.set(ssh, 30);
        CoreModuleProperties.AUTH_TIMEOUT.set(ssh, toLogIn);
        CoreModuleProperties.IDLE_TIMEOUT.set(ssh, idle);
        CoreModuleProperties.MAX_CONCURRENT_SESSIONS.set(ssh, 32);
        CoreModuleProperties.MAX_CONCURRENT_CHANNELS.set(ssh, 10);
        SftpModuleProperties.MAX_OPEN_HANDLES_PER_SESSION.set(ssh, 256);
    }

    private void offerOnlySftp(Settings settings) {
        ssh.setChannelFactories(List.of(ChannelSessionFactory.INSTANCE));
        ssh.setForwardingFilter(RejectAllForwardingFilter.INSTANCE);
        ssh.setShellFactory(channel -> new NoShell(settings));
        ssh.setCommandFactory((channel, command) -> new NoShell(settings));
        ssh.setSubsystemFactories(List.of(new SftpSubsystemFactory() {
            @Override
            public Command createSubsystem(ChannelSession channel) throws IOException {
                return ZoneSubsystem.on(
                        channel, zones.named(channel.getSession().getUsername()));
            }
        }));
        SftpModuleProperties.SFTP_VERSION.set(ssh, 3);
        SftpModuleProperties.CLIENT_EXTENSIONS.set(ssh, "");
        SftpModuleProperties.OPENSSH_EXTENSIONS.set(
                ssh, ZoneSubsystem.EXTENSIONS.stream().map(name -> name + "=1").collect(Collectors.joining(",")));
    }

    /** Clients choose ChaCha20 when it is offered, and MINA's is plain Java. AES and SHA-256 run on the processor's own instructions. */
    private void tuneForUploads() {
        ssh.setCipherFactories(List.of(
                BuiltinCiphers.aes128gcm,
                BuiltinCiphers.aes256gcm,
                BuiltinCiphers.aes128ctr,
                BuiltinCiphers.aes256ctr));
        ssh.setMacFactories(List.of(BuiltinMacs.hmacsha256etm, BuiltinMacs.hmacsha256));
        ssh.setIoServiceFactoryFactory(new Nio2ServiceFactoryFactory());
        CoreModuleProperties.TCP_NODELAY.set(ssh, true);
        CoreModuleProperties.NIO2_READ_BUFFER_SIZE.set(ssh, 128 * 1024);
    }

    private void listen(String host, int port) throws IOException {
        ssh.setHost(host);
        ssh.setPort(port);
        try {
            // MINA would log a stack trace as well.
            try (ServerSocket trial = new ServerSocket()) {
                trial.setReuseAddress(true);
                trial.bind(new InetSocketAddress(host, port));
            }
            ssh.start();
        } catch (IOException e) {
            close();
            throw new UsageException("The SFTP server cannot listen on " + host + ":" + port + " ("
                    + Causes.inOneLine(e) + "). Stop what uses that port, or change sftp.port or sftp.host.");
        }
        ssh.getScheduledExecutorService()
                .scheduleWithFixedDelay(this::endSessionsOfRemovedZones, 500, 500, TimeUnit.MILLISECONDS);
        LOG.info(
                "SFTP listens on {}:{}, with host key {}",
                host,
                port(),
                fingerprints().get(0));
    }

    private void endSessionsOfRemovedZones() {
        ssh.getActiveSessions().stream()
                .filter(session -> session.isAuthenticated() && !zones.exists(session.getUsername()))
                .forEach(session -> session.close(true));
    }

    @Override
    public void close() throws IOException {
        logins.close();
        ssh.stop(true);
    }
}
