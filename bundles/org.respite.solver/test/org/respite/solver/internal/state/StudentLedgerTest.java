package org.respite.solver.internal.state;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.respite.solver.Aim;
import org.respite.solver.Samples;
import org.respite.solver.SearchListener;
import org.respite.solver.Settings;
import org.respite.solver.Start;
import org.respite.solver.instance.Arrangements;
import org.respite.solver.instance.Instance;
import org.respite.solver.instance.Policy;
import org.respite.solver.instance.Scorer;
import org.respite.solver.internal.place.Construction;
import org.respite.solver.internal.run.Context;

class StudentLedgerTest {

    /** So many slots have more runs than a tally has counts, and the last student more exams than one can hold. */
    @ParameterizedTest
    @CsvSource({"1, 1", "2, 1", "2, 3", "9, 8"})
    void aWishOnWorkloadsIsKeptExactlyInALongSessionWithABusyStudent(int most, int days) {
        Random random = new Random(most);
        Instance plain = Samples.of(210, 30, Stream.concat(
                Stream.generate(() -> random.ints(0, 30).distinct().limit(2 + random.nextInt(15)).toArray()).limit(30),
                Stream.<int[]>of(IntStream.range(0, 25).toArray())).toArray(int[][]::new));
        Instance instance = new Instance(plain.enrolments(), new int[30], plain.grid(), List.of(), List.of(),
                new Policy(0, false, false, List.of(new Policy.Workload(most, days, false)), Optional.empty()),
                Arrangements.NONE);
        State state = Construction.build(instance, Start.FRESH, Context.of(Samples.settings(Settings.Method.AUTO,
                Samples.aim(Aim.Kind.COMPROMISE), 100, 1, 1), SearchListener.NONE)).state();
        Set<Long> seen = new HashSet<>();
        Move move = new Move();
        for (int step = 0; step < 600; step++) {
            int unit = random.nextInt(30);
            // The first days, those where a word ends, and the last, which share counts with the first.
            int slot = new int[] {0, 39, 192}[random.nextInt(3)] + random.nextInt(18);
            move.clear();
            move.add(unit, slot);
            if (state.board().countNeighbours(unit, slot) == 0) {
                // With no allowance, many moves are refused and rolled back.
                state.tryMove(move, step % 2 == 0 ? 0.5 : Double.POSITIVE_INFINITY);
            }
            long points = Scorer.score(instance, state.toAssignment(state.snapshot())).wishPoints();
            assertEquals(points, state.extras());
            seen.add(points);
        }
        assertTrue(seen.size() > 10);
    }
}
