/** What is published, and the writers of each format. */
@NonNullByDefault
package org.respite.publish.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
