/** OAI-PMH 2.0, and the public view of a package. Nothing here knows of HTTP. */
@Internal
@NullMarked
package org.magpipe.oai;

import org.jspecify.annotations.NullMarked;
import org.magpipe.internal.Internal;
