package org.respite.solver.internal.state;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

import org.respite.solver.criteria.PairCost;
import org.respite.solver.instance.Conflicts;
import org.respite.solver.instance.SlotGrid;

/**
 * The further criteria that are costs of pairs, as tables. Such a cost may depend on the kind of the earlier exam, so
 * each unit's shared students are grouped by the kinds at both ends. Immutable.
 */
public final class PairTables {
    /** Students whom a unit's exams of one kind share with other units' exams of another. */
    public record Group(int ownKind, int otherKind, int[] units, int[] students) {
    }

    /** The kind of a unit whose exams are of several. */
    public static final int MIXED = -1;

    private final int slots;
    private final int[] lanes;
    /** By criterion and kind, the cost of two slots, either way round, when an exam of that kind has the earlier. */
    private final int[][][] tables;
    private final int[] kindOf;
    private final Group[][] groups;
    private final int kinds;

    PairTables(Units units, Map<Integer, PairCost> costsByLane) {
        slots = units.slots();
        lanes = costsByLane.keySet().stream().mapToInt(Integer::intValue).toArray();
        Map<List<Integer>, Integer> numbers = new HashMap<>();
        List<Integer> examples = new ArrayList<>();
        int[] kindOfExam = IntStream.range(0, units.instance().examCount()).map(exam -> numbers.computeIfAbsent(
                costsByLane.values().stream().map(cost -> cost.kindOf(exam)).toList(), unseen -> {
                    examples.add(exam);
                    return examples.size() - 1;
                })).toArray();
        kinds = Math.max(1, examples.size());
        tables = costsByLane.values().stream().map(cost -> examples.stream()
                .map(exam -> tabulate(cost, exam, units.grid())).toArray(int[][]::new)).toArray(int[][][]::new);
        kindOf = IntStream.range(0, units.count()).map(unit -> Arrays.stream(units.members(unit))
                .map(exam -> kindOfExam[exam]).reduce((one, other) -> one == other ? one : MIXED).orElse(0)).toArray();
        groups = IntStream.range(0, units.count()).mapToObj(unit -> kinds == 1
                ? new Group[] {new Group(0, 0, units.neighbours(unit), units.shared(unit))}
                : group(units, unit, kindOfExam)).toArray(Group[][]::new);
    }

    private int[] tabulate(PairCost cost, int exam, SlotGrid grid) {
        int[] table = new int[slots * slots];
        for (int a = 0; a < slots; a++) {
            for (int b = a + 1; b < slots; b++) {
                table[a * slots + b] = grid.collide(a, b) ? 0 : cost.of(exam, a, b);
                table[b * slots + a] = table[a * slots + b];
            }
        }
        return table;
    }

    private Group[] group(Units units, int unit, int[] kindOfExam) {
        Conflicts conflicts = units.instance().conflicts();
        Map<Integer, Map<Integer, Integer>> byKinds = new TreeMap<>();
        for (int exam : units.members(unit)) {
            int[] others = conflicts.neighbours(exam);
            for (int index = 0; index < others.length; index++) {
                if (units.unitOf(others[index]) != unit && !units.tolerates(exam, others[index])) {
                    byKinds.computeIfAbsent(kindOfExam[exam] * kinds + kindOfExam[others[index]],
                            key -> new TreeMap<>())
                            .merge(units.unitOf(others[index]), conflicts.shared(exam)[index], Integer::sum);
                }
            }
        }
        return byKinds.entrySet().stream().map(entry -> new Group(entry.getKey() / kinds, entry.getKey() % kinds,
                entry.getValue().keySet().stream().mapToInt(Integer::intValue).toArray(),
                entry.getValue().values().stream().mapToInt(Integer::intValue).toArray())).toArray(Group[]::new);
    }

    /** How many criteria there are. */
    public int count() {
        return lanes.length;
    }

    public int lane(int criterion) {
        return lanes[criterion];
    }

    public int kinds() {
        return kinds;
    }

    public int kindOf(int unit) {
        return kindOf[unit];
    }

    public Group[] groups(int unit) {
        return groups[unit];
    }

    /** Of one student with exams in two slots, when that in the earlier one is of this kind. */
    public int cost(int criterion, int kind, int a, int b) {
        return tables[criterion][kind][a * slots + b];
    }

    /** What a unit would cost in a slot, with every other where it is. */
    public long costAt(int criterion, int unit, int slot, int[] slotOf) {
        long cost = 0;
        int row = slot * slots;
        for (Group group : groups[unit]) {
            int[] first = tables[criterion][group.ownKind()];
            int[] second = tables[criterion][group.otherKind()];
            int[] others = group.units();
            int[] students = group.students();
            for (int index = 0; index < others.length; index++) {
                int there = slotOf[others[index]];
                cost += there == Board.NOWHERE ? 0
                        : (long) students[index] * (there > slot ? first : second)[row + there];
            }
        }
        return cost;
    }

    /** What a unit's students in another slot cost, as if the unit had the earlier of the two. */
    public long withinChain(int criterion, int unit, int own, int other, Board board) {
        if (kindOf[unit] != MIXED) {
            return (long) board.load(other)[unit] * cost(criterion, kindOf[unit], own, other);
        }
        long cost = 0;
        for (Group group : groups[unit]) {
            for (int index = 0; index < group.units().length; index++) {
                if (board.slotOf(group.units()[index]) == other) {
                    cost += (long) group.students()[index] * cost(criterion, group.ownKind(), own, other);
                }
            }
        }
        return cost;
    }
}
