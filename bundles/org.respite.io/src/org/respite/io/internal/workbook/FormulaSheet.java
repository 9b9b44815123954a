package org.respite.io.internal.workbook;

import org.apache.poi.ss.formula.EvaluationCell;
import org.apache.poi.ss.formula.EvaluationSheet;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.util.CellRangeAddress;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** A sheet as the library's calculations ask for it. */
@NonNullByDefault({})
record FormulaSheet(int number, HeldSheet held, Allowance allowance) implements EvaluationSheet {

    /** Equal to any other view of the same cell, so that the library calculates each once. */
    record Cell(FormulaSheet sheet, int row, int column, Value value) implements EvaluationCell {

        @Override
        public Object getIdentityKey() {
            return this;
        }

        @Override
        public EvaluationSheet getSheet() {
            return sheet;
        }

        @Override
        public int getRowIndex() {
            return row;
        }

        @Override
        public int getColumnIndex() {
            return column;
        }

        @Override
        public CellType getCellType() {
            if (value instanceof Value.Text) {
                return CellType.STRING;
            }
            return value instanceof Value.Formula ? CellType.FORMULA
                    : value instanceof Value.Truth ? CellType.BOOLEAN : CellType.NUMERIC;
        }

        @Override
        public double getNumericCellValue() {
            return Double.parseDouble(value instanceof Value.Shown shown ? shown.digits()
                    : ((Value.Figure) value).digits());
        }

        @Override
        public String getStringCellValue() {
            return ((Value.Text) value).text();
        }

        @Override
        public boolean getBooleanCellValue() {
            return ((Value.Truth) value).truth();
        }

        @Override
        public int getErrorCellValue() {
            throw new IllegalStateException("Errors are kept as text");
        }

        @Override
        public CellRangeAddress getArrayFormulaRange() {
            return null;
        }

        @Override
        public boolean isPartOfArrayFormulaGroup() {
            return false;
        }

        @Override
        public CellType getCachedFormulaResultType() {
            return CellType.BLANK;
        }
    }

    @Override
    public EvaluationCell getCell(int row, int column) {
        allowance.calculate(1);
        Value value = held.get(row, column);
        return value == null ? null : new Cell(this, row, column, value);
    }

    @Override
    public int getLastRowNum() {
        return held.lastRow();
    }

    @Override
    public boolean isRowHidden(int row) {
        return held.hiddenRows().get(row);
    }

    @Override
    public void clearAllCachedResultValues() {
        // The cells never change.
    }
}
