/** Ways to move an exam, or to help a student, that change little else. */
@NonNullByDefault
package org.respite.core.suggest;

import org.eclipse.jdt.annotation.NonNullByDefault;
