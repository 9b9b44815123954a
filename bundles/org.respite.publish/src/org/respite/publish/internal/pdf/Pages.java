package org.respite.publish.internal.pdf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;

import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.respite.publish.internal.Edition;
import org.respite.publish.internal.Logo;
import org.respite.publish.internal.Paper;

import com.ibm.icu.text.Bidi;

/** Flows paragraphs and tables down pages. A table that runs over repeats its heading. */
public final class Pages {

    public static final int INK = 0x1C2530;
    public static final int FAINT = 0x566372;
    public static final int ACCENT = 0x17566B;
    public static final int WARNING = 0xA3231B;
    public static final int LINE = 0xD0D7DF;
    public static final Style TEXT = new Style(9.5f, false);
    public static final Style STRONG = new Style(9.5f, true);

    /** The heading of a column of exams' titles, which are in the edition's language. */
    public static final String TITLES = "Title";

    private static final int BAND = 0xE8F1F4;
    private static final float MARGIN = 42;
    private static final float FOOT = 54;
    private static final float LEADING = 1.3f;
    private static final float PADDING = 3;
    private static final float GAP = 10;
    /** A heading is never left at the foot of a page with less than this under it. */
    private static final float SHORTEST_TABLE = 90;
    /** Entries side by side in a single row are read as one. */
    private static final int FEWEST_DOWN = 4;
    private static final float LOGO_HEIGHT = 48;
    private static final float LOGO_WIDTH = 140;
    private static final Style TITLE = new Style(16, true);
    private static final Style SUBTITLE = new Style(11, false);
    private static final Style HEADING = new Style(11, true);
    private static final Style SMALL = new Style(7.5f, false);
    private static final float BODY_SIZE = 8.5f;

    public record Column(String heading, float width, boolean bold) {
    }

    /** A strip of the full width, to draw in freely. */
    public record Strip(Canvas canvas, float left, float top) {
    }

    private final Document document;
    private final PDRectangle paper;
    private final float width;
    private final List<Canvas> pages = new ArrayList<>();
    private float y;
    private float bodySize = BODY_SIZE;
    private float rowPadding;
    private boolean bookmarksTables = true;
    private String language = "";

    /** Starts a new page of the document. Each run of pages is numbered by itself. */
    public Pages(Document document) {
        this(document, false);
    }

    public Pages(Document document, boolean landscape) {
        this.document = document;
        paper = landscape ? new PDRectangle(paper().getHeight(), paper().getWidth()) : paper();
        width = paper.getWidth() - 2 * MARGIN;
        newPage();
    }

    /** Upright. */
    public static PDRectangle paper() {
        return Paper.isLetter() ? PDRectangle.LETTER : PDRectangle.A4;
    }

    public float width() {
        return width;
    }

    /** On this page. */
    public float heightLeft() {
        return y - FOOT;
    }

    /** On a new page if this one has too little left. */
    public Strip strip(float height) {
        if (height > heightLeft()) {
            newPage();
        }
        Strip strip = new Strip(page(), MARGIN, y);
        y -= height;
        return strip;
    }

    /** Gives this run of pages one bookmark, in place of one for each table. */
    public void bookmark(String title) {
        document.bookmark(title, page(), y + GAP);
        bookmarksTables = false;
    }

    /** For the tables that follow: the size of their text, and more space above and below it, as for a signature. */
    public void setRows(float size, float padding) {
        bodySize = size;
        rowPadding = padding;
    }

    public void newPage() {
        pages.add(document.addPage(paper));
        y = paper.getHeight() - MARGIN;
    }

    /** Opens a document: who issues it, what it is, its edition, any warning and the institution's notes. */
    public void masthead(Edition edition, String title, String subtitle, String notice) throws IOException {
        language = edition.language();
        float room = width;
        float belowLogo = y;
        Canvas first = page();
        if (edition.logo().isPresent()) {
            Logo logo = edition.logo().get();
            float scale = Math.min(LOGO_WIDTH / logo.width(), LOGO_HEIGHT / logo.height());
            room -= scale * logo.width();
            belowLogo -= scale * logo.height();
            first.logo(document.root().add("Figure").describedAs(edition.logoText()), logo, MARGIN + room, belowLogo,
                    scale * logo.width(), scale * logo.height());
            room -= GAP;
        }
        paragraph("P", edition.institution(), language, STRONG, FAINT, room);
        paragraph("H1", title, "", TITLE, ACCENT, room);
        paragraph("P", subtitle, "", SUBTITLE, INK, room);
        paragraph("P", edition.label(), "", TEXT, FAINT, room);
        y = page() == first ? Math.min(y, belowLogo - PADDING) : y;
        paragraph(notice, STRONG, WARNING);
        for (String note : edition.notes().lines().toList()) {
            paragraph("P", note, language, TEXT, INK, width);
        }
    }

