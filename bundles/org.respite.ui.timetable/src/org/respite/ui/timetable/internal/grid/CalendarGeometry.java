package org.respite.ui.timetable.internal.grid;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;

/**
 * Days across and their slots down. It fills the window, so that every slot is in sight during a drag, and days that do
 * not fit side by side wrap by whole weeks. A cell has a caption, a page of its exams, and a footer with its figures.
 */
final class CalendarGeometry implements GridGeometry {

    private static final int BREAK = 7;

    private final GridModel model;
    private final Days days;
    private final Metrics metrics;
    private final int line;
    /** The height of a caption or footer, whose type is smaller. */
    private final int strip;
    private final Map<Integer, Integer> pages;
    private final Map<Integer, Rectangle> headers = new LinkedHashMap<>();
    private final Map<Integer, Rectangle> cells = new HashMap<>();
    private final Point least;

    /** The page shown in each slot is kept in a map that outlives the geometry. */
    CalendarGeometry(GridModel model, Point size, Metrics metrics, Map<Integer, Integer> pages) {
        this.model = model;
        this.metrics = metrics;
        this.pages = pages;
        days = model.days();
        line = metrics.line();
        strip = line * 5 / 6;
        // Short codes must not make a column too narrow for its footer's figures.
        int leastColumn = Math.max(metrics.tightChipWidth() + 2 * PADDING, line * 15 / 4);
        int width = Math.max(size.x, 2 * leastColumn);
        List<List<Integer>> bands = bands((width + GAP) / (leastColumn + GAP));
        int cellWidth = bands.stream().mapToInt(band -> (width - gaps(band)) / band.size()).min().orElse(width);
        int rows = Math.max(1, bands.stream().mapToInt(this::rows).sum());
        // Several weeks fit only as figures, but whoever filters wants to see the exams that are left.
        int leastRow = 2 * strip + (bands.size() > 1 && !model.isFiltered() ? 0 : line) + BAR + GAP;
        int y = model.exams(GridModel.TRAY).isEmpty() ? 0 : 2 * strip + line + BAR + GAP;
        if (y > 0) {
            cells.put(GridModel.TRAY, new Rectangle(0, 0, width, y - GAP));
        }
        least = new Point(2 * leastColumn, y + bands.size() * line + rows * leastRow);
        // Rows hold whole lines. In one band they differ by a line, so that no height is wasted.
        int spare = Math.max(0, size.y - least.y) / line;
        for (List<Integer> band : bands) {
            placeHeaders(band, y, cellWidth);
            y += line;
            for (int row = 0; row < rows(band); row++) {
                int height = leastRow + line * (spare / rows + (bands.size() == 1 && row < spare % rows ? 1 : 0));
                for (int day : band) {
                    if (row < days.slots(day).size()) {
                        cells.put(days.slots(day).get(row),
                                new Rectangle(headers.get(day).x, y, cellWidth, height - GAP));
                    }
                }
                y += height;
            }
        }
    }

    private List<List<Integer>> bands(int most) {
        List<List<Integer>> bands = new ArrayList<>();
        List<Integer> band = null;
        for (int day : model.daysInSight()) {
            boolean startsWeek = band != null && !days.shareWeek(day - 1, day);
            if (band == null || band.size() + (startsWeek ? days.around(day, Zoom.WEEK).size() : 1) > most) {
                band = new ArrayList<>();
                bands.add(band);
            }
            band.add(day);
        }
        return bands;
    }

    private int rows(List<Integer> band) {
        return band.stream().mapToInt(day -> days.slots(day).size()).max().orElse(0);
    }

    private int gaps(List<Integer> band) {
        return band.stream().skip(1).mapToInt(this::gapBefore).sum();
    }

    private int gapBefore(int day) {
        return GAP + (days.followsBreak(day) ? BREAK : 0);
    }

    private void placeHeaders(List<Integer> band, int y, int width) {
        int x = -gapBefore(band.get(0));
        for (int day : band) {
            x += gapBefore(day);
            headers.put(day, new Rectangle(x, y, width, line));
            x += width;
        }
    }

    @Override
    public GridModel model() {
        return model;
    }

    @Override
    public Metrics metrics() {
        return metrics;
    }

    @Override
    public Point leastSize() {
        return least;
    }

    /** Where each day in sight is named, in order. */
    Map<Integer, Rectangle> headers() {
        return headers;
    }

    @Override
    public Set<Integer> slots() {
        return cells.keySet();
    }

