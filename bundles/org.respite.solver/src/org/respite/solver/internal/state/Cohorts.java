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
    private final int[] heads;
    private final int[] example;
    private final int[][] exams;
    private final int[][] companions;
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
        example = alike.values().stream().mapToInt(cohort -> cohort[0]).toArray();
        heads = alike.values().stream().mapToInt(cohort -> cohort[1]).toArray();
        exams = Arrays.stream(example).mapToObj(enrolments::examsOf).toArray(int[][]::new);
        IntList[] runs = Stream.generate(IntList::new).limit(units.count()).toArray(IntList[]::new);
        for (int cohort = 0; cohort < exams.length; cohort++) {
            int[] own = Arrays.stream(exams[cohort]).map(units::unitOf).toArray();
            for (int unit : Arrays.stream(own).distinct().toArray()) {
                runs[unit].add(cohort);
                runs[unit].add(own.length);
                Arrays.stream(own).forEach(runs[unit]::add);
            }
        }
        companions = Arrays.stream(runs).map(IntList::toArray).toArray(int[][]::new);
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
        return heads.length;
    }

    int heads(int cohort) {
        return heads[cohort];
    }

    /** One of its students, who stands for them all. */
    int example(int cohort) {
        return example[cohort];
    }

    int[] exams(int cohort) {
        return exams[cohort];
    }

    /**
     * For each cohort that sits a unit: its number, how many exams it has, and the unit of each. They lie end to end,
     * so that a move reads straight through memory.
     */
    int[] companions(int unit) {
        return companions[unit];
    }

    int firstNear(int slot) {
        return firstNear[slot];
    }

    int lastNear(int slot) {
        return lastNear[slot];
    }
}
