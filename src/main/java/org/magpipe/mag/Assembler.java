package org.magpipe.mag;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.magpipe.finding.Finding;
import org.magpipe.folder.Item;
import org.magpipe.folder.Layout;
import org.magpipe.mag.xml.Gen;
import org.magpipe.mag.xml.Metadigit;
import org.magpipe.resource.PackageRules;
import org.magpipe.resource.ResourceId;
import org.magpipe.resource.Usage;

/** Puts a resource's description, contents and measured files together. Equal input gives an equal document. */
public final class Assembler {
    /** The dc:rights that explains a full-length web copy. xslt/validate/files.xsl looks for these words. */
    public static final String RIGHTS_CLEARED = "Diritti assolti per la diffusione integrale in Internet";

    /** A web copy must be shorter than this: 30 seconds, and what encoders add. */
    public static final Duration WEB_COPY_LIMIT = Duration.ofSeconds(31);

    /**
     * @param folder the first segment of the hrefs
     * @param rightsCleared for this resource: its row in the resources sheet may outrank the rules
     */
    public record Input(
            ResourceId id,
            String folder,
            PackageRules rules,
            Instant creation,
            Instant lastUpdate,
            Bib bib,
            Layout layout,
            Contents contents,
            boolean rightsCleared) {}

    /** The findings are about values that MAG cannot state. */
    public record Output(Metadigit document, List<Finding> findings) {}

    private Assembler() {}

    public static Output assemble(Input input) {
        List<Item> tracks = input.layout().tracks();
        List<Item> images = input.layout().images();
        Contents contents = input.contents();
        if (tracks.size() != contents.trackNames().size()
                || images.size() != contents.imageNames().size()) {
            throw new IllegalArgumentException("Each track and image of " + input.id() + " needs exactly one name");
        }
        Metadigit document = new Metadigit();
        document.gen = gen(input);
        document.bib = BibWriter.write(input.id(), input.bib(), input.rightsCleared() && hasLongWebCopy(tracks));
        document.stru.addAll(StruWriter.write(contents.stru()));
        Remarks remarks = new Remarks(input.folder(), input.layout());
        ImageWriter imageWriter = new ImageWriter(input.folder(), remarks);
        for (int i = 0; i < images.size(); i++) {
            document.img.add(imageWriter.write(i + 1, contents.imageNames().get(i), images.get(i)));
        }
        AudioWriter audioWriter = new AudioWriter(input.folder(), remarks);
        for (int i = 0; i < tracks.size(); i++) {
            document.audio.add(audioWriter.write(i + 1, contents.trackNames().get(i), tracks.get(i)));
        }
        new TextWriter(input).addTo(document);
        return new Output(document, remarks.findings());
    }

    private static Gen gen(Input input) {
        PackageRules rules = input.rules();
        Gen gen = new Gen();
        gen.creation = Lexical.utc(input.creation());
        gen.lastUpdate = Lexical.utc(input.lastUpdate());
        gen.stprog = rules.stprog();
        gen.collection = rules.collection();
        gen.agency = Lexical.text(rules.agency());
        gen.accessRights = rules.accessRights();
        gen.completeness = rules.completeness();
        return gen;
    }

    private static boolean hasLongWebCopy(List<Item> tracks) {
        return tracks.stream()
                .flatMap(track -> track.versions().stream())
                .filter(version -> version.usage() == Usage.INTERNET)
                .map(version -> version.file().audio())
                .anyMatch(audio -> audio != null && audio.duration().compareTo(WEB_COPY_LIMIT) >= 0);
    }
}
