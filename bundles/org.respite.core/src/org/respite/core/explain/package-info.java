/** Why a problem is not valid, why no timetable can exist, and why an exam cannot go in a slot. */
@NonNullByDefault
package org.respite.core.explain;

import org.eclipse.jdt.annotation.NonNullByDefault;
