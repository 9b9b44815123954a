/** The mutable state of a search, on primitive arrays. Nothing here is thread-safe unless it is immutable. */
@NonNullByDefault
package org.respite.solver.internal.state;

import org.eclipse.jdt.annotation.NonNullByDefault;
