package org.respite.solver.rules;

import java.util.Optional;
import java.util.Set;

import org.respite.solver.criteria.Diary;
import org.respite.solver.criteria.StudentCost;
import org.respite.solver.instance.Instance;
import org.respite.solver.instance.SlotGrid;

/**
 * At least so many minutes from a student's own end of one exam to the start of another. Exams in overlapping slots
 * are a clash, and not its concern.
 *
 * @param students whom it is for; everyone if absent
 */
public record LeastGap(int minutes, Optional<Set<Integer>> students, int weight) implements Rule {
    /** What holds for every student with extra time: one exam is over before the next begins. */
    public static LeastGap noOverrun(Instance instance) {
        return new LeastGap(0, Optional.of(instance.arrangements().withExtraTime()), HARD);
    }

    public boolean isMissed(SlotGrid grid, Diary diary, int first, int second) {
        return diary.begins(second) - diary.ends(first) < minutes
                && !grid.collide(diary.slot(first), diary.slot(second));
    }

    /** Counts a student's pairs of exams that are too close. */
    public StudentCost misses(Instance instance) {
        SlotGrid grid = instance.grid();
        return new StudentCost() {
            @Override
            public int of(Diary diary) {
                int count = 0;
                for (int second = 1; second < diary.size(); second++) {
                    for (int first = 0; first < second; first++) {
                        count += isMissed(grid, diary, first, second) ? 1 : 0;
                    }
                }
                return count;
            }

            @Override
            public int kindOf(int student) {
                return students.isEmpty() || students.get().contains(student)
                        ? instance.arrangements().timeKind(student) : -1;
            }

            @Override
            public int leastExams() {
                return 2;
            }

            @Override
            public boolean isNear(int slot, int other) {
                int longest = instance.arrangements().longest(grid.period(Math.min(slot, other)).minutes());
                return !grid.isTimed() || grid.minutesApart(slot, other) < (long) longest + minutes;
            }
        };
    }
}
