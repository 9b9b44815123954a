package org.respite.io.internal.workbook;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.formula.EvaluationCell;
import org.apache.poi.ss.formula.EvaluationName;
import org.apache.poi.ss.formula.EvaluationSheet;
import org.apache.poi.ss.formula.EvaluationWorkbook;
import org.apache.poi.ss.formula.FormulaParser;
import org.apache.poi.ss.formula.FormulaParsingWorkbook;
import org.apache.poi.ss.formula.FormulaType;
import org.apache.poi.ss.formula.SheetIdentifier;
import org.apache.poi.ss.formula.ptg.Area3DPxg;
import org.apache.poi.ss.formula.ptg.AreaPtgBase;
import org.apache.poi.ss.formula.ptg.NamePtg;
import org.apache.poi.ss.formula.ptg.NameXPtg;
import org.apache.poi.ss.formula.ptg.NameXPxg;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.formula.ptg.Ref3DPxg;
import org.apache.poi.ss.formula.ptg.RefPtgBase;
import org.apache.poi.ss.formula.udf.AggregatingUDFFinder;
import org.apache.poi.ss.formula.udf.UDFFinder;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.usermodel.Table;
import org.apache.poi.ss.util.AreaReference;
import org.apache.poi.ss.util.CellReference;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * The sheets as the library's calculations ask for them, each held in memory once a formula needs it. Defined names,
 * tables and other files are not followed.
 */
@NonNullByDefault({})
final class FormulaWorkbook implements EvaluationWorkbook, FormulaParsingWorkbook {

    private static final int STEPS_TO_PARSE = 20;
    private static final int RESULT_BYTES = 200;

    private final List<StoredSheet> sheets;
    private final Allowance allowance;
    private final Map<Integer, FormulaSheet> held = new HashMap<>();

    FormulaWorkbook(List<StoredSheet> sheets, Allowance allowance) {
        this.sheets = sheets;
        this.allowance = allowance;
    }

    @Override
    public EvaluationSheet getSheet(int number) {
        return held.computeIfAbsent(number, key -> {
            try {
                return new FormulaSheet(number, HeldSheet.of(sheets.get(number), allowance), allowance);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    @Override
    public Ptg[] getFormulaTokens(EvaluationCell cell) {
        allowance.calculate(STEPS_TO_PARSE);
        allowance.hold(RESULT_BYTES);
        Value.Formula formula = (Value.Formula) ((FormulaSheet.Cell) cell).value();
        Ptg[] tokens = FormulaParser.parse(formula.text(), this, FormulaType.CELL, getSheetIndex(cell.getSheet()),
                cell.getRowIndex());
        for (Ptg token : tokens) {
            shift(token, formula.down(), formula.across());
            if (token instanceof AreaPtgBase area) {
                allowance.calculate(filledRows(area, cell.getSheet()));
            }
        }
        return tokens;
    }

    /** The library goes over a range that it has seen before without asking for its cells, so each use is charged. */
    private int filledRows(AreaPtgBase area, EvaluationSheet own) {
        EvaluationSheet sheet = area instanceof Area3DPxg other ? getSheet(getSheetIndex(other.getSheetName())) : own;
        return Math.max(0, Math.min(area.getLastRow(), sheet.getLastRowNum()) - area.getFirstRow() + 1);
    }

    private static void shift(Ptg token, int down, int across) {
        if (token instanceof RefPtgBase cell) {
            cell.setRow(cell.getRow() + (cell.isRowRelative() ? down : 0));
            cell.setColumn(cell.getColumn() + (cell.isColRelative() ? across : 0));
        } else if (token instanceof AreaPtgBase area) {
            area.setFirstRow(area.getFirstRow() + (area.isFirstRowRelative() ? down : 0));
            area.setLastRow(area.getLastRow() + (area.isLastRowRelative() ? down : 0));
            area.setFirstColumn(area.getFirstColumn() + (area.isFirstColRelative() ? across : 0));
            area.setLastColumn(area.getLastColumn() + (area.isLastColRelative() ? across : 0));
        }
    }

    @Override
    public String getSheetName(int number) {
        return sheets.get(number).name();
    }

    @Override
    public int getSheetIndex(EvaluationSheet sheet) {
        return ((FormulaSheet) sheet).number();
    }

    @Override
    public int getSheetIndex(String name) {
        return IntStream.range(0, sheets.size()).filter(at -> getSheetName(at).equalsIgnoreCase(name)).findFirst()
                .orElse(-1);
    }

    @Override
    public ExternalSheet getExternalSheet(String first, String last, int otherFile) {
        if (otherFile > 0) {
            throw notFollowed();
        }
        return last == null || last.equals(first) ? new ExternalSheet(null, first)
                : new ExternalSheetRange(null, first, last);
    }

    @Override
    public Ptg get3DReferencePtg(CellReference cell, SheetIdentifier sheet) {
        return new Ref3DPxg(local(sheet), cell);
    }

    @Override
    public Ptg get3DReferencePtg(AreaReference area, SheetIdentifier sheet) {
        return new Area3DPxg(local(sheet), area);
    }

    /** The newer functions are parsed as names. */
    @Override
    public Ptg getNameXPtg(String name, SheetIdentifier sheet) {
        if (getUDFFinder().findFunction(name) == null) {
            throw notFollowed();
        }
        return new NameXPxg(null, name);
    }

    @Override
    public UDFFinder getUDFFinder() {
        return AggregatingUDFFinder.DEFAULT;
    }

    @Override
    public SpreadsheetVersion getSpreadsheetVersion() {
        return SpreadsheetVersion.EXCEL2007;
    }

    @Override
    public EvaluationName getName(String name, int sheet) {
        return null;
    }

    @Override
    public void clearAllCachedResultValues() {
        // The cells never change.
    }

    @Override
    public ExternalSheet getExternalSheet(int number) {
        throw notFollowed();
    }

    @Override
    public int convertFromExternSheetIndex(int number) {
        throw notFollowed();
    }

    @Override
    public ExternalName getExternalName(int sheet, int name) {
        throw notFollowed();
    }

    @Override
    public ExternalName getExternalName(String name, String sheet, int otherFile) {
        throw notFollowed();
    }

    @Override
    public EvaluationName getName(NamePtg name) {
        throw notFollowed();
    }

    @Override
    public String resolveNameXText(NameXPtg name) {
        throw notFollowed();
    }

    @Override
    public Name createName() {
        throw notFollowed();
    }

    @Override
    public Table getTable(String name) {
        throw notFollowed();
    }

    @Override
    public int getExternalSheetIndex(String sheet) {
        throw notFollowed();
    }

    @Override
    public int getExternalSheetIndex(String otherFile, String sheet) {
        throw notFollowed();
    }

    private static SheetIdentifier local(SheetIdentifier sheet) {
        if (sheet.getBookName() != null) {
            throw notFollowed();
        }
        return sheet;
    }

    private static UnsupportedOperationException notFollowed() {
        return new UnsupportedOperationException("Names, tables and other files are not followed");
    }
}
