/** Identifies a CD in MusicBrainz by the lengths of its masters. */
@Internal
@NullMarked
package org.magpipe.lookup;

import org.jspecify.annotations.NullMarked;
import org.magpipe.internal.Internal;
