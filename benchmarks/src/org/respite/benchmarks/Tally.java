package org.respite.benchmarks;

/** Wins and losses over pairs of runs that share an instance and a seed. */
public final class Tally {

    private long wins;
    private long losses;
    private long ties;

    /** @param advantage positive for a win */
    public void add(double advantage) {
        if (advantage > 0) {
            wins++;
        } else if (advantage < 0) {
            losses++;
        } else {
            ties++;
        }
    }

    /** "18 / 2 / 10 (p = 0.185)": wins, ties and losses, with the sign test. */
    @Override
    public String toString() {
        return "%d / %d / %d (p = %.3f)".formatted(wins, ties, losses, Averages.signTest(wins, losses));
    }
}
