package org.respite.io.internal.workbook;

import java.util.List;

import org.apache.poi.ss.formula.IStabilityClassifier;
import org.apache.poi.ss.formula.WorkbookEvaluator;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.eclipse.jdt.annotation.Nullable;

/** Works out the formulas that a program wrote and no spreadsheet has calculated. */
final class Calculator {

    private final FormulaWorkbook workbook;
    private final WorkbookEvaluator evaluator;

    Calculator(List<StoredSheet> sheets, Allowance allowance) {
        workbook = new FormulaWorkbook(sheets, allowance);
        evaluator = new WorkbookEvaluator(workbook, IStabilityClassifier.TOTALLY_IMMUTABLE, null);
    }

    /** Null when the library cannot say. Its errors count as that, since a spreadsheet might not agree with them. */
    @Nullable Value result(int sheet, int row, int column, Value.Style style) {
        ValueEval result;
        try {
            result = evaluator.evaluate(workbook.getSheet(sheet).getCell(row, column));
        } catch (Allowance.Exceeded e) {
            throw e;
        } catch (OutOfMemoryError e) {
            // A few formulas that each double a text can ask for any amount, all of which is garbage by now.
            throw new Allowance.Exceeded("A formula that was never calculated needs more memory than there is.");
        } catch (RuntimeException | StackOverflowError e) {
            // The second is from a long chain of formulas, each of which needs the next.
            return null;
        }
        if (result instanceof NumberEval number) {
            return CellText.figure(number.getNumberValue(), style);
        }
        if (result instanceof BoolEval truth) {
            return new Value.Truth(truth.getBooleanValue());
        }
        return result instanceof StringEval text ? new Value.Text(text.getStringValue()) : null;
    }
}
