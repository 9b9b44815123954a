/** The commands, their options, and what they print. */
@NonNullByDefault
package org.respite.cli.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
