package org.magpipe.lookup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.magpipe.plan.LookedUpDisc;

class LookUpAnswerTest {
    private static final DiscToc ASKED = new DiscToc(List.of(3000, 3000));

    private static Optional<LookUpAnswer> read(String reply) {
        return LookUpAnswer.read(reply.getBytes(UTF_8), ASKED);
    }

    @Test
    void realDiscsGetTheirPublishedIdsAndTheirOwnMedium() throws IOException {
        Path file = Path.of("../shared/data/musicbrainz/releases.json");
        assumeTrue(Files.exists(file));
        String releases = Files.readString(file);
        List<JsonNode> discs = new ObjectMapper().readTree(releases).findParents("offsets");
        assertThat(discs).hasSizeGreaterThan(1).allSatisfy(disc -> {
            List<Integer> starts = new ArrayList<>();
            disc.get("offsets").forEach(start -> starts.add(start.asInt()));
            DiscToc toc = DiscToc.between(starts, disc.get("sectors").asInt());
            assertThat(toc.discId()).isEqualTo(disc.get("id").asText());
            assertThat(DiscToc.parse(toc.text())).isEqualTo(toc);
            assertThat(LookUpAnswer.read(("{\"releases\":" + releases + "}").getBytes(UTF_8), toc)
                            .orElseThrow()
                            .discs())
                    .singleElement()
                    .satisfies(found -> {
                        assertThat(found.exact()).isTrue();
                        assertThat(found.tracks()).hasSameSizeAs(starts);
                    });
        });
    }

    @Test
    void matchIsExactOnlyToTheSectorAndNearWithinTenSeconds() {
        assertThat(read(StandIn.releases(
                                StandIn.release("Esatto", "", 3000, "A", "B"),
                                StandIn.release("Vicino", "", 3001, "A", "B"),
                                StandIn.release("Lontano", "", 3751, "A", "B"),
                                StandIn.release("Lungo", "", 3000, "A", "B", "C"),
                                StandIn.release("Muto", "", 3000, "A", "")))
                        .orElseThrow()
                        .discs())
                .extracting(LookedUpDisc::album, LookedUpDisc::exact)
                .containsExactly(tuple("Esatto", true), tuple("Vicino", false));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "<html>", "{\"releases\":[{", "[]", "{\"error\":\"x\"}", "{\"releases\":7}"})
    void whatIsNoListOfReleasesIsNotTakenForAnEmptyOne(String reply) {
        assertThat(read(reply)).isEmpty();
    }
}
