/** Solving and sweeping, as operations with progress and cancellation, and the ranking of what they find. */
@NonNullByDefault
package org.respite.core.solve;

import org.eclipse.jdt.annotation.NonNullByDefault;
