/** Zero- and first-order Sugeno inference, and its FLL and MATLAB text formats. */
@NonNullByDefault
package org.respite.fuzzy;

import org.eclipse.jdt.annotation.NonNullByDefault;
