/** How a resource changes state: plain values and one pure function. The ledger stores what it decides. */
@Internal
@NullMarked
package org.magpipe.lifecycle;

import org.jspecify.annotations.NullMarked;
import org.magpipe.internal.Internal;
