package org.respite.solver.instance;

import java.util.Arrays;

/** For each exam, the exams that share students with it. The arrays are shared and must not be changed. */
public final class Conflicts {

    private final int[][] neighbours;
    private final int[][] shared;

    public Conflicts(Enrolments enrolments) {
        int exams = enrolments.examCount();
        neighbours = new int[exams][];
        shared = new int[exams][];
        int[] counts = new int[exams];
        int[] met = new int[exams];
        for (int exam = 0; exam < exams; exam++) {
            int degree = 0;
            for (int student : enrolments.studentsOf(exam)) {
                int heads = enrolments.headCount(student);
                for (int other : enrolments.examsOf(student)) {
                    if (other != exam && heads > 0) {
                        if (counts[other] == 0) {
                            met[degree++] = other;
                        }
                        counts[other] += heads;
                    }
                }
            }
            Arrays.sort(met, 0, degree);
            neighbours[exam] = Arrays.copyOf(met, degree);
            shared[exam] = new int[degree];
            for (int index = 0; index < degree; index++) {
                shared[exam][index] = counts[met[index]];
                counts[met[index]] = 0;
            }
        }
    }

    /** In ascending order. */
    public int[] neighbours(int exam) {
        return neighbours[exam];
    }

    /** The number of students shared with each of {@link #neighbours}. */
    public int[] shared(int exam) {
        return shared[exam];
    }

    public int between(int a, int b) {
        int index = Arrays.binarySearch(neighbours[a], b);
        return index < 0 ? 0 : shared[a][index];
    }

    public long pairCount() {
        return Arrays.stream(neighbours).mapToLong(row -> row.length).sum() / 2;
    }
}
