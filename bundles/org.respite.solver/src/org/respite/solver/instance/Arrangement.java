package org.respite.solver.instance;

import java.util.Set;

/**
 * What one student is owed. It is confidential, so it prints as nothing.
 *
 * @param extraShare of an exam's length, in parts of {@link #WHOLE}
 * @param needs the features that their room must have
 */
public record Arrangement(int extraShare, int extraMinutes, Set<String> needs, boolean alone) {
    public static final int WHOLE = 6000;
    public static final Arrangement NONE = new Arrangement(0, 0, Set.of(), false);

    public Arrangement {
        needs = Set.copyOf(needs);
    }

    /** How long they sit an exam of a standard length, rounded up to a minute. */
    public int length(int standard) {
        return standard + extraMinutes + (int) (((long) standard * extraShare + WHOLE - 1) / WHOLE);
    }

    public boolean hasExtraTime() {
        return extraShare + extraMinutes > 0;
    }

    @Override
    public String toString() {
        return "Arrangement";
    }
}
