/** The native files. */
@NonNullByDefault
package org.respite.io.internal.xmi;

import org.eclipse.jdt.annotation.NonNullByDefault;
