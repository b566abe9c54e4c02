package org.magpipe.fixity;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.magpipe.finding.Finding;
import org.magpipe.folder.Listing;
import org.magpipe.folder.Names;
import org.magpipe.internal.Internal;
import org.magpipe.media.FileType;

/** Holds all the lists of one folder against its files. */
@Internal
public final class FolderCheck {
    private final String folder;
    private final String name;
    private final List<HashedFile> files;
    private final Set<String> unfinished;
    private final Set<Finding> findings = new LinkedHashSet<>();
    private final Set<String> listed = new HashSet<>();
    private final Set<String> confirmed = new HashSet<>();

    /** {@code confirmed} has the paths of the files that agree with a list. */
    public record Result(List<Finding> findings, Set<String> confirmed) {}

    /**
     * @param folder its path in the zone
     * @param name what a list that was made from above calls it
     * @param unfinished files whose upload broke off: one that differs from its list is incomplete, not damaged
     */
    public FolderCheck(String folder, String name, List<HashedFile> files, Set<String> unfinished) {
        this.folder = folder;
        this.name = name;
        this.files = files;
        this.unfinished = unfinished;
    }

    public Result run(List<ChecksumList> lists) {
        List<Comparison> done = new ArrayList<>();
        FileIndex index = new FileIndex(files);
        for (ChecksumList list : lists) {
            list.flaw().ifPresentOrElse(findings::add, () -> done.add(new Comparison(list, index).run()));
        }
        done.forEach(Comparison::reportUnlisted);
        return new Result(List.copyOf(findings), confirmed);
    }

    /** A list answers for the folder that it lies in; one named ID_01.wav.md5 only for that file. */
    private final class Comparison {
        private final ChecksumList list;
        private final String where;
        private final FileIndex index;
        private final String directory;
        private final @Nullable String soleFile;
        private final Set<String> inThisList = new HashSet<>();
        private final Set<String> differing = new HashSet<>();
        private final Set<String> absent = new LinkedHashSet<>();

        Comparison(ChecksumList list, FileIndex index) {
            this.list = list;
            this.where = list.where();
            this.index = index;
            String inFolder = where.startsWith(folder + "/") ? where.substring(folder.length() + 1) : "";
            this.directory = inFolder.substring(0, inFolder.lastIndexOf('/') + 1);
            String stem = inFolder.replaceFirst("(?i)(?:\\.(?:md5|sha-?\\d+)\\.txt|\\.[^./]*)$", "");
            boolean oneFile =
                    list.lines().stream().map(ListLine::path).distinct().count() == 1;
            this.soleFile = FileType.claimedBy(stem).isPresent()
                    ? stem
                    : stem.equals(name) || !oneFile
                            ? null
                            : files.stream()
                                    .map(HashedFile::path)
                                    .filter(path -> !path.equals(inFolder)
                                            && (path.equals(stem)
                                                    || (path.startsWith(stem + ".")
                                                            && path.lastIndexOf('.') == stem.length())))
                                    .findFirst()
                                    .orElse(null);
        }

        Comparison run() {
            boolean madeFromAbove =
                    list.lines().stream().anyMatch(line -> line.below(name).isPresent());
            list.lines().forEach(line -> compare(line, madeFromAbove));
            if (!absent.isEmpty()) {
                findings.add(
                        FixityCode.CHECKSUM_FILE_MISSING.at(where, where, Listing.of(List.copyOf(absent)), folder));
            }
            listed.addAll(inThisList);
            return this;
        }

        /** Lists may share a folder's files between them, but each manifest of a bag must have them all. */
        void reportUnlisted() {
            Set<String> enough = ChecksumList.isPayloadManifest(where) ? inThisList : listed;
            List<String> unlisted = files.stream()
                    .filter(HashedFile::mustBeListed)
                    .map(HashedFile::path)
                    .filter(path -> path.startsWith(directory)
                            && !enough.contains(path)
                            && (soleFile == null || soleFile.equals(path)))
                    .sorted()
                    .toList();
            if (!unlisted.isEmpty() && !where.contains("tagmanifest-")) {
                findings.add(FixityCode.CHECKSUM_FILE_UNLISTED.at(where, where, Listing.of(unlisted)));
            }
        }

        private void compare(ListLine line, boolean madeFromAbove) {
            if (line.path().isEmpty() && soleFile == null) {
                findings.add(FixityCode.CHECKSUM_LIST_UNREADABLE.at(where, where));
                files.forEach(file -> inThisList.add(file.path()));
                return;
            }
            String asWritten = directory + line.path();
            Optional<String> below = line.path().isEmpty()
                    ? Optional.ofNullable(soleFile)
                    : line.below(name).filter(any -> index.at(asWritten).isEmpty());
            String path = below.orElse(asWritten);
            if (Names.ignored(path)
                    || ChecksumList.isList(path)
                    || path.endsWith(".ready")
                    || ("/" + where).endsWith("/" + path)) {
                return;
            }
            List<HashedFile> candidates = index.at(path);
            if (candidates.isEmpty() && below.isEmpty() && madeFromAbove) {
                return; // the dump, a sheet or another resource
            }
            if (candidates.isEmpty()) {
                candidates = index.endingLike(below.orElse(line.path()));
            }
            // Versions share their names, so a bare name means the one that agrees, if any does.
            Optional<HashedFile> meant = candidates.stream()
                    .filter(file -> file.path().startsWith(directory))
                    .min(Comparator.comparing((HashedFile file) -> !line.agreesWith(file))
                            .thenComparing(file -> inThisList.contains(file.path())));
            if (meant.isEmpty()) {
                absent.add(path);
                return;
            }
            HashedFile file = meant.get();
            inThisList.add(file.path());
            if (line.agreesWith(file)) {
                confirmed.add(file.path());
            } else if (!unfinished.contains(file.path()) && differing.add(file.path())) {
                findings.add(FixityCode.CHECKSUM_MISMATCH.at(
                        folder + "/" + file.path(), where, file.path(), line.digest(), line.digestOf(file)));
            }
        }
    }
}
