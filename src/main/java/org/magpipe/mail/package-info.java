/** What e-mail says, and how the mail server is reached. */
@Internal
@NullMarked
package org.magpipe.mail;

import org.jspecify.annotations.NullMarked;
import org.magpipe.internal.Internal;
