package org.magpipe.stage;

import org.magpipe.mag.Contents;

/** A resource with its STRU, and a nomenclature for each file. */
public record StructuredResource(ClassifiedResource classified, Contents contents) {}
