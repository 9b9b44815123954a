package org.respite.solver.internal.state;

import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;

import org.respite.solver.criteria.StudentCost;
import org.respite.solver.instance.Enrolments;

/** The students whom a cost concerns, with those who are alike counted as one. Immutable. */
final class Cohorts {
    private final int[] examples;
    private final int[] heads;
    private final int[][] exams;
    private final Windows windows;
    private final int[][] tallied;
    private final int[][] untallied;

    Cohorts(Units units, StudentCost cost) {
        Enrolments enrolments = units.instance().enrolments();
        Map<IntBuffer, int[]> alike = new LinkedHashMap<>();
        for (int student = 0; student < enrolments.studentCount(); student++) {
            int[] own = enrolments.examsOf(student);
            if (own.length >= cost.leastExams() && cost.kindOf(student) >= 0 && enrolments.headCount(student) > 0) {
                int first = student;
                alike.computeIfAbsent(likeness(own, cost.kindOf(student)), key -> new int[] {first, 0})[1]
                        += enrolments.headCount(student);
            }
        }
        examples = alike.values().stream().mapToInt(exampleAndHeads -> exampleAndHeads[0]).toArray();
        heads = alike.values().stream().mapToInt(exampleAndHeads -> exampleAndHeads[1]).toArray();
        exams = Arrays.stream(examples).mapToObj(enrolments::examsOf).toArray(int[][]::new);
        windows = new Windows(cost, units.slots());
        tallied = byUnit(units, true);
        untallied = byUnit(units, false);
    }

    /** A buffer is equal to another by its contents, and boxes none of them. */
    private static IntBuffer likeness(int[] exams, int kind) {
        int[] key = Arrays.copyOf(exams, exams.length + 1);
        Arrays.sort(key, 0, exams.length);
        key[exams.length] = kind;
        return IntBuffer.wrap(key);
    }

    private int[][] byUnit(Units units, boolean fitting) {
        IntList[] lists = Stream.generate(IntList::new).limit(units.count()).toArray(IntList[]::new);
        for (int cohort = 0; cohort < exams.length; cohort++) {
            if (windows.canTally(exams[cohort].length) == fitting) {
                for (int exam : exams[cohort]) {
                    lists[units.unitOf(exam)].add(cohort);
                }
            }
        }
        return Arrays.stream(lists).map(IntList::toArray).toArray(int[][]::new);
    }

    int count() {
        return examples.length;
    }

    /** One student who stands for a cohort. */
    int example(int cohort) {
        return examples[cohort];
    }

    int heads(int cohort) {
        return heads[cohort];
    }

    int[] exams(int cohort) {
        return exams[cohort];
    }

    Windows windows() {
        return windows;
    }

    /** The cohorts that sit a unit and have few enough exams for a tally, once for each of its exams that they sit. */
    int[] tallied(int unit) {
        return tallied[unit];
    }

    /** The others that sit it. */
    int[] untallied(int unit) {
        return untallied[unit];
    }
}
