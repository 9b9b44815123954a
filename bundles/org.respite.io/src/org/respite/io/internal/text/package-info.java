/** Decoding text, and the values that people type in it. */
@NonNullByDefault
package org.respite.io.internal.text;

import org.eclipse.jdt.annotation.NonNullByDefault;
