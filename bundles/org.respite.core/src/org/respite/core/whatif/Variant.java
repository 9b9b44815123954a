package org.respite.core.whatif;

import java.util.List;
import java.util.function.IntUnaryOperator;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.respite.core.Schedule;
import org.respite.core.Session;
import org.respite.core.Timetables;
import org.respite.core.Words;
import org.respite.io.InputException;
import org.respite.model.Slots;
import org.respite.model.problem.Problem;
import org.respite.model.problem.ProblemFactory;
import org.respite.model.problem.Room;
import org.respite.model.problem.Rule;
import org.respite.model.problem.RuleKind;
import org.respite.model.problem.Slot;
import org.respite.model.timetable.Placement;
import org.respite.model.timetable.Timetable;
import org.respite.model.timetable.TimetablePackage;

/**
 * A copy of a problem, changed as a question asks.
 *
 * @param change what was changed, as a sentence
 * @param slots for each slot of the original its index here, or -1
 * @param narrower whether something was taken away, so that only the original can hold the timetables of both
 */
record Variant(Problem problem, String change, List<Integer> slots, boolean narrower) {

    /** The question must have passed {@link Questions#check}. */
    static Variant of(Problem original, Session session, Question question) throws InputException {
        Problem problem = EcoreUtil.copy(original);
        List<Slot> before = Slots.inOrder(problem);
        String change;
        if (question instanceof Question.Days days) {
            CalendarChange calendar = new CalendarChange(problem);
            change = days.change() > 0 ? calendar.addDays(days.change()) : calendar.removeDays(-days.change());
        } else if (question instanceof Question.Sitting sitting) {
            change = new CalendarChange(problem).addSitting(sitting);
        } else if (question instanceof Question.ExtraRoom room) {
            change = addRoom(problem, session, room.seats());
        } else if (question instanceof Question.WithoutRoom room) {
            change = removeRoom(problem, problem.getRooms().get(session.findRoom(room.name()).orElseThrow()));
        } else {
            Question.WithoutRule rule = (Question.WithoutRule) question;
            change = "Drops this: " + Questions.rules(original, session).get(rule.label()) + ".";
            Questions.find(problem, rule).ifPresentOrElse(EcoreUtil::remove, () -> problem.setSeatLimit(0));
        }
        List<Slot> after = Slots.inOrder(problem);
        return new Variant(problem, change, before.stream().map(after::indexOf).toList(),
                after.size() < before.size() || problem.getRooms().size() < original.getRooms().size());
    }

    private static String addRoom(Problem problem, Session session, int seats) {
        Room like = Questions.largestRoom(problem).orElseThrow();
        Room room = ProblemFactory.eINSTANCE.createRoom();
        room.setName("New room");
        for (int number = 2; session.findRoom(room.getName()).isPresent(); number++) {
            room.setName("New room " + number);
        }
        room.setSeats(seats);
        room.setSite(like.getSite());
        room.setShared(like.isShared());
        problem.getRooms().add(room);
        return "Adds a room that is always open" + (like.getSite().isBlank() ? "." : ", at " + like.getSite() + ".");
    }

    private static String removeRoom(Problem problem, Room room) {
        List<Rule> bare = problem.getRules().stream().filter(rule -> rule.getRooms().equals(List.of(room))).toList();
        problem.getRules().forEach(rule -> rule.getRooms().remove(room));
        problem.getRooms().remove(room);
        return "Takes away its " + Words.count(room.getSeats(), "seat") + "."
                + giveUp(problem, bare, RuleKind.ONLY_ROOMS);
    }

    /**
     * Drops the wishes of one kind among rules that have lost all that they asked for, since a problem with such a wish
     * is not valid. The answer is judged in the original, where they count as missed.
     *
     * @return a sentence that says so, after a space; empty if there are none
     */
    static String giveUp(Problem problem, List<Rule> bare, RuleKind kind) {
        List<Rule> wishes = bare.stream().filter(rule -> rule.getKind() == kind && rule.getWeight() > 0).toList();
        problem.getRules().removeAll(wishes);
        return wishes.isEmpty() ? "" : " Gives up " + (wishes.size() == 1 ? "a wish" : wishes.size() + " wishes")
                + " that could no longer be met.";
    }

    /** A schedule of the original as a timetable of this. An exam whose slot has gone has none. */
    Timetable forward(Session original, Schedule schedule) {
        return renumbered(original, schedule, slots::get);
    }

    /** A schedule of this, which must be narrower, as a timetable of the original. */
    Timetable back(Session own, Schedule schedule) {
        return renumbered(own, schedule, slots::indexOf);
    }

    private static Timetable renumbered(Session session, Schedule schedule, IntUnaryOperator slotOf) {
        Timetable timetable = Timetables.toModel(session, schedule);
        for (Placement placement : timetable.getPlacements()) {
            placement.eUnset(TimetablePackage.Literals.PLACEMENT__DATE);
            placement.setSlot(placement.getSlot() == 0 ? 0 : slotOf.applyAsInt(placement.getSlot() - 1) + 1);
        }
        return timetable;
    }
}
