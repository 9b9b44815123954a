package org.respite.example;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BiFunction;

import org.respite.example.Catalogue.Programme;
import org.respite.model.problem.Exam;
import org.respite.model.problem.ProblemFactory;
import org.respite.model.problem.Student;

/** Draws the students of each programme, and the modules that they choose. */
final class Enrolments {

    private static final double[] SHARE_OF_YEAR = {0.36, 0.33, 0.31};
    private static final int[] COMPULSORY_IN_YEAR = {3, 3, 2};
    private static final int[] EXAMS_IN_YEAR = {6, 5, 5};
    private static final int COMPULSORY_PER_JOINT_SUBJECT = 2;
    private static final double OUTSIDE_ELECTIVE = 0.45;
    private static final double RESIT = 0.04;
    private static final int FIRST_YEAR_INTAKE = 26;

    /** java.util.Random is specified exactly, so the example is the same on every Java runtime. */
    private final Random random;
    private final BiFunction<String, Integer, List<Exam>> modules;

    /** @param modules the exams of a department, by its prefix, in a year */
    Enrolments(long seed, BiFunction<String, Integer, List<Exam>> modules) {
        this.random = new Random(seed);
        this.modules = modules;
    }

    List<Student> draw() {
        List<Student> students = new ArrayList<>();
        for (int year = 1; year <= Catalogue.YEARS; year++) {
            int serial = 0;
            for (Programme programme : Catalogue.PROGRAMMES) {
                for (int count = cohort(programme, year); count > 0; count--) {
                    Student student = ProblemFactory.eINSTANCE.createStudent();
                    student.setCode("S" + ((FIRST_YEAR_INTAKE + 1 - year) * 10_000 + ++serial));
                    student.setProgramme(programme.code());
                    student.getExams().addAll(choices(programme, year));
                    students.add(student);
                }
            }
        }
        return students;
    }

    private static int cohort(Programme programme, int year) {
        if (year == Catalogue.YEARS) {
            return programme.students() - cohort(programme, 1) - cohort(programme, 2);
        }
        return (int) Math.round(programme.students() * SHARE_OF_YEAR[year - 1]);
    }

    private Set<Exam> choices(Programme programme, int year) {
        boolean joint = !programme.major().equals(programme.minor());
        int compulsory = joint ? COMPULSORY_PER_JOINT_SUBJECT : COMPULSORY_IN_YEAR[year - 1];
        Set<Exam> chosen = new LinkedHashSet<>(modules.apply(programme.major(), year).subList(0, compulsory));
        chosen.addAll(modules.apply(programme.minor(), year).subList(0, compulsory));
        if (random.nextDouble() < OUTSIDE_ELECTIVE) {
            chosen.add(elective(programme.neighbours().get(random.nextInt(programme.neighbours().size())), year));
        }
        while (chosen.size() < EXAMS_IN_YEAR[year - 1]) {
            chosen.add(elective(random.nextBoolean() ? programme.major() : programme.minor(), year));
        }
        if (year > 1 && random.nextDouble() < RESIT) {
            chosen.add(modules.apply(programme.major(), year - 1).get(random.nextInt(compulsory)));
        }
        return chosen;
    }

    /** Electives listed first are the more popular. */
    private Exam elective(String department, int year) {
        List<Exam> all = modules.apply(department, year);
        List<Exam> electives = all.subList(COMPULSORY_IN_YEAR[year - 1], all.size());
        return electives.get(Math.min(random.nextInt(electives.size() + 1), random.nextInt(electives.size())));
    }
}
