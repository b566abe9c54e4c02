package org.magpipe.fixity;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.magpipe.folder.Folders.ID;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.magpipe.finding.Finding;
import org.magpipe.folder.Folders;
import org.magpipe.media.MediaFile;
import org.magpipe.media.SampleMedia;

class ChecksumListTest {
    private static final MediaFile MASTER = Folders.file("audiowav/ID_01.wav");
    private static final MediaFile COPY = Folders.file("audio256/ID_01.mp3");
    private static final MediaFile EXCERPT = Folders.file("audio128/ID_01.mp3");
    private static final List<MediaFile> FILES = List.of(MASTER, COPY, EXCERPT, Folders.file("tracks.csv"));
    private static final String OTHER = "0".repeat(32);

    private static String lines(String form, MediaFile... files) {
        return Stream.of(files)
                .map(file -> form.replace("<md5>", file.md5())
                        .replace("<MD5>", file.md5().toUpperCase(Locale.ROOT))
                        .replace("<sha>", file.sha256())
                        .replace("<dir>", file.directory())
                        .replace("<name>", file.name())
                        .replace("<id>", ID))
                .collect(Collectors.joining());
    }

    private static String plain(MediaFile... files) {
        return lines("<md5>  <dir>/<name>\n", files);
    }

    private static List<Finding> check(String text, String where) {
        return ChecksumList.read(text.getBytes(UTF_8), where).check(ID, FILES);
    }

