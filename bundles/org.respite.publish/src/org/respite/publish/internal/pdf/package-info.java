/** The printable timetable. */
@NonNullByDefault
package org.respite.publish.internal.pdf;

import org.eclipse.jdt.annotation.NonNullByDefault;
