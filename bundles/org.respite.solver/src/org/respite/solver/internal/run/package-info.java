/** What every stage of a run shares: its budget, its objective, the archive, and the line to the listener. */
@NonNullByDefault
package org.respite.solver.internal.run;

import org.eclipse.jdt.annotation.NonNullByDefault;
