package org.respite.ui.timetable.internal;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.respite.core.Schedule;
import org.respite.core.Session;
import org.respite.core.Session.SlotInfo;
import org.respite.core.Timetables;
import org.respite.model.timetable.Placement;
import org.respite.model.timetable.Timetable;
import org.respite.model.timetable.TimetablePackage;
import org.respite.ui.editor.Edits;

/** Writes a changed schedule back into a timetable model. */
public final class Placements {

    private static final TimetablePackage MODEL = TimetablePackage.eINSTANCE;

    private Placements() {
    }

    /**
     * Replaces only the placements of exams that changed, so that the rest still show what is out of date. A timetable
     * of other dates altogether is rewritten whole, because it can only be read while all its dates are foreign.
     */
    public static void update(Edits edits, Timetable timetable, Session session, Schedule before, Schedule after) {
        if (hasForeignDates(timetable, session)) {
            rewrite(edits, timetable, session, after);
            return;
        }
        Set<Integer> changed = IntStream.range(0, session.exams().size())
                .filter(exam -> before.slot(exam) != after.slot(exam) || before.isPinned(exam) != after.isPinned(exam)
                        || !before.seats(exam).equals(after.seats(exam)))
                .boxed().collect(Collectors.toCollection(TreeSet::new));
        Set<Integer> unwritten = new TreeSet<>(changed);
        List<Placement> placements = new ArrayList<>();
        for (Placement placement : timetable.getPlacements()) {
            int exam = session.findExam(placement.getExam()).orElse(-1);
            if (!changed.contains(exam)) {
                placements.add(placement);
            } else if (unwritten.remove(exam)) {
                placements.add(Timetables.placement(session, after, exam));
            }
        }
        unwritten.forEach(exam -> placements.add(Timetables.placement(session, after, exam)));
        edits.setAll(timetable, MODEL.getTimetable_Placements(), placements);
    }

    /** Makes the timetable one of the session as it now is. */
    static void rewrite(Edits edits, Timetable timetable, Session session, Schedule schedule) {
        edits.setAll(timetable, MODEL.getTimetable_Placements(), Timetables.placements(session, schedule))
                .set(timetable, MODEL.getTimetable_EnrolmentDigest(), Timetables.digest(session));
    }

    private static boolean hasForeignDates(Timetable timetable, Session session) {
        Set<LocalDate> days = session.slots().stream().map(SlotInfo::date).collect(Collectors.toSet());
        return session.isDated() && timetable.getPlacements().stream().map(Placement::getDate)
                .noneMatch(days::contains);
    }
}
