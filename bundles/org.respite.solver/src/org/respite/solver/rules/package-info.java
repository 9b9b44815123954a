/** The rules of a session, each hard or a wish with a weight. */
@NonNullByDefault
package org.respite.solver.rules;

import org.eclipse.jdt.annotation.NonNullByDefault;
