package org.respite.core.solve;

import java.util.List;

import org.eclipse.core.runtime.IProgressMonitor;
import org.respite.core.explain.Obstacle;
import org.respite.io.InputException;
import org.respite.solver.Result;
import org.respite.solver.Settings;

/** Solves a problem. Cancelling the monitor ends the search early, and the best so far is still the outcome. */
public final class SolveOperation {

    private final SolveRequest request;

    public SolveOperation(SolveRequest request) {
        this.request = request;
    }

    /** @throws InputException before any search if the request is at fault, or after it if writing fails */
    public Outcome run(RunListener listener, IProgressMonitor monitor) throws InputException {
        try (Run run = new Run(request, listener)) {
            Settings settings = run.settings(request.configuration());
            List<Obstacle> obstacles = run.obstacles();
            if (!obstacles.isEmpty()) {
                return new Outcome.Impossible(run.session(), obstacles);
            }
            Result result = run.search(settings, "", monitor);
            return run.finish(result, found -> "Alternative " + (result.alternatives().indexOf(found) + 1));
        }
    }
}
