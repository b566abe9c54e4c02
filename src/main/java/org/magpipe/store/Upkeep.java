package org.magpipe.store;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.magpipe.finding.Finding;
import org.magpipe.internal.Internal;
import org.magpipe.ledger.Ledger;
import org.magpipe.ledger.Revision;
import org.magpipe.resource.Ref;
import org.magpipe.text.Causes;
import org.magpipe.text.Digests;

/** Looks after stored packages: checks them again, and frees what is no longer needed. Safe beside a running service. */
public final class Upkeep {
    /** A file that no folder names yet may belong to one that is being read. */
    private static final Duration GRACE = Duration.ofDays(1);

    private final Ledger ledger;
    private final RevisionStore store;

    public Upkeep(Ledger ledger, RevisionStore store) {
        this.ledger = ledger;
        this.store = store;
    }

    public record Verified(Ref ref, int revisions, int files, List<Finding> findings) {}

    /** Compares each revision's XML and media with the ledger. Bytes that several revisions share are read once. */
    public Verified verify(Ref ref) throws IOException {
        List<Finding> findings = new ArrayList<>();
        Map<Object, String> hashed = new HashMap<>();
        List<Revision> revisions = ledger.revisions().of(ref);
        for (Revision revision : revisions) {
            Path xml = store.xmlOf(revision);

            Map<Path, String> expected = new TreeMap<>();
            filesOf(ledger, ref, revision).forEach((name, md5) -> expected.put(xml.resolveSibling(name), md5));
            for (Map.Entry<Path, String> file : expected.entrySet()) {
                check(file.getKey(), file.getValue(), hashed).ifPresent(findings::add);
            }
            strangers(requireNonNull(xml.getParent()), expected.keySet())
                    .forEach(path -> findings.add(StoreCode.STORE_UNEXPECTED.at(path.toString())));
        }
        return new Verified(ref, revisions.size(), hashed.size(), findings);
    }

    /** The MD5 of each file that the ledger counts on for a resource, by its path below the store's root. */
    @Internal
    public static Map<String, String> expectedFiles(Ledger ledger, Ref ref) {
        Map<String, String> expected = new HashMap<>();
        Set<String> media = new HashSet<>(ledger.folders().checksums(ref));
        for (Revision revision : ledger.revisions().of(ref)) {
            filesOf(ledger, ref, revision).forEach((name, md5) -> expected.put(revision.folder() + "/" + name, md5));
            media.addAll(revision.files().values());
        }
        media.forEach(md5 -> expected.put(ref.zone() + "/" + ref.key() + "/media/" + md5, md5));
        return expected;
    }

    private static Map<String, String> filesOf(Ledger ledger, Ref ref, Revision revision) {
        Map<String, String> files = new HashMap<>(revision.documents());
        files.put(
                revision.id() + ".xml",
                Digests.md5(ledger.revisions().xml(ref, revision.number()).orElseThrow()));
        revision.files().forEach((path, md5) -> files.put(revision.id().value() + "/" + path, md5));
        return files;
    }

    private static Optional<Finding> check(Path file, String md5, Map<Object, String> hashed) {
        if (!Files.isRegularFile(file)) {
            return Optional.of(StoreCode.STORE_MISSING.at(file.toString()));
        }
        try {
            Object identity = Objects.requireNonNullElse(
                    Files.readAttributes(file, BasicFileAttributes.class).fileKey(), file);
            if (!hashed.containsKey(identity)) {
                hashed.put(identity, md5Of(file));
            }
            String actual = requireNonNull(hashed.get(identity));
            return actual.equals(md5)
                    ? Optional.empty()
                    : Optional.of(StoreCode.STORE_CHANGED.at(file.toString(), md5, actual));
        } catch (IOException e) {
            // A bad sector is what this check is for, and must not hide the next file.
            return Optional.of(StoreCode.STORE_CHANGED.at(file.toString(), md5, Causes.inOneLine(e)));
        }
    }

    static String md5Of(Path file) throws IOException {
        MessageDigest digest = Digests.named("MD5");
        try (InputStream in = new DigestInputStream(Files.newInputStream(file), digest)) {
            org.apache.commons.io.IOUtils.copyLarge(in, OutputStream.nullOutputStream(), new byte[1 << 17]);
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    private static List<Path> strangers(Path folder, Set<Path> expected) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(path -> !Files.isDirectory(path) && !expected.contains(path))
                    .sorted()
                    .toList();
        }
    }

    /**
     * Deletes the revisions that were superseded before {@code cutoff}, and the media that nothing needs any more. The
     * latest revision always stays.
     *
     * @param delete false only to list what would go
     * @return what went, or would go
     */
    public List<String> prune(Ref ref, Instant cutoff, Instant now, String actor, boolean delete) throws IOException {
        List<String> gone = new ArrayList<>();
        Set<String> wanted = new HashSet<>(ledger.folders().checksums(ref));
        List<Revision> revisions = ledger.revisions().of(ref);
        for (int index = 0; index < revisions.size(); index++) {
            Revision revision = revisions.get(index);
            boolean old = index + 1 < revisions.size()
                    && revisions.get(index + 1).created().isBefore(cutoff);
            if (old && (!delete || ledger.revisions().prune(ref, revision.number(), actor))) {
                gone.add(revision.folder());
            } else {
                wanted.addAll(revision.files().values());
            }
        }
        if (delete) {
            // From the ledger, so that a prune that was cut short is finished by the next.
            for (String folder : ledger.revisions().prunedFolders(ref)) {
                store.remove(folder);
            }
        }
        for (Path file : store.unusedMedia(ref, wanted, now.minus(GRACE))) {
            gone.add(ref.zone() + "/" + ref.key() + "/media/" + file.getFileName());
            if (delete) {
                Files.deleteIfExists(file);
            }
        }
        return gone;
    }
}
