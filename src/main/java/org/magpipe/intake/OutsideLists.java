package org.magpipe.intake;

import java.io.IOException;
import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.magpipe.finding.Finding;
import org.magpipe.fixity.ChecksumList;
import org.magpipe.fixity.HashedFile;
import org.magpipe.fixity.HashingStream;
import org.magpipe.zone.Entry;
import org.magpipe.zone.ListUse;

/** Reads the checksum lists that lie outside an upload. What a whole batch shares is read, or hashed, once. */
final class OutsideLists {
    private static final int WORTH_KEEPING = 64 << 10;
    private static final int ARCHIVES_KEPT = 64;

    private final ZoneReader reader;
    private final Map<List<?>, SoftReference<ChecksumList>> lists = new ConcurrentHashMap<>();
    private final Map<List<?>, Map<String, String>> archives = new ConcurrentHashMap<>();

    OutsideLists(ZoneReader reader) {
        this.reader = reader;
    }

    /** The lines that concern this folder or file. A list whose own upload broke off gives a finding instead. */
    List<ChecksumList> about(Arrival arrival, Predicate<ListUse> wanted, Collection<Finding> findings)
            throws IOException {
        List<ChecksumList> found = new ArrayList<>();
        for (ListUse use : arrival.upload().item().context().lists().stream()
                .filter(wanted)
                .toList()) {
            if (arrival.interrupted(use.list())) {
                findings.add(Arrival.unfinished(use.list()));
            } else {
                found.add(use.linesOf(read(arrival, use.list())));
            }
        }
        return found;
    }

    private ChecksumList read(Arrival arrival, Entry entry) throws IOException {
        List<?> key = List.of(arrival.zone().name(), entry);
        ChecksumList list =
                Optional.ofNullable(lists.get(key)).map(SoftReference::get).orElse(null);
        if (list == null) {
            list = FileContent.list(entry.path(), reader.smallFile(arrival, entry));
            lists.values().removeIf(kept -> kept.get() == null);
            if (entry.size() > WORTH_KEEPING) {
                lists.put(key, new SoftReference<>(list));
            }
        }
        return list;
    }

    /** What is wrong with the archives that the upload lies in. */
    List<Finding> checkArchives(Arrival arrival) throws IOException {
        List<Finding> findings = new ArrayList<>();
        for (Entry archive : arrival.upload().item().context().archives()) {
            List<ChecksumList> own =
                    about(arrival, use -> use.ofFile() && use.subject().equals(archive.path()), findings);
            findings.addAll(judge(
                    arrival, archive, own, own.isEmpty() ? Map.of() : digestsOf(arrival, archive, algorithms(own))));
        }
        return findings;
    }

    private Map<String, String> digestsOf(Arrival arrival, Entry archive, Set<String> algorithms) throws IOException {
        if (archives.size() > ARCHIVES_KEPT) {
            archives.clear();
        }
        Map<String, String> digests = archives.computeIfAbsent(
                List.of(
                        arrival.zone().name(),
                        archive,
                        algorithms,
                        arrival.upload().markerStamp()),
                key -> new HashMap<>());
        synchronized (digests) {
            if (digests.isEmpty()) {
                digests.putAll(hash(arrival, archive, algorithms));
            }
            return Map.copyOf(digests);
        }
    }

    Map<String, String> hash(Arrival arrival, Entry file, Set<String> algorithms) throws IOException {
        try (HashingStream in = new HashingStream(reader.open(arrival, file), algorithms)) {
            return in.finish();
        }
    }

    static Set<String> algorithms(List<ChecksumList> lists) {
        return lists.stream().flatMap(list -> list.algorithms().stream()).collect(Collectors.toSet());
    }

    /** For an export, a sheet or an archive. One that matches its list is complete, even if its connection broke. */
    static List<Finding> judge(Arrival arrival, Entry entry, List<ChecksumList> lists, Map<String, String> digests) {
        HashedFile file = new HashedFile(entry.name(), digests, true);
        List<ChecksumList> against =
                lists.stream().filter(list -> !list.confirms(file)).toList();
        if (arrival.interrupted(entry) && (lists.isEmpty() || !against.isEmpty())) {
            return List.of(Arrival.unfinished(entry));
        }
        return against.stream()
                .map(list -> list.flaw()
                        .filter(flaw -> !flaw.effect().isError())
                        .orElseGet(() -> IntakeCode.UPLOAD_WRONG_CHECKSUM.at(entry.path(), entry.path(), list.where())))
                .toList();
    }
}
