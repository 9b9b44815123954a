/** Sessions and schedules, and what can be learnt from them, free of any UI. Indexes count from 0. */
@NonNullByDefault
package org.respite.core;

import org.eclipse.jdt.annotation.NonNullByDefault;
