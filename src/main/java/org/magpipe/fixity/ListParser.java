package org.magpipe.fixity;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.magpipe.media.FileType;

/** Reads the lines of a list in the forms of GNU, BSD, hashdeep, CertUtil, PowerShell and spreadsheets. */
final class ListParser {
    private static final String DIGEST = ListLine.DIGEST;
    private static final String ALGORITHM = "(?:MD5|SHA2?-?(?:1|224|256|384|512))";
    private static final int LONGEST = 4096;
    private static final Pattern ALONE = Pattern.compile(DIGEST);
    private static final Pattern ANYWHERE = Pattern.compile("(?<!\\p{Alnum})" + DIGEST + "(?!\\p{Alnum})");
    private static final Pattern IN_PAIRS = Pattern.compile("\\p{XDigit}{2}(?: \\p{XDigit}{2}){15,63}");
    private static final Pattern DIGEST_FIRST = Pattern.compile(
            "(?is)(?:" + ALGORITHM + "\\s++)?\\\\?" + DIGEST + "\\s++(?:\\?" + ALGORITHM + ")?\\*?(?!\\[shntool])(.+)");
    private static final Pattern BSD = Pattern.compile("(?is)\\\\?" + ALGORITHM + " ?\\((.+)\\) ?= ?" + DIGEST);
    private static final Pattern DIGEST_LAST = Pattern.compile("(?s)(.+\\.\\w{1,5})(?: ?[:=])?\\s++" + DIGEST);
    private static final Pattern CERTUTIL = Pattern.compile(
            "(?i)(?:" + ALGORITHM + "[ -]hash|hash " + ALGORITHM + ") (?:of file|of|del file|di|de|von) (.+):");
    private static final Pattern PROPERTY = Pattern.compile("(Algorithm|Hash|Path)\\s++: (.+)");
    private static final Pattern REMARK = Pattern.compile("(?is)(?:#|;|//|%%%%|certutil:|sep=).*|[-\\s,\"]*+");
    private static final Pattern HEADING = Pattern.compile(
            "(?is)(?=.*(?:hash|md5|sha-?\\d|checksum|impronta|digest))(?=.*(?:file|path|nome|name|percorso)).*");
    private static final Pattern STATEMENT = Pattern.compile(
            "(?i)(?:^|[,;|\\t])\"?(?:title|titolo|label|etichetta|inventory|inventario)\"?(?:$|[,;|\\t])");
    private static final Pattern FILE_NAME = Pattern.compile("(?s).+\\.(?=\\d?\\p{Alpha})\\w{1,8}");

    final List<ListLine> lines = new ArrayList<>();
    /** The checksums in lines that could not be read. */
    final List<ListLine> loose = new ArrayList<>();

    /** Whether it is a sheet that has a column of checksums among others, and may have rows without one. */
    boolean sheet;

    int firstUnread;
    int unread;
    private boolean hashdeep;
    private String announcedPath = "";
    private String announcedDigest = "";

    ListParser(String text) {
        Iterator<String> all = text.lines().iterator();
        for (int number = 1; all.hasNext(); number++) {
            String line = all.next().replace("\uFEFF", "").strip();
            if (line.length() > LONGEST || !read(line)) {
                firstUnread = unread++ == 0 ? number : firstUnread;
                if (loose.size() < 100) {
                    ANYWHERE.matcher(line)
                            .results()
                            .limit(10)
                            .forEach(found -> loose.add(ListLine.of(found.group(1), "")));
                }
            }
        }
    }

    private boolean read(String line) {
        hashdeep |= line.startsWith("%%%% HASHDEEP");
        sheet |= lines.isEmpty() && STATEMENT.matcher(line).find();
        if (sheet && !ANYWHERE.matcher(line).find()) {
            return true;
        }
        if (REMARK.matcher(line).matches() || readAcrossLines(line) || (line.contains("\t") && readCells(line, '\t'))) {
            return true;
        }
        Matcher first = DIGEST_FIRST.matcher(line);
        if (first.matches()) {
            // PowerShell cuts a path that is too long for its table.
            return !line.endsWith("...") && !line.endsWith("…") && add(first.group(1), first.group(2));
        }
        Matcher bsd = BSD.matcher(line);
        if (bsd.matches()) {
            return add(bsd.group(2), bsd.group(1));
        }
        if (readCells(line, ';') || readCells(line, ',') || readCells(line, '|')) {
            return true;
        }
        Matcher last = DIGEST_LAST.matcher(line);
        if (last.matches()) {
            return add(last.group(2), last.group(1));
        }
        return lines.isEmpty()
                && !ANYWHERE.matcher(line).find()
                && HEADING.matcher(line).matches();
    }

    /** CertUtil names the file on the line before its checksum, and PowerShell's Format-List on the line after. */
    private boolean readAcrossLines(String line) {
        String bare = IN_PAIRS.matcher(line).matches() ? line.replace(" ", "") : line;
        if (ALONE.matcher(bare).matches()) {
            add(bare, announcedPath);
            announcedPath = "";
            return true;
        }
        Matcher heading = CERTUTIL.matcher(line);
        if (heading.matches()) {
            announcedPath = heading.group(1);
            return true;
        }
        Matcher property = PROPERTY.matcher(line);
        if (!property.matches()) {
            return false;
        }
        if (property.group(1).equals("Path")) {
            return ALONE.matcher(announcedDigest).matches() && add(announcedDigest, property.group(2));
        }
        announcedDigest = property.group(2);
        return true;
    }

    /** A row of a table: its checksums, and the longest cell that is a file's name. */
    private boolean readCells(String line, char separator) {
        List<String> cells = cells(line, separator);
        List<String> digests = cells.stream().filter(ALONE.asMatchPredicate()).toList();
        if (digests.isEmpty()) {
            return false;
        }
        // hashdeep does not quote a name that has commas.
        Optional<String> path = hashdeep
                ? Optional.of(line.split(",", digests.size() + 2))
                        .filter(parts -> parts.length == digests.size() + 2)
                        .map(parts -> parts[parts.length - 1])
                : cells.stream()
                        .filter(FILE_NAME.asMatchPredicate())
                        .max(Comparator.comparing((String cell) ->
                                        FileType.claimedBy(cell).isPresent())
                                .thenComparing(String::length));
        path.ifPresent(found -> digests.forEach(digest -> add(digest, found.replaceFirst("^\\*", ""))));
        return path.isPresent();
    }

    private static List<String> cells(String line, char separator) {
        List<String> cells = new ArrayList<>();
        boolean quoted = false;
        int start = 0;
        for (int i = 0; i <= line.length(); i++) {
            if (i == line.length() || (line.charAt(i) == separator && !quoted)) {
                String cell = line.substring(start, i).strip();
                boolean inQuotes = cell.length() > 1 && cell.startsWith("\"") && cell.endsWith("\"");
                cells.add(inQuotes ? cell.substring(1, cell.length() - 1).replace("\"\"", "\"") : cell);
                start = i + 1;
            } else if (line.charAt(i) == '"') {
                quoted = !quoted;
            }
        }
        return cells;
    }

    private boolean add(String digest, String path) {
        return lines.add(ListLine.of(digest, path));
    }
}
