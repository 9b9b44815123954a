package org.respite.ui.timetable.internal.grid;

import java.util.List;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.respite.core.Schedule;
import org.respite.core.Session.ExamInfo;
import org.respite.solver.instance.Seats;
import org.respite.ui.Drawing;
import org.respite.ui.Theme;
import org.respite.ui.Words;
import org.respite.ui.plot.Palette;
import org.respite.ui.timetable.internal.Focus;
import org.respite.ui.timetable.internal.PinMark;
import org.respite.ui.timetable.internal.Plan;
import org.respite.ui.timetable.internal.Preview;

/** Draws exams. Whatever a colour says, a shape or a sign says too. */
final class ChipPainter {

    private static final int CORNER = 4;
    private static final int LEAST_ROOM_FOR_TITLE = 45;

    private final GC gc;
    private final GridGeometry geometry;
    private final Plan plan;
    private final Focus focus;
    private final int cursor;
    private final Palette palette = new Palette(Theme.BACKGROUND.color());
    private final List<String> departments;

    /** The cursor is the exam that the keyboard is on, if any. */
    ChipPainter(GC gc, GridGeometry geometry, Focus focus, int cursor) {
        this.gc = gc;
        this.geometry = geometry;
        this.focus = focus;
        this.cursor = cursor;
        plan = geometry.model().plan();
        departments = plan.session().exams().stream().map(ExamInfo::department).distinct().sorted().toList();
    }

    static Font tightFont() {
        return Theme.font(0.75, SWT.NORMAL);
    }

    /** The sign of an exam that shares students with one in hand: a frame that is thick on the left. */
    static void paintSharing(GC gc, Rectangle place) {
        gc.setForeground(Theme.TEXT.color());
        gc.setBackground(Theme.TEXT.color());
        gc.drawRectangle(place.x, place.y, place.width - 1, place.height - 1);
        gc.fillRectangle(place.x - 1, place.y, 3, place.height);
    }

    void paint(GridGeometry.Chip chip) {
        Rectangle place = chip.place();
        gc.setFont(place.width < geometry.metrics().chipWidth() ? tightFont() : Theme.small());
        Preview.Change change = geometry.model().preview().map(other -> change(other, chip))
                .orElse(Preview.Change.NONE);
        if (change == Preview.Change.NONE) {
            paintExam(chip);
        } else {
            paintChange(chip, change);
        }
        if (chip.exam() == cursor) {
            gc.setForeground(Theme.TEXT.color());
            gc.setLineStyle(SWT.LINE_DOT);
            gc.drawRectangle(place.x - 2, place.y - 1, place.width + 3, place.height + 1);
            gc.setLineStyle(SWT.LINE_SOLID);
        }
    }

    /** By room, an exam that keeps its slot leaves some rooms and arrives in others. */
    private static Preview.Change change(Preview preview, GridGeometry.Chip chip) {
        Preview.Change change = preview.change(chip.exam(), chip.slot());
        if (change != Preview.Change.OTHER_ROOMS || chip.room() == GridGeometry.NO_ROOM) {
            return change;
        }
        return seats(preview.after(), chip) == 0 ? Preview.Change.LEAVES
                : seats(preview.before(), chip) == 0 ? Preview.Change.ARRIVES : change;
    }

    private static int seats(Schedule schedule, GridGeometry.Chip chip) {
        return schedule.seats(chip.exam()).stream().filter(part -> part.room() == chip.room()).mapToInt(Seats::count)
                .sum();
    }

