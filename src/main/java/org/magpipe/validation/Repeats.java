package org.magpipe.validation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.magpipe.finding.Finding;
import org.magpipe.finding.Messages;
import org.magpipe.internal.Internal;

/** Keeps one mistake that is made a thousand times from hiding the others. xslt/validate/report.xsl does so for the XML. */
@Internal
public final class Repeats {
    public static final int LISTED = 10;

    private Repeats() {}

    /** The first findings of each kind, and after them one that counts the rest. */
    public static List<Finding> counted(List<Finding> findings, int listed) {
        Map<List<Object>, List<Finding>> byKind = findings.stream()
                .collect(Collectors.groupingBy(Repeats::kind, LinkedHashMap::new, Collectors.toList()));
        List<Finding> kept = new ArrayList<>();
        for (List<Finding> same : byKind.values()) {
            kept.addAll(same.subList(0, Math.min(listed, same.size())));
            if (same.size() > listed) {
                kept.add(more(same.get(listed - 1), same.size() - listed));
            }
        }
        return kept;
    }

    /** It has the code and the effect of what it counts. */
    static Finding more(Finding last, int count) {
        return new Finding(
                last.code(),
                last.effect(),
                last.where(),
                Messages.text("validation", "more-of-the-same", String.valueOf(count)),
                Messages.text("validation", "more-of-the-same-remedy"));
    }

    /** The remedy of a value that differs names the element, and no other remedy about a file varies. */
    private static List<Object> kind(Finding finding) {
        return List.of(finding.code(), finding.effect(), finding.remedy());
    }
}
