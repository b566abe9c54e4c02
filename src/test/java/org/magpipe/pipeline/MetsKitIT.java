package org.magpipe.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.magpipe.Shared;
import org.magpipe.finding.State;
import org.magpipe.media.SampleMedia;
import org.magpipe.rig.Drop;
import org.magpipe.rig.Programs;

/** The shared kit, which has none of our code, judges the METS of the guideline's cases and of manuscripts. */
class MetsKitIT {
    @TempDir
    Path folder;

    @Test
    void everyCaseAndAManuscriptGiveAMetsThatIpacsRulesAndTheirMagAgreeWith() throws IOException {
        Drop drop = Drop.at(folder.resolve("drop"));
        Programs.check(
                "python3",
                "-B",
                Shared.path("kit/accept.py").toString(),
                "--write",
                drop.root().toString());
        String codex = "CNMD0000000001";
        drop.text(codex + "-tei.xml", """
        <TEI xmlns="http://www.tei-c.org/ns/1.0"><msDesc xml:id="CNMD0000000001">
        <msIdentifier><settlement>Prova</settlement><repository>Biblioteca di prova</repository><idno>ms. 1</idno></msIdentifier>
        <msContents><msItem><locus>cc. 1r-2r</locus><title>Primo</title></msItem>
        <msItem><locus>cc. 2r-2v</locus><title>Secondo</title></msItem></msContents></msDesc></TEI>""").text("inventari.csv", "id,inventory", codex + ",77");
        List<String> leaves = List.of("1r", "1v", "2r", "2v");
        for (String leaf : leaves) {
            drop.file(
                    "%s/jpeg150/%s_%04d_Carta_%s.jpg".formatted(codex, codex, leaves.indexOf(leaf) + 1, leaf),
                    SampleMedia.jpeg(24, 20, 150, leaf));
        }
        Map<String, String> settings = new HashMap<>(Drop.METS_TERMS);
        settings.putAll(Map.of(
                "mets.enabled",
                "true",
                "mets.ipac",
                "true",
                "mets.record-source",
                "SBN-BIB-007",
                "mets.context",
                "IPAC-PDP-001=Standard-IPAC"));
        Path out = folder.resolve("out");

        Built.of(drop.root(), out, settings).has(codex, State.DELIVERED);

        String[] mags = out.toFile().list((parent, name) -> name.matches("[^.]+\\.xml"));
        assertThat(mags).hasSizeGreaterThan(12).contains(codex + ".xml");
        // One run of Java checks them all against the schemas, and then each is held against its own MAG.
        assertThat(Programs.check("python3", "-B", "-c", """
        import pathlib, sys
        sys.path.insert(0, sys.argv[1])
        import check_mets
        for mets, faults in check_mets.faults(list(pathlib.Path(sys.argv[2]).glob("*.mets.xml")), ipac=True).items():
            print(faults or check_mets.rule_faults(mets, True, True, mets.with_name(mets.name.replace(".mets", ""))))
        """, Shared.path("kit").toString(), out.toString())
                        .lines())
                .hasSameSizeAs(mags)
                .containsOnly("[]");
    }
}
