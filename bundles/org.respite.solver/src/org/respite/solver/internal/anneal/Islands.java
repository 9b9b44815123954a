package org.respite.solver.internal.anneal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

import org.respite.solver.internal.state.Dice;

/**
 * The replicas of a cooling, in groups that each select among their own. What looks best while hot is often not what
 * ends best, and one group soon descends from a single replica. Several keep several layouts alive until they can be
 * told apart.
 */
final class Islands {
    private static final int LEAST_PER_ISLAND = 20;
    private static final int LEAST_PER_OLD_ISLAND = 15;
    private static final double CULLED_SHARE = 0.2;
    private static final Comparator<Replica> FITTEST_FIRST = Comparator.comparingDouble(Replica::fitness);

    private final Dice dice;
    /** Each in order of fitness, and in the order of their fittest. */
    private List<List<Replica>> islands;
    private double owedToCulling;

    Islands(Replica first, Dice dice) {
        this.dice = dice;
        islands = List.of(List.of(first));
    }

    /** Island by island. */
    List<Replica> all() {
        return islands.stream().flatMap(List::stream).toList();
    }

    List<Replica> fittest(int count) {
        return all().stream().sorted(FITTEST_FIRST).limit(count).toList();
    }

    /** Takes the replicas as they have become, in the order of {@link #all}. */
    void replace(List<Replica> replicas) {
        Iterator<Replica> next = replicas.iterator();
        List<List<Replica>> replaced = new ArrayList<>();
        for (List<Replica> island : islands) {
            List<Replica> members = new ArrayList<>(island);
            members.replaceAll(old -> next.next());
            members.sort(FITTEST_FIRST);
            replaced.add(members);
        }
        replaced.sort(Comparator.comparing(island -> island.get(0), FITTEST_FIRST));
        islands = replaced;
    }

    void replaceEach(UnaryOperator<Replica> change) {
        replace(all().stream().map(change).toList());
    }

    /**
     * Drops the least fit, or copies the fittest, and likewise whole islands, until there are so many replicas.
     *
     * @param united whether to keep only the island of the fittest
     */
    void resize(int size, boolean united) {
        // An island that is dropped is lost for good, so one slow round must not be enough.
        int kept = Math.min(islands.size(), size / LEAST_PER_OLD_ISLAND);
        int count = united ? 1 : Math.max(1, Math.max(kept, size / LEAST_PER_ISLAND));
        List<List<Replica>> old = islands;
        islands = IntStream.range(0, count).mapToObj(index -> {
            List<Replica> island = old.get(index % old.size());
            return IntStream.range(0, (size + count - 1 - index) / count)
                    .mapToObj(member -> island.get(member % island.size())).toList();
        }).toList();
    }

    /** On each island, the least promising give way to copies of the most. */
    void cull() {
        int size = islands.get(0).size();
        owedToCulling += size > 1 ? CULLED_SHARE * size : 0;
        int culled = (int) owedToCulling;
        owedToCulling -= culled;
        List<Replica> survivors = new ArrayList<>();
        for (List<Replica> island : islands) {
            for (int member = 0; member < island.size(); member++) {
                survivors.add(island.get(member < island.size() - culled ? member
                        : dice.below(Math.max(1, island.size() / 4))));
            }
        }
        replace(survivors);
    }
}
