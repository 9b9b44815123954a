package org.respite.publish.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.IntStream;

import org.dhatim.fastexcel.Workbook;
import org.respite.publish.internal.Sheet.Column;

/** A workbook of one sheet of text under a row of headings, which is what a mail merge reads. */
public final class TextWorkbook {

    private TextWorkbook() {
    }

    public static void write(OutputStream out, String name, Edition edition, List<String> headings,
            List<List<String>> rows) throws IOException {
        Workbook workbook = new Workbook(out, "Respite", "1.0");
        Sheet.write(workbook.newWorksheet(name), edition, IntStream.range(0, headings.size())
                .mapToObj(at -> new Column<List<String>>(headings.get(at), row -> new Sheet.Text(row.get(at))))
                .toList(), rows, row -> "");
        workbook.finish();
    }
}
