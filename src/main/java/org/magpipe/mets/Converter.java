package org.magpipe.mets;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import net.sf.saxon.s9api.XdmItem;
import net.sf.saxon.s9api.XdmNode;
import org.magpipe.finding.Effect;
import org.magpipe.finding.Finding;
import org.magpipe.finding.State;
import org.magpipe.internal.Internal;
import org.magpipe.text.Causes;
import org.magpipe.validation.DocumentReader;
import org.magpipe.validation.MeasuredMedia;
import org.magpipe.validation.ValidationOptions;
import org.magpipe.validation.Xslt;

/** Writes the METS of each of a set of MAG files, anyone's. {@link #convert} is thread-safe. */
@Internal
public final class Converter {
    private static final Xslt HOSTS = new Xslt("mets-hosts.xsl");
    private static final int HEAD_BYTES = 2048;

    /** A MAG file, and the METS file to write. */
    public record Job(Path mag, Path mets) {}

    private record Analytic(Path file, String id, List<String> hosts) {}

    private final ValidationOptions options;
    private final DocumentReader reader;
    private final MetsWriter writer;
    private final Map<Path, Analytic> analytics = new ConcurrentHashMap<>();
    private final Map<String, List<Analytic>> byHost = new HashMap<>();
    private final Map<Path, String> identifiers = new ConcurrentHashMap<>();
    private final Map<Path, Path> owners = new HashMap<>();

    /** Each analytic record that is in a written METS, with its host. */
    private final Set<List<Object>> included = ConcurrentHashMap.newKeySet();

    /** Reads every file once, to find the analytic records. */
    public Converter(List<Job> jobs, ValidationOptions options) {
        this.options = options;
        this.reader = new DocumentReader(options.settings());
        this.writer = new MetsWriter(options.settings());
        jobs.parallelStream().map(Job::mag).forEach(this::identify);
        for (Job job : jobs) {
            Analytic analytic = analytics.get(job.mag());
            if (analytic == null) {
                owners.putIfAbsent(job.mets(), job.mag());
            } else {
                analytic.hosts()
                        .forEach(host -> byHost.computeIfAbsent(host, any -> new ArrayList<>())
                                .add(analytic));
            }
        }
    }

    private void identify(Path file) {
        List<String> names = reader.read(
                file,
                mag -> HOSTS.run(mag, Map.of()).stream()
                        .map(XdmItem::getStringValue)
                        .toList(),
                refusal -> List.of(""));
        identifiers.put(file, names.get(0));
        if (names.size() > 1) {
            analytics.put(file, new Analytic(file, names.get(0), names.subList(1, names.size())));
        }
    }

    /** An analytic record has no METS of its own. Its outcome is known only once every other job is done. */
    public boolean isAnalytic(Job job) {
        return analytics.containsKey(job.mag());
    }

    /** The METS is written unless a finding is an error. Every finding's place is in the MAG. */
    public List<Finding> convert(Job job) {
        String where = job.mag().toString();
        Analytic analytic = analytics.get(job.mag());
        if (analytic != null) {
            return analytic.hosts().stream()
                    .filter(host -> !included.contains(List.of(job.mag(), host)))
                    .map(host -> MetsCode.METS_HOST_MISSING.at(where, host))
                    .toList();
        }
        String id = identifiers.getOrDefault(job.mag(), "");
        List<Analytic> own = byHost.getOrDefault(id, List.of());
        // Before the host's turn, since a reader that waits for memory must hold none.
        List<XdmNode> parts = own.stream()
                .flatMap(part ->
                        reader.<Optional<XdmNode>>read(part.file(), Optional::of, refusal -> Optional.empty()).stream())
                .toList();
        MetsWriter.Result result = reader.read(
                job.mag(),
                mag -> map(job, mag, parts),
                refusal -> new MetsWriter.Result(Optional.empty(), List.of(refusal)));
        List<Finding> findings = new ArrayList<>(result.findings());
        if (State.of(findings).hasPackage()) {
            store(job, result.text().orElseThrow()).ifPresent(findings::add);
        }
        if (State.of(findings).hasPackage()) {
            own.stream()
                    .filter(part -> findings.stream()
                            .noneMatch(finding -> finding.message()
                                    .equals(MetsCode.METS_ANALYTIC_LEFT_OUT
                                            .at(where, part.id())
                                            .message())))
                    .forEach(part -> included.add(List.of(part.file(), id)));
        }
        return findings;
    }

