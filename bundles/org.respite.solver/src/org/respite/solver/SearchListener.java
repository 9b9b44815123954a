package org.respite.solver;

/** Watches and stops a search. It may be called from any of the search's threads, and should return quickly. */
public interface SearchListener {

    SearchListener NONE = progress -> {
    };

    /** Called when a stage begins and about ten times a second, never by two threads at once. */
    void progress(Progress progress);

    /** Once true, the search soon returns the best that it has. */
    default boolean isCancelled() {
        return false;
    }
}
