package org.respite.ui.timetable.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;

import org.respite.core.explain.SlotOption;
import org.respite.solver.Aim;
import org.respite.solver.criteria.Criteria;
import org.respite.solver.criteria.Criterion;
import org.respite.solver.criteria.Scores;
import org.respite.solver.instance.Score;
import org.respite.ui.Words;

/** Words for a move that breaks no rule. They credit or blame the students' rest only if it agrees with the judge. */
record MoveText(Plan plan, SlotOption option) {

    /** "Better for students", "Possible, but worse for a wish" and so on. The move must change the points. */
    String headline() {
        boolean better = option.points() < 0;
        String start = better ? "Better " : "Possible, but worse ";
        Aim.Kind aim = plan.judge().aim().kind();
        if (aim == Aim.Kind.CARTER || aim == Aim.Kind.ITC2007) {
            return start + "by " + (aim == Aim.Kind.CARTER ? "Carter's cost" : "the ITC 2007 score")
                    + (plan.assessment().score().wishes().isEmpty() ? "" : " with the wishes");
        }
        double sign = Math.signum(option.points());
        double rest = sign * points(plan.ofStudents());
        if (rest > 0) {
            return start + "for students";
        }
        String decider = "a wish";
        double most = sign * wishPoints();
        for (Criterion criterion : plan.session().criteria()) {
            double share = plan.cases(criterion).fallOnStudents() ? 0 : sign * points(List.of(criterion));
            if (share > most) {
                most = share;
                decider = criterion.name().toLowerCase(Locale.UK);
            }
        }
        return start + "for " + decider
                + (rest == 0 ? "" : ", though students get " + (better ? "less" : "more") + " rest");
    }

    /** A line for each of the paper's four criteria, and for whatever else changes. */
    String changes() {
        Aim aim = plan.judge().aim();
        boolean byCriteria = aim.kind() == Aim.Kind.COMPROMISE || aim.kind() == Aim.Kind.GOAL;
        List<String> lines = new ArrayList<>();
        for (Criterion criterion : plan.session().criteria()) {
            double change = option.difference().get(criterion);
            if (change != 0 || Criteria.PAPER.contains(criterion)) {
                lines.add(criterion.name() + ": " + Words.change(change)
                        + (byCriteria && !aim.criteria().contains(criterion) ? " (left out)" : ""));
            }
        }
        if (byCriteria && wishPoints() != 0) {
            lines.add("Wishes: " + Words.signed(wishPoints()) + " points");
        }
        return String.join("\n", lines);
    }

    private long wishPoints() {
        return Math.round(option.points() - points(plan.session().criteria()));
    }

    /** What the move would cost if it changed only these criteria. */
    private double points(List<Criterion> some) {
        return plan.judge().change(difference(List.of()), difference(some));
    }

    private Score difference(List<Criterion> some) {
        List<Criterion> all = plan.session().criteria();
        long[] steps = all.stream().mapToLong(each -> some.contains(each) ? option.difference().steps(each) : 0)
                .toArray();
        return new Score(new Scores(all, steps), 0, 0, 0, OptionalLong.empty(), List.of(), List.of(), List.of());
    }
}
