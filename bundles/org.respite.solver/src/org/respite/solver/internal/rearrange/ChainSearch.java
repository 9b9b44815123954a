package org.respite.solver.internal.rearrange;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

import org.respite.solver.Judge;
import org.respite.solver.Rearranger;
import org.respite.solver.instance.Assignment;
import org.respite.solver.instance.Instance;
import org.respite.solver.internal.state.IntList;

/** Searches with a narrow beam, and with a wide one only if that finds nothing. Its work is counted, not timed. */
public final class ChainSearch implements Rearranger {
    private static final int NEAR_WIDTH = 8;
    private static final int NEAR_MOVES = 4;
    private static final List<Pass> FAR = List.of(new Pass(24, 10), new Pass(64, 10));
    private static final Pass LAST_RESORT = new Pass(32, 40);

    /** @param knockOn the most moves beyond those of the exam and of all that are in its way */
    private record Pass(int width, int knockOn) {
    }

    private final Stage stage;
    private final BooleanSupplier cancelled;

    public ChainSearch(Instance instance, Assignment assignment, Judge judge, BooleanSupplier cancelled) {
        stage = new Stage(instance, assignment, judge);
        this.cancelled = cancelled;
    }

    @Override
    public List<Way> ways(int exam, int slot, Reach reach, int most) {
        int unit = stage.units().unitOf(exam);
        List<Ending> endings = stage.units().allows(unit, slot) ? search(unit, slot, reach, most) : List.of();
        Comparator<Ending> byPoints = Comparator.comparingDouble(Ending::points);
        List<Ending> chosen = new ArrayList<>(endings.stream().sorted(byPoints).limit(most).toList());
        endings.stream().min(Comparator.<Ending>comparingInt(ending -> ending.moves().size()).thenComparing(byPoints))
                .filter(shortest -> !chosen.contains(shortest)).ifPresent(chosen::add);
        return chosen.stream().map(ending -> ending.toWay(stage)).toList();
    }

    private List<Ending> search(int unit, int slot, Reach reach, int most) {
        if (reach == Reach.NEAR) {
            return new Beam(stage, NEAR_WIDTH, NEAR_MOVES, cancelled).search(unit, slot, most);
        }
        IntList blockers = new IntList();
        stage.state().collectBlockers(unit, slot, blockers);
        for (Pass pass : reach == Reach.FAR ? FAR : Stream.concat(FAR.stream(), Stream.of(LAST_RESORT)).toList()) {
            List<Ending> endings = new Beam(stage, pass.width(), 1 + blockers.size() + pass.knockOn(), cancelled)
                    .search(unit, slot, most);
            if (!endings.isEmpty()) {
                return endings;
            }
        }
        return List.of();
    }
}
