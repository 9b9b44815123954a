package org.respite.io.internal.table;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

import org.respite.io.ImportOptions;
import org.respite.io.InputException;
import org.respite.io.internal.text.FileNames;
import org.respite.io.internal.text.Notes;
import org.respite.io.internal.text.TextFile;
import org.respite.io.internal.text.Words;

/** Named sheets: the tables of a folder, the sheets of a workbook, or one delimited file. */
public final class Source implements AutoCloseable {

    private static final Set<String> TABLE_EXTENSIONS = Set.of("csv", "tsv", "tab", "txt", "xlsx", "xlsm", "xls",
            "ods");

    private final Path path;
    private final ImportOptions options;
    private final Notes notes;
    private final List<String> names = new ArrayList<>();
    private final Map<String, Sheet> opened = new HashMap<>();
    private final List<Workbooks> workbooks = new ArrayList<>();

    private Source(Path path, ImportOptions options, Notes notes) {
        this.path = path;
        this.options = options;
        this.notes = notes;
    }

    /** The result has at least one sheet. */
    public static Source of(Path path, ImportOptions options, Notes notes) throws InputException {
        if (!Files.isDirectory(path)) {
            return ofFile(path, options, notes);
        }
        Source source = new Source(path, options, notes);
        try (Stream<Path> files = Files.list(path)) {
            // Names that begin so are hidden files, and the locks of open workbooks.
            files.filter(file -> TABLE_EXTENSIONS.contains(FileNames.extension(file)) && !Files.isDirectory(file))
                    .map(FileNames::name).filter(name -> !name.startsWith(".") && !name.startsWith("~$")).sorted()
                    .forEach(source.names::add);
        } catch (IOException e) {
            throw InputException.unreadable(path, e);
        }
        if (source.names.isEmpty()) {
            throw new InputException(path, 0, "The folder holds no tables.",
                    "Put the enrolments in it as enrolments.csv, with the columns student and exam.");
        }
        return source;
    }

    public static Source ofFile(Path file, ImportOptions options, Notes notes) throws InputException {
        Source source = new Source(file, options, notes);
        Map<String, Sheet> sheets = source.sheetsOf(file);
        source.names.addAll(sheets.keySet());
        source.opened.putAll(sheets);
        return source;
    }

    public Path path() {
        return path;
    }

    public boolean isFolder() {
        return Files.isDirectory(path);
    }

    public List<String> names() {
        return List.copyOf(names);
    }

    /** A name as it is compared: no extension, case or punctuation. */
    public String key(String name) {
        return Words.key(isFolder() ? FileNames.stem(path.resolve(name)) : name);
    }

    /** The sheet that the user means by a name. */
    public String resolve(String wanted) throws InputException {
        if (names.contains(wanted)) {
            return wanted;
        }
        for (String name : names) {
            if (Words.key(name).equals(Words.key(wanted)) || key(name).equals(Words.key(wanted))) {
                return name;
            }
        }
        throw new InputException(path, 0, "It has no sheet called " + Words.quote(wanted) + ".",
                "Choose one of " + Words.list(names) + " (--sheet).");
    }

    public Sheet open(String name) throws InputException {
        if (!opened.containsKey(name)) {
            Map<String, Sheet> sheets = sheetsOf(path.resolve(name));
            Sheet best = sheets.values().iterator().next();
            if (sheets.size() > 1) {
                for (Sheet sheet : sheets.values()) {
                    best = knownHeaders(sheet) > knownHeaders(best) ? sheet : best;
                }
                notes.warn(name + " has " + sheets.size() + " sheets, and only one was read: " + best.label() + ".");
            }
            opened.put(name, best);
        }
        return opened.get(name);
    }

    @Override
    public void close() throws InputException {
        try {
            for (Workbooks workbook : workbooks) {
                workbook.close();
            }
        } catch (IOException e) {
            throw InputException.unreadable(path, e);
        }
    }

    private static long knownHeaders(Sheet sheet) throws InputException {
        return sheet.head().stream().limit(Table.MOST_TITLE_ROWS)
                .mapToLong(row -> row.cells().stream().filter(Kind::isAnyHeader).count()).max().orElse(0);
    }

    private Map<String, Sheet> sheetsOf(Path file) throws InputException {
        if (!Workbooks.isWorkbook(file)) {
            return Map.of(FileNames.name(file), DelimitedSheet.of(TextFile.of(file, options, notes), options));
        }
        Workbooks workbook = Workbooks.open(file, notes);
        workbooks.add(workbook);
        Map<String, Sheet> sheets = new LinkedHashMap<>();
        workbook.sheets().forEach((name, sheet) -> {
            if (!sheet.isHidden() || options.sheets().contains(name)) {
                sheets.put(name, sheet);
            } else {
                notes.warn("The hidden sheet " + Words.quote(name) + " was not read.");
            }
        });
        if (sheets.isEmpty()) {
            close();
            throw new InputException(file, 0, "The workbook has no visible sheet.", "Unhide the sheet, and save it.");
        }
        return sheets;
    }
}
