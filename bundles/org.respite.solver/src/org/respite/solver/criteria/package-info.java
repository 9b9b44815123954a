/** What timetables are judged by: the criteria, and the four forms that a cost can take. */
@NonNullByDefault
package org.respite.solver.criteria;

import org.eclipse.jdt.annotation.NonNullByDefault;
