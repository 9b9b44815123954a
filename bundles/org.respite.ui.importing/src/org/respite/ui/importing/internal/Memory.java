package org.respite.ui.importing.internal;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.jface.dialogs.DialogSettings;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.respite.io.Column;
import org.respite.io.DateOrder;
import org.respite.io.ImportOptions;
import org.respite.io.Layout;
import org.respite.io.SheetChoice;
import org.respite.io.SheetId;
import org.respite.io.SheetReading;
import org.respite.io.TableKind;
import org.respite.io.TextFiles.Row;

/**
 * The choices of earlier imports. Next term's export has another name but the same headers, so a sheet's headers are
 * the key. Where no header was known, the row that was taken for one may be data, and the name is a second key.
 */
final class Memory {

    private static final String FOLDER = "folder";
    private static final String KIND = "kind";
    private static final String IGNORED = "ignored";
    private static final String LAYOUT = "layout";
    private static final String HEADER_ROW = "headerRow";
    private static final String COLUMNS = "columns";
    private static final String ENCODING = "encoding";
    private static final String DATE_ORDER = "dateOrder";
    private static final String SKIPPED = "skippedStatuses";

    private final IDialogSettings settings;
    private final String purpose;

    /** @param purpose keeps apart the wizards that take the same file for different things */
    Memory(IDialogSettings settings, String purpose) {
        this.settings = settings;
        this.purpose = purpose;
    }

    /** Where the last source was; null before the first. */
    String folder() {
        return settings.get(FOLDER);
    }

    /** @param first the sheets as they were read before anything was chosen */
    void remember(Path source, List<SheetReading> first, ImportOptions options) {
        settings.put(FOLDER, String.valueOf(source.toAbsolutePath().getParent()));
        for (SheetReading sheet : first) {
            for (String key : keys(sheet, first)) {
                IDialogSettings section = new DialogSettings(key);
                write(options.choices().getOrDefault(sheet.id(), SheetChoice.automatic()), section);
                options.encoding().ifPresent(charset -> section.put(ENCODING, charset.name()));
                // The same enrolments may come with a calendar from another hand.
                if (options.dateOrder() != DateOrder.AUTO && !sheet.kind().equals(Optional.of(TableKind.ENROLMENTS))) {
                    section.put(DATE_ORDER, options.dateOrder().name());
                }
                options.skippedStatuses().ifPresent(names -> section.put(SKIPPED, names.toArray(String[]::new)));
                settings.addSection(section);
            }
        }
    }

    /** Empty for a new kind of source, and for one about which nothing had to be said. */
    Optional<ImportOptions> recall(List<SheetReading> first, ImportOptions start) {
        ImportOptions options = start;
        try {
            for (SheetReading sheet : first) {
                Optional<IDialogSettings> section = keys(sheet, first).stream().map(settings::getSection)
                        .filter(Objects::nonNull).findFirst();
                options = section.isEmpty() ? options : read(section.get(), sheet.id(), options);
            }
        } catch (IllegalArgumentException writtenByAnotherVersion) {
            return Optional.empty();
        }
        return options == start ? Optional.empty() : Optional.of(options);
    }

    private static void write(SheetChoice choice, IDialogSettings section) {
        section.put(IGNORED, choice.isIgnored());
        choice.kind().ifPresent(kind -> section.put(KIND, kind.name()));
        choice.layout().ifPresent(layout -> section.put(LAYOUT, layout.name()));
        choice.headerRow().ifPresent(line -> section.put(HEADER_ROW, line));
        choice.columns().ifPresent(roles -> section.put(COLUMNS, roles.entrySet().stream()
                .map(role -> role.getKey() + "=" + role.getValue().name()).toArray(String[]::new)));
    }

    private static ImportOptions read(IDialogSettings section, SheetId sheet, ImportOptions before) {
        ImportOptions options = before;
        if (section.getBoolean(IGNORED) || section.get(KIND) != null) {
            options = options.withChoice(sheet, section.get(KIND) == null ? SheetChoice.ignore() : choice(section));
        }
        if (section.get(ENCODING) != null) {
            options = options.withEncoding(Charset.forName(section.get(ENCODING)));
        }
        if (section.get(DATE_ORDER) != null) {
            options = options.withDateOrder(DateOrder.valueOf(section.get(DATE_ORDER)));
        }
        return section.getArray(SKIPPED) == null ? options
                : options.withSkippedStatuses(List.of(section.getArray(SKIPPED)));
    }

    private static SheetChoice choice(IDialogSettings section) {
        SheetChoice choice = SheetChoice.of(TableKind.valueOf(section.get(KIND)));
        choice = section.get(LAYOUT) == null ? choice : choice.withLayout(Layout.valueOf(section.get(LAYOUT)));
        choice = section.get(HEADER_ROW) == null ? choice : choice.withHeaderRow(section.getInt(HEADER_ROW));
        return section.getArray(COLUMNS) == null ? choice : choice.withColumns(Stream.of(section.getArray(COLUMNS))
                .map(role -> role.split("=")).collect(Collectors.toMap(role -> Integer.valueOf(role[0]),
                        role -> Column.valueOf(role[1]))));
    }

    /** Among several sheets the name counts too, since one may be read and its twin of last year left out. */
    private List<String> keys(SheetReading sheet, List<SheetReading> all) {
        boolean headed = !sheet.header().cells().isEmpty();
        Row top = headed || sheet.rows().isEmpty() ? sheet.header() : sheet.rows().get(0);
        String byHeaders = digest((all.size() > 1 ? sheet.name() : "") + "/" + top.line() + top.cells());
        return headed && !sheet.columns().isEmpty() ? List.of(byHeaders)
                : List.of(byHeaders, digest(sheet.name() + "/" + sheet.width()));
    }

    /** A row of data may be among the keys, and students' ids do not belong in the settings. */
    private String digest(String text) {
        return UUID.nameUUIDFromBytes((purpose + text).toLowerCase(Locale.ROOT).getBytes(StandardCharsets.UTF_8))
                .toString();
    }
}
