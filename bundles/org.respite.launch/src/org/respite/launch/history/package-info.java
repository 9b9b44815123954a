/** Earlier versions of files, which runs and editors both keep. */
@NonNullByDefault
package org.respite.launch.history;

import org.eclipse.jdt.annotation.NonNullByDefault;
