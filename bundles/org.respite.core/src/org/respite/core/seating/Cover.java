package org.respite.core.seating;

import org.respite.core.Words;

/** How many invigilators a sitting needs, and how many it has. */
public record Cover(Sitting sitting, int needed, int given, boolean lacksSenior) {

    /** How many more people it takes. One of them must be a senior if it lacks one. */
    public int missing() {
        return Math.max(needed - given, lacksSenior ? 1 : 0);
    }

    /** "2 more invigilators, one of them a senior". */
    public String shortage() {
        return lacksSenior && missing() == 1 ? "a senior"
                : Words.count(missing(), "more invigilator") + (lacksSenior ? ", one of them a senior" : "");
    }
}
