/** Finding a first timetable that breaks no rule. */
@NonNullByDefault
package org.respite.solver.internal.place;

import org.eclipse.jdt.annotation.NonNullByDefault;
