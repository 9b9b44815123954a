package org.respite.ui.timetable.internal.grid;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.respite.core.Session.ExamInfo;
import org.respite.core.explain.SlotOption;
import org.respite.ui.Drawing;
import org.respite.ui.Theme;
import org.respite.ui.Words;
import org.respite.ui.plot.Palette;
import org.respite.ui.timetable.internal.DayHeadings;
import org.respite.ui.timetable.internal.Focus;
import org.respite.ui.timetable.internal.PinMark;
import org.respite.ui.timetable.internal.Plan;
import org.respite.ui.timetable.internal.Preview;

/** Draws the grid once. */
final class GridPainter {

    private static final int CORNER = 6;
    private static final int LEAST_ROOM_FOR_TITLE = 45;
    private static final Color STRONG_GREEN = new Color(0x2F, 0xB8, 0x6A);
    private static final Color STRONG_AMBER = new Color(0xF5, 0xA6, 0x23);

    private final GC gc;
    private final GridGeometry geometry;
    private final GridModel model;
    private final Plan plan;
    private final Focus focus;
    private final Palette palette = new Palette(Theme.BACKGROUND.color());
    private final List<String> departments;
    private final double largestCost;

    GridPainter(GC gc, GridGeometry geometry, Focus focus) {
        this.gc = gc;
        this.geometry = geometry;
        this.focus = focus;
        model = geometry.model();
        plan = model.plan();
        departments = plan.session().exams().stream().map(ExamInfo::department).distinct().sorted().toList();
        largestCost = IntStream.range(0, model.slotCount()).boxed().flatMap(slot -> focus.option(slot).stream())
                .filter(SlotOption::allowed).mapToDouble(option -> Math.abs(option.points())).max().orElse(0);
        gc.setAntialias(SWT.ON);
    }

    void paint(Rectangle damaged) {
        gc.setFont(Theme.font(0.88, SWT.BOLD));
        gc.setForeground(Theme.TEXT.color());
        List<Integer> columns = IntStream.range(0, model.columnCount()).boxed().toList();
        DayHeadings.paint(gc, columns.stream().map(column -> model.firstOfDay(column).day()).toList(),
                columns.stream().map(geometry::header).toList());
        geometry.slots().stream().filter(slot -> geometry.cell(slot).intersects(damaged)).forEach(this::paintCell);
    }

    /** The exam that follows the pointer during a drag. */
    void paintDragged(int exam, Rectangle place) {
        paintChip(exam, place);
    }

    private void paintCell(int slot) {
        Rectangle cell = geometry.cell(slot);
        Optional<SlotOption> option = focus.option(slot);
        gc.setBackground(slot == GridModel.TRAY ? Theme.BAD_FILL.color()
                : option.map(this::fill).orElse(Theme.SURFACE.color()));
        gc.fillRoundRectangle(cell.x, cell.y, cell.width, cell.height, CORNER, CORNER);
        paintCaption(slot, option);
        gc.setFont(Theme.small());
        List<Integer> shown = geometry.shown(slot);
        for (int index = 0; index < shown.size(); index++) {
            int exam = shown.get(index);
            Preview.Change change = model.preview().map(other -> other.change(exam, slot)).orElse(Preview.Change.NONE);
            if (change == Preview.Change.NONE) {
                paintChip(exam, geometry.place(slot, index));
            } else {
                paintChange(exam, change, geometry.place(slot, index));
            }
        }
        geometry.more(slot).ifPresent(place -> {
            int left = geometry.remaining(slot);
            String text = left == 0 ? "first" : left + " more";
            gc.setForeground(Theme.ACCENT.color());
            Drawing.text(gc, gc.stringExtent(text).x > place.width ? left + " \u203A" : text, place, SWT.CENTER);
        });
        if (slot != GridModel.TRAY && slot == focus.target()) {
            gc.setForeground(Theme.TEXT.color());
            gc.setLineWidth(2);
            gc.drawRoundRectangle(cell.x + 1, cell.y + 1, cell.width - 2, cell.height - 2, CORNER, CORNER);
            gc.setLineWidth(1);
        }
    }

    private Color fill(SlotOption option) {
        Verdict verdict = Verdict.of(option, plan.schedule().slot(focus.exam()));
        boolean graded = verdict == Verdict.BETTER || verdict == Verdict.WORSE;
        double depth = graded ? (Theme.isDark() ? 0.25 : 0.5) * Math.abs(option.points()) / largestCost : 0;
        return Palette.mix(verdict.fill().color(), verdict == Verdict.BETTER ? STRONG_GREEN : STRONG_AMBER, depth);
    }

