package org.respite.solver.internal.state;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.respite.solver.criteria.Criteria;
import org.respite.solver.criteria.Criterion;
import org.respite.solver.criteria.Scores;

/**
 * The layout of the sums that a state keeps: a lane for each of the paper's four criteria, which the packed
 * {@link Lanes} give at no extra cost, one for the tariff's own pair cost, and one for each further criterion that is
 * searched on. Weights have the same layout. Immutable.
 */
public final class Sums {
    public static final int LINEAR = 4;
    public static final int FIRST_FURTHER = LINEAR + 1;
    /** For work that no criterion has a say in. */
    public static final Sums PAPER = new Sums(Criteria.PAPER);

    private final List<Criterion> tracked;
    private final int[] aimed;

    public Sums(List<Criterion> searchedOn) {
        tracked = Stream.concat(Criteria.PAPER.stream(), searchedOn.stream()).distinct().toList();
        aimed = searchedOn.stream().mapToInt(criterion -> laneAt(tracked.indexOf(criterion))).toArray();
    }

    private static int laneAt(int index) {
        return index < LINEAR ? index : index + 1;
    }

    public int count() {
        return tracked.size() + 1;
    }

    public boolean hasFurther() {
        return count() > FIRST_FURTHER;
    }

    /** The lane of each criterion that is searched on, in the order of the aim. Not to be changed. */
    public int[] aimed() {
        return aimed;
    }

    /** Of any lane but {@link #LINEAR}. */
    public Criterion criterion(int lane) {
        return tracked.get(lane < LINEAR ? lane : lane - 1);
    }

    /** The criteria's own first guesses at their worth, which do not depend on the preferences. */
    public double[] plainWeights() {
        double[] weights = new double[count()];
        for (int lane : aimed) {
            weights[lane] = criterion(lane).points() * criterion(lane).unit();
        }
        return weights;
    }

    /** Writes the value of each criterion that is searched on. */
    public double[] values(long[] sums, double[] into) {
        for (int index = 0; index < aimed.length; index++) {
            into[index] = sums[aimed[index]] * criterion(aimed[index]).unit();
        }
        return into;
    }

    public Scores scores(long[] sums) {
        return new Scores(tracked, IntStream.range(0, tracked.size()).mapToLong(at -> sums[laneAt(at)]).toArray());
    }

    /** With nothing in the linear lane. */
    public long[] of(Scores scores) {
        return IntStream.range(0, count()).mapToLong(lane -> lane == LINEAR ? 0 : scores.steps(criterion(lane)))
                .toArray();
    }
}
