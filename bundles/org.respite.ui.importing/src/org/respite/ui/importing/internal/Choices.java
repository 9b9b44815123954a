package org.respite.ui.importing.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

import org.respite.io.Column;
import org.respite.io.ImportOptions;
import org.respite.io.Layout;
import org.respite.io.SheetChoice;
import org.respite.io.SheetReading;

/** The changes that the user makes to how sheets are read. Whatever they leave is for the importer to work out. */
final class Choices {

    private Choices() {
    }

    /**
     * Keeps each sheet that is read as what it was taken for. Otherwise a word about one sheet would have the importer
     * think again about the others.
     */
    static ImportOptions pinned(ImportOptions options, List<SheetReading> sheets) {
        ImportOptions pinned = options;
        for (SheetReading sheet : sheets) {
            if (sheet.kind().isPresent() && !options.choices().containsKey(sheet.id())) {
                pinned = pinned.withChoice(sheet.id(), kindOf(sheet));
            }
        }
        return pinned;
    }

    /** The same kind of table, with its header and columns left open. */
    static SheetChoice kindOf(SheetReading sheet) {
        SheetChoice kind = sheet.kind().map(SheetChoice::of).orElse(SheetChoice.ignore());
        return sheet.layout() == Layout.COLUMNS ? kind : kind.withLayout(sheet.layout());
    }

    /** @param role null for columns that are not to be used */
    static SheetChoice assign(SheetReading sheet, int first, int last, Column role) {
        Map<Integer, Column> roles = new TreeMap<>(sheet.columns());
        // A wide table has many columns of exams. Most other roles move to the column that is given them.
        roles.values().removeIf(other -> other == role && !role.isRepeatable());
        for (int position = first; position <= last; position++) {
            roles.compute(position, (at, old) -> role);
        }
        return sheet.choice().withColumns(roles);
    }

    /** The statuses of all the sheets together, since one list of those to skip serves them all. */
    static List<TickRow.Tick> statuses(List<SheetReading> sheets) {
        Map<String, TickRow.Tick> ticks = new LinkedHashMap<>();
        sheets.forEach(sheet -> sheet.statuses().forEach(status -> ticks.merge(status.name().toLowerCase(Locale.ROOT),
                new TickRow.Tick(status.name(), status.rows(), status.kept()),
                (one, other) -> new TickRow.Tick(one.name(), one.rows() + other.rows(), one.ticked()))));
        return List.copyOf(ticks.values());
    }
}
