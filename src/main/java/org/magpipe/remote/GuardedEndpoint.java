package org.magpipe.remote;

import com.jcraft.jsch.JSch;
import com.jcraft.jsch.JSchException;
import com.jcraft.jsch.KeyPair;
import java.nio.file.Path;
import org.apache.camel.CamelContext;
import org.apache.camel.LoggingLevel;
import org.apache.camel.component.file.remote.SftpComponent;
import org.apache.camel.component.file.remote.SftpConfiguration;
import org.apache.camel.component.file.remote.SftpEndpoint;

/** Camel's SFTP endpoint, set up in code: a URI would carry the password, and cannot name an absolute folder. */
final class GuardedEndpoint extends SftpEndpoint {
    /** The JDK runs these on the processor's own instructions. */
    private static final String CIPHERS =
            "aes128-gcm@openssh.com,aes256-gcm@openssh.com,aes128-ctr,aes192-ctr,aes256-ctr,chacha20-poly1305@openssh.com";

    private final SftpAddress address;

    private GuardedEndpoint(SftpComponent component, SftpAddress address) {
        super(address.publicUri("").toString(), component, configuration(address));
        this.address = address;
    }

    static GuardedEndpoint on(CamelContext camel, SftpAddress address) {
        GuardedEndpoint endpoint = new GuardedEndpoint(camel.getComponent("sftp", SftpComponent.class), address);
        endpoint.setCamelContext(camel);
        endpoint.setAutoCreate(false);
        endpoint.setMaximumReconnectAttempts(0);
        return endpoint;
    }

    @Override
    public GuardedOperations createRemoteFileOperations() {
        GuardedOperations operations = new GuardedOperations(address);
        operations.setEndpoint(this);
        return operations;
    }

    private static SftpConfiguration configuration(SftpAddress address) {
        SftpAddress.Login login = address.login();
        SftpConfiguration sftp = new SftpConfiguration();
        sftp.setProtocol("sftp");
        sftp.setHost(address.host());
        sftp.setPort(address.port());
        // Camel strips a trailing slash, which would turn the root into the login folder.
        String folder = address.folder().equals("/") ? "/." : address.folder();
        sftp.setDirectory(folder);
        sftp.setDirectoryName(folder);
        sftp.setStepwise(false);
        sftp.setUsername(login.user());
        String password = login.keyFile() == null || isOpenKey(login.keyFile()) ? login.password() : null;
        sftp.setPassword(password);
        if (login.keyFile() != null) {
            sftp.setPrivateKeyFile(login.keyFile().toString());
            sftp.setPrivateKeyPassphrase(login.password());
        }
        sftp.setPreferredAuthentications(password == null ? "publickey" : "publickey,password,keyboard-interactive");
        sftp.setKnownHostsFile(login.knownHosts().toString());
        sftp.setStrictHostKeyChecking("yes");
        sftp.setCiphers(CIPHERS);
        sftp.setConnectTimeout(address.timeoutMillis());
        sftp.setServerAliveInterval(address.timeoutMillis());
        sftp.setServerAliveCountMax(1);
        sftp.setThrowExceptionOnConnectFailed(true);
        sftp.setJschLoggingLevel(LoggingLevel.ERROR);
        sftp.setServerMessageLoggingLevel(LoggingLevel.DEBUG);
        return sftp;
    }

    /** Unless the key is known to need no passphrase, the password may be one, and must not reach the server. */
    private static boolean isOpenKey(Path keyFile) {
        try {
            KeyPair key = KeyPair.load(new JSch(), keyFile.toString());
            boolean open = !key.isEncrypted();
            key.dispose();
            return open;
        } catch (JSchException e) {
            return false;
        }
    }
}
