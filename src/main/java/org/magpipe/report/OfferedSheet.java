package org.magpipe.report;

import java.util.stream.Stream;
import org.magpipe.classify.ClassifyCode;
import org.magpipe.finding.Code;
import org.magpipe.finding.State;
import org.magpipe.internal.Internal;
import org.magpipe.ledger.ResourceView;

/** Which sheet a resource's report hands to its depositor: only one that can move the resource on. */
@Internal
public enum OfferedSheet {
    NONE,
    /** Of tracks and images. */
    CONTENTS,
    /** With a row for the resource's title and inventory number. */
    RESOURCES;

    public static OfferedSheet of(ResourceView view) {
        if (view.settled() || view.state() == State.WITHDRAWN || view.setAside() != null) {
            return NONE;
        }
        if (has(view, ClassifyCode.RESOURCE_UNDESCRIBED, ClassifyCode.INVENTORY_MISSING)) {
            return RESOURCES;
        }
        return view.sheet() == null
                        || has(
                                view,
                                ClassifyCode.RECORD_MISSING,
                                ClassifyCode.RECORD_WITHDRAWN,
                                ClassifyCode.RESOURCE_TEI_MISSING)
                ? NONE
                : CONTENTS;
    }

    /** The title with which a row is begun. Without a description, any would be a guess. */
    public static String knownTitle(ResourceView view) {
        return has(view, ClassifyCode.RESOURCE_UNDESCRIBED) ? "" : view.title();
    }

    private static boolean has(ResourceView view, Code... codes) {
        return Stream.of(codes)
                .anyMatch(code -> view.findings().stream()
                        .anyMatch(finding -> finding.code().equals(code.id())));
    }
}
