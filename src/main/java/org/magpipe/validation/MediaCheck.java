package org.magpipe.validation;

import static java.util.Objects.requireNonNull;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.magpipe.finding.Finding;
import org.magpipe.media.MediaFile;
import org.magpipe.media.Probe;
import org.magpipe.settings.Keys;
import org.magpipe.text.Causes;

/** Holds one document's claims against the files beside it. Each file is read once, and several at a time. */
final class MediaCheck {
    private final Path xml;
    private final Path folder;
    private final @Nullable Path root;
    private final ValidationOptions options;
    private final BiConsumer<MediaFile, byte[]> whenMeasured;

    MediaCheck(Path xml, ValidationOptions options) throws IOException {
        this(xml, options, (file, start) -> {});
    }

    /** @param whenMeasured gets each file with its first bytes, on any thread */
    MediaCheck(Path xml, ValidationOptions options, BiConsumer<MediaFile, byte[]> whenMeasured) throws IOException {
        this.whenMeasured = whenMeasured;
        this.xml = xml;
        this.folder = requireNonNull(xml.toAbsolutePath().getParent()).toRealPath();
        this.root = options.root() == null ? null : options.root().toRealPath();
        this.options = options;
    }

    /** @param climbsReported whether the stylesheet has reported the hrefs that are written to lead outside */
    List<Finding> check(Claims claims, boolean climbsReported) {
        List<Finding> findings = new ArrayList<>();
        Map<Path, List<Claim>> described = new LinkedHashMap<>();
        UnnamedFiles unnamed = new UnnamedFiles(xml, folder, root == null ? folder : root, claims.identifiers());
        for (Claim claim : claims.files()) {
            try {
                Target target = Target.of(claim.href().text(), folder, root);
                unnamed.named(target);
                if (target instanceof Target.Inside inside
                        && options.media()
                        && !claim.values().isEmpty()) {
                    described
                            .computeIfAbsent(inside.real(), unused -> new ArrayList<>())
                            .add(claim);
                }
                if (claim.required()) {
                    fault(target, climbsReported)
                            .ifPresent(code -> findings.add(
                                    code.at(place(claim), claim.href().text())));
                }
            } catch (IOException e) {
                findings.add(unreadable(claim, e));
            }
        }
        boolean cleared = options.settings().get(Keys.RIGHTS_CLEARED) || claims.rightsCleared();
        findings.addAll(List.copyOf(described.entrySet()).parallelStream()
                .flatMap(entry -> compare(entry.getKey(), entry.getValue(), cleared))
                .toList());
        findings.addAll(options.media() ? unnamed.findings() : List.of());
        return findings;
    }

    /** A remote href is the stylesheet's to report. */
    private Optional<ValidationCode> fault(Target target, boolean climbsReported) {
        if (target instanceof Target.Outside outside) {
            return climbsReported && outside.written()
                    ? Optional.empty()
                    : Optional.of(ValidationCode.MAG_HREF_OUTSIDE);
        }
        if (target instanceof Target.Remote || !options.media()) {
            return Optional.empty();
        }
        if (target instanceof Target.Inside inside) {
            return inside.literal() ? Optional.empty() : Optional.of(ValidationCode.MAG_HREF_ENCODED);
        }
        return Optional.of(ValidationCode.MAG_FILE_MISSING);
    }

    private Stream<Finding> compare(Path file, List<Claim> claims, boolean cleared) {
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file, LinkOption.NOFOLLOW_LINKS))) {
            in.mark(MimeTypes.SIGNATURE_BYTES);
            byte[] start = in.readNBytes(MimeTypes.SIGNATURE_BYTES);
            in.reset();
            MediaFile measured = Probe.read(
                    in, folder.relativize(file).toString(), place(claims.get(0)), Instant.EPOCH, false, file);
            whenMeasured.accept(measured, start);
            return claims.stream()
                    .flatMap(
                            claim -> new Comparison(xml.toString(), claim, measured).findings(start, cleared).stream());
        } catch (IOException e) {
            return Stream.of(unreadable(claims.get(0), e));
        }
    }

    private Finding unreadable(Claim claim, IOException cause) {
        return ValidationCode.MAG_UNREADABLE.at(place(claim), Causes.inOneLine(cause));
    }

    private String place(Claim claim) {
        return xml + ":" + claim.href().line();
    }
}
