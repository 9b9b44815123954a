package org.respite.solver;

/** Watches and stops a search. It may be called from any of the search's threads, and should return quickly. */
public interface SearchListener {

    SearchListener NONE = progress -> {
    };

    /** Called when a stage begins and about ten times a second, never by two threads at once. */
    void progress(Progress progress);

    /** Tells of something that the search cannot do as asked, in a sentence for the user. */
    default void warning(String message) {
    }

    /** Once true, the search spends at most two more seconds on settling what it has, and returns the best. */
    default boolean isCancelled() {
        return false;
    }
}
