package org.respite.solver.internal.state;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.respite.solver.criteria.StudentCost;
import org.respite.solver.instance.Enrolments;

/** The students whom a cost concerns, with those who are alike counted as one. Immutable. */
final class Cohorts {
    /** The places within a cohort's record: its length, its number, one student who stands for it, and so on. */
    static final int LENGTH = 0;
    static final int NUMBER = 1;
    static final int EXAMPLE = 2;
    static final int HEADS = 3;
    static final int EXAMS = 4;

    private final int count;
    private final int[][] records;
    private final int[] firstNear;
    private final int[] lastNear;

    Cohorts(Units units, StudentCost cost) {
        Enrolments enrolments = units.instance().enrolments();
        Map<List<Integer>, int[]> alike = new LinkedHashMap<>();
        for (int student = 0; student < enrolments.studentCount(); student++) {
            int[] own = enrolments.examsOf(student);
            if (own.length >= cost.leastExams() && cost.kindOf(student) >= 0 && enrolments.headCount(student) > 0) {
                int first = student;
                alike.computeIfAbsent(IntStream.concat(IntStream.of(cost.kindOf(student)), Arrays.stream(own).sorted())
                        .boxed().toList(), key -> new int[] {first, 0})[1] += enrolments.headCount(student);
            }
        }
        IntList[] runs = Stream.generate(IntList::new).limit(units.count()).toArray(IntList[]::new);
        int cohort = 0;
        for (int[] exampleAndHeads : alike.values()) {
            int[] exams = enrolments.examsOf(exampleAndHeads[0]);
            for (int unit : Arrays.stream(exams).map(units::unitOf).distinct().toArray()) {
                runs[unit].add(EXAMS + exams.length);
                runs[unit].add(cohort);
                runs[unit].add(exampleAndHeads[0]);
                runs[unit].add(exampleAndHeads[1]);
                Arrays.stream(exams).forEach(runs[unit]::add);
            }
            cohort++;
        }
        count = cohort;
        records = Arrays.stream(runs).map(IntList::toArray).toArray(int[][]::new);
        firstNear = new int[units.slots()];
        lastNear = new int[units.slots()];
        for (int slot = 0; slot < firstNear.length; slot++) {
            int own = slot;
            int[] near = IntStream.range(0, units.slots()).filter(other -> other == own || cost.isNear(own, other))
                    .toArray();
            firstNear[slot] = near[0];
            lastNear[slot] = near[near.length - 1];
        }
    }

    int count() {
        return count;
    }

    /** A record of each cohort that sits a unit. They lie end to end, so that a move reads straight through memory. */
    int[] records(int unit) {
        return records[unit];
    }

    int firstNear(int slot) {
        return firstNear[slot];
    }

    int lastNear(int slot) {
        return lastNear[slot];
    }
}
