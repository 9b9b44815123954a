package org.respite.io.internal.importing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

import org.respite.io.ImportReport.Note;
import org.respite.io.InputException;
import org.respite.io.SheetChoice;
import org.respite.io.SheetId;
import org.respite.io.TableKind;
import org.respite.io.internal.table.Sheet;
import org.respite.io.internal.table.Source;
import org.respite.io.internal.table.Table;
import org.respite.io.internal.text.FileNames;
import org.respite.io.internal.text.Notes;

/** Which sheets hold what, for a problem that exists. Unlike a new problem, it needs none of them to be enrolments. */
public final class Additions {

    private Additions() {
    }

    /**
     * The tables in the order of reading. Every other sheet and file is accounted for in the notes.
     *
     * @param expected what a lone sheet is taken for, unless its headers say otherwise
     */
    public static List<Table> of(Source source, Evidence evidence, Optional<TableKind> expected, Notes notes)
            throws InputException {
        List<Table> tables = new ArrayList<>();
        for (Sheet sheet : source.sheets()) {
            SheetChoice choice = evidence.choiceOf(sheet);
            Optional<TableKind> kind = choice.kind();
            boolean leftOut = choice.isIgnored() || kind.isEmpty() && sheet.isHidden();
            if (kind.isEmpty() && !leftOut) {
                kind = recognise(sheet, evidence, source.visibleSheets().size() == 1 ? expected : Optional.empty());
            }
            if (kind.isPresent()) {
                tables.add(evidence.guess(sheet, kind.get()));
            } else {
                notes.leave(sheet.id(), !leftOut ? evidence.whyUnread(sheet) : new Note(!choice.isIgnored(),
                        "Not read: " + source.nameOf(sheet) + (choice.isIgnored() ? "." : ", which is hidden.")));
            }
        }
        source.unreadable().forEach((file, fault) -> notes.leave(new SheetId(file, ""),
                new Note(true, "Not read: " + FileNames.name(file) + ". " + fault.problem())));
        source.others().forEach(file -> notes.leave(new SheetId(file, ""), Evidence.whyUnread(file)));
        tables.sort(Comparator.comparing(Table::kind));
        return tables;
    }

    private static Optional<TableKind> recognise(Sheet sheet, Evidence evidence, Optional<TableKind> expected)
            throws InputException {
        int asEnrolments = evidence.forEnrolments(evidence.guess(sheet, TableKind.ENROLMENTS));
        if (asEnrolments >= Evidence.EVIDENT) {
            return Optional.of(TableKind.ENROLMENTS);
        }
        Optional<Table> best = Optional.empty();
        int most = 0;
        for (TableKind kind : TableKind.values()) {
            if (kind != TableKind.ENROLMENTS) {
                Table table = evidence.guess(sheet, kind);
                int merit = evidence.merit(table);
                // A timetable would pass for slots or exams too.
                if (merit > most || merit > 0 && merit == most && kind == TableKind.TIMETABLE) {
                    best = Optional.of(table);
                    most = merit;
                }
            }
        }
        if (expected.isPresent() && best.filter(table -> table.mapping().isEvident()).isEmpty()) {
            return expected;
        }
        // A timetable would change the calendar, which only the user can want.
        return best.isPresent() ? best.map(Table::kind).filter(kind -> kind != TableKind.TIMETABLE)
                : asEnrolments >= Evidence.LIKELY ? Optional.of(TableKind.ENROLMENTS) : Optional.empty();
    }
}
