package org.respite.publish.internal.pdf;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;

import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.destination.PDPageXYZDestination;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.respite.publish.internal.Paper;
import org.respite.publish.internal.pdf.Typesetter.Style;

/** Flows paragraphs and tables down pages. A table that runs over repeats its heading. */
final class Pages implements Closeable {

    static final int INK = 0x1C2530;
    static final int FAINT = 0x566372;
    static final int ACCENT = 0x17566B;
    static final int WARNING = 0xA3231B;

    private static final int BAND = 0xE8F1F4;
    private static final int LINE = 0xD0D7DF;
    private static final float MARGIN = 42;
    private static final float FOOT = 54;
    private static final float LEADING = 1.3f;
    private static final float PADDING = 3;
    private static final float GAP = 10;
    /** A heading is never left at the foot of a page with less than this under it. */
    private static final float SHORTEST_TABLE = 90;
    private static final Style HEADING = new Style(11, true);
    private static final Style SMALL = new Style(7.5f, false);
    private static final float BODY_SIZE = 8.5f;

    record Column(String heading, float width, boolean bold) {
    }

    private final PDDocument document;
    private final Typesetter typesetter;
    private final PDRectangle paper = Paper.isLetter() ? PDRectangle.LETTER : PDRectangle.A4;
    private final float width = paper.getWidth() - 2 * MARGIN;
    private final PDDocumentOutline bookmarks = new PDDocumentOutline();
    private final List<PDPageContentStream> pages = new ArrayList<>();
    private float y;

    Pages(PDDocument document, Typesetter typesetter) throws IOException {
        this.document = document;
        this.typesetter = typesetter;
        document.getDocumentCatalog().setDocumentOutline(bookmarks);
        newPage();
    }

    void newPage() throws IOException {
        PDPage page = new PDPage(paper);
        document.addPage(page);
        pages.add(new PDPageContentStream(document, page));
        y = paper.getHeight() - MARGIN;
    }

    void paragraph(String text, Style style, int colour) throws IOException {
        for (String line : typesetter.lines(text, style, width)) {
            if (y - style.size() * LEADING < FOOT) {
                newPage();
            }
            text(line, style, colour, MARGIN);
            y -= style.size() * LEADING;
        }
        y -= PADDING;
    }

    /** A column wide enough for its heading and for any of the texts on one line. */
    Column column(String heading, boolean bold, List<String> texts) throws IOException {
        Style style = new Style(BODY_SIZE, bold);
        float widest = typesetter.width(heading, SMALL);
        for (String text : new HashSet<>(texts)) {
            for (String line : typesetter.lines(text, style, width)) {
                widest = Math.max(widest, typesetter.width(line, style));
            }
        }
        return new Column(heading, widest + 2 * PADDING + GAP / 2, bold);
    }

    /** Narrows the widest columns until all fit the page, or else spaces them out a little. */
    List<Column> fit(List<Column> columns) {
        List<Float> wanted = columns.stream().map(Column::width).sorted().toList();
        float left = width;
        int served = 0;
        while (served < wanted.size() && wanted.get(served) <= left / (wanted.size() - served)) {
            left -= wanted.get(served++);
        }
        boolean roomy = served == wanted.size();
        float cap = roomy ? width : left / (wanted.size() - served);
        float extra = roomy ? Math.min(left / served, 4 * GAP) : 0;
        return columns.stream()
                .map(column -> new Column(column.heading(), Math.min(column.width(), cap) + extra, column.bold()))
                .toList();
    }

    void table(String heading, List<Column> columns, List<List<String>> rows) throws IOException {
        y -= GAP;
        if (y - SHORTEST_TABLE < FOOT) {
            newPage();
        }
        bookmark(heading);
        tableHead(heading, columns);
        for (List<String> row : rows) {
            List<List<String>> cells = new ArrayList<>();
            for (int index = 0; index < columns.size(); index++) {
                Column column = columns.get(index);
                cells.add(typesetter.lines(row.get(index), style(column), column.width() - 2 * PADDING));
            }
            row(heading, columns, cells);
        }
    }

    /** A row stays on one page unless it is taller than a page. */
    private void row(String heading, List<Column> columns, List<List<String>> cells) throws IOException {
        int lines = Math.max(1, cells.stream().mapToInt(List::size).max().orElse(1));
        float lineHeight = BODY_SIZE * LEADING;
        for (int line = 0; line < lines; line++) {
            float needed = line == 0 && lines * lineHeight < paper.getHeight() / 2 ? lines * lineHeight : lineHeight;
            if (y - needed - 2 * PADDING < FOOT) {
                newPage();
                tableHead(heading + " (continued)", columns);
            }
            y -= line == 0 ? PADDING : 0;
            float x = MARGIN + PADDING;
            for (int index = 0; index < columns.size(); index++) {
                if (line < cells.get(index).size()) {
                    text(cells.get(index).get(line), style(columns.get(index)), INK, x);
                }
                x += columns.get(index).width();
            }
            y -= lineHeight;
        }
        y -= PADDING / 2;
        box(LINE, 0.4f);
    }

    private void tableHead(String heading, List<Column> columns) throws IOException {
        box(BAND, HEADING.size() * LEADING + 2 * PADDING);
        y -= PADDING;
        text(heading, HEADING, ACCENT, MARGIN + PADDING);
        y -= HEADING.size() * LEADING + 2 * PADDING;
        float x = MARGIN + PADDING;
        for (Column column : columns) {
            text(column.heading(), SMALL, FAINT, x);
            x += column.width();
        }
        y -= SMALL.size() * LEADING + PADDING / 2;
        box(FAINT, 0.5f);
    }

    /** Ends every page with a line of text and its number. */
    void footers(String text) throws IOException {
        List<String> lines = typesetter.lines(text, SMALL, width * 0.8f);
        for (int index = 0; index < pages.size(); index++) {
            PDPageContentStream page = pages.get(index);
            String number = "Page " + (index + 1) + " of " + pages.size();
            fillWith(page, FAINT);
            if (!lines.isEmpty()) {
                typesetter.draw(page, lines.get(0) + (lines.size() > 1 ? "…" : ""), SMALL, MARGIN, MARGIN - GAP);
            }
            typesetter.draw(page, number, SMALL, MARGIN + width - typesetter.width(number, SMALL), MARGIN - GAP);
        }
    }

    private void bookmark(String title) {
        PDPageXYZDestination place = new PDPageXYZDestination();
        place.setPage(document.getPage(pages.size() - 1));
        place.setTop(Math.round(y + GAP));
        PDOutlineItem item = new PDOutlineItem();
        item.setTitle(title);
        item.setDestination(place);
        bookmarks.addLast(item);
    }

    private static Style style(Column column) {
        return new Style(BODY_SIZE, column.bold());
    }

    private void text(String line, Style style, int colour, float x) throws IOException {
        fillWith(page(), colour);
        typesetter.draw(page(), line, style, x, y - style.size());
    }

    private void box(int colour, float height) throws IOException {
        fillWith(page(), colour);
        page().addRect(MARGIN, y - height, width, height);
        page().fill();
    }

    private static void fillWith(PDPageContentStream page, int rgb) throws IOException {
        page.setNonStrokingColor((rgb >> 16) / 255f, (rgb >> 8 & 0xFF) / 255f, (rgb & 0xFF) / 255f);
    }

    private PDPageContentStream page() {
        return pages.get(pages.size() - 1);
    }

    @Override
    public void close() throws IOException {
        for (PDPageContentStream page : pages) {
            page.close();
        }
    }
}
