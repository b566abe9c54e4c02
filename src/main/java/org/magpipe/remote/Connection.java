package org.magpipe.remote;

import com.jcraft.jsch.ChannelSftp;
import com.jcraft.jsch.JSchException;
import com.jcraft.jsch.Session;
import com.jcraft.jsch.SftpATTRS;
import com.jcraft.jsch.SftpException;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.net.SocketTimeoutException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.camel.CamelContext;
import org.apache.commons.io.input.ProxyInputStream;
import org.magpipe.zone.Entry;

/** One logged-in SFTP channel, for one thread at a time. Paths are from the address's folder; every call has a deadline. */
final class Connection implements Closeable {
    private static final int READS_AHEAD = 32;
    private static final int MOST_IN_A_FOLDER = 300_000;

    private final SftpAddress address;
    private final GuardedOperations operations;
    private final Session session;
    private final ChannelSftp channel;
    private final String root;
    private volatile boolean broken;
    private boolean timedOut;
    private boolean lentBefore;

    interface Call<T> {
        T run(Watchdog watchdog) throws SftpException, IOException;
    }

    Connection(CamelContext camel, SftpAddress address) throws IOException {
        GuardedEndpoint endpoint = GuardedEndpoint.on(camel, address);
        this.address = address;
        this.operations = endpoint.createRemoteFileOperations();
        Watchdog watchdog = Watchdog.aborting(address.timeout(), operations::cut);
        try (watchdog) {
            session = operations.createSession(endpoint.getConfiguration());
            session.connect(address.timeoutMillis());
            channel = (ChannelSftp) session.openChannel("sftp");
            channel.setBulkRequests(READS_AHEAD);
            channel.connect(address.timeoutMillis());
            String folder = address.folder();
            root = (folder.startsWith("/") ? folder : channel.getHome() + "/" + folder)
                    .replaceAll("/++", "/")
                    .replaceAll("/$", "");
        } catch (JSchException | SftpException | RuntimeException e) {
            operations.cut();
            IOException failure = Failures.explain(address, address.toString(), e, watchdog.fired());
            // A login that fails must never read as a file that is gone.
            throw failure instanceof NoSuchFileException
                    ? new IOException(address + " has no login folder", e)
                    : failure;
        }
    }

    boolean isSound() {
        return !broken && channel.isConnected() && !channel.isEOF();
    }

    /** Notes that it is lent, and says whether it has been before. */
    boolean lendAgain() {
        boolean before = lentBefore;
        lentBefore = true;
        return before;
    }

    boolean timedOut() {
        return timedOut;
    }

    /** Of the entry itself, not of what it links to. Only the root may be a link, since the operator chose it. */
    Optional<Entry> stat(String path) throws IOException {
        try {
            return Optional.of(entry(
                    path,
                    call(path, any -> path.isEmpty() ? channel.stat(quoted(path)) : channel.lstat(quoted(path)))));
        } catch (NoSuchFileException e) {
            return Optional.empty();
        }
    }

    /** The same, and empty if the way there leads through a link. */
    Optional<Entry> reach(String path) throws IOException {
        for (String folder : Names.above(Names.checked(path))) {
            if (stat(folder).filter(entry -> entry.kind() == Entry.Kind.FOLDER).isEmpty()) {
                return Optional.empty();
            }
        }
        return stat(path);
    }

    Entry require(String path, Entry.Kind kind) throws IOException {
        return reach(path)
                .filter(entry -> entry.kind() == kind)
                .orElseThrow(() -> new NoSuchFileException(place(path)));
    }

    List<Entry> list(String folder) throws IOException {
        List<Entry> entries = new ArrayList<>();
        return call(folder, watchdog -> {
            channel.ls(quoted(folder), listed -> {
                if (Names.isPlain(listed.getFilename())) {
                    watchdog.feed();
                    entries.add(entry(Names.join(folder, listed.getFilename()), listed.getAttrs()));
                }
                return entries.size() > MOST_IN_A_FOLDER
                        ? ChannelSftp.LsEntrySelector.BREAK
                        : ChannelSftp.LsEntrySelector.CONTINUE;
            });
            if (entries.size() > MOST_IN_A_FOLDER) {
                throw new IOException(
                        "it has more than " + MOST_IN_A_FOLDER + " entries. Clear out what was delivered.");
            }
            return entries;
        });
    }

