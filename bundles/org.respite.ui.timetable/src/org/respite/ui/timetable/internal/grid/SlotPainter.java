package org.respite.ui.timetable.internal.grid;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.respite.core.explain.SlotOption;
import org.respite.ui.Drawing;
import org.respite.ui.Theme;
import org.respite.ui.Words;
import org.respite.ui.plot.Palette;
import org.respite.ui.timetable.internal.Focus;
import org.respite.ui.timetable.internal.Plan;
import org.respite.ui.timetable.internal.SlotLoad;

/** Draws what is said of a slot: its verdict, its time, and its figures. */
final class SlotPainter {

    private static final Color STRONG_GREEN = new Color(0x2F, 0xB8, 0x6A);
    private static final Color STRONG_AMBER = new Color(0xF5, 0xA6, 0x23);
    private static final int SIGN = 8;
    private static final int SPACE = 4;
    /** In heights of a caption: the width from which there is room for words beside the figures. */
    private static final int WIDE = 8;

    private final GC gc;
    private final GridModel model;
    private final Plan plan;
    private final Focus focus;
    private final double largestCost;

    SlotPainter(GC gc, GridModel model, Focus focus) {
        this.gc = gc;
        this.model = model;
        this.focus = focus;
        plan = model.plan();
        largestCost = IntStream.range(0, model.days().slotCount()).boxed().flatMap(slot -> focus.option(slot).stream())
                .filter(SlotOption::allowed).mapToDouble(option -> Math.abs(option.points())).max().orElse(0);
    }

    Color fill(int slot) {
        return slot == GridModel.TRAY ? Theme.BAD_FILL.color() : focus.verdict(slot).map(verdict -> {
            boolean graded = verdict == Verdict.BETTER || verdict == Verdict.WORSE;
            double share = graded ? Math.abs(focus.option(slot).orElseThrow().points()) / largestCost : 0;
            return Palette.mix(verdict.fill().color(), verdict == Verdict.BETTER ? STRONG_GREEN : STRONG_AMBER,
                    (Theme.isDark() ? 0.25 : 0.5) * share);
        }).orElse(Theme.SURFACE.color());
    }

    /** The verdict, the time and how full it is, as far as they fit in that order. */
    void paintCaption(int slot, Rectangle caption) {
        if (slot == GridModel.TRAY) {
            gc.setFont(Theme.font(0.88, SWT.BOLD));
            gc.setForeground(Theme.BAD.color());
            Drawing.text(gc, model.zoom() == Zoom.DAY ? "Without a slot"
                    : Words.count(model.exams(slot).size(), "exam") + " without a slot: drag each to one below",
                    caption, SWT.LEFT);
            return;
        }
        Rectangle room = new Rectangle(caption.x - 1, caption.y, caption.width + 3, caption.height);
        Optional<Verdict> verdict = focus.verdict(slot);
        if (verdict.isPresent()) {
            gc.setFont(Theme.font(isWide(caption) ? 0.8 : 0.75, SWT.BOLD));
            gc.setForeground(Palette.mix(verdict.get().ink().color(), Theme.TEXT.color(), 0.3));
            String label = verdict.get().label(focus.option(slot).orElseThrow());
            Drawing.text(gc, label, room, SWT.RIGHT);
            room.width -= gc.stringExtent(label).x + 1;
        }
        gc.setFont(isWide(caption) ? Theme.font(0.8, SWT.NORMAL) : ChipPainter.tightFont());
        gc.setForeground(ink(slot));
        String time = plan.session().isDated() ? plan.session().slots().get(slot).time() : "#" + (slot + 1);
        String full = plan.load(slot).percentage();
        if (put(time, room) && !full.isEmpty()) {
            if (isWide(caption)) {
                put(" " + full + " full", room);
            } else if (verdict.isEmpty() && gc.stringExtent(full).x <= room.width + SPACE) {
                Drawing.text(gc, full, new Rectangle(room.x - SPACE, room.y, room.width + SPACE, room.height),
                        SWT.RIGHT);
            }
        }
    }

