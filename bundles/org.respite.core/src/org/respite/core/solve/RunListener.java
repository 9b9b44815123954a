package org.respite.core.solve;

import org.respite.core.Session;
import org.respite.solver.Progress;

/** Hears how a run is going. It is called on the search's threads, about ten times a second, and must be quick. */
public interface RunListener {

    RunListener NONE = progress -> {
    };

    void progress(Progress progress);

    /** Called before each search: once in a solve, and for every run of a sweep, which the label names. */
    default void started(Session session, String label) {
    }

    default void warning(String message) {
    }
}
