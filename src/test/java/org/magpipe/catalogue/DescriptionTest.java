package org.magpipe.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.magpipe.finding.Finding;
import org.magpipe.mag.Bib.Dc;
import org.magpipe.marc.MarcRecord;
import org.magpipe.marc.RecordText;
import org.magpipe.resource.ResourceId;

class DescriptionTest {
    private static final String DISC = "00000njm0\n001 TST0000001\n200 1  $aDisco\n";

    /** The first record, with all of them as the catalogue. */
    static Description describe(String text) {
        List<MarcRecord> records = RecordText.parseAll(text);
        return Description.of(
                records.get(0),
                id -> records.stream()
                        .filter(record -> Heading.idOf(record).equals(Optional.of(id)))
                        .findFirst());
    }

    private static void assertFinds(String text, CatalogueCode code) {
        assertThat(describe(text).findings()).extracting(Finding::code).containsExactly(code.id());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {U+0088}Il {U+0089}mare        | Il mare
            {U+001B}HL'{U+001B}Iora        | L'ora
            <<Il >>mare                    | Il mare
            ˜Le œcœur                      | Le cœur
            L'*ora                         | L'ora
            *24 ore                        | 24 ore
            M*A*S*H                        | M*A*S*H
            5 * 5                          | 5 * 5
            L{U+0092}ora                   | L’ora
            \\Canti! scelti                | [Canti] scelti
            [Canti$e1990!                  | [Canti : 1990]
            \\Evviva!!                     | [Evviva!]
            [Evviva! Canti]                | [Evviva! Canti]
            Dil [!] mese!                  | Dil [!] mese!
            AC\\DC dal vivo!               | AC\\DC dal vivo!
            G\\iovanni! Neri               | G[iovanni] Neri
            ³Canti´ in 8°                  | [Canti] in 8°
            Uno$e... e due                 | Uno : ... e due
            Uno.$iDue$e= Two               | Uno. Due = Two
            Uno$fNeri$cDue$fRosa           | Uno. Due
            Citta{U+0300}   nuova          | Città nuova
            """)
    void titleKeepsItsWordsAndLosesItsMarks(String catalogued, String title) {
        assertThat(describe(DISC.replace("Disco", catalogued)).title()).isEqualTo(title);
    }

    @Test
    void printersSignatureKeepsItsStar() {
        assertThat(describe(DISC + "300    $aSegn.: *4 *A-Z8. Già: Il *mare").generalNotes())
                .containsExactly("Segn.: *4 *A-Z8. Già: Il mare");
    }

    @ParameterizedTest
    @CsvSource({
        "20100105d2008    ||||, 2008",
        "20100105f197.1989||||, 197. 1989",
        "20100105g18..9999||||, 18..",
        "20100105e19901548||||, 1990",
        "20100105a19591970||||, 1959",
        "20100105f19uu    ||||, 19..",
        "20100105g1978 ||||0ita, 1978",
        "'        d2008    ||||', 2008",
        "' d2008 ||||0itac50', 2008",
        "20100105u        ||||, ''"
    })
    void datesFollowTheirType(String coded, String dates) {
        assertThat(String.join(" ", describe(DISC + "100    $a" + coded).bib().get(Dc.DATE)))
                .isEqualTo(dates);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 compact disc (MP3) (4 h 11 min)    | 1
            3 CD                                 | 3
            2 dischi sonori (90 min)             | 2
            1 volume, 2 compact disc, 1 DVD      | 2
            1 cofanetto (4 compact disc)         | 4
            2 CD-ROM                             | 0
            compact disc                         | 0
            """)
    void discsAreThoseThatHoldTracks(String extent, int discs) {
        assertThat(describe(DISC + "215    $a" + extent + "$e5 CD").discs()).isEqualTo(discs);
    }

    @Test
    void contentsNoteCutBySbnIsJoinedEvenInsideAWord() {
        String start = "x".repeat(1910) + " ; 99. Can";

        assertThat(describe(DISC + "327 1  $a" + start + "\n327 1  $azone\n327 1  $aUno$aDue")
                        .contentsNotes())
                .containsExactly(List.of(start + "zone"), List.of("Uno", "Due"));
    }

    @Test
    void soleComposerStandsInForTheCreatorButNotInBib() {
        String one = DISC + "702  1 $aNeri$b, Anna$f <1950- >$4230\n702  1 $aRosa$b, Eva$4590\n";

        assertThat(describe(one).creators()).containsExactly("Neri, Anna");
        assertThat(describe(one).bib().get(Dc.CREATOR)).isEmpty();
        assertThat(describe(one + "702  1 $aBianchi$4230").creators()).isEmpty();
    }

    @Test
    void workNamesItsAuthorButNeverAnIdentifier() {
        Description description = describe(DISC + """
                500 10 $aUno$9TSTV000001
                500 10 $aDue$9Rosa, Eva <1960- >
                500 10 $aTre$9TSTV000009
                500 10 $aQuattro$9IT\\ICCU\\TSTV\\000001
                500 10 $aCinque$9U2
                700  1 $aNeri$b, Anna$3TSTV000001""");

        assertThat(description.works())
                .extracting(Work::author)
                .containsExactly("Neri, Anna", "Rosa, Eva", null, "Neri, Anna", "U2");
    }

    @Test
    void workWithoutATitleIsComposedFromItsElements() {
        Description description = describe(DISC + """
                500 10 $3TST0000009
                928    $asn#$b1str$cpf$zTST0000009
                929    $a14$b27 n. 2$edo diesis minore$gSonate$iAl chiaro di luna$zTST0000009""");

        assertThat(description.works()).singleElement().satisfies(work -> {
            assertThat(work.title())
                    .isEqualTo("Sonate. Pianoforte. n. 14. op. 27 n. 2. do diesis minore. Al chiaro di luna");
            assertThat(work.elements()).contains("op. 27 n. 2", "Al chiaro di luna");
        });
    }

    @Test
    void setIsABoxOnlyWhereItsDiscsHaveTitlesOfTheirOwn() {
        assertThat(describe(DISC + "463  1 $1001TST0000002$12001 $aAlba$v1").box())
                .isTrue();
        assertThat(describe(DISC + "463  1 $1001TST0000002$12000 $aCD 1$v1").box())
                .isFalse();
        assertThat(describe(DISC + "464  1 $1001TST0000002$12001 $aAlba").box()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"461", "462"})
    void discWithATitleInASetIsABoxVolume(String tag) {
        String volume = DISC + tag + "  1 $1001TST0000002$12001 $aCofanetto$v1";

        assertThat(describe(volume).boxVolume()).isTrue();
        assertThat(describe(volume.replace("200 1 ", "200 0 ")).boxVolume()).isFalse();
    }

    @Test
    void containedTitlesKeepTheRecordsOrder() {
        assertThat(describe(DISC + "464  1 $12001 $aZeta$eremix$fNeri$v2\n464  1 $1001TST0000003$12001 $aAlfa")
                        .containedTitles())
                .containsExactly(
                        new Description.Link(null, "Zeta : remix", "Neri", "2"),
                        new Description.Link(new ResourceId("TST0000003"), "Alfa", null, null));
    }

    @Test
    void analyticLinksUpToItsHost() {
        String analytic = DISC.replace("njm", "nja") + "461  1 $1001TST0000009\n463  1 $1001TST0000002$12001 $aAlbum";
        Description description = describe(analytic);

        assertThat(description.host())
                .isEqualTo(new Description.Link(new ResourceId("TST0000002"), "Album", null, null));
        assertThat(description.bib().get(Dc.RELATION)).contains("'fa parte di:' Album {TST0000002}");
        assertThat(description.boxVolume()).isFalse();
        assertThat(Heading.of(RecordText.parse(analytic)).map(Heading::host)).contains(new ResourceId("TST0000002"));
    }

    @Test
    void volumeWaitsUntilItsSetArrives() {
        String volume = "00000nam2\n001 A2\n200 0  $a2\n461  1 $1001A1$v2\n";

        assertFinds(volume, CatalogueCode.CATALOGUE_PARENT_MISSING);
        assertThat(describe(volume + "\n00000nam1\n001 A1\n200 1  $aOpere").title())
                .isEqualTo("Opere. 2");
    }

    @Test
    void volumeWithNoLinkAtAllIsFlagged() {
        assertFinds("00000nam2\n001 A2\n200 0  $a2", CatalogueCode.CATALOGUE_TITLE_NOT_SIGNIFICANT);
    }

    @Test
    void circleOfLinksIsRefused() {
        assertFinds(
                "00000nam2\n001 A1\n200 0  $a1\n461  1 $1001A2\n\n00000nam2\n001 A2\n200 0  $a2\n461  1 $1001A1",
                CatalogueCode.CATALOGUE_LINK_CYCLE);
    }

    @Test
    void whatBlocksOrWeakensAPackageIsNamed() {
        assertFinds(DISC.replace("$aDisco", "$a $fNeri"), CatalogueCode.CATALOGUE_NO_TITLE);
        assertFinds(DISC.replace("njm", "nas"), CatalogueCode.CATALOGUE_SERIAL_WITHOUT_PIECE);
        assertFinds(DISC.replace("njm", "nj "), CatalogueCode.CATALOGUE_UNKNOWN_LEVEL);
        assertFinds(DISC.replace("njm", "num"), CatalogueCode.CATALOGUE_UNKNOWN_TYPE);
        assertFinds(DISC + "700  1 $aDvo\uFFFDák", CatalogueCode.CATALOGUE_GARBLED_TEXT);
        assertFinds(DISC + "960  0 $aIstituto$esenza numero", CatalogueCode.CATALOGUE_COPY_UNREADABLE);
    }
}
