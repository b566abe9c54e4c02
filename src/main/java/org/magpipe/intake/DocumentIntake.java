package org.magpipe.intake;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import org.magpipe.catalogue.RecordCounts;
import org.magpipe.finding.Finding;
import org.magpipe.finding.State;
import org.magpipe.fixity.ChecksumList;
import org.magpipe.fixity.HashingStream;
import org.magpipe.intake.Document.Kind;
import org.magpipe.ledger.Ledger;
import org.magpipe.ledger.Sources.Source;
import org.magpipe.manuscript.TeiReader;
import org.magpipe.marc.Dumps;
import org.magpipe.sheet.Sheets;
import org.magpipe.store.Disk;
import org.magpipe.zone.ArchiveException;
import org.magpipe.zone.Entry;
import org.magpipe.zone.RootItem;
import org.magpipe.zone.Upload;

/** Recognises a file at a zone's root, and copies it aside so that it cannot change while it is parsed. */
public final class DocumentIntake {
    private static final Pattern MAG_ROOT =
            Pattern.compile("<(?:\\w{1,30}:)?metadigit[\\s>]|magpipe -->\\s<mets:mets\\s");

    private final Ledger ledger;
    private final ZoneReader reader;
    private final Path spool;
    private final long reserve;

    public DocumentIntake(Ledger ledger, ZoneReader reader, Path spool, long reserve) throws IOException {
        this.ledger = ledger;
        this.reader = reader;
        this.reserve = reserve;
        Disk.deleteTree(spool);
        this.spool = Files.createDirectories(spool);
    }

    public Document fetch(Arrival arrival) throws IOException {
        try {
            return recognise(arrival);
        } catch (ArchiveException e) {
            arrival.requireUnchanged();
            return other(arrival, List.of(e.finding()));
        } finally {
            reader.end(arrival);
        }
    }

    private Document recognise(Arrival arrival) throws IOException {
        RootItem item = arrival.upload().item();
        Entry entry = item.entry();
        Optional<Finding> refusal = arrival.unfit(entry).or(arrival::overLimit);
        if (refusal.isPresent()) {
            return other(arrival, List.of(refusal.get()));
        }
        List<Finding> findings = new ArrayList<>(item.context().findings());
        if (entry.kind() == Entry.Kind.FOLDER) {
            return other(
                    arrival,
                    findings.isEmpty()
                            ? List.of(IntakeCode.UPLOAD_FOLDER_NAME.at(entry.path(), entry.name()))
                            : findings);
        }
        if (item.context().isRead() && item.isStrayMarker()) {
            return other(arrival, List.of(IntakeCode.UPLOAD_STRAY_MARKER.at(entry.path(), entry.name())));
        }
        findings.addAll(reader.lists().checkArchives(arrival));
        List<ChecksumList> lists =
                reader.lists().about(arrival, use -> use.subject().equals(entry.path()), findings);
        if (item.context().isRead()
                && State.of(findings).hasPackage()
                && !(arrival.interrupted(entry) && lists.isEmpty())) {
            byte[] head = reader.head(arrival, entry, FolderIntake.HEAD_BYTES);
            if (!MAG_ROOT.matcher(new String(head, 0, Math.min(head.length, 4096), StandardCharsets.ISO_8859_1))
                    .find()) {
                Kind kind = kindOf(head);
                if (kind != Kind.OTHER) {
                    return copied(arrival, kind, lists);
                }
                findings.add(IntakeCode.UPLOAD_STRAY_FILE.at(entry.path(), entry.name()));
            }
        }
        findings.addAll(OutsideLists.judge(
                arrival,
                entry,
                lists,
                lists.isEmpty() ? Map.of() : reader.lists().hash(arrival, entry, OutsideLists.algorithms(lists))));
        return other(arrival, findings);
    }

    private static Kind kindOf(byte[] head) {
        if (TeiReader.recognises(head)) {
            return Kind.TEI;
        }
        if (Sheets.recognises(head)) {
            return Kind.SHEET;
        }
        return Dumps.recognises(head) ? Kind.UNIMARC : Kind.OTHER;
    }

    private Document copied(Arrival arrival, Kind kind, List<ChecksumList> lists) throws IOException {
        Upload upload = arrival.upload();
        Path copy = spool.resolve(UUID.randomUUID().toString());
        Closeable cleanUp = () -> Files.deleteIfExists(copy);
        try {
            Disk.requireRoom(spool, 2 * upload.bytes(), reserve);
            reader.begin(arrival, upload.bytes());
            Set<String> algorithms = new HashSet<>(OutsideLists.algorithms(lists));
            algorithms.add("MD5");
            Map<String, String> digests;
            try (HashingStream in =
                            new HashingStream(reader.open(arrival, upload.item().entry()), algorithms);
                    OutputStream out = Files.newOutputStream(copy)) {
                org.apache.commons.io.IOUtils.copyLarge(in, out, new byte[4 * FolderIntake.HEAD_BYTES]);
                digests = in.finish();
            }
            String checksum = requireNonNull(digests.get("MD5"));
            List<Finding> mismatches = OutsideLists.judge(arrival, upload.item().entry(), lists, digests);
            arrival.requireUnchanged();
            if (!State.of(mismatches).hasPackage()) {
                cleanUp.close();
                return other(arrival, mismatches);
            }
            return ledger.sources()
                    .find(arrival.zone().name(), upload.name())
                    .filter(earlier -> earlier.md5().equals(checksum))
                    .map(earlier ->
                            new Document(arrival, ledger, Kind.SAME, earlier.stamped(upload.stamp()), copy, cleanUp))
                    .orElseGet(() -> new Document(
                            arrival,
                            ledger,
                            kind,
                            new Source(upload.name(), upload.stamp(), checksum, RecordCounts.ZERO, mismatches),
                            copy,
                            cleanUp));
        } catch (IOException | RuntimeException e) {
            cleanUp.close();
            throw e;
        }
    }

    private Document other(Arrival arrival, List<Finding> findings) {
        Upload upload = arrival.upload();
        return new Document(
                arrival,
                ledger,
                Kind.OTHER,
                new Source(upload.name(), upload.stamp(), "", RecordCounts.ZERO, findings),
                spool,
                () -> {});
    }
}
