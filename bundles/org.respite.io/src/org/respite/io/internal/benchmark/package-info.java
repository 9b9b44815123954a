/** The Toronto and ITC 2007 formats. */
@NonNullByDefault
package org.respite.io.internal.benchmark;

import org.eclipse.jdt.annotation.NonNullByDefault;
