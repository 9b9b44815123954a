/** Conversions between the models and the solver's numbers. */
@NonNullByDefault
package org.respite.core.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
