package org.respite.solver.internal.anneal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;

import org.junit.jupiter.api.Test;
import org.respite.solver.internal.run.Objective;
import org.respite.solver.internal.state.Dice;
import org.respite.solver.internal.state.Snapshot;

class IslandsTest {

    private static Replica replica(double fitness) {
        Snapshot none = new Snapshot(new int[0], new int[0][], new long[0], 0);
        return new Replica(new Objective.Linear(new double[0]), new double[0], none, none, fitness);
    }

    /** Two islands: fitness 0 to 19 on one, and 100 to 119 on the other. */
    private static Islands two() {
        Islands islands = new Islands(replica(0), new Dice(1));
        islands.resize(40, false);
        islands.replace(IntStream.range(0, 40).mapToObj(index -> replica(index < 20 ? 119 - index : index - 20))
                .toList());
        return islands;
    }

    private static long onWorseIsland(Islands islands) {
        return islands.all().stream().filter(replica -> replica.fitness() >= 100).count();
    }

    @Test
    void cullingBettersEachIslandAndLetsNoneInvadeAnother() {
        Islands islands = two();
        IntStream.range(0, 10).forEach(round -> islands.cull());
        assertEquals(20, onWorseIsland(islands));
        assertTrue(islands.all().stream().allMatch(replica -> replica.fitness() % 100 < 5));
    }

    @Test
    void theWorseIslandGoesWhenThereIsTimeForOnlyOneOrTheEndIsNear() {
        Islands shrunk = two();
        shrunk.resize(38, false);
        assertEquals(19, onWorseIsland(shrunk));
        shrunk.resize(29, false);
        assertEquals(List.of(29, 0L), List.of(shrunk.all().size(), onWorseIsland(shrunk)));
        Islands united = two();
        united.resize(40, true);
        assertEquals(List.of(40, 0L), List.of(united.all().size(), onWorseIsland(united)));
        Islands grown = two();
        grown.resize(47, false);
        assertEquals(List.of(47, 23L), List.of(grown.all().size(), onWorseIsland(grown)));
    }
}
