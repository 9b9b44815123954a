package org.respite.io;

import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

import org.respite.io.internal.table.FormulaGuard;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;

/** Writes tables as CSV in which every cell stays text when a spreadsheet opens it. */
public final class CsvFiles {

    private CsvFiles() {
    }

    /** Writes atomically. */
    public static void write(Path file, Stream<List<String>> rows) throws InputException {
        AtomicFiles.write(file, out -> write(out, rows));
    }

    public static void write(OutputStream out, Stream<List<String>> rows) throws IOException {
        StringWriter text = new StringWriter();
        try (CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(text)) {
            rows.forEachOrdered(row -> csv.writeRecord(row.stream().map(FormulaGuard::guard).toList()));
        }
        // Spreadsheets need the byte-order mark to show accents. Without accents it would only trouble scripts.
        String mark = text.toString().chars().allMatch(c -> c < 128) ? "" : "\uFEFF";
        out.write((mark + text).getBytes(StandardCharsets.UTF_8));
    }
}
