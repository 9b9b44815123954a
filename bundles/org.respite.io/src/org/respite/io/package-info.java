/** Files to and from the models: native files, tables and the benchmarks' formats. */
@NonNullByDefault
package org.respite.io;

import org.eclipse.jdt.annotation.NonNullByDefault;
