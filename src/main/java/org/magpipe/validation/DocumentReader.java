package org.magpipe.validation;

import java.io.IOException;
import java.io.InputStream;
import java.io.UnsupportedEncodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import java.util.stream.Stream;
import net.sf.saxon.s9api.BuildingContentHandler;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.XdmNode;
import org.magpipe.finding.Finding;
import org.magpipe.internal.Internal;
import org.magpipe.settings.Keys;
import org.magpipe.settings.Settings;
import org.magpipe.text.Causes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Reads a stranger's file into a tree, within limits that let the largest package through. Thread-safe. */
@Internal
public final class DocumentReader {
    /** The limits suit this many files, and grow with {@code intake.max-files} beyond it. */
    private static final int USUAL_FILES = 50_000;

    private static final int MEGABYTE = 1 << 20;
    private static final int MEGABYTES_AT_A_TIME = 32;

    /** What is done with a tree, which must not outlive the call. */
    @FunctionalInterface
    public interface Use<T> {
        T apply(XdmNode document) throws IOException;
    }

    private final int mostMegabytes;
    private final int mostElements;

    /** However many threads there are, small documents share this much memory, and a large one is read alone. */
    private final Semaphore megabytes = new Semaphore(MEGABYTES_AT_A_TIME, true);

    public DocumentReader(Settings settings) {
        long files = Stream.concat(
                        Stream.of(settings), settings.zones().stream().map(settings::forZone))
                .mapToInt(each -> each.get(Keys.MAX_FILES))
                .reduce(USUAL_FILES, Math::max);
        mostMegabytes = (int) (Validator.MOST_MEGABYTES * files / USUAL_FILES);
        mostElements = (int) (GuardedReader.MOST_ELEMENTS * files / USUAL_FILES);
    }

    /** @param refused gets the reason why the file has no tree */
    public <T> T read(Path xml, Use<T> use, Function<Finding, T> refused) {
        String where = xml.toString();
        try {
            long size = Files.size(xml);
            if (size > (long) mostMegabytes * MEGABYTE) {
                return refused.apply(ValidationCode.MAG_TOO_LARGE.at(where, mostMegabytes));
            }
            int weight = (int) Math.min(MEGABYTES_AT_A_TIME, (size + MEGABYTE - 1) / MEGABYTE);
            megabytes.acquireUninterruptibly(weight);
            try {
                return use.apply(parse(xml));
            } finally {
                megabytes.release(weight);
            }
        } catch (GuardedReader.Refusal refusal) {
            return refused.apply(refusal.at(where));
        } catch (SAXException e) {
            String line = e instanceof SAXParseException located ? ":" + Math.max(1, located.getLineNumber()) : "";
            return refused.apply(ValidationCode.MAG_NOT_XML.at(where + line, String.valueOf(e.getMessage())));
        } catch (UnsupportedEncodingException e) {
            return refused.apply(ValidationCode.MAG_NOT_XML.at(where + ":1", "encoding=\"" + e.getMessage() + "\""));
        } catch (IOException e) {
            return refused.apply(ValidationCode.MAG_UNREADABLE.at(where, Causes.inOneLine(e)));
        }
    }

    private XdmNode parse(Path xml) throws IOException, SAXException {
        try (InputStream in = Files.newInputStream(xml)) {
            BuildingContentHandler tree = Xslt.SAXON.newDocumentBuilder().newBuildingContentHandler();
            GuardedReader reader = new GuardedReader(mostElements);
            reader.setContentHandler(tree);
            reader.setErrorHandler(new DefaultHandler());
            reader.parse(new InputSource(in));
            return tree.getDocumentNode();
        } catch (SaxonApiException e) {
            throw new IllegalStateException(e);
        }
    }
}
