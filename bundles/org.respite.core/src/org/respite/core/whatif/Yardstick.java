package org.respite.core.whatif;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

import org.respite.core.Comparison;
import org.respite.core.Schedule;
import org.respite.core.Session;
import org.respite.core.Timetables;
import org.respite.core.Words;
import org.respite.core.solve.AlternativeRanking;
import org.respite.core.solve.AlternativeRanking.Entry;
import org.respite.core.solve.Judges;
import org.respite.core.solve.Outcome;
import org.respite.core.whatif.Answer.Verdict;
import org.respite.model.problem.Problem;
import org.respite.solver.Judge;
import org.respite.solver.instance.Score;
import org.respite.solver.instance.Scorer;

/** The unchanged problem after the same search as a question gets, by which each answer is judged and worded. */
final class Yardstick {
    /** Searches of the unchanged problem. The middle result is the yardstick, and their spread shows the noise. */
    static final int SEARCHES = 3;

    /** So few results understate how far one more can stray. */
    private static final double TIMES_SPREAD = 1.5;

    private final Session session;
    private final Schedule present;
    private final Outcome.Finished middle;
    private final double noise;

    /** A changed problem, and what its search found. */
    record Trial(String title, Variant variant, Outcome.Finished result) {
    }

    /** @param results of the unchanged problem */
    Yardstick(Session session, Schedule present, List<Outcome.Finished> results, List<Trial> trials) {
        this.session = session;
        this.present = present;
        Outcome.Finished first = results.get(0);
        Judge judge = Judges.of(first.session(), first.timetable(), first.assessment().score());
        ToDoubleFunction<Outcome.Finished> points = result -> judge.points(result.assessment().score());
        // One complete timetable shows that there is one, which no question should then take the credit for.
        List<Outcome.Finished> complete = results.stream().filter(one -> one.assessment().feasible()).toList();
        List<Outcome.Finished> ranked = (complete.isEmpty() ? results : complete).stream()
                .sorted(Comparator.comparingDouble(points)).toList();
        middle = ranked.get((ranked.size() - 1) / 2);
        double spread = points.applyAsDouble(ranked.get(ranked.size() - 1)) - points.applyAsDouble(ranked.get(0));
        noise = trials.stream().mapToDouble(this::luck).reduce(TIMES_SPREAD * spread, Math::max);
    }

    /**
     * More to choose from cannot truly be worse, nor less be better. An answer that says so shows by how much chance
     * alone can move a result.
     */
    private double luck(Trial trial) {
        Comparison change = from(middle.schedule(), trial);
        return !change.first().feasible() || !change.second().feasible() ? 0
                : trial.variant().narrower() ? -change.points() : change.points();
    }

    double noise() {
        return noise;
    }

    Answer itself(Problem problem) {
        String title = "No change, searched on";
        if (!middle.assessment().feasible()) {
            return notFound(title, "", middle);
        }
        Comparison change = compare(middle.session(), present, middle.schedule());
        return new Answer(title, "", Verdict.UNCHANGED, !change.first().feasible()
                ? "Searching alone mends the present timetable, which is incomplete or breaks a rule."
                : change.points() >= 0 ? "Searching alone finds nothing better than the present timetable."
                : "What searching alone does to the present timetable: " + tradeOff(change.first(), change.second()),
                Optional.of(new Answer.Found(problem, middle, 0, middle.session(), change)));
    }

    Answer judge(Trial trial) {
        Variant variant = trial.variant();
        if (!trial.result().assessment().feasible()) {
            return notFound(trial.title(), variant.change(), trial.result());
        }
        Comparison change = from(middle.schedule(), trial);
        boolean rescued = !middle.assessment().feasible();
        Verdict verdict = rescued || change.points() < -noise ? Verdict.BETTER
                : change.points() > noise ? Verdict.WORSE : Verdict.TOO_CLOSE;
        return new Answer(trial.title(), variant.change(), verdict, rescued
                ? "Every exam finds a place, which it did not with no change." : sentence(verdict, change),
                Optional.of(new Answer.Found(variant.problem(), trial.result(), change.points(), common(trial),
                        from(present, trial))));
    }

    private Session common(Trial trial) {
        return trial.variant().narrower() ? middle.session() : trial.result().session();
    }

    /**
     * Both timetables are counted in one session. Else a new last sitting would be credited with the overnight cases
     * that it merely renames, and a dropped wish with the points that are merely no longer counted.
     */
    private Comparison from(Schedule unchanged, Trial trial) {
        Session common = common(trial);
        Variant variant = trial.variant();
        Schedule found = trial.result().schedule();
        return variant.narrower()
                ? compare(common, unchanged,
                        Timetables.bind(common, variant.back(trial.result().session(), found)).schedule())
                : compare(common, Timetables.bind(common, variant.forward(session, unchanged)).schedule(), found);
    }

    private String sentence(Verdict verdict, Comparison change) {
        String figures = tradeOff(change.first(), change.second());
        String sentence = verdict != Verdict.TOO_CLOSE ? verdict.words() + " overall than with no change: " + figures
                : change.points() == 0 ? "By your preferences it makes no difference."
                : "The difference is no more than chance makes between one search and the next.";
        Score own = middle.assessment().score();
        boolean recounted = own.wishPoints() != change.first().wishPoints() || !Arrays.equals(
                own.scores().values(session.criteria()), change.first().scores().values(session.criteria()));
        return !recounted ? sentence : sentence + " This leaves out what is merely counted differently: "
                + tradeOff(own, change.first());
    }

    private Comparison compare(Session common, Schedule first, Schedule second) {
        return Comparison.of(common, first, second,
                Judges.of(common, middle.timetable(), Scorer.score(common.instance(), first.assignment())));
    }

    private static Answer notFound(String title, String change, Outcome.Finished result) {
        return new Answer(title, change, Verdict.NOT_FOUND, "No complete timetable was found in the time, though one "
                + "may exist: " + Words.count(result.assessment().unplaced().size(), "exam") + " found no place.",
                Optional.empty());
    }

    private static String tradeOff(Score first, Score second) {
        String text = AlternativeRanking.tradeOff(new Entry(first.scores(), first.wishPoints()),
                new Entry(second.scores(), second.wishPoints()));
        return Character.toLowerCase(text.charAt(0)) + text.substring(1);
    }
}