    public void paragraph(String text, Style style, int colour) throws IOException {
        paragraph("P", text, "", style, colour, width);
    }

    private void paragraph(String role, String text, String stated, Style style, int colour, float room)
            throws IOException {
        if (text.isBlank()) {
            return;
        }
        Tag tag = document.root().add(role).inLanguageOf(text, stated);
        boolean rightToLeft = Bidi.getBaseDirection(text) == Bidi.RTL;
        List<Line> lines = document.lines(text, style, room);
        for (Line line : lines) {
            if (y - style.size() * LEADING < FOOT) {
                newPage();
            }
            text(tag, line, colour, MARGIN + (rightToLeft && lines.size() > 1 ? room - line.width() : 0));
            y -= style.size() * LEADING;
        }
        y -= PADDING;
    }

    /** A column wide enough for its heading and for any of the texts on one line. */
    public Column column(String heading, boolean bold, List<String> texts) throws IOException {
        Style style = new Style(bodySize, bold);
        float widest = widthOf(heading, SMALL);
        for (String text : new HashSet<>(texts)) {
            widest = Math.max(widest, widthOf(text, style));
        }
        return new Column(heading, widest + 2 * PADDING + GAP / 2, bold);
    }

    /** Narrows the widest columns until all fit the page, or else spaces them out a little. */
    public List<Column> fit(List<Column> columns) {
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

    /** Columns that fit what they hold, less any that is empty throughout. One of them is in bold. */
    public void table(String heading, List<String> headings, String bold, List<List<String>> rows) throws IOException {
        List<Integer> used = IntStream.range(0, headings.size())
                .filter(index -> rows.stream().anyMatch(row -> !row.get(index).isEmpty())).boxed().toList();
        List<Column> columns = new ArrayList<>();
        for (int index : used) {
            columns.add(column(headings.get(index), headings.get(index).equals(bold),
                    rows.stream().map(row -> row.get(index)).toList()));
        }
        if (!columns.isEmpty()) {
            table(heading, fit(columns), rows.stream().map(row -> used.stream().map(row::get).toList()).toList());
        }
    }

    /** A long, narrow table, laid side by side as often as the page allows. It reads down, and then across. */
    public void directory(String heading, List<Column> columns, List<List<String>> rows) throws IOException {
        int across = Math.max(1, (int) (width / (columns.stream().mapToDouble(Column::width).sum() + 2 * GAP)));
        List<Column> repeated = new ArrayList<>();
        for (int copy = 0; copy < across; copy++) {
            repeated.addAll(columns);
            Column last = repeated.remove(repeated.size() - 1);
            float others = (float) columns.stream().mapToDouble(Column::width).sum() - last.width();
            repeated.add(new Column(last.heading(), Math.max(last.width(), width / across - others), last.bold()));
        }
        float rowHeight = bodySize * LEADING + 1.5f * PADDING + 2 * rowPadding;
        for (int first = 0; first < rows.size();) {
            if (first > 0 || heightLeft() < GAP + SHORTEST_TABLE) {
                newPage();
            }
            String title = first == 0 ? heading : heading + " (continued)";
            float head = GAP + 7 * PADDING + SMALL.size() * LEADING
                    + document.lines(title, HEADING, width - 2 * PADDING).size() * HEADING.size() * LEADING;
            int down = Math.min(Math.max(1, (int) ((heightLeft() - head) / rowHeight)),
                    Math.max(Math.min(rows.size() - first, FEWEST_DOWN), (rows.size() - first + across - 1) / across));
            List<List<String>> block = new ArrayList<>();
            for (int line = first; line < first + down; line++) {
                List<String> cells = new ArrayList<>();
                for (int row = line; cells.size() < repeated.size(); row += down) {
                    cells.addAll(row < rows.size() ? rows.get(row) : Collections.nCopies(columns.size(), ""));
                }
                block.add(cells);
            }
            int filled = Math.min(across, (rows.size() - first + down - 1) / down) * columns.size();
            table(title, (across == 1 ? fit(columns) : repeated).subList(0, filled), block);
            first += down * across;
        }
    }

    public void table(String heading, List<Column> columns, List<List<String>> rows) throws IOException {
        y -= GAP;
        if (y - SHORTEST_TABLE < FOOT) {
            newPage();
        }
        if (bookmarksTables) {
            document.bookmark(heading, page(), y + GAP);
        }
        Tag title = document.root().add("H2");
        Tag table = document.root().add("Table");
        tableHead(title, heading, table.add("TR"), columns);
        for (List<String> row : rows) {
            Tag line = table.add("TR");
            List<Tag> tags = new ArrayList<>();
            List<List<Line>> cells = new ArrayList<>();
            for (int index = 0; index < columns.size(); index++) {
                Column column = columns.get(index);
                tags.add(line.add("TD").inLanguageOf(row.get(index), column.heading().equals(TITLES) ? language : ""));
                cells.add(document.lines(row.get(index), new Style(bodySize, column.bold()),
                        column.width() - 2 * PADDING));
            }
            row(tags, heading, columns, cells);
        }
    }

    /** A row stays on one page unless it is taller than half of one. */
    private void row(List<Tag> tags, String heading, List<Column> columns, List<List<Line>> cells) throws IOException {
        int lines = Math.max(1, cells.stream().mapToInt(List::size).max().orElse(1));
        float lineHeight = bodySize * LEADING;
        for (int line = 0; line < lines; line++) {
            float needed = line == 0 && lines * lineHeight < paper.getHeight() / 2 ? lines * lineHeight : lineHeight;
            if (y - needed - 2 * (PADDING + rowPadding) < FOOT) {
                newPage();
                tableHead(Tag.DECORATION, heading + " (continued)", Tag.DECORATION, columns);
            }
            y -= line == 0 ? PADDING + rowPadding : 0;
            float x = MARGIN + PADDING;
            for (int index = 0; index < columns.size(); index++) {
                if (line < cells.get(index).size()) {
                    text(tags.get(index), cells.get(index).get(line), INK, x);
                }
                x += columns.get(index).width();
            }
            y -= lineHeight;
        }
        y -= PADDING / 2 + rowPadding;
        box(LINE, 0.4f);
    }

    private void tableHead(Tag title, String heading, Tag row, List<Column> columns) throws IOException {
        List<Line> lines = document.lines(heading, HEADING, width - 2 * PADDING);
        box(BAND, lines.size() * HEADING.size() * LEADING + 2 * PADDING);
        y -= PADDING;
        for (Line line : lines) {
            text(title, line, ACCENT, MARGIN + PADDING);
            y -= HEADING.size() * LEADING;
        }
        y -= 2 * PADDING;
        float x = MARGIN + PADDING;
        for (Column column : columns) {
            Tag cell = row.add("TH");
            for (Line line : document.lines(column.heading(), SMALL, Float.MAX_VALUE)) {
                text(cell, line, FAINT, x);
            }
            x += column.width();
        }
        y -= SMALL.size() * LEADING + PADDING / 2;
        box(FAINT, 0.5f);
    }

    /** Ends every page with a title, the edition and its number, so that a loose sheet can be placed. */
    public void footers(String title, Edition edition) throws IOException {
        for (int index = 0; index < pages.size(); index++) {
            Canvas page = pages.get(index);
            Line number = oneLine(edition.label() + " · Page " + (index + 1) + " of " + pages.size());
            List<Line> lines = document.lines(title, SMALL, width - number.width() - 2 * GAP);
            if (!lines.isEmpty()) {
                page.text(Tag.DECORATION, lines.get(0), FAINT, MARGIN, MARGIN - GAP);
            }
            if (lines.size() > 1) {
                page.text(Tag.DECORATION, oneLine("…"), FAINT, MARGIN + lines.get(0).width(), MARGIN - GAP);
            }
            page.text(Tag.DECORATION, number, FAINT, MARGIN + width - number.width(), MARGIN - GAP);
        }
    }

    private Line oneLine(String text) throws IOException {
        return document.lines(text, SMALL, Float.MAX_VALUE).get(0);
    }

    private float widthOf(String text, Style style) throws IOException {
        return (float) document.lines(text, style, width).stream().mapToDouble(Line::width).max().orElse(0);
    }

    private void text(Tag tag, Line line, int colour, float x) throws IOException {
        page().text(tag, line, colour, x, y - line.size);
    }

    private void box(int colour, float height) {
        page().box(colour, MARGIN, y - height, width, height);
    }

    private Canvas page() {
        return pages.get(pages.size() - 1);
    }
}
