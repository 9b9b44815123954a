package org.respite.solver.internal.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

import org.respite.mcdm.CompromiseRatio;
import org.respite.mcdm.Preferences;
import org.respite.solver.internal.state.Snapshot;
import org.respite.solver.internal.state.State;
import org.respite.solver.internal.state.Sums;

/** The best timetable of a run, and a bounded set of others that no timetable seen betters on every criterion. */
public final class Archive {

    private static final int CAPACITY = 40;
    /** An alternative may be this much worse overall than the best; past that it is no real choice. */
    private static final double TOLERANCE = 1.5;

    private final Objective objective;
    private final Sums layout;
    private final int[] lanes;
    /** For each criterion, its threshold in steps. */
    private final double[] scales;
    private final List<Snapshot> front = new ArrayList<>();
    private volatile Snapshot best;
    private double bestValue;

    /** The preferences give the scale on which criteria are compared for variety. */
    public Archive(Objective objective, Sums layout, Preferences preferences, Snapshot first) {
        this.objective = objective;
        this.layout = layout;
        lanes = layout.aimed();
        scales = IntStream.range(0, lanes.length).mapToDouble(index -> preferences.criteria().get(index).threshold()
                / layout.criterion(layout.aimed()[index]).unit()).toArray();
        best = first;
        bestValue = objective.value(first);
        front.add(first);
    }

    public Snapshot best() {
        return best;
    }

    public double bestValue() {
        return bestValue;
    }

    /** Whether nothing is left to gain. */
    public boolean isPerfect() {
        return best.extras() == 0 && objective.value(best.sums()) <= objective.value(new long[layout.count()]);
    }

    /** Takes a snapshot only if it would be kept. */
    public void offer(State state) {
        long[] sums = state.board().sums();
        if (objective.value(sums) + state.extras() < bestValue || !isCovered(sums)) {
            offer(state.snapshot());
        }
    }

    public void offer(Snapshot snapshot) {
        double value = objective.value(snapshot);
        if (value < bestValue) {
            best = snapshot;
            bestValue = value;
        }
        if (!isCovered(snapshot.sums())) {
            front.removeIf(other -> covers(snapshot.sums(), other.sums()));
            front.add(snapshot);
            if (front.size() > CAPACITY) {
                thin();
            }
        }
    }

    private boolean isCovered(long[] sums) {
        for (int index = 0; index < front.size(); index++) {
            if (covers(front.get(index).sums(), sums)) {
                return true;
            }
        }
        return false;
    }

    private boolean covers(long[] a, long[] b) {
        for (int lane : lanes) {
            if (a[lane] > b[lane]) {
                return false;
            }
        }
        return true;
    }

    /** Drops the worse of the two that are most alike. */
    private void thin() {
        int first = 0;
        int second = 1;
        double nearest = Double.POSITIVE_INFINITY;
        for (int a = 0; a < front.size(); a++) {
            for (int b = 0; b < a; b++) {
                double distance = distance(front.get(a), front.get(b));
                if (distance < nearest) {
                    nearest = distance;
                    first = a;
                    second = b;
                }
            }
        }
        front.remove(objective.value(front.get(first)) > objective.value(front.get(second)) ? first : second);
    }

    private double distance(Snapshot a, Snapshot b) {
        double distance = 0;
        for (int index = 0; index < lanes.length; index++) {
            distance += Math.abs(a.sums()[lanes[index]] - b.sums()[lanes[index]]) / scales[index];
        }
        return distance;
    }

    private double overall(Snapshot snapshot) {
        return IntStream.range(0, lanes.length).mapToDouble(index -> snapshot.sums()[lanes[index]] / scales[index])
                .sum();
    }

    /**
     * Up to so many varied alternatives in the order of the compromise ratio. The first is the run's answer, so one
     * that the ratio would put above the best is dropped.
     *
     * @param published whether, as in the paper, the ratio has the last word among those that meet the wishes as well
     */
    public List<Snapshot> shortlist(int most, CompromiseRatio ratio, boolean published) {
        List<Snapshot> chosen = varied(most);
        while (true) {
            List<Snapshot> ranked = ratio.rank(chosen.stream()
                    .map(one -> layout.values(one.sums(), new double[lanes.length])).toArray(double[][]::new)).stream()
                    .map(line -> chosen.get(line.index())).toList();
            Snapshot first = ranked.get(0);
            if (first == best || published && objective instanceof Compromise && first.extras() <= best.extras()) {
                return ranked;
            }
            chosen.remove(first);
        }
    }

    private List<Snapshot> varied(int most) {
        List<Snapshot> candidates = new ArrayList<>(front);
        candidates.removeIf(other -> covers(best.sums(), other.sums()) || covers(other.sums(), best.sums())
                || overall(other) > TOLERANCE * overall(best) + 0.1
                || other.extras() > TOLERANCE * best.extras() + 100
                || objective instanceof Capped capped && !capped.allows(other.sums()));
        List<Snapshot> chosen = new ArrayList<>(List.of(best));
        while (chosen.size() < most && !candidates.isEmpty()) {
            Snapshot farthest = Collections.max(candidates, Comparator.comparingDouble(
                    other -> chosen.stream().mapToDouble(kept -> distance(kept, other)).min().orElse(0)));
            candidates.remove(farthest);
            chosen.add(farthest);
        }
        return chosen;
    }
}
