/** The pack: its folder, the documents for staff, each person's own timetable and the change notices. */
@NonNullByDefault
package org.respite.publish.internal.pack;

import org.eclipse.jdt.annotation.NonNullByDefault;
