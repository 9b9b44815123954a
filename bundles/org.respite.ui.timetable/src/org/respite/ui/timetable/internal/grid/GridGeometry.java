package org.respite.ui.timetable.internal.grid;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;

import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;

/**
 * Where each cell and exam is drawn. The grid fills the window, so that every slot is in sight during a drag. A cell
 * with more exams than room shows a page of them, and gives its last place to a link to the next page.
 */
final class GridGeometry {

    private static final int GAP = 3;
    private static final int BREAK = 7;
    private static final int PADDING = 3;

    private final GridModel model;
    private final int line;
    private final int chipWidth;
    private final Map<Integer, Integer> pages;
    private final Rectangle[] headers;
    private final Map<Integer, Rectangle> cells = new HashMap<>();
    private final Point least;

    /** The page shown in each slot is kept in a map that outlives the geometry. */
    GridGeometry(GridModel model, Point size, int line, int chipWidth, Map<Integer, Integer> pages) {
        this.model = model;
        this.line = line;
        this.chipWidth = chipWidth;
        this.pages = pages;
        int columns = Math.max(1, model.columnCount());
        int rows = Math.max(1, model.rowCount());
        int gaps = GAP * (columns - 1) + BREAK * (int) IntStream.range(0, model.columnCount())
                .filter(model::followsBreak).count();
        int tray = model.exams(GridModel.TRAY).isEmpty() ? 0 : 2 * line + PADDING + GAP;
        int top = tray + line + GAP;
        least = new Point(columns * (chipWidth + 2 * PADDING) + gaps, top + rows * leastRowHeight());
        int width = Math.max(size.x, least.x);
        int cellWidth = (width - gaps) / columns;
        int[] rowTops = rowTops(rows, top, Math.max(0, size.y - least.y));
        if (tray > 0) {
            cells.put(GridModel.TRAY, new Rectangle(0, 0, columns * cellWidth + gaps, tray - GAP));
        }
        headers = new Rectangle[model.columnCount()];
        for (int column = 0, x = 0; column < headers.length; column++, x += cellWidth + GAP) {
            x += model.followsBreak(column) ? BREAK : 0;
            headers[column] = new Rectangle(x, tray, cellWidth, line);
        }
        for (int slot = 0; slot < model.slotCount(); slot++) {
            int row = model.row(slot);
            cells.put(slot, new Rectangle(headers[model.column(slot)].x, rowTops[row], cellWidth,
                    rowTops[row + 1] - rowTops[row] - GAP));
        }
    }

    /** Rows are equal to within a line, and hold whole lines, so that no height is wasted. */
    private int[] rowTops(int rows, int top, int spare) {
        int[] tops = new int[rows + 1];
        tops[0] = top;
        int lines = spare / line;
        for (int row = 0; row < rows; row++) {
            tops[row + 1] = tops[row] + leastRowHeight() + line * (lines / rows + (row < lines % rows ? 1 : 0));
        }
        return tops;
    }

    private int leastRowHeight() {
        return 3 * line + 1 + GAP;
    }

    GridModel model() {
        return model;
    }

    Point leastSize() {
        return least;
    }

    Rectangle header(int column) {
        return headers[column];
    }

    /** The slots that have a cell, the tray among them while it holds anything. */
    Set<Integer> slots() {
        return cells.keySet();
    }

    Rectangle cell(int slot) {
        return cells.get(slot);
    }

    Rectangle caption(int slot) {
        Rectangle cell = cell(slot);
        return new Rectangle(cell.x + PADDING + 1, cell.y, cell.width - 2 * PADDING - 2, line);
    }

    OptionalInt slotAt(int x, int y) {
        return cells.keySet().stream().filter(slot -> cell(slot).contains(x, y)).mapToInt(slot -> slot).findFirst();
    }

    OptionalInt examAt(int x, int y) {
        OptionalInt slot = slotAt(x, y);
        List<Integer> shown = slot.isEmpty() ? List.of() : shown(slot.getAsInt());
        return IntStream.range(0, shown.size()).filter(index -> place(slot.getAsInt(), index).contains(x, y))
                .map(shown::get).findFirst();
    }

    /** The exams on the cell's current page. */
    List<Integer> shown(int slot) {
        List<Integer> exams = model.exams(slot);
        int from = page(slot) * pageSize(slot);
        return exams.subList(from, Math.min(exams.size(), from + pageSize(slot)));
    }

    /** Where the exam at an index of {@link #shown} is drawn. */
    Rectangle place(int slot, int index) {
        Rectangle cell = cell(slot);
        int across = across(slot);
        int width = (cell.width - 2 * PADDING + 2) / across;
        return new Rectangle(cell.x + PADDING + index % across * width, cell.y + line * (1 + index / across), width - 2,
                line - 1);
    }

    /** Where the link to the cell's next page is drawn, if it has more than one. */
    Optional<Rectangle> more(int slot) {
        return pageCount(slot) > 1 ? Optional.of(place(slot, pageSize(slot))) : Optional.empty();
    }

    /** How many exams come after the current page. */
    int remaining(int slot) {
        return Math.max(0, model.exams(slot).size() - (page(slot) + 1) * pageSize(slot));
    }

    void turnPage(int slot, int step) {
        pages.put(slot, Math.floorMod(page(slot) + step, pageCount(slot)));
    }

    /** Turns to the page that holds an exam, and gives its place there. */
    Rectangle turnTo(int exam) {
        int slot = model.plan().schedule().slot(exam);
        int index = model.exams(slot).indexOf(exam);
        pages.put(slot, index / pageSize(slot));
        return place(slot, index % pageSize(slot));
    }

    private int page(int slot) {
        return Math.min(pages.getOrDefault(slot, 0), pageCount(slot) - 1);
    }

    private int pageCount(int slot) {
        return Math.max(1, ceiling(model.exams(slot).size(), pageSize(slot)));
    }

    private int pageSize(int slot) {
        int places = across(slot) * down(slot);
        return Math.max(1, model.exams(slot).size() > places ? places - 1 : places);
    }

    private int down(int slot) {
        return cell(slot).height / line - 1;
    }

    /** No more columns of exams than are needed, so that wide ones have room for titles. */
    private int across(int slot) {
        int most = Math.max(1, (cell(slot).width - 2 * PADDING + 2) / (chipWidth + 2));
        return slot == GridModel.TRAY ? most
                : Math.max(1, Math.min(most, ceiling(model.exams(slot).size(), down(slot))));
    }

    private static int ceiling(int total, int each) {
        return (total + each - 1) / each;
    }
}
