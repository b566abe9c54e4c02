/** Who may do what. The console and the broker both ask here. */
@Internal
@NullMarked
package org.magpipe.access;

import org.jspecify.annotations.NullMarked;
import org.magpipe.internal.Internal;
