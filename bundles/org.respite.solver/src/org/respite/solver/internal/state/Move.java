package org.respite.solver.internal.state;

/** Some units and the slots that they are to go to, all at once. One instance is refilled for every move. */
public final class Move {

    private final IntList units = new IntList();
    private final IntList targets = new IntList();

    public void clear() {
        units.clear();
        targets.clear();
    }

    public void add(int unit, int target) {
        units.add(unit);
        targets.add(target);
    }

    /** Adds a run of units, each bound for whichever of two slots it is not in. */
    public void addSwap(Board board, int[] members, int from, int to, int a, int b) {
        for (int index = from; index < to; index++) {
            add(members[index], a + b - board.slotOf(members[index]));
        }
    }

    public int size() {
        return units.size();
    }

    public int unit(int index) {
        return units.get(index);
    }

    public int target(int index) {
        return targets.get(index);
    }

    /** Where a unit is in the move, or -1. */
    public int indexOf(int unit) {
        return units.indexOf(unit);
    }
}
