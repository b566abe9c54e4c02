/** The values that pass between the steps of routes/build.yaml, and the steps that need nothing but their input. */
@Internal
@NullMarked
package org.magpipe.stage;

import org.jspecify.annotations.NullMarked;
import org.magpipe.internal.Internal;
