/** Rows and columns, from delimited text and from workbooks. */
@NonNullByDefault
package org.respite.io.internal.table;

import org.eclipse.jdt.annotation.NonNullByDefault;
