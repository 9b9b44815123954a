/** Building a problem from tables. */
@NonNullByDefault
package org.respite.io.internal.importing;

import org.eclipse.jdt.annotation.NonNullByDefault;
