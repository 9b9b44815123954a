package org.respite.ui.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Display;

/** Cells as spreadsheets put them on the clipboard: tabs between them, and quotes round those that need them. */
public final class Cells {

    private static final Pattern CELL =
            Pattern.compile("(?:\"((?:[^\"]++|\"\")*+)\"|([^\t\r\n]*+))(\t|\r\n|\r|\n|\\z)");

    private Cells() {
    }

    /** The rows that hold anything, with each cell stripped of spaces. */
    public static List<List<String>> parse(String text) {
        List<List<String>> rows = new ArrayList<>();
        List<String> row = new ArrayList<>();
        for (Matcher cell = CELL.matcher(text); cell.find();) {
            String value = cell.group(1) != null ? cell.group(1).replace("\"\"", "\"") : cell.group(2);
            row.add(value.replace('\u00A0', ' ').strip());
            if (!cell.group(3).equals("\t")) {
                if (!row.stream().allMatch(String::isEmpty)) {
                    rows.add(row);
                }
                row = new ArrayList<>();
            }
        }
        return rows;
    }

    public static String format(List<List<String>> rows) {
        return rows.stream().map(row -> row.stream().map(Cells::quoted).collect(Collectors.joining("\t", "", "\n")))
                .collect(Collectors.joining());
    }

    static String clipboard(Display display) {
        Clipboard clipboard = new Clipboard(display);
        try {
            return clipboard.getContents(TextTransfer.getInstance()) instanceof String text ? text : "";
        } finally {
            clipboard.dispose();
        }
    }

    /** Puts text, which must not be empty, on the clipboard. */
    public static void copy(Display display, String text) {
        Clipboard clipboard = new Clipboard(display);
        try {
            clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
        } finally {
            clipboard.dispose();
        }
    }

    private static String quoted(String cell) {
        boolean plain = cell.chars().noneMatch(letter -> "\t\r\n\"".indexOf(letter) >= 0);
        return plain ? cell : '"' + cell.replace("\"", "\"\"") + '"';
    }
}