    /** The slot's exams and students, and how many of the exams share students with those in hand. */
    void paintFigures(int slot, Rectangle footer, String link) {
        Rectangle room = new Rectangle(footer.x, footer.y, footer.width, footer.height);
        boolean wide = isWide(footer);
        gc.setFont(wide ? Theme.font(0.8, SWT.NORMAL) : ChipPainter.tightFont());
        if (!link.isEmpty()) {
            String text = wide ? link + " \u203A" : "\u203A";
            gc.setForeground(Theme.ACCENT.color());
            Drawing.text(gc, text, room, SWT.RIGHT);
            room.width -= gc.stringExtent(text).x + (wide ? SIGN : 0);
        }
        if (slot == GridModel.TRAY) {
            return;
        }
        SlotLoad load = plan.load(slot);
        long shown = model.exams(slot).stream().filter(exam -> plan.schedule().slot(exam) == slot).count();
        long sharing = focus.shared().keySet().stream().filter(exam -> plan.schedule().slot(exam) == slot).count();
        gc.setForeground(ink(slot));
        gc.setBackground(ink(slot));
        String words = (model.isFiltered() ? shown + " of " : "") + Words.count(load.exams(), "exam") + ", "
                + Words.count(load.students(), "student");
        if (wide && sharing == 0 && put(words, room)) {
            return;
        }
        putFigure(this::paintList, (wide && model.isFiltered() ? shown + "/" : "") + load.exams(), room);
        if (sharing > 0) {
            putFigure(at -> ChipPainter.paintSharing(gc, new Rectangle(at.x + 1, at.y - 3, SIGN - 2, 7)),
                    Words.number(sharing), room);
        }
        if (sharing == 0 || wide) {
            putStudents(load.students(), room);
        }
    }

    /** A bar along the foot of a box, as long as the box is full. */
    void paintBar(Rectangle box, double fullness) {
        int width = box.width - 2 * GridGeometry.PADDING;
        int y = box.y + box.height - GridGeometry.BAR;
        gc.setBackground(Theme.LINE.color());
        gc.fillRectangle(box.x + GridGeometry.PADDING, y, width, GridGeometry.BAR - 1);
        gc.setBackground((fullness > 1 ? Theme.BAD : Theme.ACCENT).color());
        gc.fillRectangle(box.x + GridGeometry.PADDING, y, (int) Math.ceil(width * Math.min(1, fullness)),
                GridGeometry.BAR - 1);
    }

    private Color ink(int slot) {
        return (focus.option(slot).isPresent() ? Theme.TEXT : Theme.MUTED).color();
    }

    private static boolean isWide(Rectangle strip) {
        return strip.width >= WIDE * strip.height;
    }

    /** Draws the text if all of it fits, and takes its width from the left of the room. */
    private boolean put(String text, Rectangle room) {
        Point size = gc.stringExtent(text);
        if (size.x > room.width) {
            return false;
        }
        gc.drawString(text, room.x, room.y + (room.height - size.y) / 2, true);
        room.x += size.x + SPACE;
        room.width -= size.x + SPACE;
        return true;
    }

    /** As exactly as there is room for. */
    private void putStudents(long students, Rectangle room) {
        if (!putFigure(this::paintPerson, Words.number(students), room) && students >= 100
                && !putFigure(this::paintPerson, Math.round(students / 100.0) / 10.0 + "k", room) && students >= 1000) {
            putFigure(this::paintPerson, Math.round(students / 1000.0) + "k", room);
        }
    }

    private boolean putFigure(Consumer<Point> sign, String figure, Rectangle room) {
        Rectangle rest = new Rectangle(room.x + SIGN, room.y, room.width - SIGN, room.height);
        if (!put(figure, rest)) {
            return false;
        }
        sign.accept(new Point(room.x, room.y + room.height / 2));
        room.x = rest.x - 1;
        room.width = rest.width + 1;
        return true;
    }

    private void paintList(Point at) {
        for (int y = at.y - 3; y <= at.y + 3; y += 3) {
            gc.fillRectangle(at.x, y, 6, 1);
        }
    }

    private void paintPerson(Point at) {
        gc.fillOval(at.x + 1, at.y - 4, 4, 4);
        gc.fillArc(at.x, at.y, 6, 8, 0, 180);
    }
}
