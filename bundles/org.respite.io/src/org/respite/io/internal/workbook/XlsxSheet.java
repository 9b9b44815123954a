package org.respite.io.internal.workbook;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

import org.apache.poi.ss.util.CellRangeAddress;
import org.eclipse.jdt.annotation.Nullable;

/** A sheet of an .xlsx file, streamed each time that it is read. */
final class XlsxSheet implements StoredSheet {

    /** A formula that other cells repeat, and where it was written. */
    private record Shared(String text, int row, int column) {
    }

    /** Twice what a spreadsheet has, for the exports that overrun it. */
    private static final int MOST_ROWS = 1 << 21;

    private final XlsxFile file;
    private final Archive archive;
    private final String part;
    private final String name;
    private final boolean hidden;
    private final Allowance allowance;
    private final BitSet hiddenColumns = new BitSet();
    private final BitSet filledColumns = new BitSet();
    private @Nullable List<CellRangeAddress> ranges;

    XlsxSheet(XlsxFile file, Archive archive, String part, String name, boolean hidden, Allowance allowance) {
        this.file = file;
        this.archive = archive;
        this.part = part;
        this.name = name;
        this.hidden = hidden;
        this.allowance = allowance;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public boolean isHidden() {
        return hidden;
    }

    @Override
    public BitSet hiddenColumns() {
        return hiddenColumns;
    }

    @Override
    public Merges merges() throws IOException {
        List<CellRangeAddress> found = ranges;
        if (found == null) {
            found = archive.mayHaveMerges(part) ? findMerges() : List.of();
            ranges = found;
        }
        return new Merges(found, filledColumns);
    }

    @Override
    public Rows rows() throws IOException {
        return new Cursor();
    }

    private List<CellRangeAddress> findMerges() throws IOException {
        List<CellRangeAddress> found = new ArrayList<>();
        try (Cursor cursor = new Cursor()) {
            for (StoredRow row = cursor.next(); row != null; row = cursor.next()) {
                for (int column = 0; column < row.cells().size(); column++) {
                    Value value = row.get(column);
                    if (value != null && !(value instanceof Value.Text text && text.text().isBlank())) {
                        filledColumns.set(column);
                    }
                }
            }
            while (cursor.xml.nextWithin(0)) {
                if (cursor.xml.name().equals("mergeCell")) {
                    allowance.hold(Merges.RANGE_BYTES);
                    found.add(CellRangeAddress.valueOf(cursor.xml.attribute("ref")));
                }
            }
        }
        return found;
    }

    /** Counted from 0, and past the grid if the address is. A cell with no address follows the one before it. */
    private static int column(String address, int previous) {
        int number = 0;
        for (int at = 0; at < address.length() && address.charAt(at) >= 'A' && number <= StoredRow.MOST_COLUMNS; at++) {
            number = number * 26 + Character.toUpperCase(address.charAt(at)) - 'A' + 1;
        }
        return number == 0 ? previous + 1 : number - 1;
    }

    private final class Cursor implements Rows {

        private final Xml xml;
        private final Map<String, Shared> shared = new HashMap<>();
        private int rowsDepth;
        private int index = -1;

        Cursor() throws IOException {
            xml = archive.read(part);
        }

        @Override
        public @Nullable StoredRow next() throws IOException {
            while (xml.nextWithin(rowsDepth)) {
                if (xml.name().equals("row")) {
                    return row();
                } else if (xml.name().equals("sheetData")) {
                    rowsDepth = xml.depth();
                } else if (xml.name().equals("col") && (xml.flag("hidden") || xml.attribute("width").equals("0"))) {
                    int last = Math.min(xml.number("max", 1), StoredRow.MOST_COLUMNS);
                    hiddenColumns.set(Math.min(Math.max(0, xml.number("min", 1) - 1), last), last);
                }
            }
            return null;
        }

        @Override
        public void close() throws IOException {
            xml.close();
        }

        private StoredRow row() throws IOException {
            // The format lets a writer leave the rows unnumbered.
            index = Math.max(index + 1, xml.number("r", 0) - 1);
            if (index >= MOST_ROWS) {
                throw new IOException("A row lies outside the grid");
            }
            StoredRow row = new StoredRow(index, xml.flag("hidden") || xml.attribute("ht").equals("0"));
            int column = -1;
            for (int depth = xml.depth(); xml.nextWithin(depth);) {
                if (xml.name().equals("c")) {
                    column = column(xml.attribute("r"), column);
                    Value value = cell(column);
                    if (value != null) {
                        row.set(column, value);
                    }
                }
            }
            return row;
        }

        private @Nullable Value cell(int column) throws IOException {
            String type = xml.attribute("t");
            Value.Style style = file.style(xml.number("s", 0));
            String stored = null;
            Value formula = null;
            for (int depth = xml.depth(); xml.nextWithin(depth);) {
                switch (xml.name()) {
                    case "v" -> stored = XlsxFile.unescape(xml.text());
                    case "is" -> stored = XlsxFile.richText(xml);
                    case "f" -> formula = formula(column, style);
                    default -> xml.skip();
                }
            }
            if (stored == null || stored.isBlank()) {
                return stored != null && type.equals("str") ? null : formula;
            }
            if (formula != null && file.recalculates() && stored.equals("0")) {
                return formula;
            }
            return switch (type) {
                case "", "n" -> new Value.Figure(stored.strip(), style);
                case "s" -> CellText.styled(file.string(Integer.parseInt(stored.strip())), style);
                case "b" -> new Value.Truth(stored.equals("1") || stored.equals("true"));
                case "d" -> new Value.Text(CellText.ofIso(stored.strip()));
                case "e" -> new Value.Text(stored);
                default -> CellText.styled(new Value.Text(stored), style);
            };
        }

        private Value formula(int column, Value.Style style) throws IOException {
            String group = xml.attribute("si");
            Shared own = new Shared(xml.text(), index, column);
            if (!group.isEmpty() && !own.text().isEmpty()) {
                shared.put(group, own);
            }
            Shared first = shared.getOrDefault(group, own);
            return new Value.Formula(first.text(), index - first.row(), column - first.column(), style);
        }
    }
}
