package org.respite.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

import org.respite.io.ImportOptions;
import org.respite.io.InputException;
import org.respite.io.TextFiles;
import org.respite.io.TextFiles.Row;

/** Named alternatives, each with a cost for every criterion. */
record CostTable(List<String> criteria, List<String> names, List<double[]> costs) {

    private static final String LAYOUT = "Give a header, then a name and its costs in each row.";

    static CostTable read(Path file) throws InputException {
        List<Row> rows = TextFiles.readTable(file, ImportOptions.defaults());
        if (rows.size() < 2 || rows.get(0).cells().size() < 2) {
            throw new InputException(file, 0, "There is nothing to rank.", LAYOUT);
        }
        List<String> header = rows.get(0).cells();
        CostTable table = new CostTable(header.subList(1, header.size()), new ArrayList<>(), new ArrayList<>());
        for (Row row : rows.subList(1, rows.size())) {
            if (row.cells().size() > header.size()) {
                throw new InputException(file, row.line(), "This row has more cells than the header.", LAYOUT);
            }
            double[] costs = new double[table.criteria.size()];
            for (int column = 0; column < costs.length; column++) {
                costs[column] = cost(file, row, column + 1, header.get(column + 1));
            }
            table.names.add(row.cell(0));
            table.costs.add(costs);
        }
        return table;
    }

    private static double cost(Path file, Row row, int position, String criterion) throws InputException {
        // A comma is a decimal mark unless it could separate thousands.
        String text = row.cell(position).replaceFirst("^(0|\\d+(?!,\\d{3}$)),(\\d+)$", "$1.$2");
        if (!Values.isNumber(text) || Double.parseDouble(text) < 0) {
            throw new InputException(file, row.line(), "The " + criterion + " of " + row.cell(0) + " is "
                    + (text.isEmpty() ? "missing" : "'" + row.cell(position) + "'") + ".",
                    "Give a number of 0 or more, written like 1250.5.");
        }
        return Double.parseDouble(text);
    }

    double largest(int criterion) {
        return costs.stream().mapToDouble(row -> row[criterion]).max().orElse(0);
    }
}
