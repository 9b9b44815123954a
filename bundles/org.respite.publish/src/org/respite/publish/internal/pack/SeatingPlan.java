package org.respite.publish.internal.pack;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

import org.respite.core.Words;
import org.respite.core.seating.RoomLayout;
import org.respite.core.seating.Seat;
import org.respite.core.seating.Sitting;
import org.respite.publish.internal.pdf.Document;
import org.respite.publish.internal.pdf.Pages;
import org.respite.publish.internal.pdf.Pages.Strip;
import org.respite.publish.internal.pdf.Style;
import org.respite.publish.internal.pdf.Tag;

/** A room as seen from above, with the front at the top. Each paper has a letter as well as a colour. */
final class SeatingPlan {

    private static final int[] COLOURS = {
        0xCFE5F5, 0xFBE3BF, 0xD3EDD0, 0xF3D5E6, 0xE1DAF5, 0xFAF3B8, 0xCDEDEA, 0xE8DCCB,
    };
    private static final int PAPER = 0xFFFFFF;
    private static final int SHADED = 0xE4E7EB;
    private static final int LETTERS = 26;
    private static final int MOST_COLUMNS_UPRIGHT = 12;
    /** A wider room goes on in another block below, since its ids would be too small to read. */
    private static final int MOST_COLUMNS = 20;
    private static final float WIDEST = 84;
    private static final float HEIGHT = 26;
    private static final float GAP = 2;
    private static final float KEY_HEIGHT = 15;
    private static final float KEY_WIDTH = 22;
    private static final Style NUMBER = new Style(8, true);
    private static final Style ID = new Style(7.5f, false);

    private final Material material;
    private final Document document;
    private final Sitting sitting;
    private final RoomLayout layout;
    private final Pages pages;
    private final Map<Integer, List<Seat>> byExam;
    private final List<Integer> exams;
    private final Map<Integer, Seat> byNumber = new HashMap<>();

    private SeatingPlan(Material material, Document document, Sitting sitting) {
        this.material = material;
        this.document = document;
        this.sitting = sitting;
        layout = RoomLayout.of(material.session().rooms().get(sitting.room()));
        pages = new Pages(document, layout.columns() > MOST_COLUMNS_UPRIGHT);
        byExam = material.byExam(material.seats(sitting, true));
        exams = List.copyOf(byExam.keySet());
        sitting.seats().forEach(seat -> byNumber.put(seat.number(), seat));
    }

    static void compose(Material material, Document document, Sitting sitting) throws IOException {
        new SeatingPlan(material, document, sitting).compose();
    }

    private void compose() throws IOException {
        material.head(pages, "Seating plan", sitting, false);
        for (int exam : exams) {
            Strip strip = pages.strip(KEY_HEIGHT);
            float bottom = strip.top() - KEY_HEIGHT + GAP;
            Tag tag = document.root().add("P");
            strip.canvas().box(colour(exam), strip.left(), bottom, KEY_WIDTH, KEY_HEIGHT - GAP);
            write(strip, tag, letter(exam), NUMBER, strip.left() + 2 * GAP, bottom + 2 * GAP, KEY_WIDTH - 2 * GAP);
            write(strip, tag, material.paper(exam) + " · " + material.standardTime(exam) + " · "
                    + Words.count(byExam.getOrDefault(exam, List.of()).size(), "student"), Pages.TEXT,
                    strip.left() + KEY_WIDTH + 3 * GAP, bottom + 2 * GAP, pages.width() - KEY_WIDTH - 3 * GAP);
        }
        int blocks = (layout.columns() + MOST_COLUMNS - 1) / MOST_COLUMNS;
        int across = (layout.columns() + blocks - 1) / blocks;
        for (int first = 0; first < layout.columns(); first += across) {
            block(first, Math.min(layout.columns(), first + across), Math.min(WIDEST, pages.width() / across));
        }
        material.foot(pages, sitting);
    }

    /** Empty rows at the back are drawn only as far as the page has room. */
    private void block(int firstColumn, int endColumn, float width) throws IOException {
        if (pages.heightLeft() < 4 * HEIGHT) {
            pages.newPage();
        }
        pages.strip(3 * GAP);
        pages.paragraph("Front of the room, with seat 1 nearest the door" + (endColumn - firstColumn == layout.columns()
                ? "" : ": places " + (firstColumn + 1) + " to " + endColumn + " of each row"),
                Pages.STRONG, Pages.FAINT);
        int lastUsed = layout.row(sitting.seats().get(sitting.seats().size() - 1).number());
        Tag table = document.root().add("Table");
        int row = 0;
        for (; row <= lastUsed || row < layout.rows() && pages.heightLeft() >= 2 * HEIGHT; row++) {
            if (pages.heightLeft() < HEIGHT) {
                pages.newPage();
                pages.paragraph(sitting.label(material.session()) + ": from row " + (row + 1) + " to the back",
                        Pages.STRONG, Pages.FAINT);
            }
            Strip strip = pages.strip(HEIGHT);
            Tag line = table.add("TR");
            for (int column = firstColumn; column < endColumn; column++) {
                int number = row * layout.columns() + column + 1;
                if (number <= layout.size()) {
                    desk(strip, line.add("TD"), number, strip.left() + (column - firstColumn) * width, width - GAP);
                }
            }
        }
        if (row < layout.rows()) {
            pages.paragraph("The other rows are empty.", Pages.TEXT, Pages.FAINT);
        }
    }

    private void desk(Strip strip, Tag tag, int number, float x, float width) throws IOException {
        Optional<Seat> taken = Optional.ofNullable(byNumber.get(number));
        Optional<Seat> shown = taken.filter(material.main()::includes);
        boolean free = taken.isEmpty() && layout.isUsable(number);
        float y = strip.top() - HEIGHT + GAP;
        strip.canvas().box(Pages.LINE, x, y, width, HEIGHT - GAP);
        strip.canvas().box(shown.map(seat -> colour(seat.exam())).orElse(free ? PAPER : SHADED), x + 0.5f, y + 0.5f,
                width - 1, HEIGHT - GAP - 1);
        write(strip, tag, number + shown.filter(seat -> exams.size() > 1).map(seat -> " " + letter(seat.exam()))
                .orElse(""), NUMBER, x + GAP, y + HEIGHT / 2 + 1, width - 2 * GAP);
        write(strip, tag, shown.map(material.plan()::candidate).orElse(free ? "" : taken.isPresent() ? "in use"
                : "blocked"), ID, x + GAP, y + 2 * GAP, width - 2 * GAP);
    }

    private void write(Strip strip, Tag tag, String text, Style style, float x, float y, float width)
            throws IOException {
        strip.canvas().text(tag, document.squeezed(text, style, width), Pages.INK, x, y);
    }

    private int colour(int exam) {
        return COLOURS[exams.indexOf(exam) % COLOURS.length];
    }

    private String letter(int exam) {
        int index = exams.indexOf(exam);
        return Character.toString('A' + index % LETTERS) + (index < LETTERS ? "" : index / LETTERS + 1);
    }
}
