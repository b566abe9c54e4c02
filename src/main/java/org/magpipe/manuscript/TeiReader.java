package org.magpipe.manuscript;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The {@code msDesc} elements of a file, wherever they stand, one at a time. Each is cut out and parsed on its own, so
 * a damaged one costs no other, and a DOCTYPE never reaches a parser. Faults are thrown as UncheckedIOException.
 */
public final class TeiReader implements Iterator<TeiItem>, Closeable {
    private static final int MOST_CHARACTERS = 8_000_000;
    private static final int MOST_ELEMENTS = 200_000;
    private static final int DEEPEST = 100;
    private static final int HEAD = 1_024;
    private static final String DESCRIPTION = "msDesc";
    private static final Set<String> ROOTS = Set.of("TEI", "TEI.2", "teiCorpus");
    private static final Set<String> CITING = Set.of("additional", "listBibl", "bibl", "note");

    private final Reader text;
    private final Markup markup;
    private final TeiEncoding encoding;
    private final String where;
    private Markup.@Nullable Tag heldBack;
    private @Nullable TeiItem next;
    private @Nullable String openRoot;
    private String documentId = "";
    private boolean foundAny;
    private boolean ended;

    private TeiReader(InputStream bytes, TeiEncoding encoding, String where) {
        this.text = encoding.decode(bytes);
        this.markup = new Markup(text, MOST_CHARACTERS);
        this.encoding = encoding;
        this.where = where;
    }

    /** Whether a file that starts with these bytes is TEI, or other XML that holds an {@code msDesc}. */
    public static boolean recognises(byte[] head) {
        try {
            String start = new String(head, TeiEncoding.of(head).charset());
            if (!start.replace('\uFEFF', ' ').stripLeading().startsWith("<")) {
                return false;
            }
            Markup tags = new Markup(new StringReader(start), 0);
            for (Markup.Tag tag = tags.next(); tag != null; tag = tags.next()) {
                if (tag.name().equals(DESCRIPTION) || ROOTS.contains(tag.name())) {
                    return true;
                }
            }
            return false;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** {@code where} is the file's path in the zone. */
    public static TeiReader open(Path file, String where) throws IOException {
        TeiEncoding encoding;
        try (InputStream in = Files.newInputStream(file)) {
            encoding = TeiEncoding.of(in.readNBytes(HEAD));
        }
        return new TeiReader(Files.newInputStream(file), encoding, where);
    }

    @Override
    public boolean hasNext() {
        try {
            if (next == null && !ended) {
                next = find();
            }
            return next != null;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public TeiItem next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        TeiItem item = requireNonNull(next);
        next = null;
        return item;
    }

    @Override
    public void close() throws IOException {
        text.close();
    }

    private @Nullable TeiItem find() throws IOException {
        for (Markup.Tag tag = nextTag(); tag != null; tag = nextTag()) {
            if (tag.name().equals(DESCRIPTION)) {
                foundAny = true;
                return tag.closes()
                        ? new Excerpt(where, tag, "").damaged(ManuscriptCode.TEI_MALFORMED, 1)
                        : description(tag);
            }
            if (ROOTS.contains(tag.name()) && tag.opens()) {
                documentId = Excerpt.idIn(tag).orElse("");
            }
            if (openRoot == null && tag.opens()) {
                openRoot = tag.name();
            } else if (tag.closes() && tag.name().equals(openRoot)) {
                openRoot = null;
            }
        }
        ended = true;
        if (openRoot != null) {
            return brokenOff();
        }
        return foundAny ? null : new TeiItem.Damaged(ManuscriptCode.TEI_NO_DESCRIPTION.at(where));
    }

    private TeiItem description(Markup.Tag start) throws IOException {
        markup.startCopy(start);
        Deque<String> open = new ArrayDeque<>();
        int descriptions = start.opens() ? 1 : 0;
        int elements = 0;
        boolean tooDeep = false;
        while (descriptions > 0) {
            Markup.Tag tag = markup.next();
            if (tag == null || beginsAnother(tag, open)) {
                heldBack = tag;
                ended = tag == null;
                Excerpt unfinished = new Excerpt(where, start, markup.endCopy());
                return unfinished.damaged(ended ? ManuscriptCode.TEI_BROKEN_OFF : ManuscriptCode.TEI_MALFORMED, 1);
            }
            if (tag.name().equals(DESCRIPTION)) {
                descriptions += tag.closes() ? -1 : tag.opens() ? 1 : 0;
            }
            if (tag.closes()) {
                open.poll();
            } else {
                elements++;
                tooDeep |= open.size() == DEEPEST;
                if (tag.opens() && !tooDeep) {
                    open.push(tag.name());
                }
            }
        }
        Excerpt excerpt = new Excerpt(where, start, encoding.settle(markup.endCopy()));
        return tooDeep || elements > MOST_ELEMENTS || excerpt.text().length() > MOST_CHARACTERS
                ? excerpt.damaged(ManuscriptCode.TEI_TOO_LARGE, 1, MOST_CHARACTERS, MOST_ELEMENTS, DEEPEST)
                : excerpt.read(documentId);
    }

    /** TEI lets a description cite another in its bibliography. Anywhere else, the first was never closed. */
    private static boolean beginsAnother(Markup.Tag tag, Deque<String> open) {
        return !tag.closes()
                && (ROOTS.contains(tag.name())
                        || tag.name().equals(DESCRIPTION) && open.stream().noneMatch(CITING::contains));
    }

    private TeiItem brokenOff() {
        return new TeiItem.Damaged(ManuscriptCode.TEI_BROKEN_OFF.at(where + ":" + markup.line(), where));
    }

    private Markup.@Nullable Tag nextTag() throws IOException {
        Markup.Tag tag = heldBack;
        heldBack = null;
        return tag == null ? markup.next() : tag;
    }
}
