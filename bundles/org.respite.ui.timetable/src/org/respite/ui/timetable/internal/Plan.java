package org.respite.ui.timetable.internal;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.respite.core.Assessment;
import org.respite.core.Schedule;
import org.respite.core.Session;
import org.respite.core.Session.ExamInfo;
import org.respite.core.Session.SlotInfo;
import org.respite.core.solve.Judges;
import org.respite.model.timetable.Timetable;
import org.respite.solver.Judge;
import org.respite.solver.criteria.Criterion;
import org.respite.solver.instance.Assignment;
import org.respite.solver.instance.Seats;
import org.respite.ui.Words;

/** The timetable as it stands, read against its problem and scored. Immutable. */
public final class Plan {

    private final Session session;
    private final Schedule schedule;
    private final Assessment assessment;
    private final Judge judge;
    private final Map<Criterion, Cases> cases = new HashMap<>();
    private final Set<Integer> troubled = new HashSet<>();
    private final List<SlotLoad> loads;

    /** Scores from scratch, so it does not belong on the UI thread. It is judged as {@code record}'s run was. */
    public Plan(Session session, Schedule schedule, Timetable record) {
        this.session = session;
        this.schedule = schedule;
        assessment = Assessment.of(session, schedule);
        judge = Judges.of(session, record, assessment.score());
        session.criteria().forEach(criterion -> cases.put(criterion, Cases.of(criterion.cost(session.instance()))));
        assessment.violations().forEach(violation -> troubled.addAll(violation.breach().exams()));
        loads = IntStream.range(0, session.slots().size()).mapToObj(slot -> SlotLoad.of(session, schedule, slot))
                .toList();
    }

    public Session session() {
        return session;
    }

    public Schedule schedule() {
        return schedule;
    }

    public Assessment assessment() {
        return assessment;
    }

    public Judge judge() {
        return judge;
    }

    /** What a criterion's value is made of. */
    Cases cases(Criterion criterion) {
        return cases.get(criterion);
    }

    /** The criteria of which each student has a value. */
    List<Criterion> ofStudents() {
        return session.criteria().stream().filter(criterion -> cases(criterion).fallOnStudents()).toList();
    }

    public ExamInfo exam(int exam) {
        return session.exams().get(exam);
    }

    public SlotLoad load(int slot) {
        return loads.get(slot);
    }

    /** The code of one exam, or how many there are. */
    public String name(List<Integer> exams) {
        return exams.size() == 1 ? exam(exams.get(0)).code() : Words.count(exams.size(), "exam");
    }

    /** Whether some of the exams have a slot, and all of those are pinned. */
    public boolean arePinned(List<Integer> exams) {
        return exams.stream().anyMatch(this::isPlaced)
                && exams.stream().filter(this::isPlaced).allMatch(schedule::isPinned);
    }

    public List<Integer> roomsOf(int exam) {
        return schedule.seats(exam).stream().map(Seats::room).toList();
    }

    /** Whether the exam takes part in a broken rule. */
    public boolean isTroubled(int exam) {
        return troubled.contains(exam);
    }

    public boolean isPlaced(int exam) {
        return schedule.slot(exam) != Assignment.UNPLACED;
    }

    /** "Tue 11 May 09:30". */
    public String slotName(int slot) {
        if (slot == Assignment.UNPLACED) {
            return "No slot";
        }
        SlotInfo info = session.slots().get(slot);
        return info.day() + " " + info.time();
    }

    public String when(int exam) {
        return slotName(schedule.slot(exam));
    }

    /** The rooms, each with its share of the students when there are several. */
    public String where(int exam) {
        List<Seats> seats = schedule.seats(exam);
        return seats.stream().map(part -> session.rooms().get(part.room()).name()
                + (seats.size() > 1 ? " (" + part.count() + ")" : "")).collect(Collectors.joining(", "));
    }
}
