package org.magpipe.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.magpipe.Shared;
import org.magpipe.finding.State;
import org.magpipe.mets.Converter;
import org.magpipe.rig.Drop;
import org.magpipe.settings.Settings;

/** Whatever is wrong with a MAG, convert names it or writes a METS that the published schemas take. */
class ConvertedMutantsTest {
    @Test
    void everyMutantGetsAFindingOrAValidMets(@TempDir Path folder) throws Exception {
        SchemaCheck schema = new SchemaCheck(Shared.path("data/mets/ecomic.xsd"));
        Mutations mutations = new Mutations(2025, List.of());
        List<org.w3c.dom.Document> originals = List.of(
                Mutations.parse(Files.readString(Packages.write(folder))),
                Mutations.parse(StylesheetRulesTest.EVERY_SECTION));
        Map<Converter.Job, String> changes = new LinkedHashMap<>();
        for (int n = 0; n < Integer.getInteger("mutations", 200); n++) {
            Mutations.Mutant mutant = mutations.of(originals.get(n % 2));
            changes.put(
                    new Converter.Job(
                            Files.writeString(folder.resolve(n + ".xml"), mutant.xml()),
                            folder.resolve(n + ".mets.xml")),
                    mutant.change());
        }
        Converter converter = new Converter(
                List.copyOf(changes.keySet()),
                new ValidationOptions(Settings.of(Drop.METS_TERMS), false, null, false, false));

        int written = 0;
        for (Converter.Job job : changes.keySet()) {
            boolean converted = State.of(converter.convert(job)).hasPackage();
            assertThat(Files.exists(job.mets())).as(changes.get(job)).isEqualTo(converted);
            if (converted) {
                written++;
                assertThat(schema.check(job.mets())).as(changes.get(job)).isEmpty();
            }
        }
        assertThat(written).isBetween(changes.size() / 3, changes.size() - 1);
    }
}
