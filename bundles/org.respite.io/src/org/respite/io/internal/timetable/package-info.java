/** Timetables as tables and as benchmark solutions. */
@NonNullByDefault
package org.respite.io.internal.timetable;

import org.eclipse.jdt.annotation.NonNullByDefault;