    private void paintChange(GridGeometry.Chip chip, Preview.Change change) {
        Rectangle place = chip.place();
        boolean arrives = change == Preview.Change.ARRIVES;
        gc.setBackground((arrives ? Theme.TEXT : Theme.BACKGROUND).color());
        gc.fillRoundRectangle(place.x, place.y, place.width, place.height, CORNER, CORNER);
        gc.setForeground((arrives ? Theme.BACKGROUND : Theme.TEXT).color());
        gc.setLineStyle(arrives ? SWT.LINE_SOLID : SWT.LINE_DASH);
        gc.drawRoundRectangle(place.x, place.y, place.width - 1, place.height - 1, CORNER, CORNER);
        gc.setLineStyle(SWT.LINE_SOLID);
        ExamInfo info = plan.exam(chip.exam());
        Rectangle room = new Rectangle(place.x + 3, place.y, place.width - 4, place.height);
        String arrow = arrives && gc.stringExtent("\u2192" + info.code()).x <= room.width ? "\u2192" : "";
        paintName(arrow + info.code(), info.title(), room, gc.getForeground());
        if (change == Preview.Change.LEAVES) {
            gc.drawLine(place.x, place.y + place.height / 2, place.x + place.width - 1, place.y + place.height / 2);
        }
    }

    private void paintExam(GridGeometry.Chip chip) {
        int exam = chip.exam();
        Rectangle place = chip.place();
        ExamInfo info = plan.exam(exam);
        boolean picked = focus.isSelected(exam) || focus.marked().contains(exam);
        boolean troubled = plan.isTroubled(exam) && plan.isPlaced(exam);
        boolean sharing = focus.shared().containsKey(exam) && focus.preview().isEmpty();
        Color ground = Theme.BACKGROUND.color();
        // Colours of departments give way while those of the slots, or some marked exams, are what matters.
        boolean quiet = focus.exam() != Focus.NONE || !focus.marked().isEmpty() || focus.preview().isPresent();
        gc.setBackground(picked ? Theme.ACCENT.color() : troubled ? Theme.BAD_FILL.color()
                : Palette.mix(ground, palette.series(departments.indexOf(info.department())), quiet ? 0 : 0.2));
        gc.setAlpha(quiet && !picked && !troubled && !sharing ? 150 : 255);
        gc.fillRoundRectangle(place.x, place.y, place.width, place.height, CORNER, CORNER);
        gc.setAlpha(255);
        if (sharing) {
            paintSharing(gc, place);
        }
        Color ink = picked ? ground : (troubled ? Theme.BAD : Theme.TEXT).color();
        Rectangle room = new Rectangle(place.x + 3, place.y, place.width - 4, place.height);
        if (troubled) {
            paintExclamation(room);
        }
        if (plan.schedule().isPinned(exam)) {
            PinMark.paint(gc, place.x + place.width - 5, place.y + place.height / 2, ink);
            room.width -= 7;
        }
        Color aside = picked ? ground : Theme.MUTED.color();
        if (geometry instanceof DayGeometry) {
            gc.setForeground(aside);
            room.width -= 2;
            String students = Words.number(chip.room() == GridGeometry.NO_ROOM ? info.students()
                    : seats(plan.schedule(), chip));
            Drawing.text(gc, students, room, SWT.RIGHT);
            room.width -= gc.stringExtent(students).x + 4;
        }
        gc.setForeground(ink);
        paintName(info.code(), info.title(), room, aside);
    }

    /** Takes its width from the left of the room. */
    private void paintExclamation(Rectangle room) {
        gc.setBackground(Theme.BAD.color());
        gc.fillRectangle(room.x - 3, room.y, 6, room.height);
        gc.setBackground(Theme.BACKGROUND.color());
        gc.fillRectangle(room.x - 1, room.y + 3, 2, room.height - 10);
        gc.fillRectangle(room.x - 1, room.y + room.height - 5, 2, 2);
        room.x += 4;
        room.width -= 4;
    }

    private void paintName(String code, String title, Rectangle room, Color titleInk) {
        int used = gc.stringExtent(code).x;
        if (used > room.width) {
            gc.setFont(tightFont());
            if (gc.stringExtent(code).x > room.width) {
                gc.setFont(Theme.font(0.7, SWT.NORMAL));
            }
        }
        Drawing.text(gc, code, room, SWT.LEFT);
        used += 6;
        if (room.width - used >= LEAST_ROOM_FOR_TITLE) {
            gc.setForeground(titleInk);
            Drawing.text(gc, title, new Rectangle(room.x + used, room.y, room.width - used, room.height), SWT.LEFT);
        }
    }
}
