package org.respite.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

import org.respite.io.internal.table.Sheet;
import org.respite.io.internal.table.Source;
import org.respite.io.internal.text.Notes;
import org.respite.io.internal.text.TextFile;

/** Small files of text or rows, decoded as every import decodes them. */
public final class TextFiles {

    /** The trimmed cells of a row, without the empty ones at its end. Lines count from 1. */
    public record Row(int line, List<String> cells) {

        /** The cell at a position from 0; empty when the row has none there. */
        public String cell(int position) {
            return position >= 0 && position < cells.size() ? cells.get(position) : "";
        }
    }

    private TextFiles() {
    }

    /** The text of a file in any usual encoding, with no byte-order mark, and with lines that end in \n. */
    public static String readString(Path file) throws InputException {
        StringBuilder text = new StringBuilder();
        TextFile.of(file, ImportOptions.defaults(), new Notes())
                .forEachLine((number, line) -> text.append(line).append('\n'));
        return text.toString();
    }

    /** The rows that hold something, of delimited text or of the first sheet of a workbook. */
    public static List<Row> readTable(Path file, ImportOptions options) throws InputException {
        try (Source source = Source.ofFile(file, options, new Notes())) {
            List<Row> rows = new ArrayList<>();
            Sheet sheet = source.visibleSheets().stream().findFirst().orElse(source.sheets().get(0));
            sheet.read(rows::add);
            return rows;
        }
    }
}
