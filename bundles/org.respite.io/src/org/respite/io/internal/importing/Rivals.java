package org.respite.io.internal.importing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

import org.respite.io.Column;
import org.respite.io.ImportOptions;
import org.respite.io.ImportReport.Note;
import org.respite.io.InputException;
import org.respite.io.Rival;
import org.respite.io.internal.columns.Gloss;
import org.respite.io.internal.columns.Pairing;
import org.respite.io.internal.columns.Shapes;
import org.respite.io.internal.columns.Topic;
import org.respite.io.internal.table.Table;
import org.respite.io.internal.text.Notes;
import org.respite.io.internal.text.Progress;

/** Counts what the other plausible readings of a table of enrolments would give, and shows those that differ. */
final class Rivals {

    private static final List<Column> DECISIVE = List.of(Column.STUDENT, Column.EXAM, Column.SUBJECT, Column.NUMBER);

    private Rivals() {
    }

    /** @param alone the enrolments as they were read, if they are of this table alone */
    static void report(Table table, Optional<Roll> alone, ImportOptions options, Notes notes, Progress progress)
            throws InputException {
        List<Map<Integer, Column>> others = Pairing.rivals(table.mapping());
        if (others.isEmpty()) {
            return;
        }
        Rival taken = count(table, alone.isPresent() ? alone.get() : read(table, options, progress));
        List<Rival> readings = new ArrayList<>(List.of(taken));
        for (Map<Integer, Column> roles : others) {
            Table other = table.with(roles);
            Rival rival;
            try {
                rival = count(other, read(other, options, progress));
            } catch (InputException e) {
                // What cannot be read, or is past a limit, is no rival.
                continue;
            }
            if (readings.stream().noneMatch(reading -> reading.counts().equals(rival.counts()))) {
                readings.add(rival);
                notes.add(new Note(!isMereNamesakes(table, other, taken, rival), table.sheet().label()
                        + " can be read in two ways. It was read with " + taken.description() + ": " + taken.counts()
                        + ". With " + rival.description() + " it has " + rival.counts() + optionsFor(other) + "."));
            }
        }
        if (readings.size() > 1) {
            notes.offer(table.sheet().id(), readings);
        }
    }

    /** Beside a column that its header calls an id, fewer names than ids mean only that students share names. */
    private static boolean isMereNamesakes(Table table, Table other, Rival taken, Rival rival) {
        Gloss ids = table.mapping().gloss(table.mapping().position(Column.STUDENT));
        return ids.has(Topic.STUDENT) && ids.has(Topic.ID) && rival.students() < taken.students()
                && rival.exams() == taken.exams() && !other.mapping().values(Column.STUDENT).mostly(Shapes::hasDigit);
    }

    private static Roll read(Table table, ImportOptions options, Progress progress) throws InputException {
        Notes unheard = new Notes();
        Roll roll = new Roll();
        EnrolmentReader reader = new EnrolmentReader(new Catalogue(List.of(), unheard), roll, new StatusFilter(options),
                unheard);
        table.read(unheard, () -> reader.read(table, progress));
        return roll;
    }

    private static Rival count(Table table, Roll roll) {
        Roll.Size size = roll.size();
        return new Rival(DECISIVE.stream().filter(table::has)
                .map(role -> role.key() + " from " + table.mapping().namesOf(table.positions(role)))
                .collect(Collectors.joining(" and ")), table.choice(), size.students(), size.exams(),
                size.enrolments());
    }

    private static String optionsFor(Table table) {
        return DECISIVE.stream().filter(role -> table.positions(role).size() == 1)
                .map(role -> "--column " + role.key() + "=" + (table.mapping().position(role) + 1))
                .collect(Collectors.joining(" ", " (", ")"));
    }
}
