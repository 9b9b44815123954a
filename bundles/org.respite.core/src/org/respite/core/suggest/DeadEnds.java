package org.respite.core.suggest;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.respite.core.RuleText;
import org.respite.core.Schedule;
import org.respite.core.Session;
import org.respite.core.StudentLoad;
import org.respite.core.StudentLoads;
import org.respite.core.Words;
import org.respite.core.explain.SlotOption;
import org.respite.solver.Judge;
import org.respite.solver.instance.Assignment;
import org.respite.solver.instance.Breach;
import org.respite.solver.instance.Instance;
import org.respite.solver.instance.Scorer;

/** Says why a question has no suggestion, and takes care to tell "there is none" from "none was found". */
record DeadEnds(Session session, Schedule schedule, Judge judge) {
    private static final String ADVICE = "Unpinning exams, or adding a slot or a room, may open one.";

    List<String> explain(Question question) {
        if (question instanceof Question.ToSlot wish) {
            return toSlot(wish.exam(), wish.slot());
        }
        return List.of(question instanceof Question.HelpStudent help ? student(help.student())
                : anywhere(((Question.BestSlots) question).exam()));
    }

    private List<String> toSlot(int exam, int slot) {
        String label = session.slots().get(slot).label();
        SlotOption direct = SlotOption.of(session, schedule, exam, slot, judge);
        if (direct.allowed() && direct.result().equals(schedule)) {
            return List.of(code(exam) + " is in " + label + " already, and breaks no rule there.");
        }
        if (pins(exam).stream().anyMatch(pinned -> schedule.slot(pinned) != slot)) {
            return List.of(pinned(exam));
        }
        List<String> lines = new ArrayList<>(SlotOption.of(session,
                Schedule.of(Assignment.empty(session.exams().size())), exam, slot, judge).whyNot());
        if (!lines.isEmpty()) {
            lines.add(0, code(exam) + " could not have " + label + " even if every other exam made way.");
            return lines;
        }
        List<Integer> group = instance().coinciding(exam);
        for (Breach breach : Scorer.scoreAround(instance(), direct.result().assignment(), group).breaches()) {
            List<Integer> others = breach.exams().stream().filter(other -> !group.contains(other)).toList();
            if (!others.isEmpty() && others.stream().allMatch(this::isFixed)) {
                lines.add(RuleText.describe(session, breach));
                others.stream().map(this::anywhere).forEach(lines::add);
            }
        }
        if (!lines.isEmpty()) {
            lines.add(0, "An exam that cannot move keeps " + code(exam) + " out of " + label + ".");
            return lines.stream().distinct().toList();
        }
        lines.add("No short chain of moves was found that makes room for " + code(exam) + " in " + label + ". "
                + ADVICE);
        group.stream().flatMap(one -> clashing(one, slot)).max(Comparator.comparingLong(this::leastDisplaced))
                .filter(other -> leastDisplaced(other) > 0)
                .ifPresent(other -> lines.add("The hardest to move out of the way is " + code(other) + ", with "
                        + Words.count(instance().size(other), "student") + ": in any other slot it would clash with at"
                        + " least " + Words.count(leastDisplaced(other), "exam") + "."));
        lines.addAll(direct.whyNot());
        return lines;
    }

    /** The exams that one would clash with in a slot. */
    private Stream<Integer> clashing(int exam, int slot) {
        return IntStream.of(instance().conflicts().neighbours(exam)).boxed()
                .filter(other -> schedule.assignment().isPlaced(other) && !instance().acceptsClash(exam, other)
                        && instance().grid().collide(slot, schedule.slot(other)));
    }

    private long leastDisplaced(int exam) {
        return instance().usableSlots(exam).stream().filter(slot -> slot != schedule.slot(exam))
                .mapToLong(slot -> clashing(exam, slot).count()).min().orElse(0);
    }

    private String anywhere(int exam) {
        if (!pins(exam).isEmpty()) {
            return pinned(exam);
        }
        return isFixed(exam) ? "Its length, its rooms and its rules leave " + code(exam) + " no other slot."
                : "No short chain of moves was found that gives " + code(exam) + " another slot. " + ADVICE;
    }

    private String student(int student) {
        StudentLoad load = new StudentLoads(session, schedule, judge).of(student);
        if (load.clashes() == 0 && load.burden() <= 0) {
            return "By your preferences, nothing in this student's timetable could be better.";
        }
        return load.exams().stream().allMatch(this::isFixed)
                ? "Each of this student's exams is pinned, or has no other slot that it could use."
                : "No short chain of moves was found that helps this student. " + ADVICE;
    }

    private String pinned(int exam) {
        int pinned = pins(exam).get(0);
        return (pinned == exam ? code(exam) : code(exam) + " must be in the same slot as " + code(pinned) + ", which")
                + " is pinned. Unpin it to let it move.";
    }

    /** The pinned exams among those that must coincide with this one, itself first. */
    private List<Integer> pins(int exam) {
        return instance().coinciding(exam).stream()
                .filter(one -> schedule.isPinned(one) && schedule.assignment().isPlaced(one)).toList();
    }

    private boolean isFixed(int exam) {
        List<BitSet> usable = instance().coinciding(exam).stream().map(instance()::usableSlots).toList();
        return !pins(exam).isEmpty() || IntStream.range(0, session.slots().size())
                .noneMatch(slot -> slot != schedule.slot(exam) && usable.stream().allMatch(own -> own.get(slot)));
    }

    private Instance instance() {
        return session.instance();
    }

    private String code(int exam) {
        return session.exams().get(exam).code();
    }
}
