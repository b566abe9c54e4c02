package org.magpipe.mets;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import net.sf.saxon.s9api.XdmNode;
import org.magpipe.mag.SourceDetail;
import org.magpipe.validation.MeasuredMedia;

/**
 * A MAG, and what else goes into its METS.
 *
 * @param where the MAG's name in findings
 * @param fileTime for a MAG that has no dates of its own
 * @param prefix the way from the METS to the MAG's folder, with a closing slash, or empty
 * @param details of this record and the analytic ones, by identifier
 */
record MetsInput(
        XdmNode mag,
        String where,
        Instant fileTime,
        String prefix,
        List<XdmNode> analytics,
        Map<String, List<SourceDetail>> details,
        List<MeasuredMedia.Measured> files) {}
