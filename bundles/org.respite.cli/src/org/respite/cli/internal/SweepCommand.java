package org.respite.cli.internal;

import java.util.ArrayList;
import java.util.List;

import org.eclipse.core.runtime.IProgressMonitor;
import org.respite.cli.internal.Values.Numbers;
import org.respite.core.Words;
import org.respite.core.solve.AlternativeRanking;
import org.respite.core.solve.AlternativeRanking.Entry;
import org.respite.core.solve.Outcome;
import org.respite.core.solve.Preset;
import org.respite.core.solve.RunListener;
import org.respite.core.solve.RunRecords;
import org.respite.core.solve.SolveRequest;
import org.respite.core.solve.SweepOperation;
import org.respite.io.InputException;
import org.respite.model.settings.SolverConfiguration;
import org.respite.model.timetable.Alternative;
import org.respite.solver.criteria.Criterion;
import org.respite.solver.criteria.Scores;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "sweep", description = "Solve once for each weight vector and seed, and rank the results.",
        footer = {"", "The limits apply to each run. A .timetable keeps every result that no other beats."})
final class SweepCommand extends SearchCommand {

    @Option(names = "--weights", paramLabel = "a,b,c,d",
            description = "A weight vector; repeat it for more (default: the five of the paper).")
    List<Numbers> weights = new ArrayList<>();

    @Option(names = {"--seeds", "--seed"}, paramLabel = "N", split = ",", description = "The seeds (default 1).")
    List<Long> seeds = new ArrayList<>();

    private final List<List<Double>> vectors = new ArrayList<>();

    @Override
    void configure(SolverConfiguration configuration) throws InputException {
        for (Numbers vector : weights) {
            vectors.add(SettingsOptions.onePerMeasure("--weights", vector));
        }
        if (vectors.isEmpty()) {
            Preset.PAPER.forEach(preset -> vectors.add(preset.weights()));
        }
        if (seeds.isEmpty()) {
            seeds.add(configuration.getSeed());
        }
        configuration.setSeed(seeds.get(0));
    }

    @Override
    Outcome search(LoadedProblem loaded, SolveRequest request, RunListener listener, IProgressMonitor monitor)
            throws InputException {
        return new SweepOperation(request, vectors, seeds).run(listener, monitor);
    }

    @Override
    void printDetails(Terminal terminal, Outcome.Finished finished) {
        List<Alternative> alternatives = finished.timetable().getAlternatives();
        List<Entry> entries = AlternativeRanking.entries(finished.timetable());
        List<Criterion> shown = entries.get(0).scores().criteria();
        boolean wishes = AlternativeRanking.differInWishes(entries);
        List<String> heading = new ArrayList<>(List.of("", "Run"));
        shown.forEach(criterion -> heading.add(criterion.name()));
        if (wishes) {
            heading.add("Wishes");
        }
        TextTable table = new TextTable("rl" + "r".repeat(heading.size() - 2));
        table.add(heading);
        List<String> tradeOffs = new ArrayList<>();
        for (int index = 0; index < alternatives.size(); index++) {
            Entry own = entries.get(index);
            List<String> row = new ArrayList<>(List.of(index + 1 + ".", alternatives.get(index).getLabel()));
            shown.forEach(criterion -> row.add(Words.value(own.scores().get(criterion))));
            if (wishes) {
                row.add(Words.number(own.wishPoints()));
            }
            table.add(row);
            if (index > 0) {
                tradeOffs.add(index + 1 + ". " + AlternativeRanking.tradeOff(entries.get(0), own));
            }
        }
        terminal.print("");
        terminal.print("The results that no other beats on every measure, best first:");
        table.print(terminal);
        terminal.list("Against the first:", tradeOffs);
    }

    @Override
    void addDetails(JsonObject summary, Outcome.Finished finished) {
        JsonArray alternatives = new JsonArray();
        List<Scores> scores = RunRecords.scores(finished.timetable());
        for (Alternative alternative : finished.timetable().getAlternatives()) {
            JsonObject json = new JsonObject();
            json.addProperty("name", alternative.getLabel());
            Summary.addScores(json, scores.get(alternatives.size()));
            json.addProperty("wishPoints", alternative.getWishPoints());
            alternatives.add(json);
        }
        summary.add("alternatives", alternatives);
    }
}