    @Override
    public Rectangle cell(int slot) {
        return cells.get(slot);
    }

    @Override
    public Rectangle caption(int slot) {
        Rectangle cell = cell(slot);
        return new Rectangle(cell.x + PADDING, cell.y, cell.width - 2 * PADDING, strip);
    }

    /** The last line of a cell, unless an exam has had to take it. */
    Optional<Rectangle> footer(int slot) {
        Rectangle footer = caption(slot);
        footer.y += cell(slot).height - BAR - strip;
        return down(slot) > freeLines(slot) ? Optional.empty() : Optional.of(footer);
    }

    /** The exams on the cell's current page. */
    @Override
    public List<Chip> chips(int slot) {
        List<Integer> exams = model.exams(slot);
        int size = pageSize(slot);
        int from = page(slot) * size;
        return IntStream.range(0, Math.min(exams.size() - from, size))
                .mapToObj(index -> new Chip(exams.get(from + index), slot, NO_ROOM, place(slot, index))).toList();
    }

    boolean hasPages(int slot) {
        return pageCount(slot) > 1;
    }

    /** How many exams come after the current page. */
    int remaining(int slot) {
        return Math.max(0, model.exams(slot).size() - (page(slot) + 1) * pageSize(slot));
    }

    void turnPage(int slot) {
        pages.put(slot, (page(slot) + 1) % pageCount(slot));
    }

    /**
     * Turns each cell to what matters most in it: a previewed change, or else the last of the wanted exams, or else the
     * exam that shares most students. A cell with no line for exams gives up its footer only for the first two.
     */
    void turnPages(List<Integer> wanted, Map<Integer, Integer> shared) {
        Map<Integer, Integer> wantedInSlot = new HashMap<>();
        wanted.forEach(exam -> wantedInSlot.put(model.plan().schedule().slot(exam), exam));
        for (int slot : slots()) {
            List<Integer> exams = model.exams(slot);
            if (!exams.isEmpty() && model.isPreviewed(exams.get(0))) {
                pages.remove(slot);
            } else if (wantedInSlot.containsKey(slot) && exams.contains(wantedInSlot.get(slot))) {
                turnTo(wantedInSlot.get(slot));
            } else if (freeLines(slot) == 0) {
                pages.remove(slot);
            } else if (chips(slot).stream().noneMatch(chip -> shared.containsKey(chip.exam()))) {
                exams.stream().filter(shared::containsKey).max(Comparator.comparing(shared::get))
                        .ifPresent(this::turnTo);
            }
        }
    }

    @Override
    public Rectangle turnTo(int exam) {
        int slot = model.plan().schedule().slot(exam);
        int index = model.exams(slot).indexOf(exam);
        pages.putIfAbsent(slot, 0);
        pages.put(slot, index / pageSize(slot));
        return place(slot, index % pageSize(slot));
    }

    private Rectangle place(int slot, int index) {
        Rectangle cell = cell(slot);
        int across = across(slot);
        int width = (cell.width - 2 * PADDING + 2) / across;
        return new Rectangle(cell.x + PADDING + index % across * width, cell.y + strip + line * (index / across),
                width - 2, line - 1);
    }

    private int page(int slot) {
        return Math.min(pages.getOrDefault(slot, 0), pageCount(slot) - 1);
    }

    private int pageCount(int slot) {
        return down(slot) == 0 ? 1 : Math.max(1, ceiling(model.exams(slot).size(), pageSize(slot)));
    }

    private int pageSize(int slot) {
        return across(slot) * down(slot);
    }

    private int freeLines(int slot) {
        return (cell(slot).height - BAR - 2 * strip) / line;
    }

    /** A cell with no line for exams still shows one that is pointed out. */
    private int down(int slot) {
        List<Integer> exams = model.exams(slot);
        boolean pointedOut = !exams.isEmpty() && (pages.containsKey(slot) || model.isPreviewed(exams.get(0)));
        return Math.max(pointedOut ? 1 : 0, freeLines(slot));
    }

    /** No more columns of exams than are needed, so that wide ones have room for titles. */
    private int across(int slot) {
        int most = Math.max(1, (cell(slot).width - 2 * PADDING + 2) / (metrics.chipWidth() + 2));
        return slot == GridModel.TRAY ? most
                : Math.max(1, Math.min(most, ceiling(model.exams(slot).size(), Math.max(1, down(slot)))));
    }

    private static int ceiling(int total, int each) {
        return (total + each - 1) / each;
    }
}
