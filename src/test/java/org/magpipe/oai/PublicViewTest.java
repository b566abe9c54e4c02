package org.magpipe.oai;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.magpipe.resource.Ref;
import org.magpipe.resource.ResourceId;

class PublicViewTest {
    private static String image(int number, int... usages) {
        return "<img><sequence_number>" + number + "</sequence_number><nomenclature>c. " + number + "</nomenclature>"
                + version(number, usages[0])
                + IntStream.of(usages)
                        .skip(1)
                        .mapToObj(usage -> "<altimg>" + version(number, usage) + "</altimg>")
                        .collect(Collectors.joining())
                + "<note>from u1/" + number + "</note></img>";
    }

    private static String version(int number, int usage) {
        return "<usage>%d</usage><file xlink:href='./A/u%d/%d'/>".formatted(usage, usage, number);
    }

    private static String text(String name, int first, int last) {
        return "<stru><nomenclature>%s</nomenclature><element><start sequence_number='%d'/><stop sequence_number='%d'/></element></stru>"
                .formatted(name, first, last);
    }

    private static String ocr(int image) {
        return "<ocr><usage>3</usage><file xlink:href='./A/ocr/%d'/><source xlink:href='./A/u1/%d'/></ocr>"
                .formatted(image, image);
    }

    @Test
    void itemWithoutAPublicVersionGoesAndTakesItsRangesAndTextsWithIt() {
        String xml = "<metadigit xmlns='http://www.iccu.sbn.it/metaAG1.pdf' xmlns:xlink='http://www.w3.org/TR/xlink'>"
                + text("Whole", 1, 1) + text("Holed", 1, 3) + image(1, 1, 2, 3, 4) + image(2, 1, 2) + image(3, 3)
                + ocr(1) + ocr(2) + "</metadigit>";
        PublicView view = new PublicView(URI.create("https://example.org/"));
        assertThat(view.mag(new Ref("z", new ResourceId("A")), 7, xml))
                .contains(
                        "Whole</nomenclature><element>",
                        "Holed</nomenclature></stru>",
                        "c. 1</nomenclature><usage>3</usage>",
                        "<altimg><usage>4</usage>",
                        "<source xlink:href=\"https://example.org/public/z/A/7/A/u3/1\"")
                .doesNotContain("u1/", "u2/", "c. 2");
        assertThat(view.files(xml)).containsExactlyInAnyOrder("A/u3/1", "A/u4/1", "A/u3/3", "A/ocr/1");
    }
}
