/** Keeps searches from starving the workbench. */
@NonNullByDefault
package org.respite.launch.priority;

import org.eclipse.jdt.annotation.NonNullByDefault;
