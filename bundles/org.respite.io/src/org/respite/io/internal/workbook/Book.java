package org.respite.io.internal.workbook;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;

import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.OldFileFormatException;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.jdt.annotation.Nullable;
import org.respite.io.InputException;
import org.respite.io.internal.text.Progress;
import org.respite.io.internal.text.Words;

/** An open workbook, whose sheets give the text that their cells show. */
public final class Book implements Closeable {

    /**
     * @param line counted from 1
     * @param doubts why the text of some cells may not be what was meant, by their positions
     */
    public record ShownRow(int line, boolean hidden, List<String> cells, Map<Integer, String> doubts) {
    }

    /** Takes a row, and says whether to go on. */
    @FunctionalInterface
    public interface ShownRows {
        boolean accept(ShownRow row) throws InputException;
    }

    @FunctionalInterface
    private interface Step<T> {
        T take() throws IOException, InputException;
    }

    public static final String SAVE_AGAIN = "Open it in a spreadsheet program and save it as .xlsx or CSV.";

    private final Path file;
    private final Closeable storage;
    private final List<StoredSheet> sheets;
    private final CellText cellText;
    private final Allowance allowance;
    private @Nullable Calculator calculator;

    private Book(Path file, Closeable storage, List<StoredSheet> sheets, boolean countsFrom1904, Allowance allowance) {
        this.file = file;
        this.storage = storage;
        this.sheets = sheets;
        this.allowance = allowance;
        cellText = new CellText(countsFrom1904);
    }

    /** Opens an .xlsx or .ods file. */
    public static Book ofZip(Path file, Progress progress) throws InputException {
        return guarded(file, () -> {
            Allowance allowance = new Allowance(progress);
            Archive archive = Archive.open(file);
            try {
                if (archive.has(OdsFile.CONTENT)) {
                    return new Book(file, archive, new OdsFile(archive, allowance).sheets(), false, allowance);
                }
                XlsxFile xlsx = new XlsxFile(archive, allowance);
                return new Book(file, archive, xlsx.sheets(), xlsx.countsFrom1904(), allowance);
            } catch (IOException | RuntimeException e) {
                archive.close();
                throw e;
            }
        });
    }

    public static Book ofXls(Path file, Progress progress) throws InputException {
        return guarded(file, () -> {
            Allowance allowance = new Allowance(progress);
            XlsFile xls = new XlsFile(file, allowance);
            return new Book(file, () -> { }, xls.sheets(), xls.countsFrom1904(), allowance);
        });
    }

    /** In the order of the tabs. The other methods take a place in this list. */
    public List<String> names() {
        return sheets.stream().map(StoredSheet::name).toList();
    }

    public boolean isHidden(int sheet) {
        return sheets.get(sheet).isHidden();
    }

    public boolean isColumnHidden(int sheet, int column) {
        return sheets.get(sheet).hiddenColumns().get(column);
    }

    /** @param isLabel tells a row, such as a total, that is not to be filled from its merged cells */
    public void read(int sheet, Predicate<List<String>> isLabel, ShownRows reader) throws InputException {
        Merges merges = guarded(file, sheets.get(sheet)::merges);
        try (StoredSheet.Rows rows = guarded(file, sheets.get(sheet)::rows)) {
            Step<Optional<ShownRow>> next = () -> {
                StoredRow row = rows.next();
                return row == null ? Optional.empty() : Optional.of(show(sheet, row));
            };
            for (Optional<ShownRow> row = guarded(file, next); row.isPresent(); row = guarded(file, next)) {
                merges.fill(row.get().line() - 1, row.get().cells(), isLabel);
                if (!reader.accept(row.get())) {
                    return;
                }
            }
        } catch (IOException e) {
            throw InputException.unreadable(file, e);
        }
    }

    @Override
    public void close() throws IOException {
        storage.close();
    }

    private ShownRow show(int sheet, StoredRow row) {
        ShownRow shown = new ShownRow(row.index() + 1, row.hidden(), new ArrayList<>(row.cells().size()),
                new TreeMap<>());
        for (Value stored : row.cells()) {
            int column = shown.cells().size();
            Value value = stored;
            if (stored instanceof Value.Formula formula) {
                value = calculator().result(sheet, row.index(), column, formula.style());
                if (value == null) {
                    shown.doubts().put(column, "with a formula that was never calculated, which was read as its text; "
                            + "open the workbook in a spreadsheet program and save it");
                    value = new Value.Text("=" + formula.text());
                }
            }
            shown.cells().add(text(value, doubt -> shown.doubts().put(column, doubt)));
        }
        return shown;
    }

    private String text(@Nullable Value value, Consumer<String> doubt) {
        if (value instanceof Value.Text text) {
            return Words.trim(text.text());
        } else if (value instanceof Value.Figure figure) {
            return cellText.of(figure, doubt);
        } else if (value instanceof Value.Shown number) {
            return CellText.of(number, doubt);
        }
        return value instanceof Value.Truth truth ? truth.truth() ? "TRUE" : "FALSE" : "";
    }

    private Calculator calculator() {
        Calculator made = calculator;
        if (made == null) {
            made = new Calculator(sheets, allowance);
            calculator = made;
        }
        return made;
    }

    /** The libraries report damage with unchecked exceptions of many kinds, so only their own work is done in here. */
    private static <T> T guarded(Path file, Step<T> step) throws InputException {
        try {
            return step.take();
        } catch (OperationCanceledException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            InputException error = explain(file, e);
            error.initCause(e);
            throw error;
        }
    }

    private static InputException explain(Path file, Exception cause) {
        if (cause instanceof Allowance.Exceeded) {
            return new InputException(file, 0, String.valueOf(cause.getMessage()),
                    "Open it in a spreadsheet program and save its sheets as CSV.");
        }
        if (cause instanceof EncryptedDocumentException) {
            return new InputException(file, 0, "The workbook has a password.", "Save a copy with no password.");
        }
        return new InputException(file, 0, cause instanceof OldFileFormatException
                ? "The workbook is in a format older than Excel 97."
                : "The workbook is damaged, or is not an .xlsx, .xls or .ods workbook.", SAVE_AGAIN);
    }
}
