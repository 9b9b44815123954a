@NonNullByDefault
package org.respite.fuzzy.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
