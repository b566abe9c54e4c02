package org.magpipe.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.magpipe.finding.Effect;
import org.magpipe.finding.Language;
import org.magpipe.ledger.Stock;
import org.magpipe.ledger.TypedCells;
import org.magpipe.media.SampleMedia;
import org.magpipe.report.Views;
import org.magpipe.resource.Ref;
import org.magpipe.sheet.Corrections;
import org.magpipe.sheet.SheetToFill;

class PagesTest extends OnBench {
    private static final SheetToFill SHEET = new SheetToFill(
            List.of(
                    new SheetToFill.Track(1, 1, Views.MARKUP, "", "", "", 61, "audio128/A_01.mp3"),
                    new SheetToFill.Track(1, 2, "", "", "", "", 62, "audio128/A_02.mp3")),
            List.of(new SheetToFill.Image("tiff/A_01.tif", "")));

    private String stored(byte[] content) throws IOException {
        String md5 = UUID.nameUUIDFromBytes(content).toString().replace("-", "");
        Files.write(home.resolve(md5), content);
        return md5;
    }

    @ParameterizedTest
    @EnumSource(Language.class)
    void everyPageShowsMarkupAsText(Language language) {
        String zone = "markup-" + language.tag();
        Stock.put(ledger, zone, "DELIVERED", Views.MARKUP, Effect.WARN);
        Stock.put(ledger, zone, "REVIEW", Views.MARKUP, Effect.REVIEW);
        Stock.put(ledger, zone, "WAITING", Views.MARKUP, SHEET, Views.finding(Effect.WAIT, "titles"));
        ledger.decisions().sendBack(Stock.put(ledger, zone, "RETURNED", "", Effect.REVIEW), 1, Views.MARKUP, "someone");
        ledger.work().setAside(Stock.put(ledger, zone, "DEAD", "", Effect.WAIT), Views.MARKUP, false);
        bench.faults.raise("zone " + zone, new IOException(Views.MARKUP));
        String resource = "/resources/" + zone;
        for (String path : List.of(
                "/",
                "/resources",
                "/review",
                "/dead-letters",
                resource + "/DELIVERED",
                resource + "/REVIEW",
                resource + "/WAITING",
                resource + "/WAITING/mend",
                resource + "/RETURNED",
                resource + "/DEAD")) {
            Client.Answer page = script.get(path + "?lang=" + language.tag());
            assertThat(page.status()).as(path).isEqualTo(200);
            assertThat(page.text())
                    .as(path)
                    .contains("<html lang=\"" + language.tag(), "&lt;script")
                    .doesNotContain("<script>");
        }
    }

    @Test
    void bothLanguagesHaveEveryWordingWithTheSamePlaceholders() throws IOException {
        for (String area : List.of("console", "report")) {
            assertThat(placeholders(area + "_it")).isEqualTo(placeholders(area + "_en"));
        }
    }

    private static Map<String, Set<String>> placeholders(String file) throws IOException {
        Properties wording = new Properties();
        wording.load(new StringReader(org.magpipe.report.Templates.resource("/messages/" + file + ".properties")));
        return wording.stringPropertyNames().stream()
                .collect(Collectors.toMap(
                        key -> key,
                        key -> Pattern.compile("\\{\\d}")
                                .matcher(wording.getProperty(key))
                                .results()
                                .map(match -> match.group())
                                .collect(Collectors.toSet())));
    }

    @Test
    void pagingKeepsTheFilterAndEndsAtTheLastPage() {
        IntStream.rangeClosed(1, Listing.SIZE + 1)
                .forEach(n -> Stock.put(ledger, "many", "N" + (100 + n), Views.MARKUP, Effect.WAIT));
        assertThat(script.get("/resources?zone=many&order=id").text())
                .contains("51 resources", "N150", "href=\"/resources?order=id&amp;page=2&amp;zone=many\"")
                .doesNotContain("N151");
        assertThat(script.get("/resources?zone=many&order=id&page=9").text())
                .contains("Page 2 of 2", "N151")
                .doesNotContain("N150");
    }

    @Test
    void chosenLanguageIsRemembered() {
        String cookie = script.get("/review?lang=it").header("Set-Cookie").split(";")[0];
        assertThat(script.with("Cookie", cookie).get("/review").text()).contains("<h1>Verifica</h1>");
    }

