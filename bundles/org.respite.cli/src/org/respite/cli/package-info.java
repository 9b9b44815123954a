/** The command line. */
@NonNullByDefault
package org.respite.cli;

import org.eclipse.jdt.annotation.NonNullByDefault;
