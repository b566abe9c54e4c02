package org.magpipe.sftp;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.security.GeneralSecurityException;
import java.security.PublicKey;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.magpipe.internal.Internal;
import org.magpipe.internal.SyncedFiles;
import org.magpipe.secrets.PasswordHash;
import org.magpipe.secrets.PrivateFiles;
import org.magpipe.settings.Settings;
import org.magpipe.settings.UsageException;
import org.magpipe.text.CleanText;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The institutions that may log in. Nothing is cached: each login reads {@code accounts/NAME/} in the home, so a
 * change made by another process counts at once.
 */
public final class Accounts {
    private static final Logger LOG = LoggerFactory.getLogger(Accounts.class);
    private static final String KEYS = "authorized_keys";
    private static final String PASSWORD = "password";

    private final Path home;

    public Accounts(Path home) {
        this.home = home;
    }

    public Set<String> zones() {
        try (Stream<Path> accounts = Files.list(home.resolve("accounts"))) {
            return accounts.filter(Files::isDirectory)
                    .map(account -> String.valueOf(account.getFileName()))
                    .filter(Settings.ZONE_NAME.asMatchPredicate())
                    .collect(Collectors.toCollection(TreeSet::new));
        } catch (NoSuchFileException noneYet) {
            return Set.of();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Where a zone's uploads are. */
    public Path folder(String zone) {
        return home.resolve("zones").resolve(checked(zone));
    }

    /** Makes a zone, into which nobody can log in yet. False if it was there. */
    public boolean add(String zone) throws IOException {
        Path folder = folder(zone);
        Set<String> zones = zones();
        for (String other : zones) {
            if (other.equalsIgnoreCase(zone) && !other.equals(zone)) {
                throw new UsageException(
                        "There is a zone " + other + " already. Names must differ in more than letter case.");
            }
        }
        Files.createDirectories(home);
        for (Path needed : List.of(home.resolve("zones"), folder)) {
            if (!Files.isDirectory(needed)) {
                PrivateFiles.giveToOwnerOfParent(Files.createDirectories(needed));
            }
        }
        PrivateFiles.folder(home.resolve("accounts"));
        if (!zones.contains(zone) && Files.isDirectory(removed(zone))) {
            Files.move(removed(zone), account(zone), StandardCopyOption.ATOMIC_MOVE);
        }
        PrivateFiles.folder(account(zone));
        return !zones.contains(zone);
    }

    /** Ends a zone's logins. Its uploads stay, and so do the notes of those that were cut short, in case it is added again. */
    @Internal
    public void remove(String zone) throws IOException {
        changeKeys(zone, keys -> keys.removeIf(key -> true));
        removePassword(zone);
        if (Files.exists(removed(zone))) {
            PathUtils.deleteDirectory(removed(zone));
        }
        Files.move(account(zone), removed(zone), StandardCopyOption.ATOMIC_MOVE);
        SyncedFiles.sync(home.resolve("accounts"));
    }

    private Path removed(String zone) {
        return account(zone).resolveSibling(".removed-" + zone);
    }

    /** Makes a zone if need be, and lets in every key of a public key file. */
    public void add(String zone, Path keyFile) throws IOException {
        List<UserKey> keys = KeyFile.read(keyFile);
        add(zone);
        for (UserKey key : keys) {
            addKey(zone, key);
        }
    }

    public List<UserKey> keys(String zone) throws IOException {
        Path file = existing(zone).resolve(KEYS);
        List<UserKey> keys = new ArrayList<>();
        for (String line : Files.exists(file) ? Files.readAllLines(file) : List.<String>of()) {
            try {
                if (!line.isBlank() && !line.startsWith("#")) {
                    keys.add(KeyFile.openSsh(line.strip()));
                }
            } catch (GeneralSecurityException e) {
                LOG.warn("A line of {} is ignored: it {}.", file, e.getMessage());
            }
        }
        return keys;
    }

    /** False if the zone had the key already. */
    public boolean addKey(String zone, UserKey key) throws IOException {
        return changeKeys(zone, keys -> keys.stream().noneMatch(known -> known.matches(key.key())) && keys.add(key));
    }

    /** False if the zone has no key with that fingerprint. */
    public boolean removeKey(String zone, String fingerprint) throws IOException {
        return changeKeys(zone, keys -> keys.removeIf(key -> key.fingerprint().equals(fingerprint)));
    }

    public void setPassword(String zone, String password) throws IOException {
        Path file = existing(zone).resolve(PASSWORD);

        PrivateFiles.write(file, PasswordHash.of(password) + "\n");
    }

    public void removePassword(String zone) throws IOException {
        Files.deleteIfExists(existing(zone).resolve(PASSWORD));
    }

    public boolean hasPassword(String zone) {
        return Files.exists(existing(zone).resolve(PASSWORD));
    }

    boolean accepts(String user, PublicKey offered) throws IOException {
        return zones().contains(user) && keys(user).stream().anyMatch(key -> key.matches(offered));
    }

    boolean accepts(String user, String password) throws IOException {
        boolean has = zones().contains(user) && hasPassword(user);
        String hash = has ? Files.readString(account(user).resolve(PASSWORD)).strip() : PasswordHash.OF_NOTHING;
        return PasswordHash.matches(hash, password) && has;
    }

    /** Whether the upload of that file of the zone has begun and not ended well. */
    @Internal
    public boolean isUnfinished(String zone, String path) {
        return Files.exists(Unfinished.noteFor(unfinishedNotes(zone), path));
    }

    /** From the next start, the file counts as cut short until it is uploaded again. */
    @Internal
    public void markUnfinished(String zone, String path) throws IOException {
        Files.writeString(Unfinished.noteFor(PrivateFiles.folder(unfinishedNotes(zone)), path), path);
    }

    Path unfinishedNotes(String zone) {
        return account(zone).resolve("unfinished");
    }

    /** Where the server keeps what it knows of a zone, out of the depositor's reach. */
    Path account(String zone) {
        return home.resolve("accounts").resolve(checked(zone));
    }

    /** Under a lock, so that a key being added by another command cannot bring back one that is being removed. */
    private synchronized boolean changeKeys(String zone, Predicate<List<UserKey>> change) throws IOException {
        Path lockFile = existing(zone).resolve("lock");
        try (FileChannel lock = FileChannel.open(lockFile, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            PrivateFiles.giveToOwnerOfParent(lockFile);
            lock.lock();
            List<UserKey> keys = keys(zone);
            boolean changed = change.test(keys);
            if (changed) {
                PrivateFiles.write(
                        account(zone).resolve(KEYS),
                        keys.stream().map(key -> key.line() + "\n").collect(Collectors.joining()));
            }
            return changed;
        }
    }

    private Path existing(String zone) {
        if (!Files.isDirectory(account(zone))) {
            throw new UsageException(
                    "There is no zone " + zone + " in " + home + ". See: magpipe zone list --home " + home);
        }
        return account(zone);
    }

    private static String checked(String zone) {
        if (!Settings.ZONE_NAME.matcher(zone).matches()) {
            throw new UsageException(
                    "A zone's name has at most 63 letters, digits, - and _, and starts with a letter or"
                            + " a digit. \"" + CleanText.of(zone) + "\" does not fit.");
        }
        return zone;
    }
}
