/** The built-in example: a synthetic faculty. */
@NonNullByDefault
package org.respite.example;

import org.eclipse.jdt.annotation.NonNullByDefault;
