package org.respite.publish.internal.pdf;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

import org.respite.publish.internal.Publication;
import org.respite.publish.internal.Publication.Listing;
import org.respite.publish.internal.Sitting;
import org.respite.publish.internal.pdf.Pages.Column;

/** Writes the printable timetable: the exams of each day, then an index by code. */
public final class PdfWriter {

    private record Field(String heading, Function<Listing, String> text) {
    }

    private static final Field DAY = new Field("Day", each -> each.sitting().when().shortDay());
    private static final Field TIME = new Field("Time", each -> each.sitting().when().time());
    private static final Field CODE = new Field("Exam", Listing::code);
    private static final Field NAME = new Field(Pages.TITLES, each -> each.sitting().title());
    private static final Field DEPARTMENT = new Field("Department", each -> each.sitting().department());
    private static final Field ROOMS = new Field("Room", each -> String.join("\n", each.sitting().roomNames()));

    private final Publication publication;

    public PdfWriter(Publication publication) {
        this.publication = publication;
    }

    public void write(Printer printer, OutputStream out) throws IOException {
        printer.print(publication.title(), document -> compose(new Pages(document)), out);
    }

    private void compose(Pages pages) throws IOException {
        pages.masthead(publication.edition(), publication.title(), publication.subtitle(), publication.notice());
        List<Field> byDay = present(TIME, CODE, NAME, DEPARTMENT, ROOMS);
        List<Column> columns = columns(pages, byDay, underAllCodes(publication.sittings()));
        for (Map.Entry<String, List<Sitting>> day : publication.byDay().entrySet()) {
            pages.table(day.getKey(), columns, rows(byDay, underAllCodes(day.getValue())));
        }
        if (publication.student().isEmpty()) {
            List<Field> byCode = present(CODE, NAME, DAY, TIME, ROOMS);
            List<Listing> index = publication.index();
            pages.newPage();
            pages.table("Exams by code", columns(pages, byCode, index), rows(byCode, index));
        }
        pages.footers(publication.title(), publication.edition());
    }

    /** Leaves out the columns that would be empty throughout. */
    private List<Field> present(Field... fields) {
        List<Field> present = new ArrayList<>(List.of(fields));
        present.removeIf(field -> field == NAME && !publication.hasTitles()
                || field == DEPARTMENT && !publication.hasDepartments() || field == ROOMS && !publication.hasRooms());
        return present;
    }

    private static List<Listing> underAllCodes(List<Sitting> sittings) {
        return sittings.stream().map(each -> new Listing(String.join("\n", each.codes()), each)).toList();
    }

    private static List<Column> columns(Pages pages, List<Field> fields, List<Listing> listings) throws IOException {
        List<Column> columns = new ArrayList<>();
        for (Field field : fields) {
            columns.add(pages.column(field.heading(), field == CODE, listings.stream().map(field.text()).toList()));
        }
        return pages.fit(columns);
    }

    private static List<List<String>> rows(List<Field> fields, List<Listing> listings) {
        return listings.stream().map(listing -> fields.stream().map(field -> field.text().apply(listing)).toList())
                .toList();
    }
}
