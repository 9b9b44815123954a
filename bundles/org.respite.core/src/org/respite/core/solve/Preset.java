package org.respite.core.solve;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;

import org.respite.model.settings.SolverConfiguration;
import org.respite.solver.criteria.Criteria;

/** A named weight vector, in the order of the paper's four criteria. */
public record Preset(String name, List<Double> weights) {

    /** For people who would rather say what they want than set four numbers. */
    public static final List<Preset> PLAIN = List.of(
            new Preset("A balance of everything", List.of(1.0, 1.0, 1.0, 1.0)),
            new Preset("Above all, no two exams in a row", List.of(1.0, 0.3, 0.1, 0.3)),
            new Preset("One exam a day where possible", List.of(0.7, 1.0, 0.2, 0.2)),
            new Preset("A free day between exams", List.of(0.5, 0.5, 1.0, 0.3)),
            new Preset("No early start after a late finish", List.of(0.5, 0.3, 0.2, 1.0)));

    /** The five vectors of Pais and Amaral's experiments. */
    public static final List<Preset> PAPER = List.of(
            new Preset("Paper: equal weights", List.of(1.0, 1.0, 1.0, 1.0)),
            new Preset("Paper: back to back first", List.of(1.0, 0.2, 0.2, 0.2)),
            new Preset("Paper: same day first", List.of(0.2, 1.0, 0.2, 0.2)),
            new Preset("Paper: adjacent days first", List.of(0.2, 0.2, 1.0, 0.2)),
            new Preset("Paper: overnight first", List.of(0.2, 0.2, 0.2, 1.0)));

    public Preset {
        weights = List.copyOf(weights);
    }

    /** Sets the importances of the paper's four criteria. */
    public static void setWeights(SolverConfiguration configuration, List<Double> weights) {
        for (int index = 0; index < Criteria.PAPER.size(); index++) {
            Importances.set(configuration, Criteria.PAPER.get(index), weights.get(index));
        }
    }

    /** "1, 0.2, 0.2, 0.2". */
    public static String format(List<Double> weights) {
        return weights.stream().map(weight -> Double.isFinite(weight)
                ? BigDecimal.valueOf(weight).stripTrailingZeros().toPlainString() : weight.toString())
                .collect(Collectors.joining(", "));
    }
}
