package org.respite.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;

import org.eclipse.jdt.annotation.Nullable;
import org.respite.cli.Cli;
import org.respite.cli.internal.Values.Numbers;
import org.respite.core.Services;
import org.respite.core.Words;
import org.respite.io.InputException;
import org.respite.mcdm.Criterion;
import org.respite.mcdm.Preferences;
import org.respite.mcdm.Ranked;
import org.respite.mcdm.WeightingFunction;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;

import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "rank", description = "Rank any alternatives by the compromise ratio, best first.")
final class RankCommand extends Subcommand {

    /** Keeps every alternative on the slope of the utility curve: the worst has a utility of about 0.3. */
    private static final double THRESHOLD_OVER_LARGEST = 2;

    @Parameters(index = "0", paramLabel = "TABLE", description = "A header, then a name and costs in each row.")
    Path file = Path.of("");

    @Option(names = "--weights", paramLabel = "a,b,...",
            description = "The importance of each cost, above 0 and at most 1 (default: all 1).")
    @Nullable Numbers weights;

    @Option(names = "--thresholds", paramLabel = "a,b,...",
            description = "Where each cost's utility has fallen to 0.01 (default: twice its largest value).")
    @Nullable Numbers thresholds;

    @Option(names = "--weighting", paramLabel = "FUNCTION", description = SettingsOptions.WEIGHTING_HELP)
    WeightingFunction weighting = WeightingFunction.POWER;

    @Option(names = "--d", paramLabel = "a,b,...", description = SettingsOptions.D_HELP)
    @Nullable Numbers lowestWeights;

    @Option(names = "--p", paramLabel = "P", description = SettingsOptions.P_HELP)
    Double p = Preferences.DEFAULT_P;

    @Option(names = "--theta", paramLabel = "T", description = SettingsOptions.THETA_HELP)
    Double theta = Preferences.DEFAULT_THETA;

    @Option(names = "--json", description = "Print [{name, dPlus, dMinus, ratio}].")
    boolean json;

    @Override
    int run(Terminal terminal) throws InputException {
        CostTable table = CostTable.read(file);
        List<Criterion> criteria = new ArrayList<>();
        for (int column = 0; column < table.criteria().size(); column++) {
            double largest = table.largest(column);
            criteria.add(new Criterion(table.criteria().get(column),
                    value("--weights", weights, table, column).orElse(1),
                    value("--thresholds", thresholds, table, column)
                            .orElse(largest > 0 ? THRESHOLD_OVER_LARGEST * largest : 1),
                    weighting, value("--d", lowestWeights, table, column)));
        }
        List<Ranked> ranking = Services.mcdm().compromiseRatio(new Preferences(criteria, p, theta))
                .rank(table.costs().toArray(double[][]::new));
        if (json) {
            terminal.print(toJson(ranking, table));
        } else {
            toText(ranking, table).print(terminal);
        }
        return Cli.SUCCESS;
    }

    private OptionalDouble value(String option, @Nullable Numbers numbers, CostTable table, int column)
            throws InputException {
        if (numbers == null) {
            return OptionalDouble.empty();
        }
        if (numbers.values().size() != table.criteria().size()) {
            throw new InputException(file, 0, "The table has " + Words.count(table.criteria().size(), "cost")
                    + ", but " + option + " gives " + Words.count(numbers.values().size(), "number") + ".",
                    "Give one for each of " + Words.list(table.criteria()) + ".");
        }
        return OptionalDouble.of(numbers.values().get(column));
    }

    private static JsonArray toJson(List<Ranked> ranking, CostTable table) {
        JsonArray array = new JsonArray();
        for (Ranked ranked : ranking) {
            JsonObject entry = new JsonObject();
            entry.addProperty("name", table.names().get(ranked.index()));
            entry.addProperty("dPlus", ranked.dPlus());
            entry.addProperty("dMinus", ranked.dMinus());
            entry.addProperty("ratio", ranked.ratio());
            array.add(entry);
        }
        return array;
    }

    private static TextTable toText(List<Ranked> ranking, CostTable table) {
        TextTable text = new TextTable("rlrrr");
        text.add("Rank", "Name", "Ratio", "To ideal (D+)", "To worst (D-)");
        for (int place = 0; place < ranking.size(); place++) {
            Ranked ranked = ranking.get(place);
            text.add(Integer.toString(place + 1), table.names().get(ranked.index()), decimal(ranked.ratio()),
                    decimal(ranked.dPlus()), decimal(ranked.dMinus()));
        }
        return text;
    }

    private static String decimal(double value) {
        return String.format(Locale.ROOT, "%.6f", value);
    }
}
