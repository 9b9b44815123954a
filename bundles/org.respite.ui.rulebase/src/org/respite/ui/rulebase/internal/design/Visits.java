package org.respite.ui.rulebase.internal.design;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

import org.respite.model.timetable.RunRecord;

/** How often a search asked for a tenure in each cell of a square grid: Frequency by row, Inactivity by column. */
public final class Visits {
    /** A finer grid would make the discs too small to compare, so its cells are pooled. */
    private static final int MOST_CELLS_A_SIDE = 10;

    private final String source;
    private final long[] counts;
    private final long busiest;
    private final double meanTenure;

    private Visits(String source, long[] counts, double meanTenure) {
        this.source = source;
        this.counts = counts;
        this.meanTenure = meanTenure;
        busiest = Arrays.stream(counts).max().orElse(0);
    }

    /** Empty if the run never consulted a rule base, or its record is not a square of counts. */
    public static Optional<Visits> of(String source, RunRecord run) {
        String[] words = run.getTenureVisits().strip().split("\\s+");
        if (!Arrays.stream(words).allMatch(word -> word.matches("\\d{1,15}"))) {
            return Optional.empty();
        }
        int fine = (int) Math.sqrt(words.length);
        if (fine * fine != words.length) {
            return Optional.empty();
        }
        int side = Math.min(fine, MOST_CELLS_A_SIDE);
        long[] counts = new long[side * side];
        for (int cell = 0; cell < words.length; cell++) {
            counts[cell / fine * side / fine * side + cell % fine * side / fine] += Long.parseLong(words[cell]);
        }
        return Optional.of(new Visits(source, counts, run.getMeanTenure())).filter(visits -> visits.busiest > 0);
    }

    public String source() {
        return source;
    }

    public int side() {
        return (int) Math.sqrt(counts.length);
    }

    public double shareOfBusiest(int row, int column) {
        return counts[row * side() + column] / (double) busiest;
    }

    public String describe() {
        return String.format(Locale.UK, "%s: %,d tenures, mean %.1f", source, Arrays.stream(counts).sum(), meanTenure);
    }
}
