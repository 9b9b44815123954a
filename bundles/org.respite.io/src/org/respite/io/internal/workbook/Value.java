package org.respite.io.internal.workbook;

import java.util.Map;

import org.apache.poi.ss.usermodel.BuiltinFormats;

/** What a cell holds, whatever the format of its file. */
sealed interface Value {

    /** Words, or a value that its file has already spelt out. */
    record Text(String text) implements Value {
    }

    record Truth(boolean truth) implements Value {
    }

    /** @param digits as the file has them, since a long code does not fit a double */
    record Figure(String digits, Style style) implements Value {
    }

    /** A number, with the text that its file says the cell shows. */
    record Shown(String digits, String text) implements Value {
    }

    /**
     * A formula whose result the file lacks.
     *
     * @param down how far the cell is below the one that the text was written for, as in a formula filled down
     * @param across likewise, to the right
     */
    record Formula(String text, int down, int across, Style style) implements Value {
    }

    /** A number format. The standard gives some by number alone, and then the pattern may be empty. */
    record Style(int id, String pattern) {
        static final Style GENERAL = new Style(0, "General");

        /** @param own the patterns that a workbook defines, by their numbers */
        static Style of(int id, Map<Integer, String> own) {
            String pattern = own.containsKey(id) ? own.get(id) : BuiltinFormats.getBuiltinFormat(id);
            return new Style(own.containsKey(id) ? -1 : id, pattern == null || pattern.startsWith("reserved") ? ""
                    : pattern);
        }
    }
}
