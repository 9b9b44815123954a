/** The launch delegate. */
@NonNullByDefault
package org.respite.launch.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
