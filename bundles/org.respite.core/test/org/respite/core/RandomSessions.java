package org.respite.core;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;

import org.respite.fuzzy.Condition;
import org.respite.fuzzy.Conjunction;
import org.respite.fuzzy.Constant;
import org.respite.fuzzy.FuzzySystem;
import org.respite.fuzzy.Input;
import org.respite.fuzzy.Output;
import org.respite.fuzzy.Rule;
import org.respite.fuzzy.Shape;
import org.respite.fuzzy.Term;
import org.respite.model.problem.Problem;
import org.respite.model.problem.RuleKind;
import org.respite.model.problem.WorkloadLimit;

/** Seeded problems of a dozen exams, with parallel and overlapping slots, mixed lengths and every kind of wish. */
final class RandomSessions {
    /** Its shapes are straight lines, so that {@link Reckoning#strain} can say the same without any inference. */
    static final FuzzySystem STRAIN = new FuzzySystem("Straight", List.of(slope("Gap", 0, 30), slope("Length", 1, 3)),
            new Output("Strain", 0, 7, 0, List.of(new Constant("None", 0), new Constant("Some", 2),
                    new Constant("Much", 7))), Conjunction.PRODUCT,
            List.of(rule("Low", "Low", "Some"), rule("Low", "High", "Much"), rule("High", "Low", "None"),
                    rule("High", "High", "None")));

    private static final String CODES = "ABCDEFGHIJKL";

    private final Random random;
    private final ProblemBuilder builder = new ProblemBuilder();
    private final Problem problem = builder.problem();

    private RandomSessions(long seed) {
        random = new Random(new SplittableRandom(seed).nextLong());
    }

    static ProblemBuilder create(long seed) {
        return new RandomSessions(seed).build();
    }

    /** With needs and travel too. */
    static ProblemBuilder withArrangements(long seed) {
        RandomSessions session = new RandomSessions(seed);
        ProblemBuilder builder = session.build().room("Side", 12).room("Booth", 2).room("Annexe", 16);
        RandomRules rules = new RandomRules(session.random, builder, 16);
        rules.addArrangements();
        rules.add(rules.any(List.of(RuleKind.OWN_ROOM, RuleKind.SAME_ROOM, RuleKind.ACCEPT_CLASH)), 0);
        return builder;
    }

    private static Input slope(String name, double from, double to) {
        return new Input(name, from, to, List.of(new Term("Low", new Shape.Triangle(from, from, to)),
                new Term("High", new Shape.Triangle(from, to, to))));
    }

    private static Rule rule(String gap, String length, String strain) {
        return new Rule(List.of(new Condition("Gap", gap), new Condition("Length", length)), strain);
    }

    private ProblemBuilder build() {
        addSlots();
        for (char code : CODES.toCharArray()) {
            builder.students(1 + random.nextInt(6), String.valueOf(code));
            builder.exam(String.valueOf(code)).setMinutes(30 * random.nextInt(5));
        }
        // K and L share no student with each other, so they can be tied.
        for (int cohort = 0; cohort < 9; cohort++) {
            builder.students(1 + random.nextInt(3), someExams(1 + random.nextInt(3)) + (cohort % 2 == 0 ? "K" : "L"));
        }
        for (int room = random.nextInt(4); room > 0; room--) {
            builder.room("R" + room, 14 + 6 * room);
            problem.getRooms().get(problem.getRooms().size() - 1).setPenalty(random.nextInt(3));
        }
        if (random.nextBoolean()) {
            builder.rule(RuleKind.SAME_SLOT, "KL");
        }
        if (random.nextBoolean()) {
            builder.rule(RuleKind.EARLY, someExams(2));
        }
        RandomRules rules = new RandomRules(random, builder, 16);
        for (int wish = random.nextInt(7); wish > 0; wish--) {
            RuleKind kind = rules.any(RuleKind.VALUES);
            if (kind != RuleKind.ACCEPT_CLASH) {
                rules.add(kind, 1 + random.nextInt(60));
            }
        }
        rules.addInstructor("");
        rules.any(problem.getStudents()).setExtraTime(rules.any(Clock.EXTRA_TIMES));
        problem.getRooms().forEach(room -> room.setSite(random.nextBoolean() ? "North" : "South"));
        for (int limit = random.nextInt(3); limit > 0; limit--) {
            boolean hard = random.nextInt(4) == 0;
            builder.limit(hard ? 2 : 1 + random.nextInt(2), hard ? 1 : 1 + random.nextInt(3), hard);
            WorkloadLimit added = problem.getWorkloadLimits().get(problem.getWorkloadLimits().size() - 1);
            added.setHours(random.nextBoolean() ? 0 : 8 + random.nextInt(22));
            added.setWeight(7 * random.nextInt(3));
            rules.narrow(added.getProgrammes(), added.getStudents());
        }
        return builder;
    }

    private void addSlots() {
        int day = 0;
        for (int left = 4; left > 0; left--) {
            for (int hour = 8 + random.nextInt(2); hour < 18; hour += 1 + random.nextInt(4)) {
                for (int parallel = random.nextInt(4) / 3; parallel >= 0; parallel--) {
                    builder.slot(day, hour, 120 + 60 * random.nextInt(2));
                    problem.getSlots().get(problem.getSlots().size() - 1).setPenalty(random.nextInt(8) / 7 * 5);
                }
            }
            day += 1 + random.nextInt(4) / 3;
        }
    }

    private String someExams(int count) {
        return random.ints(0, CODES.length() - 2).distinct().limit(count)
                .mapToObj(exam -> CODES.substring(exam, exam + 1)).collect(Collectors.joining());
    }
}