    @Test
    void pausingIsRecordedWithWhoDidIt() {
        ledger.zones().register("pausing", "");
        Client person = person();
        Client.Answer done = person.post(
                "/zones/pausing/pause", "token", person.get("/zones/pausing").field("token"));
        assertThat(person.get(done.header("Location")).text()).contains("This zone is paused", "Resume the zone");
        assertThat(ledger.zones().paused("pausing")).isTrue();
        assertThat(person.get("/").text()).containsSubsequence("Recent actions", "pausing", "Paused", Bench.USER);
    }

    @Test
    void typedTitlesSurviveAChangeAndAreSavedOnlyOnceSeenAgain() {
        Ref ref = Stock.put(ledger, "mending", "A", "", SHEET, Views.finding(Effect.WAIT, "titles"));
        String address = "/resources/mending/A/mend";
        Client.Answer form = script.get(address);
        Stock.put(ledger, "mending", "A", "", SHEET, Views.finding(Effect.WAIT, "titles"));

        Client.Answer overtaken = script.post(
                address,
                "token",
                form.field("token"),
                "inputs",
                form.field("inputs"),
                "do",
                "save",
                "title-1-2",
                " Città  vuota");
        assertThat(overtaken.status()).isEqualTo(409);
        assertThat(overtaken.field("title-1-2")).isEqualTo("Città vuota");
        assertThat(ledger.typing().of(ref)).isEqualTo(TypedCells.NONE);

        script.post(
                address,
                "token",
                form.field("token"),
                "inputs",
                overtaken.field("inputs"),
                "do",
                "save",
                "title-1-2",
                "Città vuota",
                "label-tiff/A_01.tif",
                "c. 1r");
        assertThat(ledger.typing().of(ref).savedCells().cells())
                .extracting(Corrections.Cell::value)
                .containsExactly("Città vuota", "c. 1r");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/nowhere",
                "/zones/unknown",
                "/resources/unknown/A",
                "/resources/a/%27",
                "/resources/a/B/audio/ledger.db",
                "/assets/openapi.yaml"
            })
    void whatDoesNotExistIsAPolitePage(String path) {
        Client.Answer answer = script.get(path);
        assertThat(answer.status()).isEqualTo(404);
        assertThat(answer.text()).contains("There is nothing at this address");
    }

    @ParameterizedTest
    @CsvSource({
        "bytes=10-19, 206, 10, 20",
        "bytes=990-, 206, 990, 1000",
        "bytes=-5, 206, 995, 1000",
        "bytes=900-5000, 206, 900, 1000",
        "'bytes=0-1,5-6', 200, 0, 1000",
        "pages=1, 200, 0, 1000",
        "bytes=1000-, 416, 0, 0"
    })
    void audioIsServedByRange(String range, int status, int from, int to) throws IOException {
        byte[] wav = Arrays.copyOf(SampleMedia.wav(1, "range"), 1000);
        Client.Answer answer = script.with("Range", range).get("/resources/a/B/audio/" + stored(wav));
        assertThat(answer.status()).isEqualTo(status);
        assertThat(answer.response().body()).isEqualTo(Arrays.copyOfRange(wav, from, to));
        if (status == 206) {
            assertThat(answer.header("Content-Range")).isEqualTo("bytes " + from + "-" + (to - 1) + "/1000");
            assertThat(answer.header("Content-Type")).isEqualTo("audio/wav");
        }
    }

    @Test
    void tiffIsShownAsAJpegOfItsOwnProportions() throws IOException {
        String address = "/resources/a/B/image/" + stored(SampleMedia.tiff(2400, 1200, 600, "leaf"));
        BufferedImage small = ImageIO.read(new ByteArrayInputStream(
                script.get(address + "?small").response().body()));
        assertThat(List.of(small.getWidth(), small.getHeight())).containsExactly(320, 160);
        assertThat(script.get(address).header("Content-Type")).isEqualTo("image/jpeg");
    }

    @Test
    void uploadedPageIsNeverServedAsOne() throws IOException {
        String md5 = stored("<html><script>alert(1)</script>".getBytes(UTF_8));
        assertThat(script.get("/resources/a/B/image/" + md5).header("Location")).contains("no-preview.svg");
        assertThat(script.get("/resources/a/B/audio/" + md5).header("Content-Type"))
                .isEqualTo("audio/mpeg");
    }
}
