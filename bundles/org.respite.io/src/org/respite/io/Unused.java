package org.respite.io;

import java.util.BitSet;
import java.util.Optional;
import java.util.OptionalInt;

import org.respite.io.ImportReport.Note;

/** Something that an import did not use: a file or sheet, a column, some rows, or some cells of a column. */
public final class Unused {

    private final SheetId sheet;
    private final OptionalInt position;
    private final Optional<BitSet> lines;
    private final Note note;

    /**
     * @param position the column, from 0; empty for all of them
     * @param lines empty for all of them
     */
    public Unused(SheetId sheet, OptionalInt position, Optional<BitSet> lines, Note note) {
        this.sheet = sheet;
        this.position = position;
        this.lines = lines.map(set -> (BitSet) set.clone());
        this.note = note;
    }

    public SheetId sheet() {
        return sheet;
    }

    /** Whether a cell of the sheet is among what was not used. Lines count from 1, and positions from 0. */
    public boolean covers(int line, int at) {
        return position.orElse(at) == at && lines.map(set -> set.get(line)).orElse(true);
    }

    /** What the report says of it. That is a warning if it could change the timetable. */
    public Note note() {
        return note;
    }
}
