package org.respite.solver.internal.state;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

import org.respite.solver.instance.Enrolments;
import org.respite.solver.instance.Policy;

/** One workload limit: each student's exams in each window of days, and by how many they exceed it. */
final class WorkloadLedger extends CountingLedger {

    private final Units units;
    private final Policy.Workload limit;
    private final int price;
    private final int windowCount;
    private final int[][] windowsOfSlot;
    private final int[][] cohortsOf;
    private final int[][] unitsOf;
    private final int[] heads;
    private final short[] exams;
    private long excess;

    WorkloadLedger(Tariff tariff, Policy.Workload limit) {
        this.limit = limit;
        units = tariff.units();
        price = limit.hard() ? 0 : tariff.excessExam();
        int[][] windows = units.grid().windows(limit.days());
        windowCount = windows.length;
        windowsOfSlot = IntStream.range(0, units.slots()).map(units.grid()::dayIndex)
                .mapToObj(day -> IntStream.range(0, windows.length)
                        .filter(window -> windows[window][0] <= day && day <= windows[window][1]).toArray())
                .toArray(int[][]::new);
        Map<List<Integer>, Integer> cohorts = cohorts();
        unitsOf = cohorts.keySet().stream().map(own -> own.stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
        heads = cohorts.values().stream().mapToInt(Integer::intValue).toArray();
        Enrolments byUnit = new Enrolments(units.count(), unitsOf, heads);
        cohortsOf = IntStream.range(0, units.count()).mapToObj(byUnit::studentsOf).toArray(int[][]::new);
        exams = new short[heads.length * windowCount];
    }

    /** Students who sit the same units count as one, and those with too few exams to matter are left out. */
    private Map<List<Integer>, Integer> cohorts() {
        Enrolments enrolments = units.instance().enrolments();
        Map<List<Integer>, Integer> cohorts = new LinkedHashMap<>();
        for (int student = 0; student < enrolments.studentCount(); student++) {
            if (enrolments.examsOf(student).length > limit.maxExams()) {
                cohorts.merge(Arrays.stream(enrolments.examsOf(student)).map(units::unitOf).sorted().boxed().toList(),
                        enrolments.headCount(student), Integer::sum);
            }
        }
        return cohorts;
    }

    @Override
    void count(int unit, int slot, int sign) {
        int full = limit.maxExams() + (sign > 0 ? 0 : 1);
        for (int cohort : cohortsOf[unit]) {
            for (int window : windowsOfSlot[slot]) {
                int cell = cohort * windowCount + window;
                excess += exams[cell] >= full ? sign * heads[cohort] : 0;
                exams[cell] += sign;
            }
        }
    }

    @Override
    boolean holds(int slot) {
        return excess == 0 || !limit.hard();
    }

    @Override
    public long cost() {
        return excess * price;
    }

    @Override
    public long relief(int unit, int slot) {
        if (excess == 0) {
            return 0;
        }
        long before = cost();
        count(unit, slot, -1);
        long after = cost();
        count(unit, slot, 1);
        return before - after;
    }

    @Override
    public void collectRivals(int unit, int slot, Board board, IntList into) {
        int start = into.size();
        count(unit, slot, 1);
        for (int index = 0; index < cohortsOf[unit].length && into.size() == start; index++) {
            int cohort = cohortsOf[unit][index];
            for (int window : windowsOfSlot[slot]) {
                if (exams[cohort * windowCount + window] > limit.maxExams()) {
                    collectWithin(cohort, window, board, into);
                }
            }
        }
        count(unit, slot, -1);
    }

    private void collectWithin(int cohort, int window, Board board, IntList into) {
        for (int other : unitsOf[cohort]) {
            int slot = board.slotOf(other);
            if (slot != Board.NOWHERE && Arrays.binarySearch(windowsOfSlot[slot], window) >= 0) {
                into.add(other);
            }
        }
    }
}
