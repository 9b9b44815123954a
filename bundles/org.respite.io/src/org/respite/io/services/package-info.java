/** Finding what extensions provide. Only Respite's own bundles need this. */
@NonNullByDefault
package org.respite.io.services;

import org.eclipse.jdt.annotation.NonNullByDefault;
