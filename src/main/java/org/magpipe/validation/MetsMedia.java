package org.magpipe.validation;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import net.sf.saxon.s9api.QName;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.streams.Steps;
import org.jspecify.annotations.Nullable;
import org.magpipe.finding.Finding;
import org.magpipe.text.Causes;
import org.magpipe.text.Digests;

/** The files that a METS says are delivered with it, held against those on the disk. */
final class MetsMedia {
    private static final QName HREF = new QName("http://www.w3.org/1999/xlink", "href");
    private static final Set<String> ALGORITHMS = Set.of("MD5", "SHA-1", "SHA-256", "SHA-384", "SHA-512");

    private record Stated(String href, String size, String checksum, String algorithm, String place) {}

    private final List<Stated> files = new ArrayList<>();
    private final Path folder;
    private final @Nullable Path root;

    /** Keeps nothing of the tree. */
    MetsMedia(XdmNode mets, Path xml, @Nullable Path root) throws IOException {
        this.folder = requireNonNull(xml.toAbsolutePath().getParent()).toRealPath();
        this.root = root == null ? null : root.toRealPath();
        mets.select(Steps.path("*", "fileSec", "fileGrp")
                        .where(group -> "INTERNAL".equals(group.attribute("USE")))
                        .then(Steps.descendant(MetsRules.NAMESPACE, "FLocat")))
                .forEach(link -> {
                    XdmNode file = link.getParent();
                    String href = Objects.toString(link.getAttributeValue(HREF), "");
                    if (!href.isBlank()) {
                        files.add(new Stated(
                                href,
                                value(file, "SIZE"),
                                value(file, "CHECKSUM"),
                                value(file, "CHECKSUMTYPE"),
                                xml + ":" + Claims.line(file)));
                    }
                });
    }

    private static String value(XdmNode file, String name) {
        return Objects.toString(file.attribute(name), "").strip();
    }

    List<Finding> check() {
        return files.parallelStream().flatMap(file -> check(file).stream()).toList();
    }

    private Optional<Finding> check(Stated file) {
        try {
            Target target = Target.of(file.href(), folder, root);
            if (target instanceof Target.Inside inside) {
                return compare(file, inside.real());
            }
            ValidationCode code = target instanceof Target.Remote
                    ? ValidationCode.METS_FILE_NOT_CHECKED
                    : target instanceof Target.Outside
                            ? ValidationCode.MAG_HREF_OUTSIDE
                            : ValidationCode.MAG_FILE_MISSING;
            return Optional.of(code.at(file.place(), file.href()));
        } catch (IOException e) {
            return Optional.of(ValidationCode.MAG_UNREADABLE.at(file.place(), Causes.inOneLine(e)));
        }
    }

    /** A value that is absent or malformed is the stylesheet's to report. */
    private static Optional<Finding> compare(Stated file, Path real) throws IOException {
        long size = Files.size(real);
        if (file.size().matches("\\+?\\d{1,30}") && !new BigInteger(file.size()).equals(BigInteger.valueOf(size))) {
            return differs(file, "SIZE", file.size(), String.valueOf(size));
        }
        if (!ALGORITHMS.contains(file.algorithm()) || file.checksum().isEmpty()) {
            return file.algorithm().isEmpty() || file.checksum().isEmpty()
                    ? Optional.empty()
                    : Optional.of(ValidationCode.METS_FILE_NOT_CHECKED.at(file.place(), file.href()));
        }
        MessageDigest digest = Digests.named(file.algorithm());
        try (InputStream in = new DigestInputStream(Files.newInputStream(real, LinkOption.NOFOLLOW_LINKS), digest)) {
            in.transferTo(OutputStream.nullOutputStream());
        }
        String actual = HexFormat.of().formatHex(digest.digest());
        return actual.equalsIgnoreCase(file.checksum())
                ? Optional.empty()
                : differs(file, "CHECKSUM", file.checksum(), actual);
    }

    private static Optional<Finding> differs(Stated file, String name, String stated, String actual) {
        return Optional.of(ValidationCode.METS_FILE_DIFFERS.at(file.place(), file.href(), name, stated, actual));
    }
}
