package org.respite.publish.internal.pack;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

import org.respite.core.Words;
import org.respite.core.seating.Seat;
import org.respite.core.seating.Sitting;
import org.respite.publish.internal.pdf.Document;
import org.respite.publish.internal.pdf.Pages;
import org.respite.publish.internal.pdf.Pages.Column;

/** For students to sign, in the order in which an invigilator walks the rows. Each paper has sheets of its own. */
final class AttendanceSheet {

    private static final float SIZE = 9;
    private static final float ROOM_TO_SIGN = 4;
    private static final float SIGNATURE_WIDTH = 190;

    private AttendanceSheet() {
    }

    static void compose(Material material, Document document, Sitting sitting, boolean ofMainRooms)
            throws IOException {
        for (Map.Entry<Integer, List<Seat>> paper : material.byExam(material.seats(sitting, ofMainRooms)).entrySet()) {
            List<Seat> seats = paper.getValue();
            Pages pages = new Pages(document);
            pages.bookmark(material.room(sitting.room()) + ": " + material.exam(paper.getKey()).code());
            material.head(pages, material.room(sitting.room()),
                    "Attendance sheet · " + material.start(sitting.slot()), false);
            pages.strip(2 * ROOM_TO_SIGN);
            pages.paragraph("Expected: " + Words.number(seats.size()) + "     Present: ______     Scripts: ______     "
                    + "Invigilator: ________________________", Pages.TEXT, Pages.INK);
            pages.setRows(SIZE, ROOM_TO_SIGN);
            table(material, pages, paper.getKey(), seats);
            material.foot(pages, sitting);
        }
    }

    private static void table(Material material, Pages pages, int exam, List<Seat> seats) throws IOException {
        boolean named = seats.stream().anyMatch(seat -> !material.student(seat).name().isEmpty());
        List<String> headings = named ? List.of("Seat", "Student", "Name") : List.of("Seat", "Student");
        List<List<String>> rows = seats.stream().map(seat -> List.of(Material.number(seat),
                material.plan().candidate(seat), named ? material.student(seat).name() : "", "")).toList();
        List<Column> columns = new ArrayList<>();
        for (String heading : headings) {
            int index = columns.size();
            columns.add(pages.column(heading, index == 0, rows.stream().map(row -> row.get(index)).toList()));
        }
        float left = pages.width() - (float) columns.stream().mapToDouble(Column::width).sum();
        columns.add(new Column("Signature", Math.max(SIGNATURE_WIDTH, left - SIGNATURE_WIDTH / 4), false));
        pages.table(material.paper(exam), pages.fit(columns), rows);
    }
}
