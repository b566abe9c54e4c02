/** Small tools that any package may use, and the mark of what is no promise. */
@NullMarked
package org.magpipe.internal;

import org.jspecify.annotations.NullMarked;