    private void paintCaption(int slot, Optional<SlotOption> option) {
        Rectangle caption = geometry.caption(slot);
        if (slot == GridModel.TRAY) {
            gc.setFont(Theme.font(0.88, SWT.BOLD));
            gc.setForeground(Theme.BAD.color());
            Drawing.text(gc, Words.count(model.exams(slot).size(), "exam") + " without a slot: drag each to one below",
                    caption, SWT.LEFT);
            return;
        }
        int taken = 0;
        if (option.isPresent()) {
            Verdict verdict = Verdict.of(option.get(), plan.schedule().slot(focus.exam()));
            String label = verdict.label(option.get());
            gc.setFont(Theme.font(0.8, SWT.BOLD));
            gc.setForeground(Palette.mix(verdict.ink().color(), Theme.TEXT.color(), 0.3));
            Drawing.text(gc, label, caption, SWT.RIGHT);
            taken = gc.stringExtent(label).x + 2;
        }
        String time = plan.session().isDated() ? plan.session().slots().get(slot).time() : "#" + (slot + 1);
        gc.setFont(Theme.font(0.8, SWT.NORMAL));
        gc.setForeground((option.isPresent() ? Theme.TEXT : Theme.MUTED).color());
        if (gc.stringExtent(time).x + taken <= caption.width) {
            Drawing.text(gc, time, caption, SWT.LEFT);
        }
    }

    private void paintChange(int exam, Preview.Change change, Rectangle place) {
        boolean arrives = change == Preview.Change.ARRIVES;
        gc.setBackground((arrives ? Theme.TEXT : Theme.BACKGROUND).color());
        gc.fillRoundRectangle(place.x, place.y, place.width, place.height, 4, 4);
        gc.setForeground((arrives ? Theme.BACKGROUND : Theme.TEXT).color());
        gc.drawRoundRectangle(place.x, place.y, place.width - 1, place.height - 1, 4, 4);
        Drawing.text(gc, (arrives ? "\u2192" : "") + plan.exam(exam).code(), place, SWT.CENTER);
        if (change == Preview.Change.LEAVES) {
            gc.drawLine(place.x, place.y + place.height / 2, place.x + place.width - 1, place.y + place.height / 2);
        }
    }

    private void paintChip(int exam, Rectangle place) {
        ExamInfo info = plan.exam(exam);
        boolean picked = exam == focus.exam() || focus.marked().contains(exam);
        boolean troubled = plan.isTroubled(exam) && plan.isPlaced(exam);
        Color ground = Theme.BACKGROUND.color();
        Color hue = palette.series(departments.indexOf(info.department()));
        // Colours of departments give way while those of the slots, or some marked exams, are what matters.
        boolean quiet = focus.exam() != Focus.NONE || !focus.marked().isEmpty();
        gc.setBackground(troubled ? Theme.BAD.color() : picked ? Theme.ACCENT.color()
                : Palette.mix(ground, hue, quiet ? 0 : 0.2));
        gc.setAlpha(quiet && !picked && !troubled ? 150 : 255);
        gc.fillRoundRectangle(place.x, place.y, place.width, place.height, 4, 4);
        gc.setAlpha(255);
        if (picked && troubled) {
            gc.setForeground(Theme.TEXT.color());
            gc.drawRoundRectangle(place.x, place.y, place.width - 1, place.height - 1, 4, 4);
        }
        Color ink = troubled || picked ? ground : Theme.TEXT.color();
        Rectangle room = new Rectangle(place.x + 3, place.y, place.width - 5, place.height);
        if (plan.schedule().isPinned(exam)) {
            PinMark.paint(gc, place.x + place.width - 5, place.y + place.height / 2, ink);
            room.width -= 6;
        }
        gc.setForeground(ink);
        Drawing.text(gc, info.code(), room, SWT.LEFT);
        int used = gc.stringExtent(info.code()).x + 6;
        if (room.width - used >= LEAST_ROOM_FOR_TITLE) {
            gc.setForeground(troubled || picked ? ground : Theme.MUTED.color());
            Drawing.text(gc, info.title(), new Rectangle(room.x + used, room.y, room.width - used, room.height),
                    SWT.LEFT);
        }
    }
}
