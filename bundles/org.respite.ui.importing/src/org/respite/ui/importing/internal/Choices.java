package org.respite.ui.importing.internal;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

import org.respite.io.Column;
import org.respite.io.DateOrder;
import org.respite.io.ImportOptions;
import org.respite.io.SourcePreview;

/** What the user has said about one source. Whatever they have not touched is left for the importer to work out. */
final class Choices {

    static final int AUTOMATIC = -1;

    List<String> sheets = List.of();
    int headerRow = AUTOMATIC;
    /** Empty for automatic. */
    String encoding = "";
    DateOrder dateOrder = DateOrder.AUTO;
    /** The headers or positions of each role; empty until a column has been changed, and complete from then on. */
    Map<Column, List<String>> columns = Map.of();
    /** Null until a status has been ticked or unticked. */
    List<String> skippedStatuses;

    Choices copy() {
        Choices copy = new Choices();
        copy.sheets = sheets;
        copy.headerRow = headerRow;
        copy.encoding = encoding;
        copy.dateOrder = dateOrder;
        copy.columns = columns;
        copy.skippedStatuses = skippedStatuses;
        return copy;
    }

    void forgetColumns() {
        columns = Map.of();
        skippedStatuses = null;
    }

    /** @param role null for a column that is not to be used */
    void assign(SourcePreview preview, int position, Column role) {
        Map<Integer, Column> roles = new TreeMap<>(preview.columns());
        if (role == null) {
            roles.remove(position);
        } else {
            // A wide table has many columns of exams. Any other role moves to the column that is given it.
            roles.values().removeIf(other -> other == role && role != Column.EXAM && role != Column.TICK);
            roles.put(position, role);
        }
        Map<Column, List<String>> named = new TreeMap<>();
        Column.ofEnrolments().forEach(column -> named.put(column, new ArrayList<>()));
        roles.forEach((at, column) -> named.get(column).add(reference(preview, at)));
        if (role == Column.STATUS || preview.columns().get(position) == Column.STATUS) {
            skippedStatuses = null;
        }
        columns = named;
    }

    ImportOptions toOptions() {
        ImportOptions options = ImportOptions.defaults().withSheets(sheets).withDateOrder(dateOrder)
                .withEncoding(encoding.isEmpty() ? null : Charset.forName(encoding));
        for (Map.Entry<Column, List<String>> column : columns.entrySet()) {
            options = options.withColumn(column.getKey(), column.getValue());
        }
        options = headerRow == AUTOMATIC ? options : options.withHeaderRow(headerRow);
        return skippedStatuses == null ? options : options.withSkippedStatuses(skippedStatuses);
    }

    /** A header still finds its column when the columns come in another order, so a position is the last resort. */
    private static String reference(SourcePreview preview, int position) {
        String header = preview.header().cell(position);
        long alike = preview.header().cells().stream().filter(other -> key(other).equals(key(header))).count();
        return alike == 1 && !key(header).isEmpty() && !header.startsWith("#") ? header : "#" + (position + 1);
    }

    private static String key(String header) {
        return header.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
    }
}
