package org.respite.io.internal.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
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
import org.respite.io.internal.columns.Schema;
import org.respite.io.internal.columns.Shapes;
import org.respite.io.internal.text.BadValue;
import org.respite.io.internal.text.TextFile;
import org.respite.io.internal.text.Words;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;

/** CSV and its relatives. */
final class DelimitedSheet extends Sheet {

    @FunctionalInterface
    private interface Text {
        BufferedReader open() throws IOException;
    }

    private enum Style {
        PLAIN,
        /** A run of delimiters is one, as where spaces line up the columns. */
        ALIGNED,
        /** A colon parts the first cell from the rest, as in "MATH101: 001, 002". */
        KEYED
    }

    private static final Pattern KEY = Pattern.compile("([^:\\s]*\\d[^:\\s]*|\\p{L}+ \\d+\\p{L}?) ?: +(\\S.*)");
    private static final String USUAL_DELIMITERS = ",\t;|";
    private static final Pattern STATED_DELIMITER = Pattern.compile("(?i) *\"?sep=([^\"]|\\\\t)\"?[,; \t]*");
    private static final int ROWS_JUDGED = 50;

    private final Text text;
    private final char delimiter;
    private final boolean hasSepLine;
    private final Style style;

    private DelimitedSheet(Path file, Text text, char delimiter, boolean hasSepLine) {
        this(file, text, delimiter, hasSepLine, Style.PLAIN);
    }

    private DelimitedSheet(Path file, Text text, char delimiter, boolean hasSepLine, Style style) {
        super(file, "");
        this.text = text;
        this.delimiter = delimiter;
        this.hasSepLine = hasSepLine;
        this.style = style;
    }

    static Sheet of(TextFile text, ImportOptions options) throws InputException {
        DelimitedSheet sheet = of(text.file(), text::open, options);
        if (sheet.head().size() > 1 && sheet.head().stream().allMatch(row -> KEY.matcher(row.cell(0)).matches())) {
            return new DelimitedSheet(text.file(), text::open, sheet.delimiter, sheet.hasSepLine, Style.KEYED);
        }
        return options.delimiter().isEmpty() && isSpaced(sheet.head())
                ? new DelimitedSheet(text.file(), text::open, ' ', false, Style.ALIGNED) : sheet;
    }

    /** Whatever a spreadsheet copies has tabs between its cells. */
    static Sheet ofPasted(String text, ImportOptions options) throws InputException {
        return of(Path.of("Pasted text"), () -> new BufferedReader(new StringReader(text)),
                text.indexOf('\t') >= 0 ? options.withDelimiter('\t') : options);
    }

    /** The option decides the delimiter, then a sep= line, then the rows themselves. */
    private static DelimitedSheet of(Path file, Text text, ImportOptions options) throws InputException {
        Matcher stated;
        try (BufferedReader reader = text.open()) {
            stated = STATED_DELIMITER.matcher(String.valueOf(reader.readLine()));
        } catch (IOException e) {
            throw InputException.unreadable(file, e);
        }
        boolean hasSepLine = stated.matches();
        if (options.delimiter().isPresent() || hasSepLine) {
            char delimiter = options.delimiter().orElseGet(() -> stated.group(1).replace("\\t", "\t").charAt(0));
            if ("\"\r\n".indexOf(delimiter) >= 0) {
                throw new InputException(file, 0, "A quotation mark or a line break cannot part cells.",
                        "Choose another delimiter (--delimiter).");
            }
            return new DelimitedSheet(file, text, delimiter, hasSepLine);
        }
        DelimitedSheet best = new DelimitedSheet(file, text, ',', false);
        int bestFit = -1;
        for (char delimiter : USUAL_DELIMITERS.toCharArray()) {
            DelimitedSheet candidate = new DelimitedSheet(file, text, delimiter, false);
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
                if (style == Style.ALIGNED) {
                    cells.removeIf(String::isEmpty);
                } else if (style == Style.KEYED) {
                    partKey(cells);
                }
                if (!(hasSepLine && line == 1) && !offer(reader, line, cells)) {
                    return;
                }
            }
        } catch (CsvParseException e) {
            Matcher place = Pattern.compile("line (\\d{1,9})").matcher(String.valueOf(e.getMessage()));
            throw error(place.find() ? Integer.parseInt(place.group(1)) : line + 1, faultOf(e));
        } catch (IOException e) {
            throw InputException.unreadable(file(), e);
        } catch (UncheckedIOException e) {
            throw InputException.unreadable(file(), e.getCause());
        }
    }

    private static void partKey(List<String> cells) {
        Matcher keyed = KEY.matcher(cells.get(0));
        if (keyed.matches()) {
            cells.set(0, keyed.group(2));
            cells.add(0, keyed.group(1));
        }
    }

    /** Whether each line is as many codes as the next, with only spaces between them. The first may be a header. */
    private static boolean isSpaced(List<Row> lines) {
        if (lines.stream().anyMatch(line -> line.cells().size() > 1)) {
            return false;
        }
        List<List<String>> words = lines.stream().map(line -> List.of(line.cell(0).split(" +"))).toList();
        return words.size() > 1 && words.get(0).size() > 1 && words.stream().skip(1).allMatch(
                line -> line.size() == words.get(0).size() && line.stream().allMatch(Shapes::hasDigit));
    }

    /** The library says only in words which of its limits was passed. */
    private static BadValue faultOf(CsvParseException e) {
        if (String.valueOf(e.getMessage()).endsWith(" fields")) {
            return new BadValue("This row has more than 16,384 cells, which is the most that Respite reads.",
                    "Give the enrolments with a row for each.");
        }
        return new BadValue("This row cannot be divided into cells; most likely a quotation mark has no partner.",
                "Close or remove the quotation mark. Inside a quoted cell, write it twice.");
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
                headers = Math.max(headers, (int) row.cells().stream().filter(Schema::isAnyHeader).count());
            }
        }
        int divided = rowsOfWidth.values().stream().mapToInt(Integer::intValue).sum();
        return (headers > 1 ? 1000 * headers : 0) + (parsed ? divided + Collections.max(rowsOfWidth.values()) : 0);
    }
}
