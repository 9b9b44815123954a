package org.respite.solver.internal.anneal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.respite.solver.Aim;
import org.respite.solver.Progress;
import org.respite.solver.Samples;
import org.respite.solver.SearchListener;
import org.respite.solver.Settings;
import org.respite.solver.Start;
import org.respite.solver.criteria.Criteria;
import org.respite.solver.criteria.Criterion;
import org.respite.solver.criteria.PairCost;
import org.respite.solver.instance.Arrangements;
import org.respite.solver.instance.Enrolments;
import org.respite.solver.instance.Instance;
import org.respite.solver.instance.Policy;
import org.respite.solver.instance.Scorer;
import org.respite.solver.instance.Venue;
import org.respite.solver.internal.place.Construction;
import org.respite.solver.internal.run.Archive;
import org.respite.solver.internal.run.Budget;
import org.respite.solver.internal.run.Context;
import org.respite.solver.internal.run.Objective;
import org.respite.solver.internal.run.Span;
import org.respite.solver.internal.state.Board;
import org.respite.solver.internal.state.Cast;
import org.respite.solver.internal.state.Dice;
import org.respite.solver.internal.state.Snapshot;
import org.respite.solver.internal.state.State;

class CastingTest {

    private static final Instance SKEWED = Samples.skewed(1, 120, 900, 21);

    /** Costs more after an odd exam, so that the price of a pair depends on which comes first. */
    private record Lopsided(String key, String name, String meaning, double points) implements Criterion {
        @Override
        public PairCost cost(Instance instance) {
            return new PairCost() {
                @Override
                public int of(int exam, int slot, int later) {
                    return later - slot > 7 ? 0 : 1 + 2 * kindOf(exam);
                }

                @Override
                public int kindOf(int exam) {
                    return exam % 2;
                }
            };
        }
    }

    private static Context context(Criterion further) {
        return Context.of(Samples.settings(Settings.Method.AUTO, new Aim(Aim.Kind.COMPROMISE,
                Samples.preferences(1, 1, 1, 1, 1), true, List.of(),
                Stream.concat(Criteria.PAPER.stream(), Stream.of(further)).toList(), Set.of()), 1000, 1, 1),
                SearchListener.NONE);
    }

    private static Replica replicaOf(State state, Context context) {
        double[] weights = context.layout().plainWeights();
        return Replica.of(new Objective.Linear(weights), weights, state.snapshot());
    }

    private static boolean isSound(State state, Snapshot snapshot) {
        return Scorer.score(state.units().instance(), state.toAssignment(snapshot)).feasible();
    }

    static Stream<Arguments> problems() {
        return Stream.of(Arguments.of(Samples.ruled(1), Criteria.MIXED_ENDS),
                Arguments.of(Samples.plain(1, 40, 200, 15), Criteria.THREE_IN_24_HOURS),
                Arguments.of(Samples.plain(2, 40, 200, 15), new Lopsided("lopsided", "Lopsided", "A test", 1)));
    }

    @Test
    void heavyExamsComeFirstAndAllAreInBeforeTheEnd() {
        Context context = context(Criteria.THREE_IN_24_HOURS);
        Construction.Built built = Construction.build(SKEWED, Start.FRESH, context);
        try (Crew crew = new Crew(built, 1, context)) {
            Replica replica = replicaOf(built.state(), context);
            Cooling cooling = crew.coolingFor(replica, true);
            Casting casting = crew.castingFor(replica);
            int[] first = casting.at(cooling.meltingAt(0), 0).members();
            assertTrue(first.length < SKEWED.examCount());
            assertArrayEquals(new int[] {0, 1, 2}, Arrays.copyOf(first, 3));
            assertTrue(casting.at(cooling.at(0.9), 0.9).members().length > first.length);
            assertTrue(casting.at(cooling.at(0.95), 0.95).isWhole());
            int late = IntStream.range(0, 120).filter(unit -> Arrays.binarySearch(first, unit) < 0).max().orElseThrow();
            casting.promote(late);
            assertTrue(Arrays.binarySearch(casting.at(cooling.meltingAt(0), 0).members(), late) >= 0);
        }
    }

