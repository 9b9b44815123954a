package org.respite.ui.rulebase.internal.design;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

import org.respite.model.timetable.RunRecord;

/** How often a search asked for a tenure in each cell of a square grid: Frequency by row, Inactivity by column. */
public final class Visits {
    /** A finer grid would make the discs too small to compare, so its cells are pooled. */
    private static final int MOST_CELLS_A_SIDE = 10;

    private final String source;
    private final long[] counts;
    private final double meanTenure;

    private Visits(String source, long[] counts, double meanTenure) {
        this.source = source;
        this.counts = counts;
        this.meanTenure = meanTenure;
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
        return Optional.of(new Visits(source, counts, run.getMeanTenure())).filter(visits -> !visits.discs().isEmpty());
    }

    public String source() {
        return source;
    }

    /** One in the middle of each cell that was visited. */
    public List<Disc> discs() {
        int side = (int) Math.sqrt(counts.length);
        return IntStream.range(0, counts.length).filter(cell -> counts[cell] > 0)
                .mapToObj(cell -> new Disc((cell % side + 0.5) / side, (cell / side + 0.5) / side, counts[cell]))
                .toList();
    }

    public String describe() {
        return String.format(Locale.UK, "%s: %,d tenures, mean %.1f", source, Arrays.stream(counts).sum(), meanTenure);
    }
}
