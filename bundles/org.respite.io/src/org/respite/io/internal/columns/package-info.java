/** Works out where a header is and what each column holds, from its words and its values. */
@NonNullByDefault
package org.respite.io.internal.columns;

import org.eclipse.jdt.annotation.NonNullByDefault;
