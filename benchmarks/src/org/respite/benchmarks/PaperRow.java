package org.respite.benchmarks;

import java.io.IOException;
import java.util.List;
import java.util.Map;

import org.respite.solver.criteria.Scores;

/** One result of Pais and Amaral, in Respite's order of the measures. */
public record PaperRow(String instance, List<Double> weights, Scores scores, boolean suspect) {

    public static List<PaperRow> of(Instance instance, Options options) throws IOException {
        return Instance.rows(options.shared("data/paper-results.csv")).stream()
                .filter(row -> row.get("instance").equals(instance.name())).map(PaperRow::parse).toList();
    }

    private static PaperRow parse(Map<String, String> row) {
        List<Double> weights = List.of("wBackToBack", "wSameDay", "wAdjacentDays", "wOvernight").stream()
                .map(key -> Double.valueOf(row.get(key))).toList();
        Scores scores = Scored.ofPaper(criterion -> Long.parseLong(row.get(criterion.key())));
        return new PaperRow(row.get("instance"), weights, scores, "yes".equals(row.get("suspect")));
    }
}
