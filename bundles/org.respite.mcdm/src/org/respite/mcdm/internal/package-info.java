@NonNullByDefault
package org.respite.mcdm.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
