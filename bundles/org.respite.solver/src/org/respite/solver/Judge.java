package org.respite.solver;

import java.util.Arrays;

import org.respite.mcdm.McdmService;
import org.respite.solver.instance.Instance;
import org.respite.solver.instance.Score;
import org.respite.solver.instance.Wish;
import org.respite.solver.internal.Thresholds;
import org.respite.solver.internal.run.Objective;
import org.respite.solver.internal.state.Sums;

/**
 * The one meaning of "better": what the search minimises under an aim, wishes included, for use outside the search.
 * Everything is in points, and lower is better. Immutable.
 */
public final class Judge {
    private final Aim aim;
    private final Sums layout;
    private final Objective objective;
    private final Score reference;
    private final Objective slopes;

    /**
     * @param reference the timetable from which changes are judged. Thresholds that the aim leaves to be measured are
     *        set from it, as a run sets them from its trial
     */
    public Judge(Aim aim, McdmService mcdm, Instance instance, Score reference) {
        this.aim = Thresholds.settle(aim, instance, reference.scores(), reference.scores());
        this.reference = reference;
        layout = new Sums(aim.criteria());
        objective = Objective.of(this.aim, layout, mcdm.compromiseRatio(this.aim.preferences()));
        double[] weights = objective.initialWeights();
        objective.steer(weights, sums(reference), 1);
        slopes = new Objective.Linear(weights);
    }

    /** With every threshold set. */
    public Aim aim() {
        return aim;
    }

    /** Of a whole timetable. Only differences mean anything. */
    public double points(Score score) {
        return objective.value(sums(score)) + wishes(score);
    }

    /** What the reference timetable would gain in points if a part of its score went from one value to another. */
    public double change(Score partBefore, Score partAfter) {
        long[] now = sums(reference);
        long[] before = sums(partBefore);
        long[] after = sums(partAfter);
        Arrays.setAll(after, lane -> Math.max(0, now[lane] + after[lane] - before[lane]));
        return objective.value(after) - objective.value(now) + (wishes(partAfter) - wishes(partBefore));
    }

    /** What one student's score adds to the reference timetable, at the rates that hold there. */
    public double burden(Score student) {
        return slopes.value(sums(student)) + wishes(student);
    }

    private long[] sums(Score score) {
        long[] sums = layout.of(score.scores());
        sums[Sums.LINEAR] = aim.kind() == Aim.Kind.ITC2007 ? score.itc2007().orElse(0) : score.carter();
        return sums;
    }

    /** The competition's score has the penalties in it already. */
    private long wishes(Score score) {
        return score.wishes().stream().filter(tally -> aim.kind() != Aim.Kind.ITC2007 || !tally.wish().isPenalty())
                .mapToLong(Wish.Tally::points).sum();
    }
}
