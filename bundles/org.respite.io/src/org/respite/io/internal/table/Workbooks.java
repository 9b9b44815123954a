package org.respite.io.internal.table;

import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

import org.respite.io.InputException;
import org.respite.io.internal.text.FileNames;
import org.respite.io.internal.text.Progress;
import org.respite.io.internal.text.TextFile;
import org.respite.io.internal.workbook.Book;

/** Recognises a workbook, and opens it as sheets. */
final class Workbooks implements Closeable {

    private static final String ZIP = "PK\u0003\u0004";
    private static final String XLS = "\u00D0\u00CF\u0011\u00E0";

    private final Book book;
    private final Map<String, Sheet> sheets = new LinkedHashMap<>();

    private Workbooks(Path file, Book book) {
        this.book = book;
        List<String> names = book.names();
        for (int number = 0; number < names.size(); number++) {
            sheets.put(names.get(number), new WorkbookSheet(file, names.get(number), book, number));
        }
    }

    /** The content decides, since exports are often misnamed. */
    static boolean isWorkbook(Path file) throws InputException {
        String start = start(file);
        if (start.matches("(?is)\\W{0,6}(?:<\\?xml|<html|<!doctype|<table|%PDF-).*")) {
            throw new InputException(file, 0, "This is a web page, XML or PDF, not a table.", Book.SAVE_AGAIN);
        }
        return start.startsWith(ZIP) || start.startsWith(XLS);
    }

    static Workbooks open(Path file, Progress progress) throws InputException {
        return new Workbooks(file,
                start(file).startsWith(XLS) ? Book.ofXls(file, progress) : Book.ofZip(file, progress));
    }

    /** Every sheet by its name, hidden or not, in the order of the tabs. */
    Map<String, Sheet> sheets() {
        return sheets;
    }

    @Override
    public void close() throws IOException {
        book.close();
    }

    private static String start(Path file) throws InputException {
        FileNames.checkReadable(file);
        try {
            return new String(TextFile.firstBytes(file, 128), StandardCharsets.ISO_8859_1);
        } catch (IOException e) {
            throw InputException.unreadable(file, e);
        }
    }
}
