/** METS ECO-MiC 1.2 from a MAG, by xslt/mets.xsl: for the pipeline, and for anyone's files. */
@NullMarked
package org.magpipe.mets;

import org.jspecify.annotations.NullMarked;
