package org.respite.core.explain;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

import org.respite.core.RoomUse;
import org.respite.core.RuleText;
import org.respite.core.Schedule;
import org.respite.core.Session;
import org.respite.solver.instance.Instance;
import org.respite.solver.instance.Measures;
import org.respite.solver.instance.Score;
import org.respite.solver.instance.Scorer;

/**
 * What would come of moving an exam to a slot. Exams that must coincide with it move too.
 *
 * @param whyNot a sentence for each hard rule that the moved exams would break; empty if the move is sound
 * @param clashes the students who would be due in two exams at once, accepted clashes aside
 * @param change what the move would add to each measure
 * @param result the schedule after the move, with rooms found where there are any
 */
public record SlotOption(int slot, List<String> whyNot, long clashes, Measures change, Schedule result) {

    /** The option for every slot, in order. */
    public static List<SlotOption> all(Session session, Schedule schedule, int exam) {
        return options(session, schedule, exam, IntStream.range(0, session.slots().size()));
    }

    public static SlotOption of(Session session, Schedule schedule, int exam, int slot) {
        return options(session, schedule, exam, IntStream.of(slot)).get(0);
    }

    public boolean allowed() {
        return whyNot.isEmpty();
    }

    private static List<SlotOption> options(Session session, Schedule schedule, int exam, IntStream slots) {
        Instance instance = session.instance();
        List<Integer> group = instance.coinciding(exam);
        Measures before = Scorer.scoreAround(instance, schedule.assignment(), group).measures();
        return slots.mapToObj(slot -> {
            Schedule result = move(session, schedule, group, slot);
            Score after = Scorer.scoreAround(instance, result.assignment(), group);
            List<String> whyNot = after.breaches().stream().map(breach -> RuleText.describe(session, breach)).toList();
            return new SlotOption(slot, whyNot, after.clashes() - after.acceptedClashes(),
                    after.measures().minus(before), result);
        }).toList();
    }

    private static Schedule move(Session session, Schedule schedule, List<Integer> group, int slot) {
        Schedule result = schedule;
        List<Integer> largestFirst = group.stream()
                .sorted(Comparator.comparingInt(exam -> -session.instance().size(exam))).toList();
        for (int exam : largestFirst) {
            if (result.slot(exam) != slot || result.seats(exam).isEmpty()) {
                result = result.with(exam, slot, RoomUse.findSeats(session, result, exam, slot));
            }
        }
        return result;
    }
}
