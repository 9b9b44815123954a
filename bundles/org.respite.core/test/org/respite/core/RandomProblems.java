package org.respite.core;

import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;

import org.respite.model.problem.Problem;
import org.respite.model.problem.Room;
import org.respite.model.problem.RuleKind;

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
        for (int rule = random.nextInt(4); rule > 0; rule--) {
            addRule(problem, RuleKind.VALUES.get(random.nextInt(RuleKind.VALUES.size())));
        }
        if (random.nextInt(4) == 0) {
            builder.limit(1 + random.nextInt(2), 1 + random.nextInt(2), random.nextBoolean());
        }
        problem.setSeatLimit(random.nextInt(5) == 0 ? 6 + random.nextInt(6) : 0);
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

    private void addRule(Problem problem, RuleKind kind) {
        switch (kind) {
            case ONLY_SLOTS, NEVER_SLOTS -> builder.rule(kind, someExams(1),
                    random.ints(0, problem.getSlots().size()).limit(3).distinct().toArray());
            case ONLY_ROOMS -> {
                if (!problem.getRooms().isEmpty()) {
                    builder.rule(kind, someExams(1), random.nextInt(problem.getRooms().size()));
                }
            }
            case DAYS_APART -> builder.rule(kind, someExams(2), 1 + random.nextInt(2));
            case OWN_ROOM, EARLY -> builder.rule(kind, someExams(1));
            default -> builder.rule(kind, someExams(2));
        }
    }

    private String someExams(int least) {
        int count = least + random.nextInt(4) / 3;
        return random.ints(0, exams).distinct().limit(count).mapToObj(exam -> CODES.substring(exam, exam + 1))
                .collect(Collectors.joining());
    }
}
