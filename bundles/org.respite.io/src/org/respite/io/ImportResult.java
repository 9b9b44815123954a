package org.respite.io;

import org.respite.model.problem.Problem;

/** A problem that was read, and the account of reading it. */
public record ImportResult(Problem problem, ImportReport report) {
}
