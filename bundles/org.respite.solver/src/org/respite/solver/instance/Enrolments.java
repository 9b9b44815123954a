package org.respite.solver.instance;

import java.util.Arrays;

/** Who sits what. The arrays that it takes and gives are shared and must not be changed. */
public final class Enrolments {

    private final int[][] examsOf;
    private final int[] headCounts;
    private final int[][] studentsOf;
    private final int[] sizes;

    /** Each row of {@code examsOf} holds one student's distinct exams; a cohort has a head count above one. */
    public Enrolments(int examCount, int[][] examsOf, int[] headCounts) {
        this.examsOf = examsOf;
        this.headCounts = headCounts;
        sizes = new int[examCount];
        int[] rows = new int[examCount];
        for (int student = 0; student < examsOf.length; student++) {
            for (int exam : examsOf[student]) {
                sizes[exam] += headCounts[student];
                rows[exam]++;
            }
        }
        studentsOf = new int[examCount][];
        for (int exam = 0; exam < examCount; exam++) {
            studentsOf[exam] = new int[rows[exam]];
        }
        for (int student = examsOf.length - 1; student >= 0; student--) {
            for (int exam : examsOf[student]) {
                studentsOf[exam][--rows[exam]] = student;
            }
        }
    }

    public int examCount() {
        return sizes.length;
    }

    /** The number of rows, in which a cohort counts once. */
    public int studentCount() {
        return examsOf.length;
    }

    public int[] examsOf(int student) {
        return examsOf[student];
    }

    public int[] studentsOf(int exam) {
        return studentsOf[exam];
    }

    public int headCount(int student) {
        return headCounts[student];
    }

    public int size(int exam) {
        return sizes[exam];
    }

    public long total() {
        return Arrays.stream(sizes).asLongStream().sum();
    }
}
