package org.magpipe.manuscript;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.magpipe.finding.Finding;
import org.magpipe.finding.Messages;
import org.magpipe.folder.Item;
import org.magpipe.folder.Layout;
import org.magpipe.plan.Dossier;
import org.magpipe.sheet.Corrections;
import org.magpipe.sheet.ImageLabels;
import org.magpipe.sheet.SheetToFill;

/** The label of each image: from the images sheet, else from its file's name, else by counting where that is allowed. */
record Labelling(List<Label> stated, List<Label> labels, List<Finding> findings) {

    static Labelling of(Dossier dossier, Layout layout, MsDesc description) {
        ImageLabels sheet = ImageLabels.match(dossier.rows(), layout)
                .under(dossier.context().corrections().within(layout), layout);
        List<Finding> findings = new ArrayList<>(sheet.findings());
        List<Label> stated = new ArrayList<>();
        Label before = Label.NONE;
        for (Item image : layout.images()) {
            String text = sheet.byIndex().get(stated.size());
            before = text == null
                    ? fromNames(dossier, image, before)
                    : text.isEmpty() ? Label.NONE : Label.read(text, before);
            stated.add(before);
        }
        if (!dossier.rules().countImages()) {
            return new Labelling(stated, stated, findings);
        }
        Counting counting = new Counting(stated, sheet.byIndex().keySet(), description);
        for (Counting.Gap gap : counting.mismatches()) {
            findings.add(ManuscriptCode.LEAVES_MISCOUNTED.at(
                    dossier.folder(),
                    stated.get(gap.from()).text(),
                    stated.get(gap.to()).text(),
                    gap.to() - gap.from() - 1));
        }
        if (counting.counted() > 0) {
            findings.add(ManuscriptCode.LEAVES_COUNTED.at(dossier.folder(), counting.counted()));
            counting.overlooked()
                    .forEach(side -> findings.add(ManuscriptCode.LEAVES_INSERTED.at(dossier.folder(), side)));
        }
        return new Labelling(stated, counting.labels(), findings);
    }

    private static Label fromNames(Dossier dossier, Item image, Label before) {
        return image.versions().stream()
                .map(version -> NameLabels.read(dossier.id(), version, before))
                .filter(Label::isGiven)
                .findFirst()
                .orElse(Label.NONE);
    }

    List<Integer> unlabelled() {
        return IntStream.range(0, labels.size())
                .filter(i -> !labels.get(i).isGiven())
                .boxed()
                .toList();
    }

    long leaves() {
        return labels.stream().filter(label -> !label.sides().isEmpty()).count();
    }

    /** Counted labels are left out: uploaded again, they would pass for checked ones. */
    SheetToFill sheet(Layout layout, MsDesc description) {
        List<SheetToFill.Image> rows = IntStream.range(0, stated.size())
                .mapToObj(i -> new SheetToFill.Image(
                        layout.images().get(i).best().path(),
                        stated.get(i).text(),
                        Corrections.keysOf(layout.images().get(i))))
                .toList();
        List<SheetToFill.Line> loci = description
                .all()
                .map(unit -> new SheetToFill.Line(
                        0, 0, unit.nomenclature(), "", unit.locus().quoted(), "", false))
                .toList();
        return new SheetToFill(
                List.of(),
                rows,
                List.of(new SheetToFill.Reading(SheetToFill.LOCI, Messages.text("manuscript", "loci"), loci)));
    }
}
