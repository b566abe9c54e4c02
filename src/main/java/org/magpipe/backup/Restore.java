package org.magpipe.backup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.apache.commons.io.file.PathUtils;
import org.magpipe.internal.Internal;
import org.magpipe.internal.SyncedFiles;
import org.magpipe.ledger.Ledger;
import org.magpipe.pipeline.HomeLock;
import org.magpipe.secrets.PrivateFiles;
import org.magpipe.settings.Keys;
import org.magpipe.settings.LastStart;
import org.magpipe.settings.Settings;
import org.magpipe.settings.UsageException;
import org.magpipe.sftp.Accounts;
import org.magpipe.store.Disk;
import org.magpipe.store.RevisionStore;

/** Makes a home from a backup, and checks every byte on the way. No service starts from the home until that has ended. */
@Internal
public final class Restore {
    private static final String UPLOADS = SavedFile.HOME + "zones/";
    private final Path folder;
    private final Path list;
    private final Path home;
    private final Path unfinished;
    private final Contents contents;
    private final List<String> damaged = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    /** The files of the resource that is being restored, by checksum, for its revisions to link to. */
    private final Map<String, Path> written = new HashMap<>();

    private String resource = "";
    private long files;

    /** {@code damaged} names the files that the backup could not give back. */
    public record Result(String taken, long files, int announcements, List<String> damaged, List<String> notes) {}

    public Restore(Path folder, Path home) {
        this.folder = folder;
        this.list = folder.resolve(FileList.NAME);
        this.home = home.toAbsolutePath().normalize();
        this.unfinished = this.home.resolve(HomeLock.RESTORING);
        this.contents = new Contents(folder.resolve(Backup.CONTENTS));
    }

    /** {@code settings} is asked once the home remembers its settings again. {@code settingsFile} replaces the one that it remembers. */
    public Result run(Supplier<Settings> settings, Optional<Path> settingsFile, String actor) throws IOException {
        if (!Files.isRegularFile(list)) {
            throw new UsageException(
                    "There is no finished backup in " + folder + ". Give the folder that magpipe backup wrote.");
        }
        if (!Files.exists(unfinished) && !Contents.holdsOnly(home)) {
            throw new UsageException("The home " + home
                    + " is not empty, and a restore overwrites nothing. Give a new folder as --home.");
        }
        if (settingsFile
                .filter(file -> file.toAbsolutePath().normalize().startsWith(home))
                .isPresent()) {
            throw new UsageException(
                    "A restore starts from an empty home. Keep the file that --config names outside " + home + ".");
        }
        HomeLock reading = Files.isWritable(folder)
                ? HomeLock.take(folder, "Another backup or restore is using " + folder + ". Wait for it to end.")
                : null;
        try (reading) {
            FileList.Heading heading = checkedHeading();
            HomeLock writing = HomeLock.take(Files.createDirectories(home), "Another magpipe is using " + home + ".");
            try (writing) {
                clearEarlierAttempt();
                restore(path -> path.startsWith(SavedFile.HOME) && !path.startsWith(UPLOADS), SavedFile.HOME, home);
                rememberSettings(Path.of(heading.home()), settingsFile);
                return restoreWith(settings.get(), heading, actor);
            }
        }
    }

    private FileList.Heading checkedHeading() throws IOException {
        try {
            return FileList.forEach(list, file -> {});
        } catch (IOException e) {
            throw new IOException("the list of the backup, " + list + ", is damaged, and nothing was restored", e);
        }
    }

    private void clearEarlierAttempt() throws IOException {
        if (!Files.exists(unfinished)) {
            SyncedFiles.create(unfinished, new byte[0]);
            SyncedFiles.sync(home);
        }
        for (Path child : Contents.children(home)) {
            if (!List.of(HomeLock.RESTORING, "lock", "lost+found")
                    .contains(child.getFileName().toString())) {
                PathUtils.delete(child);
            }
        }
    }

    private void rememberSettings(Path oldHome, Optional<Path> given) throws IOException {
        LastStart last = LastStart.of(home);
        last.noteMoveFrom(oldHome);
        Path remembered = last.settingsFile().orElse(null);
        if (given.isPresent()) {
            last.noteSettingsFile(given.get());
        } else if (remembered != null && !Files.exists(remembered)) {
            Path copy = home.resolve("restored-settings").resolve(remembered.getFileName());
            Files.deleteIfExists(copy);
            restore(
                    path -> path.startsWith(SavedFile.SETTINGS),
                    SavedFile.SETTINGS,
                    PrivateFiles.folder(requireNonNull(copy.getParent())));
            last.noteSettingsFile(copy);
            notes.add("The settings file " + remembered + " is not there. The service will use the backup's copy, "
                    + copy + ".");
        }
    }

