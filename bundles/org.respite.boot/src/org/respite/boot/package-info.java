/**
 * The product's entry point, which runs on the plain class path and starts Equinox. Eclipse's own launcher is not used
 * because it acts on arguments such as {@code -clean} or {@code -debug} wherever they stand, writes into the
 * installation, and would install the UI bundles for the command line too.
 */
@NonNullByDefault
package org.respite.boot;

import org.eclipse.jdt.annotation.NonNullByDefault;
