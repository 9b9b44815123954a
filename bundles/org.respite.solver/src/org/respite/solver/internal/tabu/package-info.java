/** The tabu search of Pais and Amaral. */
@NonNullByDefault
package org.respite.solver.internal.tabu;

import org.eclipse.jdt.annotation.NonNullByDefault;