    /** JSch's own stream, to be read only through {@link #call}. */
    InputStream get(String path, long offset) throws IOException {
        return call(path, any -> channel.get(quoted(path), null, offset));
    }

    void put(String path, InputStream content) throws IOException {
        call(path, watchdog -> {
            channel.put(
                    new ProxyInputStream(content) {
                        @Override
                        protected void afterRead(int count) {
                            watchdog.feed();
                        }
                    },
                    quoted(path));
            return path;
        });
    }

    /** Makes the folders on the way to a path. A link or a file in the way is an error. */
    void makeFoldersAbove(String path) throws IOException {
        for (String folder : Names.above(Names.checked(path))) {
            makeFolder(folder);
        }
    }

    void makeFolder(String folder) throws IOException {
        Optional<Entry> there = stat(folder);
        if (there.isEmpty()) {
            call(folder, any -> {
                try {
                    channel.mkdir(absolute(folder)); // The one call of JSch that takes no wildcards.
                } catch (SftpException e) {
                    // Another thread or worker may have made it meanwhile.
                    if (e.id != ChannelSftp.SSH_FX_FAILURE
                            || stat(folder)
                                    .filter(made -> made.kind() == Entry.Kind.FOLDER)
                                    .isEmpty()) {
                        throw e;
                    }
                }
                return folder;
            });
        } else if (there.get().kind() != Entry.Kind.FOLDER) {
            throw new FileAlreadyExistsException(place(folder));
        }
    }

    void rename(String from, String to) throws IOException {
        call(to, any -> {
            channel.rename(quoted(from), quoted(to));
            return to;
        });
    }

    /** Whether a rename replaces a file that is there. Without OpenSSH's extension, most servers refuse. */
    boolean renameReplaces() {
        return channel.getExtension("posix-rename@openssh.com") != null;
    }

    /** False where the server cannot, or will not, make a hard link. */
    boolean link(String existing, String path) throws IOException {
        return call(path, any -> {
            try {
                channel.hardlink(quoted(existing), quoted(path));
                return true;
            } catch (SftpException e) {
                if (e.getCause() != null) {
                    throw e;
                }
                return false;
            }
        });
    }

    void delete(Entry entry) throws IOException {
        call(entry.path(), any -> {
            if (entry.kind() == Entry.Kind.FOLDER) {
                channel.rmdir(quoted(entry.path()));
            } else {
                channel.rm(quoted(entry.path()));
            }
            return entry;
        });
    }

    /** JSch reports a connection that breaks in mid-answer as success, or as the end of the file, so each call is checked after. */
    <T> T call(String path, Call<T> call) throws IOException {
        Watchdog watchdog = Watchdog.aborting(address.timeout(), this::cut);
        try (watchdog) {
            T result = call.run(watchdog);
            if (!isSound()) {
                throw new IOException("the connection was lost");
            }
            return result;
        } catch (SftpException | IOException | RuntimeException e) {
            IOException failure = Failures.explain(address, place(path), e, watchdog.fired());
            timedOut |= failure instanceof SocketTimeoutException;
            if (!Failures.leavesConnectionSound(failure)) {
                cut();
            }
            throw failure;
        }
    }

    String place(String path) {
        return path.isEmpty() ? address.toString() : address + "/" + path;
    }

    /** From any thread, and without waiting. */
    void cut() {
        broken = true;
        operations.cut();
    }

    @Override
    public void close() {
        cut();
        session.disconnect();
    }

    private String absolute(String path) {
        return path.isEmpty() && !root.isEmpty() ? root : root + "/" + path;
    }

    /** JSch expands wildcards in nearly every path it is given. */
    private String quoted(String path) {
        return absolute(path).replace("\\", "\\\\").replace("*", "\\*").replace("?", "\\?");
    }

    private static Entry entry(String path, SftpATTRS facts) {
        Entry.Kind kind = facts.isDir() ? Entry.Kind.FOLDER : facts.isReg() ? Entry.Kind.FILE : Entry.Kind.OTHER;
        Instant modified = Instant.ofEpochSecond(Integer.toUnsignedLong(facts.getMTime()));
        // A name that is not UTF-8 has lost bytes on the way here, so it cannot be asked for.
        return new Entry(
                path, path.indexOf('\uFFFD') < 0 ? kind : Entry.Kind.OTHER, facts.getSize(), modified, modified);
    }
}