    /** Every move is scored from scratch, with some units out and while the rest come in. */
    @ParameterizedTest
    @MethodSource("problems")
    void unitsThatAreSetAsideComeBackToASoundTimetable(Instance instance, Criterion further) {
        Samples.verifying(() -> {
            Context context = context(further);
            State state = Construction.build(instance.withCriteria(List.of(further)), Start.FRESH, context).state();
            Annealer annealer = new Annealer(state, new Dice(1), context.budget());
            Replica first = replicaOf(state, context);
            Cast half = new Cast(state.units(), unit -> unit % 2 == 0, unit -> 0.5);
            Replica part = annealer.take(new Turn(half, Span.ofIterations(12), new Cooling(50, 20), 1), first,
                    () -> { });
            assertArrayEquals(half.members(), IntStream.range(0, state.units().count())
                    .filter(unit -> part.current().slots()[unit] != Board.NOWHERE).toArray());
            assertSame(first.settled(), part.settled());
            Replica whole = annealer.take(new Turn(state.everyone(), Span.ofIterations(4), new Cooling(5, 2), 1), part,
                    () -> { });
            assertNotSame(first.settled(), whole.settled());
            assertTrue(isSound(state, whole.settled()));
        });
    }

    @Test
    void aRunThatIsStoppedWhileExamsAreSetAsideFinishesWhatItHad() {
        Context context = context(Criteria.THREE_IN_24_HOURS);
        AtomicReference<Budget> budget = new AtomicReference<>();
        AtomicReference<Board> board = new AtomicReference<>();
        AtomicBoolean partial = new AtomicBoolean();
        Context stopped = Context.of(context.settings(), new SearchListener() {
            @Override
            public void progress(Progress progress) {
                // Only the stopping is of interest.
            }

            @Override
            public boolean isCancelled() {
                boolean due = budget.get().iterations() >= 100;
                if (due) {
                    partial.compareAndSet(false, !board.get().cast().isWhole());
                }
                return due;
            }
        });
        budget.set(stopped.budget());
        Construction.Built built = Construction.build(SKEWED, Start.FRESH, stopped);
        board.set(built.state().board());
        Replica first = replicaOf(built.state(), stopped);
        Archive archive = new Archive(first.objective(), stopped.layout(), stopped.settings().aim().preferences(),
                first.current());
        try (Crew crew = new Crew(built, 1, stopped)) {
            new Population(crew, stopped, first, crew.coolingFor(first, true), archive)
                    .anneal(stopped.budget().take(1), true);
        }
        assertTrue(partial.get());
        assertTrue(isSound(built.state(), archive.best()));
        assertTrue(archive.bestValue() < first.fitness());
    }

    /** Two exams that share no student, and need nearly a whole slot's seats, would otherwise come last. */
    @Test
    void largeExamsComeFirstThoughTheyHaveNoNeighbours() {
        Enrolments usual = Samples.skewed(1, 120, 900, 21).enrolments();
        int[][] students = IntStream.range(0, 902)
                .mapToObj(student -> student < 900 ? usual.examsOf(student) : new int[] {student - 780})
                .toArray(int[][]::new);
        int[] heads = IntStream.range(0, 902).map(student -> student < 900 ? 1 : 495).toArray();
        Instance instance = new Instance(new Enrolments(122, students, heads), new int[122], Samples.grid(23),
                List.of(), List.of(), new Policy(500, false, false, List.of(), Optional.empty()), Arrangements.NONE);
        Context context = context(Criteria.THREE_IN_24_HOURS);
        Construction.Built built = Construction.build(instance, Start.FRESH, context);
        try (Crew crew = new Crew(built, 1, context)) {
            Replica first = replicaOf(built.state(), context);
            int[] members = crew.castingFor(first).at(1e6, 0).members();
            assertTrue(members.length < 122);
            assertArrayEquals(new int[] {120, 121}, Arrays.copyOfRange(members, members.length - 2, members.length));
        }
    }

