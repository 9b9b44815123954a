/** The solver service: what to ask of it, and what it reports. */
@NonNullByDefault
package org.respite.solver;

import org.eclipse.jdt.annotation.NonNullByDefault;
