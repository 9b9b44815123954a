/** Who sits where, who invigilates, and who must be told when that changes. */
@NonNullByDefault
package org.respite.core.seating;

import org.eclipse.jdt.annotation.NonNullByDefault;
