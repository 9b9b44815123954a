package org.respite.core.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.IntStream;

import org.respite.core.Services;
import org.respite.core.Words;
import org.respite.mcdm.Preferences;
import org.respite.mcdm.Ranked;
import org.respite.model.timetable.Alternative;
import org.respite.model.timetable.Timetable;
import org.respite.solver.Aim;
import org.respite.solver.Judge;
import org.respite.solver.criteria.Criteria;
import org.respite.solver.criteria.Criterion;
import org.respite.solver.criteria.Scores;
import org.respite.solver.instance.Measures;
import org.respite.solver.instance.Score;

/** Orders a run's alternatives, and says how they differ. */
public final class AlternativeRanking {
    private AlternativeRanking() {
    }

    /** What a timetable is ranked on. */
    public record Entry(Scores scores, long wishPoints) {
    }

    /** The alternatives that a timetable keeps, in their order. */
    public static List<Entry> entries(Timetable timetable) {
        List<Scores> scores = RunRecords.scores(timetable);
        return IntStream.range(0, scores.size()).mapToObj(index -> new Entry(scores.get(index),
                timetable.getAlternatives().get(index).getWishPoints())).toList();
    }

    /** Whether the wishes tell some of them apart, and so are worth showing. */
    public static boolean differInWishes(List<Entry> alternatives) {
        return alternatives.stream().map(Entry::wishPoints).distinct().count() > 1;
    }

    /**
     * Best first by the compromise ratio. That knows nothing of wishes, so none stays above another that does better
     * by the wishes and is the better by the {@link Judge}.
     *
     * @param preferences one for each of the criteria
     */
    public static List<Ranked> rank(List<Criterion> criteria, Preferences preferences, List<Entry> alternatives) {
        List<Ranked> left = new ArrayList<>(Services.mcdm().compromiseRatio(preferences)
                .rank(alternatives.stream().map(entry -> entry.scores().values(criteria)).toArray(double[][]::new)));
        if (!differInWishes(alternatives)) {
            return left;
        }
        Judge judge = new Judge(new Aim(Aim.Kind.COMPROMISE, preferences, false, List.of(), criteria, Set.of()),
                Services.mcdm(), criteriaAlone(alternatives.get(0)));
        long[] wishes = alternatives.stream().mapToLong(Entry::wishPoints).toArray();
        double[] points = alternatives.stream()
                .mapToDouble(entry -> judge.points(criteriaAlone(entry)) + entry.wishPoints()).toArray();
        List<Ranked> ranked = new ArrayList<>();
        while (!left.isEmpty()) {
            Ranked next = left.stream().filter(one -> left.stream().map(Ranked::index).noneMatch(
                    other -> wishes[other] < wishes[one.index()] && points[other] < points[one.index()]))
                    .findFirst().orElseThrow();
            left.remove(next);
            ranked.add(next);
        }
        return ranked;
    }

    private static Score criteriaAlone(Entry entry) {
        return new Score(entry.scores(), 0, 0, 0, OptionalLong.empty(), List.of(), List.of(), List.of());
    }

    /** What one timetable gains and loses against another, as a sentence. */
    public static String tradeOff(Entry first, Entry other) {
        List<String> gains = new ArrayList<>();
        List<String> losses = new ArrayList<>();
        for (Criterion criterion : first.scores().criteria().stream().filter(other.scores()::has).toList()) {
            double change = other.scores().get(criterion) - first.scores().get(criterion);
            String name = criterion.name().toLowerCase(Locale.UK);
            if (change < 0) {
                gains.add(Words.value(-change) + (criterion.unit() == 1 ? " fewer " : " less ") + name);
            } else if (change > 0) {
                losses.add(Words.value(change) + " more " + name);
            }
        }
        long wishes = other.wishPoints() - first.wishPoints();
        if (wishes != 0) {
            (wishes < 0 ? gains : losses).add(Words.count(Math.abs(wishes), wishes < 0 ? "fewer point" : "more point")
                    + " for missed wishes");
        }
        if (gains.isEmpty() || losses.isEmpty()) {
            gains.addAll(losses);
            return gains.isEmpty() ? "The same on every measure." : Words.list(gains) + ".";
        }
        return Words.list(gains) + ", but " + Words.list(losses) + ".";
    }

    /** @deprecated use {@link RunRecords#scores} */
    @Deprecated
    public static Measures measuresOf(Alternative alternative) {
        return new Measures(alternative.getBackToBack(), alternative.getSameDay(), alternative.getAdjacentDays(),
                alternative.getOvernight());
    }

    /** @deprecated give the criteria and each {@link Entry} */
    @Deprecated
    public static List<Ranked> rank(Preferences preferences, List<Measures> alternatives) {
        return rank(Criteria.PAPER, preferences,
                alternatives.stream().map(measures -> new Entry(measures.toScores(), 0)).toList());
    }

    /** @deprecated give each {@link Entry} */
    @Deprecated
    public static String tradeOff(Measures first, Measures other) {
        return tradeOff(new Entry(first.toScores(), 0), new Entry(other.toScores(), 0));
    }
}