    private MetsWriter.Result map(Job job, XdmNode mag, List<XdmNode> parts) throws IOException {
        String where = job.mag().toString();
        MeasuredMedia media =
                options.media() ? MeasuredMedia.of(job.mag(), mag, options) : new MeasuredMedia(List.of(), List.of());
        MetsWriter.Result result = writer.write(
                new MetsInput(
                        mag,
                        where,
                        Files.getLastModifiedTime(job.mag()).toInstant(),
                        prefix(job),
                        parts,
                        Map.of(),
                        media.files()),
                options.settings(),
                "");
        return new MetsWriter.Result(
                result.text(),
                Stream.concat(result.findings().stream(), media.findings().stream())
                        .map(finding -> inMag(finding, where))
                        .toList());
    }

    /** Nobody reviews a conversion, and a METS that is not written has no lines. */
    private static Finding inMag(Finding finding, String where) {
        return new Finding(
                finding.code(),
                finding.effect() == Effect.REVIEW ? Effect.REJECT : finding.effect(),
                finding.where().startsWith(where) ? finding.where() : where,
                finding.message(),
                finding.remedy());
    }

    /** Only the characters that a URI cannot hold are encoded, since the rest of the href is as the MAG has it. */
    private static String prefix(Job job) throws IOException {
        Path from = folderOf(job.mets());
        String way = from.relativize(folderOf(job.mag())).toString().replace(File.separatorChar, '/');
        return way.isEmpty()
                ? ""
                : "./".repeat(way.startsWith("..") ? 0 : 1)
                        + way.replace("%", "%25")
                                .replace("#", "%23")
                                .replace("?", "%3F")
                                .replace("[", "%5B")
                                .replace("]", "%5D")
                        + "/";
    }

    private static Path folderOf(Path file) throws IOException {
        return requireNonNull(file.toAbsolutePath().getParent())
                .toFile()
                .getCanonicalFile()
                .toPath();
    }

    private Optional<Finding> store(Job job, String text) {
        String where = job.mag().toString();
        Path target = job.mets();
        try {
            if (!job.mag().equals(owners.get(target)) || isForeign(target)) {
                return Optional.of(MetsCode.METS_NAME_TAKEN.at(where, target));
            }
            byte[] bytes = text.getBytes(UTF_8);
            if (!Files.exists(target)
                    || Files.size(target) != bytes.length
                    || !Arrays.equals(Files.readAllBytes(target), bytes)) {
                replace(target, bytes);
            }
            return Optional.empty();
        } catch (IOException e) {
            return Optional.of(MetsCode.METS_NOT_WRITTEN.at(where, Causes.inOneLine(e)));
        }
    }

    /** Nobody sees half of it. It is not synced, since converting again gives the same bytes. */
    private static void replace(Path target, byte[] bytes) throws IOException {
        Path draft = Files.createDirectories(folderOf(target)).resolve(".magpipe-" + UUID.randomUUID());
        try {
            Files.move(Files.write(draft, bytes), target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** Whether something other than a METS of magpipe's has this name. */
    public static boolean isForeign(Path file) throws IOException {
        if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
            return Files.exists(file, LinkOption.NOFOLLOW_LINKS);
        }
        try (InputStream in = Files.newInputStream(file)) {
            return !new String(in.readNBytes(HEAD_BYTES), UTF_8).contains("<!-- Written by magpipe -->\n<mets:mets ");
        }
    }
}
