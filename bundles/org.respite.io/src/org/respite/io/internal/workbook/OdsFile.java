package org.respite.io.internal.workbook;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.apache.poi.ss.util.CellRangeAddress;
import org.eclipse.jdt.annotation.Nullable;

/** The sheets of an OpenDocument spreadsheet. Such a file stores what each cell shows beside its value. */
final class OdsFile {

    static final String CONTENT = "content.xml";

    private static final int MOST_ROWS = 1 << 24;
    private static final Set<String> HIDDEN = Set.of("collapse", "filter");
    private static final Set<String> NAMED_VALUES = Set.of("date", "time", "boolean", "string");
    /** Text in quotation marks, a reference such as [$Rooms.A1:.B2], or the mark between two arguments. */
    private static final Pattern FORMULA_PART = Pattern.compile(
            "\"[^\"]*\"|\\[\\$?('[^']*'|[^.\\]]*)\\.([^:\\]]+)(?::\\.([^\\]]+))?\\]|;");

    private final Allowance allowance;
    private final List<StoredSheet> sheets = new ArrayList<>();

    OdsFile(Archive archive, Allowance allowance) throws IOException {
        this.allowance = allowance;
        Set<String> hidingStyles = new HashSet<>();
        try (Xml xml = archive.read(CONTENT)) {
            String style = "";
            while (xml.nextWithin(0)) {
                if (xml.name().equals("style")) {
                    style = xml.attribute("name");
                } else if (xml.name().equals("table-properties") && xml.attribute("display").equals("false")) {
                    hidingStyles.add(style);
                } else if (xml.name().equals("table")) {
                    readSheet(xml, new HeldSheet(xml.attribute("name"),
                            hidingStyles.contains(xml.attribute("style-name")), allowance));
                }
            }
        }
    }

    List<StoredSheet> sheets() {
        return sheets;
    }

    private void readSheet(Xml xml, HeldSheet sheet) throws IOException {
        allowance.hold(1024);
        int row = 0;
        int column = 0;
        for (int depth = xml.depth(); xml.nextWithin(depth);) {
            boolean hidden = HIDDEN.contains(xml.attribute("visibility"));
            if (xml.name().equals("table-column")) {
                int end = end(xml, "number-columns-repeated", column, StoredRow.MOST_COLUMNS);
                sheet.hiddenColumns().set(column, end, hidden);
                column = end;
            } else if (xml.name().equals("table-row")) {
                int end = end(xml, "number-rows-repeated", row, MOST_ROWS);
                if (readRows(xml, sheet, row, end) && hidden) {
                    sheet.hiddenRows().set(row, end);
                }
                row = end;
            } else if (xml.name().equals("shapes")) {
                xml.skip();
            }
        }
        sheets.add(sheet);
    }

    /** Reads a row that stands for all from first up to end, and says whether it holds anything. */
    private static boolean readRows(Xml xml, HeldSheet sheet, int first, int end) throws IOException {
        boolean filled = false;
        int column = 0;
        for (int depth = xml.depth(); xml.nextWithin(depth);) {
            int next = end(xml, "number-columns-repeated", column, StoredRow.MOST_COLUMNS);
            int bottom = end(xml, "number-rows-spanned", first, MOST_ROWS + 1) - 1;
            int right = end(xml, "number-columns-spanned", column, StoredRow.MOST_COLUMNS + 1) - 1;
            Value value = cell(xml);
            filled |= value != null;
            for (int row = first; value != null && row < end; row++) {
                for (int at = column; at < next; at++) {
                    sheet.set(row, at, value);
                }
                if (bottom > first || right > column) {
                    sheet.merge(new CellRangeAddress(row, row + bottom - first, column, right));
                }
            }
            column = next;
        }
        return filled;
    }

    private static int end(Xml xml, String count, int start, int most) {
        return (int) Math.min(most, (long) start + Math.max(1, xml.number(count, 1)));
    }

    private static @Nullable Value cell(Xml xml) throws IOException {
        String type = xml.attribute("value-type");
        String stored = xml.attribute(NAMED_VALUES.contains(type) ? type + "-value" : "value");
        String formula = xml.attribute("formula");
        String shown = paragraphs(xml);
        if (stored.isEmpty() || type.equals("string")) {
            if (shown.isEmpty() && type.isEmpty() && !formula.isEmpty()) {
                return new Value.Formula(asExcel(formula), 0, 0, Value.Style.GENERAL);
            }
            String text = shown.isEmpty() ? stored : shown;
            return text.isBlank() ? null : new Value.Text(text);
        }
        return switch (type) {
            case "date", "time" -> new Value.Text(CellText.ofIso(stored));
            case "boolean" -> new Value.Truth(stored.equals("true"));
            default -> new Value.Shown(stored, shown);
        };
    }

    /** The text of the cell just started, without its comments and drawings. */
    private static String paragraphs(Xml xml) throws IOException {
        StringBuilder text = new StringBuilder();
        for (int cell = xml.depth(); xml.nextWithin(cell);) {
            if (!xml.name().equals("p")) {
                xml.skip();
                continue;
            }
            text.append(text.isEmpty() ? "" : "\n");
            for (int paragraph = xml.depth(); xml.advance(paragraph, text);) {
                switch (xml.name()) {
                    case "s" -> text.append(" ".repeat(end(xml, "c", 0, 100)));
                    case "tab" -> text.append('\t');
                    case "line-break" -> text.append('\n');
                    case "annotation", "ruby-text" -> xml.skip();
                    default -> { }
                }
                Xml.checkLength(text);
            }
        }
        return text.toString();
    }

    private static String asExcel(String formula) {
        return FORMULA_PART.matcher(formula.substring(formula.indexOf('=') + 1)).replaceAll(part ->
                Matcher.quoteReplacement(part.group(2) == null ? part.group().equals(";") ? "," : part.group()
                        : (part.group(1).isEmpty() ? "" : part.group(1) + "!") + part.group(2)
                        + (part.group(3) == null ? "" : ":" + part.group(3))));
    }
}
