package org.magpipe.mag;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.apache.camel.builder.RouteBuilder;
import org.apache.camel.converter.jaxb.JaxbDataFormat;
import org.apache.camel.test.junit5.CamelTestSupport;
import org.junit.jupiter.api.Test;
import org.magpipe.finding.Finding;
import org.magpipe.media.AudioFacts;
import org.magpipe.validation.ValidationCode;
import org.magpipe.validation.Violations;

/** The classes and stylesheets as Camel loads them, which is not as Saxon and JAXB do by themselves. */
class CamelStepsTest extends CamelTestSupport {
    private static final String SAXON = "?transformerFactoryClass=org.magpipe.pipeline.Stylesheets";

    @Override
    protected RouteBuilder createRouteBuilder() {
        return new RouteBuilder() {
            @Override
            public void configure() {
                from("direct:write")
                        .marshal(new JaxbDataFormat("org.magpipe.mag.xml"))
                        .to("xslt:xslt/normalise.xsl" + SAXON);
                from("direct:validate").to("xslt:xslt/validate.xsl" + SAXON);
            }
        };
    }

    @Test
    void routeWritesTheSameDocumentAndHeaderClearsTheRights() {
        AudioFacts whole = Samples.audio(AudioFacts.Format.MPEG1_LAYER3, 44_100, 0, 128, 61);
        Assembler.Input input = Samples.input(
                Samples.BIB,
                List.of(Samples.track(1, Samples.WAV, whole)),
                List.of(Samples.image(1, Samples.TIFF)),
                false);

        String xml =
                template.requestBody("direct:write", Assembler.assemble(input).document(), String.class);
        assertThat(xml).isEqualTo(Samples.xml(input));
        assertThat(validate(xml, true)).isEmpty();
        assertThat(validate(xml, false)).singleElement().satisfies(finding -> {
            assertThat(finding.code()).isEqualTo(ValidationCode.MAG_WEB_COPY_TOO_LONG.id());
            assertThat(finding.where()).isEqualTo("ID.xml, audio[1]/proxies[2]/audio_dimensions[1]/duration[1]");
        });
    }

    private List<Finding> validate(String xml, boolean rightsCleared) {
        String report =
                template.requestBodyAndHeader("direct:validate", xml, "rightsCleared", rightsCleared, String.class);
        return Violations.read(report, "ID.xml");
    }
}
