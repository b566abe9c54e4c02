package org.magpipe.validation;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.magpipe.internal.Internal;
import org.magpipe.media.FileType;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;

/** Finds the MAG documents in a folder. */
public final class MagFiles {
    /** Ends the reading at the first name that tells what the file is. */
    private static final class Root extends SAXException {
        private final Kind kind;

        Root(Kind kind) {
            this.kind = kind;
        }
    }

    private enum Kind {
        MAG,
        REPLY,
        METS,
        OTHER_METS,
        OTHER;

        static Kind of(String name) {
            return name.substring(name.indexOf(':') + 1).equals("metadigit") ? MAG : OTHER;
        }
    }

    private MagFiles() {}

    /** In the order of their names. Hidden entries, links to folders and XML of other kinds are passed over. */
    public static List<Path> under(Path folder) throws IOException {
        return under(folder, EnumSet.of(Kind.MAG));
    }

    /** The same, with all else that a {@link Validator} checks. */
    @Internal
    public static List<Path> checkableUnder(Path folder) throws IOException {
        return under(folder, EnumSet.of(Kind.MAG, Kind.REPLY, Kind.METS));
    }

    private static List<Path> under(Path folder, Set<Kind> kinds) throws IOException {
        List<Path> found = new ArrayList<>();
        XMLReader reader = rootReader();
        collect(folder, file -> kinds.contains(kindOf(file, reader)), found);
        return found;
    }

    static boolean isNamedXml(Path path) {
        String name = path.getFileName().toString();
        return !name.startsWith(".") && FileType.extensionOf(name).equals("xml");
    }

    private static void collect(Path folder, Predicate<Path> wanted, List<Path> found) throws IOException {
        List<Path> entries;
        try (Stream<Path> listing = Files.list(folder)) {
            entries = listing.filter(entry -> !entry.getFileName().toString().startsWith("."))
                    .sorted()
                    .toList();
        } catch (AccessDeniedException e) {
            // The validator reports it as unreadable, and the other folders go on.
            found.add(folder);
            return;
        }
        for (Path entry : entries) {
            if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
                collect(entry, wanted, found);
            } else if (isNamedXml(entry) && Files.isRegularFile(entry) && wanted.test(entry)) {
                found.add(entry);
            }
        }
    }

    /** A file that breaks before its root may have been MAG, and must not pass in silence. */
    private static Kind kindOf(Path file, XMLReader reader) {
        try (InputStream in = Files.newInputStream(file)) {
            reader.parse(new InputSource(in));
            return Kind.OTHER;
        } catch (IOException | SAXException e) {
            Kind kind = e instanceof Root root ? root.kind : Kind.MAG;
            // What has the name of our METS is judged as one, even if it is broken.
            return kind != Kind.OTHER
                            && file.toString().endsWith(MetsRules.SUFFIX)
                            && !(e instanceof Root root && root.kind == Kind.MAG)
                    ? Kind.METS
                    : kind;
        }
    }

    private static XMLReader rootReader() {
        DefaultHandler2 handler = new DefaultHandler2() {
            private boolean inReply;

            @Override
            public void startDocument() {
                inReply = false;
            }

            @Override
            public void startDTD(String name, String publicId, String systemId) throws SAXException {
                throw new Root(Kind.of(name));
            }

            @Override
            public void startElement(String uri, String localName, String name, Attributes attributes)
                    throws SAXException {
                if (uri.equals(MetsRules.NAMESPACE)) {
                    boolean known =
                            String.valueOf(attributes.getValue("PROFILE")).contains("ECO-MiC");
                    throw new Root(!known ? Kind.OTHER_METS : inReply ? Kind.REPLY : Kind.METS);
                }
                if (!inReply && !(uri.equals(Validator.OAI) && localName.equals("OAI-PMH"))) {
                    throw new Root(Kind.of(localName));
                }
                inReply = true;
                if (Kind.of(localName) == Kind.MAG) {
                    throw new Root(Kind.REPLY);
                }
            }
        };
        XMLReader reader = GuardedReader.parser();
        reader.setContentHandler(handler);
        reader.setErrorHandler(handler);
        try {
            reader.setProperty("http://xml.org/sax/properties/lexical-handler", handler);
        } catch (SAXException e) {
            throw new IllegalStateException(e);
        }
        return reader;
    }
}
