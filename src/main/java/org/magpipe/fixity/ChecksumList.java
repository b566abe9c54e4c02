package org.magpipe.fixity;

import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.magpipe.finding.Finding;
import org.magpipe.internal.Internal;
import org.magpipe.media.MediaFile;
import org.magpipe.text.NameCharsets;

/** A list as md5sum, sha256sum and their kin on other systems write it. */
public final class ChecksumList {
    private static final String ALGORITHM = "(?:md5|sha-?(?:1|256|512))(?:sums?)?";
    private static final Pattern NAME =
            Pattern.compile("(?is).*\\." + ALGORITHM + "(?:\\.txt)?|(?:" + ALGORITHM + "|checksums?)(?:\\.txt)?");
    private static final Pattern MANIFEST = Pattern.compile("(?s)(?:.*/)?(tag)?manifest-[\\w-]+\\.txt");
    /** CRC-32, fingerprints of the decoded sound, and algorithms whose checksums look like those that we compute. */
    private static final Pattern OTHER_KIND = Pattern.compile(
            "(?is).*(?:\\.(?:sfv|ffp|st5|b2|b3|blake[23]\\w?|sha3[\\w-]*+(?<!sha384)|xxh\\d*)|manifest-(?:blake|sha3[-_]|crc|adler)[\\w-]*\\.txt|b[23]sums)");

    private static final int MOST_BYTES = 16 << 20;
    private static final int ENOUGH_TO_TELL = 16 << 10;

    private final String where;
    private final List<ListLine> lines;
    private final List<ListLine> loose;
    private final @Nullable Finding unreadable;
    private @Nullable Map<String, List<ListLine>> groups;

    private ChecksumList(String where, List<ListLine> lines, List<ListLine> loose, @Nullable Finding unreadable) {
        this.where = where;
        this.lines = lines;
        this.loose = loose;
        this.unreadable = unreadable;
    }

    /** Takes a name, or a path with forward slashes. */
    public static boolean isList(String name) {
        return NAME.matcher(name.substring(name.lastIndexOf('/') + 1)).matches();
    }

    /** Whether a file of this name, which starts with these bytes, is a list. */
    @Internal
    public static boolean recognises(String path, byte[] head) {
        if (isList(path) || OTHER_KIND.matcher(path).matches()) {
            return true;
        }
        String text = decode(head);
        ListParser parser = new ListParser(
                text.length() > ENOUGH_TO_TELL ? text.substring(0, text.lastIndexOf('\n', ENOUGH_TO_TELL) + 1) : text);
        // A checksum alone says what it is for only by a name such as 01.wav.hash.
        boolean namesFile = parser.lines.stream().anyMatch(line -> line.path().contains("."))
                || path.matches("(?s).*\\.\\w{2,4}\\.\\w+");
        return !parser.lines.isEmpty() && parser.lines.size() >= parser.unread && namesFile;
    }

    /** Whether a list that starts with these bytes has columns of titles or labels too. */
    @Internal
    public static boolean saysMore(byte[] head) {
        return new ListParser(decode(head)).sheet;
    }

    /** Whether the name is that of a bag's payload manifest. */
    @Internal
    public static boolean isPayloadManifest(String path) {
        Matcher name = MANIFEST.matcher(path);
        return name.matches() && name.group(1) == null;
    }

    /** {@code where} is the list's path in the zone, which also says which files it answers for. */
    public static ChecksumList read(byte[] content, String where) {
        if (OTHER_KIND.matcher(where).matches()) {
            return new ChecksumList(where, List.of(), List.of(), FixityCode.CHECKSUM_OTHER_KIND.at(where, where));
        }
        ListParser parser = new ListParser(content.length > MOST_BYTES ? "" : decode(content));
        List<ListLine> lines = !MANIFEST.matcher(where).matches()
                ? parser.lines
                : parser.lines.stream()
                        .map(line -> new ListLine(
                                line.digest(),
                                line.path()
                                        .replaceAll("%0[Aa]", "\n")
                                        .replaceAll("%0[Dd]", "\r")
                                        .replace("%25", "%")))
                        .toList();
        String place = parser.unread > 0 ? where + ":" + parser.firstUnread : where;
        return new ChecksumList(
                where,
                lines,
                parser.loose,
                parser.unread > 0 || lines.isEmpty() ? FixityCode.CHECKSUM_LIST_UNREADABLE.at(place, place) : null);
    }