    private static Finding sole(List<Finding> findings, FixityCode code) {
        assertThat(findings).extracting(Finding::code).containsExactly(code.id());
        return findings.get(0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<md5>  <dir>/<name>\n",
                "<md5>  ./<id>/<dir>/<name>\n",
                "<MD5> *<id>\\<dir>\\<name>\r\n",
                "\\<md5> *<dir>\\\\<name>\n",
                "<md5> /home/lab/<id>/<dir>/<name>\r",
                "<md5>\tD:\\Lavori 2026\\finiti\\<dir>\\<name>\r\n\r\n",
                "; a comment\n# another\n<md5>  <name>\n",
                "MD5 (<dir>/<name>) = <md5>\n",
                "SHA2-256(<id>/<dir>/<name>)= <sha>\n",
                "<sha>  <dir>/<name>\n",
                "MD5 hash of <dir>\\<name>:\r\n<md5>\r\nCertUtil: -hashfile command completed successfully.\r\n",
                "Hash SHA256 di <dir>\\<name>:\r\n<sha>\r\n",
                "Algorithm : MD5\r\nHash      : <MD5>\r\nPath      : C:\\<id>\\<dir>\\<name>\r\n\r\n",
                "\"SHA256\",\"<sha>\",\"C:\\a, b\\<id>\\<dir>\\<name>\"\r\n",
                "<dir>/<name>;1.024;<md5>;<sha>\n",
                "<md5>\t<dir>/<name>\t1024\n",
                "<dir>/<name>  <md5>\n"
            })
    void everyFormPassesTrueFilesAndCatchesAChangedOne(String form) {
        String list = lines(form, MASTER, COPY, EXCERPT);
        assertThat(check(list, ID + ".md5")).isEmpty();
        assertThat(ChecksumList.read(list.getBytes(UTF_8), "x").needsSha256()).isEqualTo(form.contains("<sha>"));

        String changed = lines(form, MASTER, COPY, Folders.file("audio128/ID_01.mp3", SampleMedia.mp3(1, 128, "x")));
        assertThat(sole(check(changed, ID + ".md5"), FixityCode.CHECKSUM_MISMATCH)
                        .where())
                .isEqualTo(ID + "/" + EXCERPT.path());
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void encodingsAreReadWithAndWithoutAMark(String encoding) {
        for (String mark : List.of("", "\uFEFF")) {
            byte[] list = (mark + plain(MASTER, COPY, EXCERPT)).getBytes(Charset.forName(encoding));
            assertThat(ChecksumList.read(list, ID + ".md5").check(ID, FILES)).isEmpty();
        }
    }

    @Test
    void accentsMatchHoweverTheyAreStored() {
        MediaFile file = Folders.file("audio128/ID_01 perche\u0301.mp3");
        byte[] list = (file.md5() + "  AUDIO128/" + ID + "_01 perché.mp3").getBytes(StandardCharsets.ISO_8859_1);
        assertThat(ChecksumList.read(list, ID + ".md5").check(ID, List.of(file)))
                .isEmpty();
    }

    @Test
    void aListedFileThatIsAbsentIsAwaitedThoughAnotherVersionHasItsName() {
        String list = plain(MASTER, COPY, EXCERPT, Folders.file("audio64/ID_01.mp3"));
        Finding finding = sole(check(list, ID + ".md5"), FixityCode.CHECKSUM_FILE_MISSING);
        assertThat(finding.message().en()).contains("audio64/" + ID + "_01.mp3");
    }

    @Test
    void mediaMustBeListedButSheetsNeedNot() {
        Finding finding = sole(check(plain(MASTER, COPY), ID + ".md5"), FixityCode.CHECKSUM_FILE_UNLISTED);
        assertThat(finding.message().en()).contains(EXCERPT.path()).doesNotContain("tracks.csv");
    }

    @Test
    void aListedSheetIsChecked() {
        sole(check(plain(MASTER, COPY, EXCERPT) + OTHER + "  tracks.csv", ID + ".md5"), FixityCode.CHECKSUM_MISMATCH);
    }

    @Test
    void litterTheListItselfAndOtherResourcesAreIgnored() {
        String list = lines("<md5>  <id>/<dir>/<name>\n", MASTER, COPY, EXCERPT)
                + Stream.of(ID + "/.DS_Store", ID + "/md5sums.txt", "export.mrc", "MIL0000001/" + COPY.path())
                        .map(path -> OTHER + "  " + path + "\n")
                        .collect(Collectors.joining());
        assertThat(check(list, ID + ".md5")).isEmpty();
    }

    @Test
    void aListInsideAVersionFolderAnswersOnlyForThatFolder() {
        assertThat(check(lines("<md5>  <name>", COPY), ID + "/audio256/MD5SUMS"))
                .isEmpty();
        sole(check(lines("<md5>  <name>", EXCERPT), ID + "/audio256/MD5SUMS"), FixityCode.CHECKSUM_MISMATCH);
    }

    @Test
    void aChecksumBesideItsFileNeedsNoPath() {
        assertThat(check(MASTER.md5(), ID + "/" + MASTER.path() + ".md5")).isEmpty();
        sole(check(OTHER, ID + "/audiowav/" + MASTER.stem() + ".md5"), FixityCode.CHECKSUM_MISMATCH);
    }

    @Test
    void anUnreadableListNamesTheLine() {
        String crc = "a".repeat(8) + "  " + COPY.path();
        assertThat(sole(check(plain(MASTER) + crc, "a.md5"), FixityCode.CHECKSUM_LIST_UNREADABLE)
                        .where())
                .isEqualTo("a.md5:2");
        sole(check("", "a.md5"), FixityCode.CHECKSUM_LIST_UNREADABLE);
        sole(check(OTHER, "a.md5"), FixityCode.CHECKSUM_LIST_UNREADABLE);
    }

    @Test
    void listsAreKnownByName() {
        assertThat(List.of("A.md5", "A.SHA256", "A.md5.txt", "md5sums.txt", "x/SHA256SUMS", "checksums.txt"))
                .allMatch(ChecksumList::isList);
        assertThat(List.of("tracks.txt", "md5/A_01.wav", "A.md5.filepart")).noneMatch(ChecksumList::isList);
    }

    @Test
    void aListIsKnownByItsContentAndARippersLogIsNone() {
        assertThat(List.of(plain(MASTER), "Nome file;Impronta MD5\n" + lines("<name>;<md5>\n", COPY)))
                .allMatch(text -> ChecksumList.recognises("a.txt", text.getBytes(UTF_8)));
        assertThat(List.of(
                        OTHER,
                        "Exact Audio Copy\nTrack 1\n==== Log checksum " + OTHER + OTHER + " ====",
                        "id,title\nA,B"))
                .noneMatch(text -> ChecksumList.recognises("a.txt", text.getBytes(UTF_8)));
    }
}
