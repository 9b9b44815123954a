package org.respite.core;

import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;

import org.respite.model.problem.Problem;
import org.respite.model.problem.Room;
import org.respite.model.problem.RuleKind;
import org.respite.model.problem.WorkloadLimit;

/** Tiny seeded problems in which every kind of rule turns up, about half of them impossible. */
final class RandomProblems {

    private static final String CODES = "ABCDE";

    private final Random random;
    private final ProblemBuilder builder = new ProblemBuilder();
    private final int exams;

    private RandomProblems(long seed) {
        random = new Random(new SplittableRandom(seed).nextLong());
        exams = 3 + random.nextInt(3);
    }

    static ProblemBuilder create(long seed) {
        return new RandomProblems(seed).build();
    }

    private ProblemBuilder build() {
        Problem problem = builder.problem();
        int day = 0;
        int hour = 9;
        for (int slot = 4 + random.nextInt(3); slot > 0; slot--) {
            builder.slot(day, hour, random.nextInt(3) == 0 ? 180 : 120);
            boolean newDay = random.nextInt(5) < 2 || hour > 15;
            day += newDay ? 1 + random.nextInt(4) / 3 : 0;
            hour = newDay ? 9 : hour + 2 + random.nextInt(2);
        }
        for (int exam = 0; exam < exams; exam++) {
            builder.students(1 + random.nextInt(4), CODES.substring(exam, exam + 1));
            problem.getExams().get(exam).setMinutes(random.nextInt(8) == 0 ? 180 : 90);
        }
        for (int cohort = 1 + random.nextInt(3); cohort > 0; cohort--) {
            builder.students(1 + random.nextInt(2), someExams(2));
        }
        addRooms(problem);
        RandomRules rules = new RandomRules(random, builder, 6);
        for (int rule = random.nextInt(5); rule > 0; rule--) {
            rules.add(rules.any(RuleKind.VALUES), 0);
        }
        addAbsences(problem, rules);
        if (random.nextInt(4) == 0) {
            builder.limit(1 + random.nextInt(2), 1 + random.nextInt(2), random.nextBoolean());
            WorkloadLimit limit = problem.getWorkloadLimits().get(0);
            rules.narrow(limit.getProgrammes(), limit.getStudents());
        }
        problem.setSeatLimit(random.nextInt(5) == 0 ? 6 + random.nextInt(6) : 0);
        problem.getWorkloadLimits().stream().filter(limit -> random.nextBoolean())
                .forEach(limit -> limit.setHours(3 + random.nextInt(26)));
        return builder;
    }

    private void addRooms(Problem problem) {
        for (int room = random.nextInt(3); room > 0; room--) {
            builder.room("R" + room, 4 + random.nextInt(6));
            Room added = problem.getRooms().get(problem.getRooms().size() - 1);
            added.setShared(random.nextInt(4) > 0);
            problem.getSlots().stream().filter(slot -> random.nextInt(7) == 0).forEach(added.getClosed()::add);
        }
        problem.setSplitExams(random.nextInt(4) > 0);
    }

    /** Extra time keeps rooms in use too, which {@link SeatedBruteForce} knows of and {@link BruteForce} does not. */
    private void addAbsences(Problem problem, RandomRules rules) {
        if (random.nextInt(5) == 0) {
            rules.any(problem.getStudents()).setUnavailable(rules.any(Clock.TIMES));
        }
        if (random.nextInt(8) == 0) {
            rules.addInstructor(rules.any(Clock.TIMES));
        }
        if (random.nextInt(3) == 0 && problem.getRooms().isEmpty()) {
            problem.getStudents().get(problem.getStudents().size() - 1).setExtraTime(rules.any(Clock.EXTRA_TIMES));
        } else if (random.nextInt(8) == 0 && !problem.getRooms().isEmpty()) {
            rules.any(problem.getRooms()).setClosedWhen(rules.any(Clock.TIMES));
        }
    }

    private String someExams(int least) {
        int count = least + random.nextInt(4) / 3;
        return random.ints(0, exams).distinct().limit(count).mapToObj(exam -> CODES.substring(exam, exam + 1))
                .collect(Collectors.joining());
    }
}
