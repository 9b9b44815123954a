/** Solving as an Eclipse launch: what a run configuration holds, and the run that it starts. No UI. */
@NonNullByDefault
package org.respite.launch;

import org.eclipse.jdt.annotation.NonNullByDefault;
