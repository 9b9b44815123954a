/** A problem as plain numbers, an assignment of its exams, and the from-scratch scorer. Everything counts from 0. */
@NonNullByDefault
package org.respite.solver.instance;

import org.eclipse.jdt.annotation.NonNullByDefault;
