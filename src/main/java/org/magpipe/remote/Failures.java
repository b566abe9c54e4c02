package org.magpipe.remote;

import com.jcraft.jsch.ChannelSftp;
import com.jcraft.jsch.JSchChangedHostKeyException;
import com.jcraft.jsch.JSchException;
import com.jcraft.jsch.JSchHostKeyException;
import com.jcraft.jsch.JSchUnknownHostKeyException;
import com.jcraft.jsch.SftpException;
import java.io.IOException;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Optional;
import org.magpipe.text.Causes;

/** What JSch throws, in words that tell an operator what to do. */
final class Failures {
    private Failures() {}

    /** The server answered, and the login failed: on its host key, on our key, or on the password. */
    static final class LoginRefused extends IOException {
        LoginRefused(String remedy) {
            super(remedy);
        }
    }

    static IOException explain(SftpAddress address, String place, Exception failure, boolean timedOut) {
        for (Throwable cause : Causes.chain(failure)) {
            if (timedOut || cause instanceof SocketTimeoutException) {
                return new SocketTimeoutException(address + " has not answered for " + address.timeoutMillis() / 1000.0
                        + " s (intake.timeout). The connection was dropped.");
            }
            if (cause instanceof SftpException status && status.id == ChannelSftp.SSH_FX_NO_SUCH_FILE) {
                return new NoSuchFileException(place);
            }
            if (cause instanceof SftpException status && status.id == ChannelSftp.SSH_FX_PERMISSION_DENIED) {
                return new AccessDeniedException(place);
            }
            Optional<String> remedy = remedy(address, cause);
            if (remedy.isPresent()) {
                return new LoginRefused(remedy.get());
            }
        }
        return new IOException("SFTP failed on " + place, failure);
    }

    static boolean leavesConnectionSound(IOException failure) {
        return failure instanceof FileSystemException;
    }

    private static Optional<String> remedy(SftpAddress address, Throwable cause) {
        SftpAddress.Login login = address.login();
        String scan = "ssh-keyscan -p " + address.port() + " " + address.host() + " >> " + login.knownHosts();
        String said = cause instanceof JSchException ? String.valueOf(cause.getMessage()) : "";
        if (cause instanceof JSchUnknownHostKeyException) {
            return Optional.of("The host key of " + address + " is not in " + login.knownHosts() + ". Add it with \""
                    + scan + "\", and check its fingerprint with the server's owner.");
        }
        if (cause instanceof JSchChangedHostKeyException) {
            return Optional.of("The host key of " + address + " has changed, so someone may be posing as that server."
                    + " If its owner confirms the change, delete its line from " + login.knownHosts() + " and run \""
                    + scan + "\".");
        }
        if (cause instanceof JSchHostKeyException) {
            return Optional.of(
                    "The host key of " + address + " is revoked or not valid. Ask the server's owner for a new one.");
        }
        if (cause instanceof UnknownHostException) {
            return Optional.of("The host name in " + address + " is not known. Check its spelling.");
        }
        if (said.startsWith("invalid privatekey")) {
            return Optional.of(login.keyFile() + " is not a private key. Name the file without .pub as the key-file of "
                    + address + ".");
        }
        if (said.startsWith("Auth ")
                || said.startsWith("USERAUTH")
                || said.contains("passphrase")
                || said.contains("authentication failures")) {
            return Optional.of(address + " refused the login. Check the user, the key-file and the password."
                    + " Beside a key that has a passphrase, the password is that passphrase, and is never sent.");
        }
        return Optional.empty();
    }
}
