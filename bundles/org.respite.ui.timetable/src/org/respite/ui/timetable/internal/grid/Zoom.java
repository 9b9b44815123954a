package org.respite.ui.timetable.internal.grid;

/** How much of the session the grid shows. */
public enum Zoom {
    SESSION, WEEK, DAY
}
