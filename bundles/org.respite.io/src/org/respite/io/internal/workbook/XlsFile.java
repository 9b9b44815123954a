package org.respite.io.internal.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.ColumnInfoRecord;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.MergeCellsRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.Record;
import org.apache.poi.hssf.record.RecordFactoryInputStream;
import org.apache.poi.hssf.record.RowRecord;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.FormulaError;
import org.eclipse.jdt.annotation.Nullable;

/** The sheets of an .xls file of Excel 97 or later, gathered from its stream of records. */
final class XlsFile {

    private final List<StoredSheet> sheets = new ArrayList<>();
    private final List<BoundSheetRecord> tabs = new ArrayList<>();
    private final Map<Integer, String> patterns = new HashMap<>();
    private final List<Integer> formats = new ArrayList<>();
    private SSTRecord strings = new SSTRecord();
    private boolean countsFrom1904;

    XlsFile(Path file, Allowance allowance) throws IOException {
        try (POIFSFileSystem system = new POIFSFileSystem(file.toFile(), true);
                InputStream in = system.createDocumentInputStream(
                        HSSFWorkbook.getWorkbookDirEntryName(system.getRoot()))) {
            RecordFactoryInputStream records = new RecordFactoryInputStream(in, false);
            for (Record record = next(records); !(record instanceof EOFRecord); record = next(records)) {
                readShared(record);
            }
            Map<BoundSheetRecord, StoredSheet> read = new IdentityHashMap<>();
            for (BoundSheetRecord tab : BoundSheetRecord.orderByBofPosition(tabs)) {
                boolean hasCells = ((BOFRecord) next(records)).getType() == BOFRecord.TYPE_WORKSHEET;
                HeldSheet sheet = new HeldSheet(tab.getSheetname(), tab.isHidden() || tab.isVeryHidden(), allowance);
                readSheet(records, sheet);
                if (hasCells) {
                    read.put(tab, sheet);
                }
            }
            tabs.stream().filter(read::containsKey).map(read::get).forEach(sheets::add);
        }
    }

    List<StoredSheet> sheets() {
        return sheets;
    }

    boolean countsFrom1904() {
        return countsFrom1904;
    }

    private static Record next(RecordFactoryInputStream records) throws IOException {
        Record record = records.nextRecord();
        if (record == null) {
            throw new IOException("The records end early");
        }
        return record;
    }

    private void readShared(Record record) {
        if (record instanceof BoundSheetRecord tab) {
            tabs.add(tab);
        } else if (record instanceof FormatRecord format) {
            patterns.put(format.getIndexCode(), format.getFormatString());
        } else if (record instanceof ExtendedFormatRecord style) {
            formats.add((int) style.getFormatIndex());
        } else if (record instanceof SSTRecord table) {
            strings = table;
        } else if (record instanceof DateWindow1904Record window) {
            countsFrom1904 = window.getWindowing() == 1;
        }
    }

    private void readSheet(RecordFactoryInputStream records, HeldSheet sheet) throws IOException {
        FormulaRecord awaitingText = null;
        // A chart on a sheet has a beginning, an end and cells of its own.
        for (int depth = 1; depth > 0;) {
            Record record = next(records);
            depth += record instanceof BOFRecord ? 1 : record instanceof EOFRecord ? -1 : 0;
            if (depth > 1) {
                continue;
            }
            if (record instanceof FormulaRecord formula && formula.hasCachedResultString()) {
                awaitingText = formula;
            } else if (record instanceof StringRecord text && awaitingText != null) {
                sheet.set(awaitingText.getRow(), awaitingText.getColumn(), new Value.Text(text.getString()));
            } else if (record instanceof CellValueRecordInterface cell) {
                sheet.set(cell.getRow(), cell.getColumn(), value(cell));
            } else if (record instanceof RowRecord row) {
                sheet.hiddenRows().set(row.getRowNumber(), row.getZeroHeight());
            } else if (record instanceof ColumnInfoRecord columns && columns.getHidden()) {
                sheet.hiddenColumns().set(columns.getFirstColumn(), columns.getLastColumn() + 1);
            } else if (record instanceof MergeCellsRecord merged) {
                for (int at = 0; at < merged.getNumAreas(); at++) {
                    sheet.merge(merged.getAreaAt(at));
                }
            }
        }
    }

    private @Nullable Value value(CellValueRecordInterface cell) {
        int number = Short.toUnsignedInt(cell.getXFIndex());
        Value.Style style = Value.Style.of(number < formats.size() ? formats.get(number) : 0, patterns);
        if (cell instanceof NumberRecord figure) {
            return CellText.figure(figure.getValue(), style);
        } else if (cell instanceof LabelSSTRecord label) {
            return CellText.styled(new Value.Text(strings.getString(label.getSSTIndex()).getString()), style);
        } else if (cell instanceof LabelRecord label) {
            return CellText.styled(new Value.Text(label.getValue()), style);
        } else if (cell instanceof BoolErrRecord either) {
            return either.isBoolean() ? new Value.Truth(either.getBooleanValue()) : error(either.getErrorValue());
        } else if (cell instanceof FormulaRecord formula) {
            return switch (formula.getCachedResultType()) {
                case NUMERIC -> CellText.figure(formula.getValue(), style);
                case BOOLEAN -> new Value.Truth(formula.getCachedBooleanValue());
                case ERROR -> error(formula.getCachedErrorValue());
                default -> null;
            };
        }
        return null;
    }

    private static Value error(int code) {
        return new Value.Text(FormulaError.forInt(code).getString());
    }
}
