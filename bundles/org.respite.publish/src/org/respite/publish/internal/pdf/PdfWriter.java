package org.respite.publish.internal.pdf;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;

import org.apache.pdfbox.pdmodel.PDDocument;
import org.eclipse.jdt.annotation.Nullable;
import org.respite.publish.internal.Publication;
import org.respite.publish.internal.Publication.Listing;
import org.respite.publish.internal.Sitting;
import org.respite.publish.internal.pdf.Pages.Column;
import org.respite.publish.internal.pdf.Typesetter.Style;

/** Writes the printable timetable: the exams of each day, then an index by code. */
public final class PdfWriter {

    private static final Style TITLE = new Style(16, true);
    private static final Style SUBTITLE = new Style(9.5f, false);
    private static final Style NOTICE = new Style(9.5f, true);
    private static final int MISSING_SHOWN = 8;

    static {
        // FontBox remarks on every quirk of every installed font that it reads. None of that concerns the user.
        System.getProperties().putIfAbsent("org.slf4j.simpleLogger.log.org.apache.fontbox", "off");
    }

    private record Field(String heading, Function<Listing, String> text) {
    }

    private static final Field DAY = new Field("Day", each -> each.sitting().when().shortDay());
    private static final Field TIME = new Field("Time", each -> each.sitting().when().time());
    private static final Field CODE = new Field("Exam", Listing::code);
    private static final Field NAME = new Field("Title", each -> each.sitting().title());
    private static final Field DEPARTMENT = new Field("Department", each -> each.sitting().department());
    private static final Field ROOMS = new Field("Room", each -> String.join("\n", each.sitting().roomNames()));

    private final Publication publication;
    private final Consumer<String> warnings;
    private final @Nullable List<File> fallbackFonts;

    public PdfWriter(Publication publication, Consumer<String> warnings) {
        this(publication, warnings, null);
    }

    /** @param fallbackFonts the files to take missing characters from; null for the computer's fonts */
    PdfWriter(Publication publication, Consumer<String> warnings, @Nullable List<File> fallbackFonts) {
        this.publication = publication;
        this.warnings = warnings;
        this.fallbackFonts = fallbackFonts;
    }

    public void write(OutputStream out) throws IOException {
        try (PDDocument document = new PDDocument();
                SystemFonts fallback = new SystemFonts(document, fallbackFonts);
                Typesetter typesetter = new Typesetter(document, fallback)) {
            document.getDocumentInformation().setTitle(publication.title());
            document.getDocumentInformation().setCreator("Respite");
            try (Pages pages = new Pages(document, typesetter)) {
                compose(pages);
            }
            document.save(out);
            warnOf(typesetter.missing());
        }
    }

    private void compose(Pages pages) throws IOException {
        pages.paragraph(publication.title(), TITLE, Pages.ACCENT);
        pages.paragraph(publication.subtitle(), SUBTITLE, Pages.FAINT);
        if (!publication.notice().isEmpty()) {
            pages.paragraph(publication.notice(), NOTICE, Pages.WARNING);
        }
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
        pages.footers(publication.title());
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

    private void warnOf(SortedSet<Integer> missing) {
        if (!missing.isEmpty()) {
            String sample = missing.stream().limit(MISSING_SHOWN).map(Character::toString)
                    .collect(Collectors.joining(" "));
            warnings.accept("No font on this computer has " + sample + (missing.size() > MISSING_SHOWN ? " …" : "")
                    + ", so the PDF shows a replacement mark there. Install a font for that script, such as Noto Sans,"
                    + " and export again.");
        }
    }
}
