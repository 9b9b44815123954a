/** The solver component and the plan of a run. */
@NonNullByDefault
package org.respite.solver.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
