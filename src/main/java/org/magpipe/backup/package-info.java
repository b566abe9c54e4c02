/** Backs a home up while its service runs, and restores it. */
@Internal
@NullMarked
package org.magpipe.backup;

import org.jspecify.annotations.NullMarked;
import org.magpipe.internal.Internal;
