/** Ranks alternatives on several costs by the compromise ratio with weighting functions. */
@NonNullByDefault
package org.respite.mcdm;

import org.eclipse.jdt.annotation.NonNullByDefault;
