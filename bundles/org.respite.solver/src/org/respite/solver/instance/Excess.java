package org.respite.solver.instance;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.respite.solver.criteria.Diary;
import org.respite.solver.criteria.StudentCost;

/** By how much a student's timetable exceeds a workload limit. */
final class Excess implements StudentCost {
    private final Policy.Workload limit;
    private final SlotGrid grid;
    private final Arrangements arrangements;
    private final int[][] windows;
    /** For each day, the first window that has it. */
    private final int[] firstWindow;

    Excess(Policy.Workload limit, Instance instance) {
        this.limit = limit;
        grid = instance.grid();
        arrangements = instance.arrangements();
        windows = grid.windows(limit.days());
        firstWindow = new int[grid.dayCount()];
        for (int window = windows.length - 1; window >= 0; window--) {
            Arrays.fill(firstWindow, windows[window][0], windows[window][1] + 1, window);
        }
    }

    @Override
    public int of(Diary diary) {
        int excess = 0;
        if (limit.hours() > 0) {
            for (int first = 0; first + limit.maxExams() < diary.size(); first++) {
                excess += diary.hasWithin(first, limit.maxExams() + 1, 60L * limit.hours()) ? 1 : 0;
            }
            return excess;
        }
        int window = 0;
        for (int index = 0; index < diary.size(); index++) {
            int day = grid.dayIndex(diary.slot(index));
            window = Math.max(window, firstWindow[day]);
            for (; window < windows.length && windows[window][0] <= day; window++) {
                excess += Math.max(0, countInside(diary, windows[window]) - limit.maxExams());
            }
        }
        return excess;
    }

    private int countInside(Diary diary, int[] window) {
        int count = 0;
        for (int index = 0; index < diary.size(); index++) {
            count += isInside(diary, index, window) ? 1 : 0;
        }
        return count;
    }

    private boolean isInside(Diary diary, int index, int[] window) {
        int day = grid.dayIndex(diary.slot(index));
        return window[0] <= day && day <= window[1];
    }

    /** Each set of the student's exams that is too close together, in ascending order. */
    List<List<Integer>> crowds(Diary diary) {
        Stream<IntPredicate> runs = limit.hours() == 0
                ? Arrays.stream(windows).map(window -> index -> isInside(diary, index, window))
                : IntStream.range(0, diary.size()).mapToObj(first -> index -> index >= first
                        && diary.ends(index) <= diary.begins(first) + 60L * limit.hours());
        return runs.map(run -> IntStream.range(0, diary.size()).filter(run).map(diary::exam).sorted().boxed().toList())
                .filter(exams -> exams.size() > limit.maxExams()).toList();
    }

    @Override
    public int kindOf(int student) {
        return !limit.isFor(student) ? -1 : limit.hours() > 0 ? arrangements.timeKind(student) : 0;
    }

    @Override
    public int leastExams() {
        return limit.maxExams() + 1;
    }

    @Override
    public boolean isNear(int slot, int other) {
        return limit.hours() > 0 ? grid.minutesApart(slot, other) < 60L * limit.hours()
                : grid.daysApart(slot, other) < limit.days();
    }
}
