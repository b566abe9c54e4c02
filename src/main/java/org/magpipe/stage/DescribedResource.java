package org.magpipe.stage;

import org.magpipe.classify.ResourceDescription;

/** A resource's files, and its description. */
public record DescribedResource(ArrangedFiles files, ResourceDescription description) {}
