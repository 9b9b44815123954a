/** What a change to a solved problem would buy. */
@NonNullByDefault
package org.respite.core.whatif;

import org.eclipse.jdt.annotation.NonNullByDefault;
