/** Publishes a timetable as a workbook, table, PDF, web page or calendar. */
@NonNullByDefault
package org.respite.publish;

import org.eclipse.jdt.annotation.NonNullByDefault;
