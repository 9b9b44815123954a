package org.respite.core.solve;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.respite.core.Schedule;
import org.respite.core.Services;
import org.respite.core.Session;
import org.respite.core.Timetables;
import org.respite.fuzzy.FuzzyException;
import org.respite.io.InputException;
import org.respite.io.rulebase.RuleBases;
import org.respite.model.figures.Figure;
import org.respite.model.figures.FiguresFactory;
import org.respite.model.settings.SolverConfiguration;
import org.respite.model.timetable.Alternative;
import org.respite.model.timetable.RunRecord;
import org.respite.model.timetable.Timetable;
import org.respite.model.timetable.TimetableFactory;
import org.respite.solver.Aim;
import org.respite.solver.Result;
import org.respite.solver.criteria.Criteria;
import org.respite.solver.criteria.Criterion;
import org.respite.solver.criteria.Scores;
import org.respite.solver.criteria.Strain;
import org.respite.solver.instance.Score;
import org.respite.solver.instance.Scorer;

/** What a timetable remembers of the run that made it: its strain rules, its aim and its alternatives' scores. */
public final class RunRecords {
    private RunRecords() {
    }

    static RunRecord of(Result result, SolverConfiguration configuration, Session session) {
        RunRecord run = TimetableFactory.eINSTANCE.createRunRecord();
        run.setSettings(EcoreUtil.copy(configuration));
        run.setIterations(result.iterations());
        run.setSeconds(Math.round(result.seconds() * 100) / 100.0);
        run.setStopped(result.cancelled());
        Aim aim = result.aim();
        for (Criterion criterion : session.criteria()) {
            int index = aim.criteria().indexOf(criterion);
            if (Criteria.PAPER.contains(criterion)) {
                run.getThresholds().add(index >= 0 ? aim.threshold(index)
                        : SolverSettings.paperThreshold(criterion, session.instance().enrolments().total()));
            } else if (index >= 0) {
                run.getFurtherThresholds().add(figure(criterion, aim.threshold(index)));
            }
        }
        session.strain().ifPresent(strain -> run.setStrain(RuleBases.toModel(strain.ruleBase())));
        run.setMeanTenure(result.meanTenure());
        run.setTenureVisits(result.tenureVisits().stream().map(String::valueOf).collect(Collectors.joining(" ")));
        return run;
    }

    /** A new alternative, scored from scratch. */
    public static Alternative alternative(Session session, Schedule schedule, String label) {
        Score score = Scorer.score(session.instance(), schedule.assignment());
        Scores scores = score.scores();
        Alternative alternative = TimetableFactory.eINSTANCE.createAlternative();
        alternative.setLabel(label);
        alternative.setBackToBack(scores.steps(Criteria.BACK_TO_BACK));
        alternative.setSameDay(scores.steps(Criteria.SAME_DAY));
        alternative.setAdjacentDays(scores.steps(Criteria.ADJACENT_DAYS));
        alternative.setOvernight(scores.steps(Criteria.OVERNIGHT));
        scores.criteria().stream().filter(criterion -> !Criteria.PAPER.contains(criterion))
                .forEach(criterion -> alternative.getFurtherScores().add(figure(criterion, scores.get(criterion))));
        alternative.setWishPoints(score.wishPoints());
        alternative.getPlacements().addAll(Timetables.placements(session, schedule));
        return alternative;
    }

    private static Figure figure(Criterion criterion, double value) {
        Figure figure = FiguresFactory.eINSTANCE.createFigure();
        figure.setCriterion(criterion.key());
        figure.setValue(value);
        return figure;
    }

    /** The strain by which a timetable's run was scored. One that has been edited into nonsense counts as none. */
    public static Optional<Strain> strain(Timetable timetable) {
        try {
            return timetable.getRun() == null || timetable.getRun().getStrain() == null ? Optional.empty()
                    : Optional.of(SolverSettings.strain(RuleBases.toSystem(timetable.getRun().getStrain()), null));
        } catch (InputException | FuzzyException unusable) {
            return Optional.empty();
        }
    }

    /** A session that scores a timetable as its run did, unless it has a strain of its own. */
    public static Session scoring(Session session, Timetable timetable) {
        return session.strain().isPresent() ? session : strain(timetable).map(session::withStrain).orElse(session);
    }

    /** The saved scores of each alternative, in order, without those of criteria whose extension has gone. */
    public static List<Scores> scores(Timetable timetable) {
        Map<String, Criterion> known = known(timetable);
        return timetable.getAlternatives().stream().map(alternative -> {
            List<Figure> further = alternative.getFurtherScores().stream()
                    .filter(figure -> known.containsKey(figure.getCriterion())).toList();
            return new Scores(Stream.concat(Criteria.PAPER.stream(),
                    further.stream().map(figure -> known.get(figure.getCriterion()))).toList(),
                    LongStream.concat(LongStream.of(alternative.getBackToBack(), alternative.getSameDay(),
                            alternative.getAdjacentDays(), alternative.getOvernight()), further.stream().mapToLong(
                                    figure -> Math.round(figure.getValue() / known.get(figure.getCriterion()).unit())))
                            .toArray());
        }).toList();
    }

    private static Map<String, Criterion> known(Timetable timetable) {
        Map<String, Criterion> known = new HashMap<>();
        Services.criteria().forEach(criterion -> known.putIfAbsent(criterion.key(), criterion));
        strain(timetable).ifPresent(strain -> known.put(Strain.KEY, strain));
        return known;
    }

    /** The threshold that a timetable's run had for a criterion, if it had one. */
    public static OptionalDouble threshold(Timetable timetable, Criterion criterion) {
        RunRecord run = timetable.getRun();
        if (run == null) {
            return OptionalDouble.empty();
        }
        Stream<Double> saved = Criteria.PAPER.contains(criterion)
                ? run.getThresholds().stream().skip(Criteria.PAPER.indexOf(criterion)).limit(1)
                : run.getFurtherThresholds().stream().filter(figure -> figure.getCriterion().equals(criterion.key()))
                        .map(Figure::getValue);
        return saved.mapToDouble(Double::doubleValue).filter(value -> value > 0 && Double.isFinite(value)).findFirst();
    }
}
