package org.respite.io.internal.table;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

import org.eclipse.core.runtime.OperationCanceledException;
import org.respite.io.ImportOptions;
import org.respite.io.InputException;
import org.respite.io.SheetId;
import org.respite.io.internal.columns.Gloss;
import org.respite.io.internal.text.FileNames;
import org.respite.io.internal.text.Notes;
import org.respite.io.internal.text.Progress;
import org.respite.io.internal.text.TextFile;
import org.respite.io.internal.text.Words;

/** The sheets of any number of files and folders, and what else the folders hold. */
public final class Source implements AutoCloseable {

    private static final Set<String> TABLE_EXTENSIONS = Set.of("csv", "tsv", "tab", "txt", "xlsx", "xlsm", "xls",
            "ods");

    private final Path path;
    private final ImportOptions options;
    private final Notes notes;
    private final Progress progress;
    private final List<Sheet> sheets = new ArrayList<>();
    private final Map<Path, InputException> unreadable = new LinkedHashMap<>();
    private final List<Path> others = new ArrayList<>();
    private final Set<Path> opened = new HashSet<>();
    private final List<Workbooks> workbooks = new ArrayList<>();

    private Source(Path path, ImportOptions options, Notes notes, Progress progress) {
        this.progress = progress;
        this.path = path;
        this.options = options;
        this.notes = notes;
    }

    /** A file or folder, and the further ones of the options. The result has at least one sheet. */
    public static Source of(Path path, ImportOptions options, Notes notes, Progress progress) throws InputException {
        Source source = new Source(path, options, notes, progress);
        List<Path> paths = Stream.concat(Stream.of(path), options.files().stream()).toList();
        return source.fill(paths, true);
    }

    public static Source ofFile(Path file, ImportOptions options, Notes notes) throws InputException {
        return ofFile(file, options, notes, Progress.unseen());
    }

    public static Source ofFile(Path file, ImportOptions options, Notes notes, Progress progress)
            throws InputException {
        return new Source(file, options, notes, progress).fill(List.of(file), false);
    }

    /** Text from the clipboard. */
    public static Source ofText(String text, ImportOptions options, Notes notes) throws InputException {
        Sheet sheet = DelimitedSheet.ofPasted(text, options);
        Source source = new Source(sheet.file(), options, notes, Progress.unseen());
        source.sheets.add(sheet);
        return source;
    }

    public Path path() {
        return path;
    }

    public boolean isFolder() {
        return Files.isDirectory(path);
    }

    /** Hidden ones too. */
    public List<Sheet> sheets() {
        return sheets;
    }

    /** The sheets that a user who opens the files would see. */
    public List<Sheet> visibleSheets() {
        return sheets.stream().filter(sheet -> !sheet.isHidden()).toList();
    }

    /** The files in folders that are named as tables are, and that could not be opened. */
    public Map<Path, InputException> unreadable() {
        return unreadable;
    }

    /** The files and folders within folders that are not tables. */
    public List<Path> others() {
        return others;
    }

    /** What the user calls a sheet: its name in a lone workbook, else that of its file, or both with a # between. */
    public String nameOf(Sheet sheet) {
        String file = FileNames.name(sheet.file());
        if (sheet.tab().isEmpty() || hasSeveralFiles() && sheetsOf(sheet.file()).size() == 1) {
            return file;
        }
        return hasSeveralFiles() ? file + "#" + sheet.tab() : sheet.tab();
    }

    public boolean hasSeveralFiles() {
        return opened.size() > 1 || isFolder();
    }

    public List<Sheet> sheetsOf(Path file) {
        Path wanted = new SheetId(file, "").file();
        return sheets.stream().filter(sheet -> sheet.id().file().equals(wanted)).toList();
    }

    /** The sheet that the user means by a name, or all those of the file that they mean. */
    public List<Sheet> resolve(String wanted) throws InputException {
        String key = Words.key(wanted);
        List<Predicate<Sheet>> tests = List.of(sheet -> nameOf(sheet).equals(wanted),
                sheet -> Words.key(nameOf(sheet)).equals(key) || Words.key(sheet.title()).equals(key),
                sheet -> hasSeveralFiles() && (Words.key(FileNames.name(sheet.file())).equals(key)
                        || Words.key(FileNames.stem(sheet.file())).equals(key)));
        for (Predicate<Sheet> test : tests) {
            if (sheets.stream().anyMatch(test)) {
                return sheets.stream().filter(test).toList();
            }
        }
        for (Path file : unreadable.keySet()) {
            if (FileNames.name(file).equals(wanted) || FileNames.stem(file).equals(wanted)) {
                throw unreadable.get(file);
            }
        }
        throw new InputException(path, 0, "It has no sheet called " + Words.quote(wanted) + ".",
                "Choose one of " + Words.list(sheets.stream().map(this::nameOf).toList()) + " (--sheet).");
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

    private Source fill(List<Path> paths, boolean takesFolders) throws InputException {
        try {
            for (Path one : paths) {
                if (takesFolders && Files.isDirectory(one)) {
                    addFolder(one);
                } else {
                    addFile(one);
                }
            }
            if (sheets.isEmpty()) {
                throw unreadable.values().stream().findFirst().orElse(new InputException(path, 0,
                        "The folder holds no tables.",
                        "Put the enrolments in it as enrolments.csv, with the columns student and exam."));
            }
        } catch (InputException | OperationCanceledException e) {
            close();
            throw e;
        }
        sheets.stream().filter(sheet -> hasSeveralFiles()).forEach(sheet -> sheet.callIt(nameOf(sheet)));
        return this;
    }

    private void addFolder(Path folder) throws InputException {
        List<Path> files;
        try (Stream<Path> listed = Files.list(folder)) {
            // Names that begin so are hidden files, and the locks of open workbooks.
            files = listed.filter(file -> !FileNames.name(file).matches("(?:\\.|~\\$).*")).sorted().toList();
        } catch (IOException e) {
            throw InputException.unreadable(folder, e);
        }
        for (Path file : files) {
            if (Files.isDirectory(file) || !TABLE_EXTENSIONS.contains(FileNames.extension(file))) {
                others.add(file);
                continue;
            }
            try {
                addFile(file);
            } catch (InputException e) {
                unreadable.put(file, e);
            }
        }
    }

    private void addFile(Path file) throws InputException {
        if (opened.contains(new SheetId(file, "").file())) {
            return;
        }
        List<Sheet> found = new ArrayList<>();
        if (Workbooks.isWorkbook(file)) {
            Workbooks workbook = Workbooks.open(file, progress);
            workbooks.add(workbook);
            found.addAll(workbook.sheets().values());
        } else {
            found.add(DelimitedSheet.of(TextFile.of(file, options, notes, word -> Gloss.of(word).whole()), options));
        }
        if (found.stream().allMatch(sheet -> sheet.isHidden() && !options.sheets().contains(sheet.tab()))) {
            throw new InputException(file, 0, "The workbook has no visible sheet.", "Unhide the sheet, and save it.");
        }
        for (Sheet sheet : found) {
            sheet.head();
        }
        opened.add(new SheetId(file, "").file());
        sheets.addAll(found);
    }
}
