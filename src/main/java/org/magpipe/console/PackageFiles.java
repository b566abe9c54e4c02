package org.magpipe.console;

import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.IOSupplier;
import org.magpipe.ledger.Deliveries;
import org.magpipe.ledger.Revision;
import org.magpipe.resource.Ref;
import org.magpipe.text.Digests;

/** Delivered revisions for consumers that share no disk with us: file by file, or whole as a bag. */
record PackageFiles(Desk desk) {
    /** A file of a revision, by its path below the revision's folder. */
    private record Member(String path, String md5, IOSupplier<SeekableByteChannel> content) {}

    void file(Context context) throws IOException {
        Ref ref = Asked.ref(context);
        send(context, ref, delivered(context, ref), context.pathParam("path"));
    }

    void send(Context context, Ref ref, Revision revision, String path) throws IOException {
        Member member = member(ref, revision, path).orElseThrow(Refusal::notFound);
        try (SeekableByteChannel content = member.content().get()) {
            FileReply.send(
                    context, content, path.contains("/") ? FileReply.typeOf(path) : "application/xml", member.md5());
        }
    }

    /** BagIt 1.0, in a zip that is written as it is sent. The media is compressed already, or too large to be worth it. */
    void bag(Context context) throws IOException {
        Ref ref = Asked.ref(context);
        Revision revision = delivered(context, ref);
        String name = revision.id() + "-r" + revision.number();
        List<Member> members = Stream.of(
                        Stream.of(revision.id() + ".xml"),
                        revision.documents().keySet().stream(),
                        revision.files().keySet().stream().map(path -> revision.id() + "/" + path))
                .flatMap(paths -> paths)
                .map(path -> member(ref, revision, path).orElseThrow())
                .toList();
        Downloads.attach(context, name + ".zip", "application/zip");
        if (context.method() == HandlerType.HEAD) {
            return;
        }
        // Finished only when whole, so that half a bag cannot be opened.
        ZipOutputStream zip =
                new ZipOutputStream(new BufferedOutputStream(context.res().getOutputStream(), 1 << 16));
        zip.setLevel(Deflater.NO_COMPRESSION);
        long bytes = 0;
        StringBuilder manifest = new StringBuilder();
        for (Member member : members) {
            begin(zip, name + "/data/" + member.path(), revision);
            try (InputStream in = Channels.newInputStream(member.content().get())) {
                bytes += IOUtils.copy(in, zip, 1 << 16);
            }
            manifest.append(member.md5())
                    .append("  data/")
                    .append(member.path().replace("%", "%25"))
                    .append('\n');
        }
        Map<String, String> tags = new TreeMap<>(Map.of(
                "bagit.txt",
                "BagIt-Version: 1.0\nTag-File-Character-Encoding: UTF-8\n",
                "manifest-md5.txt",
                manifest.toString(),
                "bag-info.txt",
                "External-Identifier: " + ref + "/" + revision.number() + "\nBagging-Date: "
                        + LocalDate.ofInstant(revision.created(), ZoneOffset.UTC) + "\nPayload-Oxum: " + bytes + "."
                        + members.size() + "\n"));
        tags.put(
                "tagmanifest-md5.txt",
                tags.entrySet().stream()
                        .map(tag -> Digests.md5(tag.getValue()) + "  " + tag.getKey() + "\n")
                        .collect(Collectors.joining()));
        for (Map.Entry<String, String> tag : tags.entrySet()) {
            begin(zip, name + "/" + tag.getKey(), revision);
            zip.write(tag.getValue().getBytes(StandardCharsets.UTF_8));
        }
        zip.finish();
        zip.flush();
    }

    private static void begin(ZipOutputStream zip, String path, Revision revision) throws IOException {
        ZipEntry entry = new ZipEntry(path);
        entry.setTimeLocal(LocalDateTime.ofInstant(revision.created(), ZoneOffset.UTC));
        zip.putNextEntry(entry);
    }

    private Revision delivered(Context context, Ref ref) {
        int number = Optional.of(context.pathParam("revision"))
                .filter(text -> text.matches("[1-9]\\d{0,8}"))
                .map(Integer::valueOf)
                .orElseThrow(Refusal::notFound);
        return desk.ask(ledger -> ledger.deliveries().delivered(ref, number))
                .orElseThrow(() ->
                        desk.ask(ledger -> ledger.deliveries().standing(ref, number)) == Deliveries.Standing.GONE
                                ? new Refusal(410, "gone")
                                : Refusal.notFound());
    }

    /** Only what the ledger names, so that no path from a request ever reaches the disk. */
    private Optional<Member> member(Ref ref, Revision revision, String path) {
        if (path.equals(revision.id() + ".xml")) {
            String xml = desk.ask(ledger -> ledger.revisions().xml(ref, revision.number()))
                    .orElseThrow();
            return Optional.of(new Member(
                    path,
                    Digests.md5(xml),
                    () -> new SeekableInMemoryByteChannel(xml.getBytes(StandardCharsets.UTF_8))));
        }
        String folder = revision.id() + "/";
        boolean media = path.startsWith(folder);
        return Optional.ofNullable(
                        media
                                ? revision.files().get(path.substring(folder.length()))
                                : revision.documents().get(path))
                .map(md5 -> new Member(
                        path,
                        md5,
                        () -> Files.newByteChannel(desk.patience()
                                .get(() -> media
                                        ? desk.running().media(ref, md5)
                                        : desk.running().document(revision, path))
                                .orElseThrow(() -> new Refusal(503, "lost", path)))));
    }
}
