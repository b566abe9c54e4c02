package org.magpipe.backup;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.magpipe.internal.Internal;
import org.magpipe.internal.SyncedFiles;
import org.magpipe.ledger.Ledger;
import org.magpipe.ledger.Zones;
import org.magpipe.pipeline.HomeLock;
import org.magpipe.resource.Ref;
import org.magpipe.secrets.PrivateFiles;
import org.magpipe.settings.Keys;
import org.magpipe.settings.LastStart;
import org.magpipe.settings.Settings;
import org.magpipe.settings.UsageException;
import org.magpipe.sftp.Accounts;
import org.magpipe.store.Disk;
import org.magpipe.store.RevisionStore;
import org.magpipe.store.Upkeep;

/**
 * Copies a home while its service runs: the ledger as of one moment, then the home's files, then what that ledger names
 * in the store. The backup counts from the moment that its list replaces the last one.
 */
@Internal
public final class Backup {
    static final String CONTENTS = "contents";
    private static final String WORK = "unfinished";
    private static final Duration HOLD = Duration.ofMinutes(2);
    /** The broker is left out because a restore announces everything again; the rest belongs to one process. */
    private static final Pattern NOT_COPIED =
            Pattern.compile("ledger\\.db(-wal|-shm|-journal)?|lock|broker|spool|spent-tokens|worker-name|lost\\+found");

    private final Settings settings;
    private final Path home;
    private final Path store;
    private final Accounts accounts;
    private final List<String> damaged = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    /** {@code damaged} names the files of the store that are missing or changed. {@code notes} say what is not in the backup. */
    public record Result(long files, long filesRead, long bytesRead, List<String> damaged, List<String> notes) {}

    public Backup(Settings settings, Path home) {
        this.settings = settings;
        this.home = home.toAbsolutePath().normalize();
        this.store = RevisionStore.rootOf(settings, home).toAbsolutePath().normalize();
        this.accounts = new Accounts(home);
    }

    /** With {@code readAll}, nothing is taken on trust from the last backup, and its damaged files are mended. */
    public Result into(Path folder, Ledger ledger, boolean readAll) throws IOException {
        prepare(folder);
        ScheduledExecutorService renewing = Executors.newSingleThreadScheduledExecutor();
        HomeLock lock = HomeLock.take(folder, "Another backup or restore is using " + folder + ". Wait for it to end.");
        try (lock) {
            try {
                ledger.backup().holdDeletions(HOLD);
                renewing.scheduleAtFixedRate(() -> ledger.backup().holdDeletions(HOLD), 20, 20, TimeUnit.SECONDS);
                return write(folder, ledger, readAll);
            } finally {
                renewing.shutdownNow();
                Disk.deleteTree(folder.resolve(WORK));
                ledger.backup().allowDeletions();
            }
        }
    }