    @Test
    void thoseLeftOutNeedFewerSeatsThanAreSpare() {
        Instance plain = Samples.plain(1, 150, 900, 21);
        int seats = IntStream.range(0, 150).map(plain::size).sum();
        int limit = seats / 21 + 20;
        Instance instance = new Instance(plain.enrolments(), new int[150], plain.grid(), List.of(), List.of(),
                new Policy(limit, false, false, List.of(), Optional.empty()), Arrangements.NONE);
        Context context = context(Criteria.THREE_IN_24_HOURS);
        Construction.Built built = Construction.build(instance, Start.FRESH, context);
        int spare = 21 * limit - seats;
        assertEquals(spare, IntStream.range(0, 21)
                .mapToLong(slot -> built.state().freeSeats(slot, Double.POSITIVE_INFINITY)).sum());
        try (Crew crew = new Crew(built, 1, context)) {
            int[] members = crew.castingFor(replicaOf(built.state(), context)).at(1e6, 0).members();
            int out = seats - Arrays.stream(members).map(plain::size).sum();
            assertTrue(out > 0 && out < spare, out + " of " + spare);
        }
    }

    private static Instance withRooms(Instance plain, Venue... rooms) {
        return new Instance(plain.enrolments(), new int[plain.examCount()], plain.grid(), List.of(rooms), List.of(),
                Policy.NONE, Arrangements.NONE);
    }

    /** Only the last slot has the room with no penalty, and nothing else tells the slots apart. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void aUnitComesInWhereItsRoomCostsLeast(int seed) {
        Instance instance = withRooms(Samples.of(9, 1, new int[] {0}), new Venue(5, true, 500, Set.of()),
                new Venue(5, true, 0, Set.of(0, 1, 2, 3, 4, 5, 6, 7)));
        Context context = context(Criteria.MIXED_ENDS);
        State state = Construction.build(instance, Start.FRESH, context).state();
        Snapshot whole = state.snapshot();
        state.restore(new Snapshot(new int[] {Board.NOWHERE}, whole.ledgers(), whole.sums(), 0));
        PriceTable prices = new PriceTable(state);
        prices.reprice(context.layout().plainWeights());
        Admissions admissions = new Admissions(state, prices, new Dice(seed));
        admissions.call(whole);
        admissions.run(1);
        assertEquals(8, state.board().slotOf(0));
        assertEquals(0, state.extras());
        assertEquals(List.of(0L, 5L), List.of(state.freeSeats(0, 499), state.freeSeats(0, 501)));
    }

    @Test
    void aLargeExamWithNoConflictsComesEarlyOnlyWhereSeatsAreScarce() {
        assertTrue(joinsAt(10) < joinsAt(10_000));
    }

    /** The tenth of a cooling in which an exam joins whose 20 students sit nothing else. */
    private static int joinsAt(int sparePerSlot) {
        int[][] students = Stream.concat(IntStream.range(0, 900).mapToObj(SKEWED.enrolments()::examsOf),
                Stream.generate(() -> new int[] {120}).limit(20)).toArray(int[][]::new);
        Instance plain = Samples.of(21, 121, students);
        int seats = (int) plain.enrolments().total() / 21 + sparePerSlot;
        Context context = context(Criteria.THREE_IN_24_HOURS);
        Construction.Built built = Construction.build(withRooms(plain, new Venue(seats, true, 0, Set.of()),
                new Venue(10_000, true, 50, Set.of())), Start.FRESH, context);
        try (Crew crew = new Crew(built, 1, context)) {
            Replica replica = replicaOf(built.state(), context);
            Cooling cooling = crew.coolingFor(replica, true);
            Casting casting = crew.castingFor(replica);
            return IntStream.rangeClosed(0, 10).filter(tenth -> Arrays.binarySearch(
                    casting.at(cooling.at(tenth / 10.0), tenth / 10.0).members(), 120) >= 0).findFirst().orElseThrow();
        }
    }
}
