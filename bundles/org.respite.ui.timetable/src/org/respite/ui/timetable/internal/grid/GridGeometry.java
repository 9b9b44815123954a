package org.respite.ui.timetable.internal.grid;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;

/** Where each slot and exam of a model is drawn. */
sealed interface GridGeometry permits CalendarGeometry, DayGeometry {

    int GAP = 3;
    int PADDING = 3;
    /** The height of the bar that shows how full something is. */
    int BAR = 3;
    int NO_ROOM = -1;

    /** One drawing of an exam. By room, an exam has one in each of its rooms. */
    record Chip(int exam, int slot, int room, Rectangle place) {
    }

    /**
     * The sizes that follow from the fonts and the exams' codes.
     *
     * @param chipWidth what a code needs
     * @param tightChipWidth the same in the smallest type
     */
    record Metrics(int line, int chipWidth, int tightChipWidth) {
    }

    GridModel model();

    Metrics metrics();

    Point leastSize();

    /** Those in sight, the tray among them while it holds anything. */
    Set<Integer> slots();

    Rectangle cell(int slot);

    /** The strip at the top of a slot's cell, which no exam covers. */
    Rectangle caption(int slot);

    List<Chip> chips(int slot);

    /** Makes sure that an exam of a slot in sight is drawn, and gives its place. */
    Rectangle turnTo(int exam);

    default OptionalInt slotAt(int x, int y) {
        return slots().stream().filter(slot -> cell(slot).contains(x, y)).mapToInt(slot -> slot).findFirst();
    }

    default Optional<Chip> chipAt(int x, int y) {
        return slotAt(x, y).stream().boxed().flatMap(slot -> chips(slot).stream())
                .filter(chip -> chip.place().contains(x, y)).findFirst();
    }
}
