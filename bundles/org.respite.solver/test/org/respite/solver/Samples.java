package org.respite.solver;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.respite.mcdm.Criterion;
import org.respite.mcdm.Preferences;
import org.respite.solver.instance.Arrangements;
import org.respite.solver.instance.Enrolments;
import org.respite.solver.instance.Instance;
import org.respite.solver.instance.Policy;
import org.respite.solver.instance.SlotGrid;
import org.respite.solver.instance.Times;
import org.respite.solver.instance.Venue;
import org.respite.solver.internal.state.Verifier;
import org.respite.solver.rules.Between;
import org.respite.solver.rules.During;
import org.respite.solver.rules.OwnRoom;
import org.respite.solver.rules.Rule;

/** Seeded problems and settings for tests. */
public final class Samples {

    private Samples() {
    }

    /** Three slots a day, with a weekend after the fifth day. */
    public static SlotGrid grid(int slots) {
        return new SlotGrid(IntStream.range(0, slots).mapToObj(slot -> new SlotGrid.Period(
                slot / 3 + slot / 15 * 2, 540 + 240 * (slot % 3), 180, 0)).toList(), true);
    }

    public static Instance of(int slots, int exams, int[]... students) {
        int[] heads = new int[students.length];
        Arrays.fill(heads, 1);
        return new Instance(new Enrolments(exams, students, heads), new int[exams], grid(slots), List.of(), List.of(),
                Policy.NONE, Arrangements.NONE);
    }

    /** Each student takes up to four exams from a stretch of twenty, so that conflicts cluster as real ones do. */
    public static Instance plain(long seed, int exams, int students, int slots) {
        Random random = new Random(seed);
        return of(slots, exams, Stream.generate(() -> {
            int base = random.nextInt(exams);
            return random.ints(1 + random.nextInt(4), 0, 20).map(step -> (base + step) % exams).distinct().toArray();
        }).limit(students).toArray(int[][]::new));
    }

    /** A competition problem with rooms, lengths, a seat limit, a soft workload and rules between exams. */
    public static Instance ruled(long seed) {
        Instance plain = plain(seed, 40, 120, 18);
        List<Venue> rooms = List.of(new Venue(30, true, 3, Set.of(0)), new Venue(12, true, 0, Set.of()),
                new Venue(8, false, 0, Set.of()), new Venue(8, true, 1, Set.of()));
        List<Rule> rules = List.of(new Between(Between.Relation.BEFORE, List.of(0, 5), 0, Rule.HARD),
                new Between(Between.Relation.SAME_SLOT, List.of(1, 21), 0, Rule.HARD),
                new Between(Between.Relation.IMMEDIATELY_BEFORE, List.of(2, 3), 0, Rule.HARD),
                new Between(Between.Relation.DAYS_APART, List.of(7, 8, 9), 2, Rule.HARD),
                new During(List.of(10, 11), Times.ofSlots(List.of(4, 5)), false, Rule.HARD),
                new OwnRoom(List.of(12), Rule.HARD));
        return new Instance(plain.enrolments(), IntStream.range(0, 40).map(exam -> 60 * (1 + exam % 3)).toArray(),
                plain.grid(), rooms, rules, new Policy(45, false, false, List.of(new Policy.Workload(2, 1, true)),
                        Optional.of(new Policy.Itc2007(7, 5, 3, 10, 5, 6, 5))), Arrangements.NONE);
    }

    public static Preferences preferences(double... importances) {
        return new Preferences(Arrays.stream(importances).mapToObj(weight -> new Criterion("measure", weight, 400))
                .toList());
    }

    public static Aim aim(Aim.Kind kind) {
        return new Aim(kind, preferences(1, 1, 1, 1), true, List.of());
    }

    public static Settings settings(Settings.Method method, Aim aim, long iterations, long seed, int threads) {
        return new Settings(method, aim, 0, iterations, seed, threads, Settings.Neighbourhood.BOTH,
                new Tenure.Fuzzy(Solver.standard().defaultRuleBase()), 8);
    }

    /** Exams of low numbers are far the most popular, so that a few are heavy and most are light. */
    public static Instance skewed(long seed, int exams, int students, int slots) {
        Random random = new Random(seed);
        return of(slots, exams, Stream.generate(() -> random.doubles(3)
                .mapToInt(draw -> (int) (exams * draw * draw * draw)).distinct().toArray()).limit(students)
                .toArray(int[][]::new));
    }

    /** Runs something with every move of the states that it makes scored from scratch. */
    public static void verifying(Runnable work) {
        System.setProperty(Verifier.PROPERTY, "true");
        try {
            work.run();
        } finally {
            System.clearProperty(Verifier.PROPERTY);
        }
    }
}
