package org.respite.benchmarks.suites;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;

import org.respite.benchmarks.Options;

/**
 * Writes a folder of tables for a university of any size. It grows by adding departments, each of which sends some
 * students to a few others, so that an exam has about as many conflicts in a large university as in a small one.
 */
final class SyntheticUniversity {

    private static final int STUDENTS_PER_EXAM = 20;
    private static final int EXAMS_PER_YEAR = 25;
    private static final int YEARS = 4;
    private static final int EXAMS_PER_DEPARTMENT = EXAMS_PER_YEAR * YEARS;
    private static final int COMPULSORY = 2;
    private static final int EXAMS_PER_STUDENT = 6;
    private static final int CALENDAR_DAYS = 19;
    private static final LocalDate FIRST_MONDAY = LocalDate.of(2027, 5, 10);
    private static final int NEIGHBOURS = 4;

    private SyntheticUniversity() {
    }

    /** @param outsideShare the chance that an elective is taken in another department */
    static Path write(int exams, double outsideShare, long seed) throws IOException {
        Path folder = Options.scratch();
        Random random = new Random(seed);
        int departments = Math.max(1, exams / EXAMS_PER_DEPARTMENT);
        try (Writer out = Files.newBufferedWriter(folder.resolve("enrolments.csv"))) {
            out.write("student,exam\n");
            for (int student = 0; student < exams * STUDENTS_PER_EXAM; student++) {
                int home = student % departments;
                int year = random.nextInt(YEARS);
                Set<Integer> chosen = new TreeSet<>();
                while (chosen.size() < EXAMS_PER_STUDENT) {
                    boolean compulsory = chosen.size() < COMPULSORY;
                    int department = !compulsory && random.nextDouble() < outsideShare
                            ? (home + 1 + random.nextInt(NEIGHBOURS)) % departments : home;
                    int module = compulsory ? chosen.size() : COMPULSORY + random.nextInt(EXAMS_PER_YEAR - COMPULSORY);
                    chosen.add(department * EXAMS_PER_DEPARTMENT + year * EXAMS_PER_YEAR + module);
                }
                for (int exam : chosen) {
                    out.write("S" + student + ",E" + exam + "\n");
                }
            }
        }
        List<String> slots = new ArrayList<>(List.of("date,start,minutes"));
        FIRST_MONDAY.datesUntil(FIRST_MONDAY.plusDays(CALENDAR_DAYS)).filter(day -> day.getDayOfWeek().getValue() <= 5)
                .forEach(day -> List.of("09:00", "13:00", "17:00").forEach(at -> slots.add(day + "," + at + ",180")));
        Files.write(folder.resolve("slots.csv"), slots);
        return folder;
    }
}
