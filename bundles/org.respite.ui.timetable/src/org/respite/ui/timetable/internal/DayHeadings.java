package org.respite.ui.timetable.internal;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.respite.ui.Drawing;

/** Draws the names of days above their columns, all in the fullest form that fits every one. */
public final class DayHeadings {

    private DayHeadings() {
    }

    /** The days are named as in a session: "Mon 10 May", or "Day 3". */
    public static void paint(GC gc, List<String> days, List<Rectangle> places) {
        List<String> names = Stream.<UnaryOperator<String>>of(day -> day, day -> day.replaceFirst(" \\D+$", ""))
                .map(form -> days.stream().map(form).toList())
                .filter(forms -> IntStream.range(0, forms.size())
                        .allMatch(index -> gc.stringExtent(forms.get(index)).x <= places.get(index).width))
                .findFirst().orElseGet(() -> days.stream().map(day -> day.replaceAll("\\D", "")).toList());
        for (int index = 0; index < names.size(); index++) {
            Drawing.text(gc, names.get(index), places.get(index), SWT.CENTER);
        }
    }
}
