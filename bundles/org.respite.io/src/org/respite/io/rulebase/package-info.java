/** Rule bases to and from the model and their three file formats. */
@NonNullByDefault
package org.respite.io.rulebase;

import org.eclipse.jdt.annotation.NonNullByDefault;
