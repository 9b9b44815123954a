package org.respite.solver.rules;

import java.util.List;

import org.respite.solver.instance.SlotGrid;

/** No instructor has two exams at once. Each of the pairs is two exams that have one in common. */
public record InstructorsApart(List<List<Integer>> pairs, int weight) implements Rule {
    public InstructorsApart {
        pairs = List.copyOf(pairs);
    }

    @Override
    public List<Integer> exams() {
        return pairs.stream().flatMap(List::stream).distinct().toList();
    }

    @Override
    public void forEachPair(PairVisitor visitor) {
        pairs.forEach(pair -> visitor.visit(pair.get(0), pair.get(1)));
    }

    @Override
    public boolean allows(SlotGrid grid, int first, int second) {
        return !grid.collide(first, second);
    }

    @Override
    public boolean onlyKeepsApart() {
        return true;
    }
}
