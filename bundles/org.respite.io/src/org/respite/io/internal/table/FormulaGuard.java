package org.respite.io.internal.table;

/** Keeps a spreadsheet from taking the text of a CSV cell for a formula, in a way that reading undoes exactly. */
public final class FormulaGuard {

    private FormulaGuard() {
    }

    /** Text that begins with apostrophes gets one more too, or reading would take one of its own. */
    public static String guard(String text) {
        return startsFormula(text) ? "'" + text : text;
    }

    /** Also unwraps ="00123", which is how some systems make a spreadsheet keep the zeros. */
    static String unguard(String cell) {
        if (cell.startsWith("'") && startsFormula(cell)) {
            return cell.substring(1);
        }
        if (cell.startsWith("=\"") && cell.indexOf('"', 2) == cell.length() - 1) {
            return cell.substring(2, cell.length() - 1).strip();
        }
        return cell;
    }

    private static boolean startsFormula(String text) {
        int at = 0;
        while (at < text.length() && (text.charAt(at) == '\'' || text.charAt(at) <= ' ')) {
            at++;
        }
        return at < text.length() && "=+-@".indexOf(text.charAt(at)) >= 0;
    }
}
