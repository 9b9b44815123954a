package org.respite.ui.importing.internal;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;

import org.eclipse.jface.dialogs.DialogSettings;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.respite.io.Column;
import org.respite.io.DateOrder;
import org.respite.io.SourcePreview;

/**
 * The choices of earlier imports. Next term's export has another name but the same headers, so the headers are the
 * key. Where no header was known, the row that was taken for one may be data, and the file's name is a second key.
 */
final class Memory {

    private static final String FOLDER = "folder";
    private static final String SHEETS = "sheets";
    private static final String HEADER_ROW = "headerRow";
    private static final String ENCODING = "encoding";
    private static final String DATE_ORDER = "dateOrder";
    private static final String SKIPPED = "skippedStatuses";

    private final IDialogSettings settings;

    Memory(IDialogSettings settings) {
        this.settings = settings;
    }

    /** Where the last source was; null before the first. */
    String folder() {
        return settings.get(FOLDER);
    }

    /** @param first the preview that the source has when nothing is chosen */
    void remember(Path source, SourcePreview first, Choices choices) {
        settings.put(FOLDER, String.valueOf(source.toAbsolutePath().getParent()));
        if (first == null) {
            return;
        }
        for (String key : keys(source, first)) {
            IDialogSettings section = new DialogSettings(key);
            section.put(SHEETS, choices.sheets.toArray(String[]::new));
            section.put(HEADER_ROW, choices.headerRow);
            section.put(ENCODING, choices.encoding);
            section.put(DATE_ORDER, choices.dateOrder.name());
            choices.columns.forEach((column, headers) -> section.put(column.key(), headers.toArray(String[]::new)));
            if (choices.skippedStatuses != null) {
                section.put(SKIPPED, choices.skippedStatuses.toArray(String[]::new));
            }
            settings.addSection(section);
        }
    }

    /** Empty for a new kind of source, and for one about which nothing had to be said. */
    Optional<Choices> recall(Path source, SourcePreview first) {
        return keys(source, first).stream().map(settings::getSection).filter(section -> section != null).findFirst()
                .map(section -> read(section, first)).filter(Memory::saysSomething);
    }

    private static Choices read(IDialogSettings section, SourcePreview first) {
        Choices choices = new Choices();
        choices.sheets = list(section, SHEETS).stream().filter(first.sheets()::contains).toList();
        choices.headerRow = section.getInt(HEADER_ROW);
        choices.encoding = section.get(ENCODING);
        choices.dateOrder = DateOrder.valueOf(section.get(DATE_ORDER));
        if (section.getArray(Column.STUDENT.key()) != null) {
            Map<Column, List<String>> columns = new TreeMap<>();
            Column.ofEnrolments().forEach(column -> columns.put(column, list(section, column.key())));
            choices.columns = columns;
        }
        choices.skippedStatuses = section.getArray(SKIPPED) == null ? null : list(section, SKIPPED);
        return choices;
    }

    private static boolean saysSomething(Choices choices) {
        return !choices.sheets.isEmpty() || choices.headerRow != Choices.AUTOMATIC || !choices.encoding.isEmpty()
                || choices.dateOrder != DateOrder.AUTO || !choices.columns.isEmpty() || choices.skippedStatuses != null;
    }

    private static List<String> list(IDialogSettings section, String key) {
        return section.getArray(key) == null ? List.of() : List.of(section.getArray(key));
    }

    private static List<String> keys(Path source, SourcePreview first) {
        String byHeaders = digest(String.join("\n", first.header().cells()));
        return first.columns().isEmpty() ? List.of(byHeaders, digest(source.getFileName() + "/" + first.width()))
                : List.of(byHeaders);
    }

    /** A row of data may be among the keys, and students' ids do not belong in the settings. */
    private static String digest(String text) {
        return UUID.nameUUIDFromBytes(text.toLowerCase(Locale.ROOT).getBytes(StandardCharsets.UTF_8)).toString();
    }
}