    private Result restoreWith(Settings settings, FileList.Heading heading, String actor) throws IOException {
        Path store = RevisionStore.rootOf(settings, home).toAbsolutePath().normalize();
        boolean outside = settings.find(Keys.LEDGER_URL).isPresent();
        try (Ledger target = outside ? Ledger.open(settings, home) : null) {
            if (target != null && !target.backup().isEmpty()) {
                throw new UsageException(
                        "The database that ledger.url names is not empty, and a restore overwrites nothing. Name an empty one.");
            }
            claim(store);
            Path ledgerFolder = outside ? Files.createDirectories(home.resolve("spool")) : home;
            restore(SavedFile.LEDGER::equals, "ledger/", ledgerFolder);
            if (!Files.exists(ledgerFolder.resolve(Ledger.FILE_NAME))) {
                throw new IOException("the ledger in the backup is damaged, so the home cannot be restored from it");
            }
            restore(path -> path.startsWith(UPLOADS), SavedFile.HOME, home);
            restore(path -> path.startsWith(SavedFile.STORE), SavedFile.STORE, store);
            syncFolders(home);
            if (!store.startsWith(home)) {
                syncFolders(store);
            }
            int announcements;
            try (Ledger ledger = Ledger.embedded(ledgerFolder)) {
                announcements = ledger.backup().resumeAt(store, actor);
                if (target != null) {
                    target.backup().fillFrom(ledger);
                }
            }
            Disk.deleteTree(home.resolve("spool"));
            LastStart.of(home).noteStore(store);
            Files.delete(unfinished);
            SyncedFiles.sync(home);
            noteChanges(settings, heading, store);
            return new Result(heading.taken(), files, announcements, damaged, notes);
        }
    }

    /** The only store that is ever emptied is the one that an unfinished restore of this home began. */
    private void claim(Path store) throws IOException {
        if (Files.readString(unfinished).equals(store.toString())) {
            for (Path child : Contents.children(store)) {
                if (!child.endsWith("lost+found")) {
                    PathUtils.delete(child);
                }
            }
        } else if (!Contents.holdsOnly(store)) {
            throw new UsageException(
                    "The store " + store
                            + " is not empty, and a restore overwrites nothing. Move it aside, or name an empty folder as store.path.");
        }
        SyncedFiles.replace(unfinished, store.toString().getBytes(UTF_8));
        Files.createDirectories(store);
    }

    private void noteChanges(Settings settings, FileList.Heading heading, Path store) {
        if (heading.outsideLedger() != settings.find(Keys.LEDGER_URL).isPresent()) {
            notes.add(
                    heading.outsideLedger()
                            ? "The ledger was in PostgreSQL. It is now in the home, because ledger.url is not set."
                            : "The ledger is now in PostgreSQL. Start the service with the same ledger.url.");
        }
        if (!store.startsWith(home)) {
            notes.add("The store is in " + store + ". Start the service with that as store.path.");
        }
        Path oldHome = Path.of(heading.home());
        List<String> stale = home.startsWith(oldHome) ? List.of() : LastStart.pointingInto(oldHome, settings);
        if (!stale.isEmpty()) {
            notes.add(
                    "These settings still point into the old home, " + oldHome + ": " + String.join(", ", stale) + ".");
        }
    }

    private void restore(Predicate<String> chosen, String prefix, Path root) throws IOException {
        FileList.forEach(list, file -> {
            if (chosen.test(file.path())) {
                restore(file, Disk.below(root, file.path().substring(prefix.length())));
            }
        });
    }

    private void restore(SavedFile file, Path target) throws IOException {
        Files.createDirectories(file.folder() ? target : target.getParent());
        if (file.folder()) {
            setMode(file, target);
            return;
        }
        String owner = file.path().startsWith(SavedFile.STORE)
                ? file.path().replaceFirst("(?s)^((?:[^/]*/){3}).*", "$1")
                : file.path();
        if (!owner.equals(resource)) {
            written.clear();
            resource = owner;
        }
        Path twin = written.get(file.sha256());
        if (twin == null) {
            copy(file, target);
        } else {
            Disk.link(twin, target);
            files++;
        }
    }

    private void copy(SavedFile file, Path target) throws IOException {
        boolean intact = contents.holds(file)
                && Contents.copy(contents.of(file.sha256()), target).sha256().equals(file.sha256());
        Map.Entry<String, String> upload = SavedFile.inZone(file.path()).orElse(null);
        Accounts accounts = new Accounts(home);
        if (intact) {
            Files.setLastModifiedTime(target, FileTime.from(Instant.parse(file.modified())));
            SyncedFiles.sync(target);
            setMode(file, target);
            written.put(file.sha256(), target);
            files++;
        } else {
            damaged.add(target.toString());
            Files.deleteIfExists(target);
        }
        // Without this file, the rest of its folder would pass for the whole.
        if (upload != null && (file.unfinished() || !intact) && accounts.zones().contains(upload.getKey())) {
            if (!intact) {
                Files.createFile(target);
            }
            accounts.markUnfinished(upload.getKey(), upload.getValue());
        }
    }

    private static void setMode(SavedFile file, Path target) throws IOException {
        if (!file.mode().isEmpty() && FileSaver.has(target, "posix")) {
            Set<PosixFilePermission> mode = PosixFilePermissions.fromString(file.mode());
            if (file.folder()) {
                mode.add(PosixFilePermission.OWNER_WRITE);
            }
            Files.setPosixFilePermissions(target, mode);
        }
    }

    private static void syncFolders(Path folder) throws IOException {
        for (Path child : Contents.children(folder)) {
            if (Files.isDirectory(child) && !child.endsWith("lost+found")) {
                syncFolders(child);
            }
        }
        SyncedFiles.sync(folder);
    }
}
