package org.magpipe.mag;

import java.util.List;
import org.magpipe.folder.TextFile;
import org.magpipe.mag.xml.Link;
import org.magpipe.mag.xml.Metadigit;
import org.magpipe.mag.xml.TextSection;
import org.magpipe.media.MediaFile;
import org.magpipe.media.TextType;
import org.magpipe.resource.Usage;

/** The OCR and DOC sections. */
final class TextWriter {
    private final Assembler.Input input;

    TextWriter(Assembler.Input input) {
        this.input = input;
    }

    void addTo(Metadigit document) {
        for (TextFile text : input.layout().texts()) {
            List<TextSection> sections = text.isOcr() ? document.ocr : document.doc;
            sections.add(write(sections.size() + 1, text));
        }
    }

    private TextSection write(int number, TextFile text) {
        MediaFile file = text.file();
        TextType type = TextType.claimedBy(file.path()).orElseThrow();
        TextSection section = new TextSection();
        section.sequenceNumber = number;
        section.nomenclature = Lexical.text(
                text.isOcr()
                        ? input.contents().imageNames().get(text.image())
                        : file.stem().isBlank() ? file.name() : file.stem());
        // A text has no excerpt, so it is offered on the internet only where the rights are cleared.
        section.usage = (input.rightsCleared() ? Usage.INTERNET : Usage.INTRANET).number();
        section.file.href = Lexical.href(input.folder(), text.packagePath());
        section.md5 = file.md5();
        if (text.isOcr()) {
            section.source = new Link();
            section.source.href = Lexical.href(
                    input.folder(),
                    input.layout().images().get(text.image()).versions().get(0).packagePath());
        }
        // The schema has no size 0, which the OCR of a blank page has.
        section.filesize = file.size() > 0 ? file.size() : null;
        section.format.name = type.name();
        section.format.mime = type.mime();
        section.datetimecreated = Lexical.zoneless(file.created());
        return section;
    }
}
