package org.respite.solver;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

import org.respite.mcdm.McdmService;
import org.respite.mcdm.Preferences;
import org.respite.solver.criteria.Criterion;
import org.respite.solver.criteria.Scores;
import org.respite.solver.instance.Score;
import org.respite.solver.instance.Wish;
import org.respite.solver.internal.run.Objective;
import org.respite.solver.internal.state.Sums;

/**
 * The one meaning of "better": what the search minimises under an aim, wishes included, for use outside the search.
 * Everything is in points, and lower is better. Immutable.
 * <p>
 * A criterion whose threshold no run has measured has no curve, and counts at a flat rate: its own points, by its
 * importance. A threshold taken from the timetable in hand would let each of two timetables beat the other.
 */
public final class Judge {
    /** Flat points are rounded to this many parts, so that a gain and a loss that cancel come to exactly nothing. */
    private static final double PARTS = 1e7;

    private final Aim aim;
    private final Score reference;
    private final Sums layout;
    private final Objective objective;
    private final Objective slopes;
    /** For each of the aim's criteria; 0 for those that the objective weighs. */
    private final double[] flatRates;

    /** @param reference the timetable from which changes and burdens are judged; it has no say in {@link #points} */
    public Judge(Aim aim, McdmService mcdm, Score reference) {
        this.aim = aim;
        this.reference = reference;
        List<Criterion> curved = curved(aim);
        layout = new Sums(curved);
        objective = curved.isEmpty() ? new Objective.Linear(layout.plainWeights())
                : objective(aim, curved, layout, mcdm);
        double[] weights = objective.initialWeights();
        objective.steer(weights, sums(reference), 1);
        slopes = new Objective.Linear(weights);
        double[] importances = aim.preferences().criteria().stream().mapToDouble(one -> one.importance()).toArray();
        double highest = Arrays.stream(importances).max().orElseThrow();
        flatRates = IntStream.range(0, importances.length).mapToDouble(at -> curved.contains(aim.criteria().get(at))
                ? 0 : aim.criteria().get(at).points() * importances[at] / highest).toArray();
    }

    /** Only the compromise has use for thresholds, and it takes two criteria to make one. */
    private static List<Criterion> curved(Aim aim) {
        if (aim.kind() != Aim.Kind.COMPROMISE) {
            return aim.criteria();
        }
        List<Criterion> measured = aim.criteria().stream().filter(one -> !aim.calibrates(one)).toList();
        return measured.size() > 1 ? measured : List.of();
    }

    private static Objective objective(Aim aim, List<Criterion> some, Sums layout, McdmService mcdm) {
        Preferences all = aim.preferences();
        Preferences own = new Preferences(some.stream().map(one -> all.criteria().get(aim.criteria().indexOf(one)))
                .toList(), all.p(), all.theta());
        return Objective.of(new Aim(aim.kind(), own, false, aim.goal(), some, Set.of()), layout,
                mcdm.compromiseRatio(own));
    }

    public Aim aim() {
        return aim;
    }

    /** Of a whole timetable. Only differences mean anything. */
    public double points(Score score) {
        return objective.value(sums(score)) + flat(score.scores()) + wishes(score);
    }

    /** What the reference timetable would gain in points if a part of its score went from one value to another. */
    public double change(Score partBefore, Score partAfter) {
        long[] now = sums(reference);
        long[] before = sums(partBefore);
        long[] after = sums(partAfter);
        Arrays.setAll(after, lane -> Math.max(0, now[lane] + after[lane] - before[lane]));
        return objective.value(after) - objective.value(now) + flat(partAfter.scores().minus(partBefore.scores()))
                + (wishes(partAfter) - wishes(partBefore));
    }

    /** What one student's score adds to the reference timetable, at the rates that hold there. */
    public double burden(Score student) {
        return slopes.value(sums(student)) + flat(student.scores()) + wishes(student);
    }

    private long[] sums(Score score) {
        long[] sums = layout.of(score.scores());
        sums[Sums.LINEAR] = aim.kind() == Aim.Kind.ITC2007 ? score.itc2007().orElse(0) : score.carter();
        return sums;
    }

    private double flat(Scores scores) {
        double points = 0;
        for (int at = 0; at < flatRates.length; at++) {
            points += flatRates[at] == 0 ? 0 : flatRates[at] * scores.get(aim.criteria().get(at));
        }
        return Math.rint(points * PARTS) / PARTS;
    }

    /** The competition's score has the penalties in it already. */
    private long wishes(Score score) {
        return score.wishes().stream().filter(tally -> aim.kind() != Aim.Kind.ITC2007 || !tally.wish().isPenalty())
                .mapToLong(Wish.Tally::points).sum();
    }
}
