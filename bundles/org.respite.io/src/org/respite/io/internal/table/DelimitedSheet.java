package org.respite.io.internal.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.respite.io.ImportOptions;
import org.respite.io.InputException;
import org.respite.io.TextFiles.Row;
import org.respite.io.internal.text.BadValue;
import org.respite.io.internal.text.TextFile;
import org.respite.io.internal.text.Words;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;

/** CSV and its relatives. */
final class DelimitedSheet extends Sheet {

    private static final String USUAL_DELIMITERS = ",\t;|";
    private static final Pattern STATED_DELIMITER = Pattern.compile("(?i) *\"?sep=([^\"]|\\\\t)\"?[,; \t]*");
    private static final int ROWS_JUDGED = 50;

    private final TextFile text;
    private final char delimiter;
    private final boolean hasSepLine;

    private DelimitedSheet(TextFile text, char delimiter, boolean hasSepLine) {
        super(text.file(), "");
        this.text = text;
        this.delimiter = delimiter;
        this.hasSepLine = hasSepLine;
    }

    /** The option decides the delimiter, then a sep= line, then the rows themselves. */
    static Sheet of(TextFile text, ImportOptions options) throws InputException {
        Matcher stated;
        try (BufferedReader reader = text.open()) {
            stated = STATED_DELIMITER.matcher(String.valueOf(reader.readLine()));
        } catch (IOException e) {
            throw InputException.unreadable(text.file(), e);
        }
        boolean hasSepLine = stated.matches();
        if (options.delimiter().isPresent() || hasSepLine) {
            char delimiter = options.delimiter().orElseGet(() -> stated.group(1).replace("\\t", "\t").charAt(0));
            if ("\"\r\n".indexOf(delimiter) >= 0) {
                throw new InputException(text.file(), 0, "A quotation mark or a line break cannot part cells.",
                        "Choose another delimiter (--delimiter).");
            }
            return new DelimitedSheet(text, delimiter, hasSepLine);
        }
        DelimitedSheet best = new DelimitedSheet(text, ',', false);
        int bestFit = -1;
        for (char delimiter : USUAL_DELIMITERS.toCharArray()) {
            DelimitedSheet candidate = new DelimitedSheet(text, delimiter, false);
            int fit = candidate.fit();
            if (fit > bestFit) {
                best = candidate;
                bestFit = fit;
            }
        }
        return best;
    }

    @Override
    public void read(RowReader reader) throws InputException {
        int line = 0;
        try (BufferedReader in = text.open(); CsvReader<CsvRecord> csv = parser().ofCsvRecord(in)) {
            for (CsvRecord record : csv) {
                line = (int) record.getStartingLineNumber();
                List<String> cells = new ArrayList<>(record.getFieldCount());
                for (int at = 0; at < record.getFieldCount(); at++) {
                    cells.add(FormulaGuard.unguard(Words.trim(record.getField(at))));
                }
                if (!(hasSepLine && line == 1) && !offer(reader, line, cells)) {
                    return;
                }
            }
        } catch (CsvParseException e) {
            Matcher place = Pattern.compile("line (\\d{1,9})").matcher(String.valueOf(e.getMessage()));
            throw error(place.find() ? Integer.parseInt(place.group(1)) : line + 1,
                    new BadValue("This row cannot be divided into cells; most likely a quotation mark has no partner.",
                            "Close or remove the quotation mark. Inside a quoted cell, write it twice."));
        } catch (IOException e) {
            throw InputException.unreadable(file(), e);
        } catch (UncheckedIOException e) {
            throw InputException.unreadable(file(), e.getCause());
        }
    }

    private CsvReader.CsvReaderBuilder parser() {
        return CsvReader.builder().fieldSeparator(delimiter).extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE).allowUnclosedQuote(false)
                .trimWhitespacesAroundQuotes(true);
    }

    /**
     * How well this delimiter explains the first rows. Known headers count for most, since a list within a cell can
     * make the wrong delimiter look as regular as the right one.
     */
    private int fit() {
        List<Row> rows = new ArrayList<>();
        boolean parsed = true;
        try {
            read(row -> rows.add(row) && rows.size() < ROWS_JUDGED);
        } catch (InputException e) {
            parsed = false;
        }
        int headers = 0;
        Map<Integer, Integer> rowsOfWidth = new HashMap<>(Map.of(0, 0));
        for (Row row : rows) {
            if (row.cells().size() > 1) {
                rowsOfWidth.merge(row.cells().size(), 1, Integer::sum);
                headers = Math.max(headers, (int) row.cells().stream().filter(Kind::isAnyHeader).count());
            }
        }
        int divided = rowsOfWidth.values().stream().mapToInt(Integer::intValue).sum();
        return (headers > 1 ? 1000 * headers : 0) + (parsed ? divided + Collections.max(rowsOfWidth.values()) : 0);
    }
}
