package org.respite.core.explain;

import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

import org.respite.core.RoomUse;
import org.respite.core.RuleText;
import org.respite.core.Schedule;
import org.respite.core.Session;
import org.respite.core.solve.Judges;
import org.respite.solver.Judge;
import org.respite.solver.criteria.Scores;
import org.respite.solver.instance.Instance;
import org.respite.solver.instance.Measures;
import org.respite.solver.instance.Score;
import org.respite.solver.instance.Scorer;

/**
 * What would come of moving an exam to a slot. Exams that must coincide with it move too.
 *
 * @param whyNot a sentence for each hard rule that the moved exams would break; empty if the move is sound
 * @param clashes the students who would be due in two exams at once, accepted clashes aside
 * @param difference what the move would add to each criterion
 * @param result the schedule after the move, with rooms found where there are any
 * @param points what the move would cost by the {@link Judge}, wishes included; negative if it is for the better
 */
public record SlotOption(int slot, List<String> whyNot, long clashes, Measures change, Schedule result,
        Scores difference, double points) {
    public SlotOption(int slot, List<String> whyNot, long clashes, Scores difference, Schedule result, double points) {
        this(slot, whyNot, clashes, Measures.from(difference), result, difference, points);
    }

    /** @deprecated give {@link Scores} and the points */
    @Deprecated
    public SlotOption(int slot, List<String> whyNot, long clashes, Measures change, Schedule result) {
        this(slot, whyNot, clashes, change.toScores(), result, 0);
    }

    /** The option for every slot, in order. The judge's reference is the schedule. */
    public static List<SlotOption> all(Session session, Schedule schedule, int exam, Judge judge) {
        return allTogether(session, schedule, List.of(exam), judge);
    }

    /** Under the default settings, for which it scores the whole timetable first. */
    public static List<SlotOption> all(Session session, Schedule schedule, int exam) {
        return all(session, schedule, exam, Judges.byDefault(session, schedule));
    }

    public static SlotOption of(Session session, Schedule schedule, int exam, int slot, Judge judge) {
        return together(session, schedule, List.of(exam), slot, judge);
    }

    /** For every slot, in order, the option of moving several exams to it at once. */
    public static List<SlotOption> allTogether(Session session, Schedule schedule, List<Integer> exams, Judge judge) {
        return options(session, schedule, exams, IntStream.range(0, session.slots().size()), judge,
                UnaryOperator.identity());
    }

    /** The option of moving several exams to one slot at once. */
    public static SlotOption together(Session session, Schedule schedule, List<Integer> exams, int slot, Judge judge) {
        return options(session, schedule, exams, IntStream.of(slot), judge, UnaryOperator.identity()).get(0);
    }

    /** The option of moving an exam to chosen rooms in a slot, which may be the one that it has. */
    public static SlotOption inRooms(Session session, Schedule schedule, int exam, int slot, List<Integer> rooms,
            Judge judge) {
        return options(session, schedule, List.of(exam), IntStream.of(slot), judge,
                moved -> RoomUse.reseat(session, moved, exam, rooms)).get(0);
    }

    /** Under the default settings, for which it scores the whole timetable first. */
    public static SlotOption of(Session session, Schedule schedule, int exam, int slot) {
        return of(session, schedule, exam, slot, Judges.byDefault(session, schedule));
    }

    /** @deprecated use {@link #difference} */
    @Deprecated
    @Override
    public Measures change() {
        return change;
    }

    public boolean allowed() {
        return whyNot.isEmpty();
    }

    private static List<SlotOption> options(Session session, Schedule schedule, List<Integer> exams, IntStream slots,
            Judge judge, UnaryOperator<Schedule> reseating) {
        Instance instance = session.instance();
        List<Integer> group = exams.stream().flatMap(exam -> instance.coinciding(exam).stream()).distinct().toList();
        Score before = Scorer.scoreAround(instance, schedule.assignment(), group);
        return slots.mapToObj(slot -> {
            Schedule result = reseating.apply(move(session, schedule, group, slot));
            Score after = Scorer.scoreAround(instance, result.assignment(), group);
            List<String> whyNot = after.breaches().stream().map(breach -> RuleText.describe(session, breach)).toList();
            return new SlotOption(slot, whyNot, after.clashes() - after.acceptedClashes(),
                    after.scores().minus(before.scores()), result, judge.change(before, after));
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
