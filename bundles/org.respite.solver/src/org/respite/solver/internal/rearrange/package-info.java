/** Short chains of moves that make room for one exam. */
@NonNullByDefault
package org.respite.solver.internal.rearrange;

import org.eclipse.jdt.annotation.NonNullByDefault;
