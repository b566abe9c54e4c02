package org.magpipe.marc;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.magpipe.finding.Effect;
import org.magpipe.finding.Finding;

/**
 * Streams the records of a dump in any container and encoding, in constant memory. What is wrong with the content
 * comes out as items; a fault of the disk is an {@link UncheckedIOException}.
 */
public final class DumpReader implements Iterator<DumpItem>, Closeable {
    private final String where;
    private final Members members;
    private final Map<Encoding, Long> encodings = new EnumMap<>(Encoding.class);
    private Piece.@Nullable Source source;
    private String file;
    private @Nullable DumpItem ahead;
    private long number;
    private boolean ended;

    private DumpReader(String where, Members members) {
        this.where = where;
        this.file = where;
        this.members = members;
    }

    /** @param where the file's name in findings */
    public static DumpReader open(Path file, String where) {
        try {
            Optional<DumpCode> refusal = tryOutArchive(file, where);
            DumpReader reader = new DumpReader(where, new Members(file, where));
            refusal.ifPresent(code -> reader.ahead = reader.end(code));
            return reader;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * An archive's checksum comes after its data, too late to call records back, so it is unpacked once for nothing.
     * One that only breaks off is good as far as it goes.
     */
    private static Optional<DumpCode> tryOutArchive(Path file, String where) throws IOException {
        try (Members trial = new Members(file, where)) {
            Members.Member member = trial.next();
            while (member != null && trial.inArchive()) {
                member = trial.next();
            }
            return Optional.empty();
        } catch (Members.Refusal refusal) {
            return Optional.of(refusal.code).filter(code -> code != DumpCode.DUMP_BREAKS_OFF);
        }
    }

    /** The containers met so far. */
    public Set<Container> containers() {
        return members.containers();
    }

    /** How many of the records so far were in each encoding. */
    public Map<Encoding, Long> encodings() {
        return Collections.unmodifiableMap(encodings);
    }

    @Override
    public boolean hasNext() {
        try {
            while (ahead == null && !ended) {
                ahead = advance();
            }
        } catch (Members.Refusal refusal) {
            ahead = end(refusal.code);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return ahead != null;
    }

    @Override
    public DumpItem next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        DumpItem item = requireNonNull(ahead);
        ahead = null;
        return item;
    }

    @Override
    public void close() throws IOException {
        members.close();
    }

    private @Nullable DumpItem advance() throws IOException {
        Piece piece = source == null ? null : source.next();
        if (piece != null) {
            return itemOf(piece);
        }
        source = null;
        Members.Member member = members.next();
        if (member == null) {
            ended = true;
            return number == 0 ? end(DumpCode.DUMP_NO_RECORDS) : null;
        }
        file = member.where();
        byte[] head = member.bytes().head();
        Optional<Container> container = Dumps.containerOf(head);
        if (container.isEmpty()) {
            boolean named = head.length > 0 && !file.equals(where);
            return named ? new DumpItem.Notice(DumpCode.DUMP_FOREIGN_MEMBER.at(file)) : null;
        }
        source = container.get() == Container.ISO_2709
                ? new Iso2709Source(member.bytes())
                : new XmlSource(member.bytes(), head);
        return null;
    }

    private DumpItem end(DumpCode code) {
        ended = true;
        return new DumpItem.Notice(
                code == DumpCode.DUMP_ARCHIVE_TOO_LARGE
                        ? code.at(
                                where,
                                Members.MOST_ENTRIES,
                                Members.DEEPEST,
                                Members.GREATEST_RATIO,
                                Members.MOST_BYTES / 1_000_000_000)
                        : code.at(where, number));
    }

    private DumpItem itemOf(Piece piece) {
        if (piece instanceof Piece.Remark remark) {
            return new DumpItem.Notice(remark.code().at(file + ", byte " + remark.offset(), number));
        }
        number++;
        if (piece instanceof Piece.Unreadable bad) {
            return new DumpItem.Damaged(bad.code().at(place(bad.offset()), bad.detail(), number, bad.offset()));
        }
        return judge((Piece.Whole) piece);
    }

    private DumpItem judge(Piece.Whole whole) {
        encodings.merge(whole.encoding(), 1L, Long::sum);
        MarcRecord record = whole.record();
        if (record.first("200").isEmpty() && record.first("245").isPresent()) {
            return new DumpItem.Skipped(DumpCode.DUMP_MARC21.at(place(whole.offset())));
        }
        if ("xyz".indexOf(record.leaderAt(6)) >= 0) {
            return new DumpItem.Skipped(DumpCode.DUMP_AUTHORITY_RECORD.at(place(whole.offset())));
        }
        List<Finding> findings = new ArrayList<>(0);
        if (whole.mended()) {
            findings.add(DumpCode.DUMP_LENGTHS_MENDED.at(place(whole.offset())));
        }
        if (whole.encoding() == Encoding.UTF_8_TWICE) {
            findings.add(DumpCode.DUMP_ENCODING_MENDED.at(place(whole.offset())));
        } else if (whole.encoding() == Encoding.MIXED) {
            findings.add(DumpCode.DUMP_ENCODING_MIXED.at(place(whole.offset())));
        } else if (whole.encoding() == Encoding.UNKNOWN) {
            findings.add(
                    DumpCode.DUMP_ENCODING_UNKNOWN.at(place(whole.offset())).as(Effect.WARN));
        }
        return new DumpItem.Read(record, number, whole.offset(), List.copyOf(findings), file);
    }

    private String place(long offset) {
        return new Place(file, number, offset).toString();
    }
}