    private void prepare(Path folder) throws IOException {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new UsageException(folder + " is a file. Give a folder for the backup.");
        }
        for (Path inside : List.of(home, store)) {
            if (real(folder).startsWith(real(inside))) {
                throw new UsageException(
                        "A backup cannot be kept inside " + inside + ". Give a folder on another disk.");
            }
        }
        boolean interrupted =
                Files.exists(folder.resolve("lock")) && Contents.holdsOnly(folder, "lock", WORK, CONTENTS);
        if (!Files.exists(folder.resolve(FileList.NAME)) && !interrupted && !Contents.holdsOnly(folder)) {
            throw new UsageException(folder
                    + " holds something that is not a backup. Give an empty folder, or that of an earlier backup.");
        }
        Files.createDirectories(folder);
    }

    private static Path real(Path path) throws IOException {
        Path absolute = path.toAbsolutePath().normalize();
        return Files.exists(absolute)
                ? absolute.toRealPath()
                : real(requireNonNull(absolute.getParent())).resolve(absolute.getFileName());
    }

    private Result write(Path folder, Ledger ledger, boolean readAll) throws IOException {
        Disk.deleteTree(folder.resolve(WORK));
        Path work = PrivateFiles.folder(folder.resolve(WORK));
        Contents contents = new Contents(PrivateFiles.folder(folder.resolve(CONTENTS)));
        Path list = folder.resolve(FileList.NAME);
        Path newList = work.resolve(FileList.NAME);
        FileList.Heading heading = new FileList.Heading(
                FileList.FORMAT,
                Instant.now().truncatedTo(ChronoUnit.SECONDS).toString(),
                home.toString(),
                !ledger.isEmbedded());
        Result result;
        try (FileList last = lastList(list);
                FileSaver saver = new FileSaver(contents, newList, heading, last, readAll)) {
            ledger.backup().copyInto(work);
            saveFolder(saver, SavedFile.HOME, home);
            saver.list(saver.save(SavedFile.LEDGER, work.resolve(Ledger.FILE_NAME), null)
                    .file());
            Path settingsFile = LastStart.of(home)
                    .settingsFile()
                    .filter(Files::isRegularFile)
                    .orElse(null);
            if (settingsFile != null) {
                saver.list(saver.save(SavedFile.SETTINGS + settingsFile.getFileName(), settingsFile, null)
                        .file());
            }
            try (Ledger copy = Ledger.embedded(work)) {
                saveStore(saver, copy);
            }
            noteZonesElsewhere();
            result = saver.result(damaged, notes);
        }
        contents.sync();
        SyncedFiles.sync(newList);
        Files.move(newList, list, StandardCopyOption.ATOMIC_MOVE);
        SyncedFiles.sync(folder);
        contents.keepOnly(list);
        return result;
    }

    private @Nullable FileList lastList(Path list) throws IOException {
        if (!Files.exists(list)) {
            return null;
        }
        FileList.Heading heading;
        try {
            heading = FileList.forEach(list, file -> {});
        } catch (IOException e) {
            notes.add("The list of the last backup was damaged, so everything was read again.");
            return null;
        }
        if (!heading.home().equals(home.toString())) {
            throw new UsageException(list.getParent() + " holds the backup of another home, " + heading.home()
                    + ", which this one would replace. Give a folder of its own.");
        }
        return new FileList(list);
    }

    /** A folder is listed before its files are read, so a marker in the copy is never newer than the files that it vouches for. */
    private void saveFolder(FileSaver saver, String prefix, Path folder) throws IOException {
        for (Path child : Contents.children(folder)) {
            String path = prefix + child.getFileName();
            if (child.equals(store)
                    || folder.equals(home)
                            && NOT_COPIED
                                    .matcher(child.getFileName().toString())
                                    .matches()
                    || path.matches("home/accounts/[^./]+/unfinished")) {
                continue;
            }
            try {
                // An operator may have linked a folder of the home, or a zone, to another disk.
                if (Files.isSymbolicLink(child) && !path.matches("home/(zones/)?[^/]+")) {
                    notes.add("The link " + child + " is not in the backup.");
                } else if (Files.isDirectory(child)) {
                    saver.listFolder(path, child);
                    saveFolder(saver, path + "/", child);
                } else if (Files.isRegularFile(child)) {
                    saveFile(saver, path, child);
                }
            } catch (NoSuchFileException e) {
                // Renamed or deleted since the listing, unless it is the backup's own disk that has gone.
                if (!child.toString().equals(e.getFile())) {
                    throw e;
                }
            }
        }
    }

    private void saveFile(FileSaver saver, String path, Path original) throws IOException {
        SavedFile file = saver.save(path, original, null).file();
        Map.Entry<String, String> upload = SavedFile.inZone(path)
                .filter(place -> !place.getValue().startsWith("_reports/"))
                .orElse(null);
        // In this order: an upload that ends between the two questions has changed its stamp.
        boolean cutShort = upload != null
                && (accounts.isUnfinished(upload.getKey(), upload.getValue())
                        || !file.stamp().equals(FileSaver.stampOf(original, false)));
        saver.list(cutShort ? file.unstamped(true) : file);
    }

    private void saveStore(FileSaver saver, Ledger copy) throws IOException {
        for (Zones.Status zone : copy.zones().all()) {
            for (Ref ref : copy.backup().resourcesIn(zone.name())) {
                Map<String, String> expected = new TreeMap<>(SavedFile.ORDER);
                expected.putAll(Upkeep.expectedFiles(copy, ref));
                Map<String, SavedFile> byMd5 = new HashMap<>();
                for (Map.Entry<String, String> file : expected.entrySet()) {
                    saveStored(saver, file.getKey(), file.getValue(), byMd5);
                }
            }
        }
    }

    /** Revisions share their media, which are read once. */
    private void saveStored(FileSaver saver, String name, String md5, Map<String, SavedFile> byMd5) throws IOException {
        String path = SavedFile.STORE + name;
        Path original = store.resolve(name);
        SavedFile twin = byMd5.get(md5);
        if (twin != null) {
            saver.list(twin.at(path));
        } else if (Files.isRegularFile(original)) {
            FileSaver.Saved saved = saver.save(path, original, md5);
            saver.list(saved.file());
            if (saved.intact()) {
                byMd5.put(md5, saved.file());
            } else {
                damaged.add(original + " has changed");
            }
        } else {
            damaged.add(original + " is missing");
            SavedFile earlier = saver.lastCopyOf(path).orElse(null);
            if (earlier != null) {
                saver.list(earlier);
            }
        }
    }

    private void noteZonesElsewhere() {
        Set<String> placed = new TreeSet<>(LastStart.of(home).placedZones());
        settings.zones().stream().filter(settings::places).forEach(placed::add);
        placed.removeIf(zone -> settings.forZone(zone)
                .find(Keys.ZONE_PATH)
                .filter(path -> path.toAbsolutePath().normalize().startsWith(home))
                .isPresent());
        if (!placed.isEmpty()) {
            notes.add(
                    "These zones are outside the home, so the backup has what was taken from them, but not their folders: "
                            + String.join(", ", placed) + ".");
        }
    }
}