    public boolean needsSha256() {
        return algorithms().contains("SHA-256");
    }

    @Internal
    public Set<String> algorithms() {
        return Stream.concat(lines.stream(), loose.stream())
                .map(ListLine::algorithm)
                .collect(Collectors.toSet());
    }

    /** Why the list, or a line of it, cannot be used. */
    @Internal
    public Optional<Finding> flaw() {
        return Optional.ofNullable(unreadable);
    }

    /** What it lists, each with a number that changes with its lines: folders of media, with a closing slash, and other files. */
    @Internal
    public Map<String, Integer> summary() {
        Map<String, Integer> summary = new LinkedHashMap<>();
        groups().forEach((group, members) -> summary.put(
                group,
                members.stream()
                        .mapToInt(line -> (line.digest() + line.path()).hashCode())
                        .sum()));
        return summary;
    }

    /** The lines of these groups of its {@link #summary}, with the path that each group is given in its place. */
    @Internal
    public ChecksumList only(Map<String, String> paths) {
        return new ChecksumList(
                where,
                new TreeMap<>(paths)
                        .entrySet().stream()
                                .flatMap(group -> groups().getOrDefault(group.getKey(), List.of()).stream()
                                        .map(line -> new ListLine(
                                                line.digest(),
                                                group.getValue()
                                                        + line.path()
                                                                .substring(group.getKey()
                                                                        .length()))))
                                .toList(),
                List.of(),
                null);
    }

    /** The list without these groups of its {@link #summary}. */
    @Internal
    public ChecksumList without(Set<String> others) {
        return new ChecksumList(
                where,
                lines.stream().filter(line -> !others.contains(line.group())).toList(),
                loose,
                unreadable);
    }

    private synchronized Map<String, List<ListLine>> groups() {
        if (groups == null) {
            groups = lines.stream()
                    .collect(Collectors.groupingBy(ListLine::group, LinkedHashMap::new, Collectors.toList()));
        }
        return groups;
    }

    /** The files must have their SHA-256 if the list {@link #needsSha256 needs it}. Only media must be listed. */
    public List<Finding> check(String folderName, List<MediaFile> files) {
        if (!Set.of("MD5", "SHA-256")
                .containsAll(lines.stream().map(ListLine::algorithm).toList())) {
            return List.of(FixityCode.CHECKSUM_LIST_UNREADABLE.at(where, where));
        }
        return new FolderCheck(
                        folderName,
                        folderName,
                        files.stream()
                                .filter(file -> file.derivation() == null)
                                .map(file -> HashedFile.of(file.path(), file, Map.of()))
                                .toList(),
                        Set.of())
                .run(List.of(this))
                .findings();
    }

    /** For a list that is about one file, under whatever name: whether each algorithm in it has a line that agrees. */
    @Internal
    public boolean confirms(HashedFile file) {
        List<ListLine> named = lines.stream()
                .filter(line -> ("/" + line.path()).endsWith("/" + file.name()))
                .toList();
        if (named.isEmpty()) {
            return Stream.concat(lines.stream(), loose.stream()).anyMatch(line -> line.agreesWith(file));
        }
        return named.stream().collect(Collectors.groupingBy(ListLine::algorithm)).values().stream()
                .allMatch(same -> same.stream().anyMatch(line -> line.agreesWith(file)));
    }

    @Internal
    public String where() {
        return where;
    }

    List<ListLine> lines() {
        return lines;
    }

    /** A list starts with ASCII, so a zero or a byte-order mark in the first two bytes means UTF-16. */
    private static String decode(byte[] content) {
        if (content.length >= 2 && (content[0] == (byte) 0xFF || content[1] == 0)) {
            return new String(content, StandardCharsets.UTF_16LE);
        }
        if (content.length >= 2 && (content[0] == (byte) 0xFE || content[0] == 0)) {
            return new String(content, StandardCharsets.UTF_16BE);
        }
        return new String(content, NameCharsets.of(List.of(content)));
    }
}
