/** Population annealing over Kempe chains, ejection chains and room moves. */
@NonNullByDefault
package org.respite.solver.internal.anneal;

import org.eclipse.jdt.annotation.NonNullByDefault;
