package org.respite.ui.alternatives.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.respite.core.solve.AlternativeRanking;
import org.respite.core.solve.AlternativeRanking.Entry;
import org.respite.core.solve.Importances;
import org.respite.core.solve.RunRecords;
import org.respite.core.solve.SolverSettings;
import org.respite.io.InputException;
import org.respite.model.settings.Objective;
import org.respite.model.settings.SolverConfiguration;
import org.respite.model.timetable.Alternative;
import org.respite.model.timetable.Timetable;
import org.respite.solver.criteria.Criterion;
import org.respite.solver.criteria.Scores;
import org.respite.solver.criteria.Strain;

/**
 * The alternatives of a run, as far as ranking them goes.
 *
 * @param criteria those of which every alternative has a value
 * @param thresholds one for each of them
 * @param settings those of the run, with whatever it did not search on left out
 */
record Field(List<Criterion> criteria, List<Double> thresholds, List<Entry> entries, List<String> labels,
        SolverConfiguration settings) {

    /** May compile the run's strain rules, so it does not belong on the UI thread. */
    static Field of(Timetable result) {
        List<Entry> entries = AlternativeRanking.entries(result);
        List<Scores> scores = entries.stream().map(Entry::scores).toList();
        List<Criterion> criteria = scores.get(0).criteria().stream()
                .filter(criterion -> scores.stream().allMatch(each -> each.has(criterion))).toList();
        SolverConfiguration settings = EcoreUtil.copy(result.getRun().getSettings());
        List<Double> thresholds = new ArrayList<>();
        for (Criterion criterion : criteria) {
            OptionalDouble saved = RunRecords.threshold(result, criterion);
            if (settings.getObjective() == Objective.STRAIN) {
                Importances.set(settings, criterion, criterion instanceof Strain ? 1 : 0);
            } else if (saved.isEmpty()) {
                Importances.set(settings, criterion, 0);
            }
            // Should its slider be raised, one that the run left out needs room to tell the alternatives apart.
            thresholds.add(saved.orElse(Math.max(1,
                    2 * scores.stream().mapToDouble(each -> each.get(criterion)).max().orElseThrow())));
        }
        return new Field(criteria, thresholds, entries,
                result.getAlternatives().stream().map(Alternative::getLabel).toList(), settings);
    }

    List<Scores> scores() {
        return entries.stream().map(Entry::scores).toList();
    }

    /** Best first. With every criterion left out only the wishes tell, and then the order of the run. */
    List<Standing> rank(SolverConfiguration sliders) throws InputException {
        List<Criterion> heeded = criteria.stream().filter(each -> Importances.of(sliders, each) > 0).toList();
        List<Standing> standings = new ArrayList<>();
        if (heeded.isEmpty()) {
            IntStream.range(0, entries.size()).boxed()
                    .sorted(Comparator.comparingLong(index -> entries.get(index).wishPoints()))
                    .forEach(index -> append(standings, index, 0));
        } else {
            AlternativeRanking.rank(heeded, SolverSettings.preferences(sliders, heeded,
                    heeded.stream().map(each -> thresholds.get(criteria.indexOf(each))).toList()), entries)
                    .forEach(line -> append(standings, line.index(), line.ratio()));
        }
        return standings;
    }

    private void append(List<Standing> standings, int index, double ratio) {
        String tradeOff = standings.isEmpty() ? "The best under these preferences."
                : AlternativeRanking.tradeOff(entries.get(standings.get(0).index()), entries.get(index));
        standings.add(new Standing(index, standings.size() + 1,
                labels.get(index).equals(Standing.name(index)) ? "" : labels.get(index), entries.get(index).scores(),
                ratio, tradeOff));
    }
}
