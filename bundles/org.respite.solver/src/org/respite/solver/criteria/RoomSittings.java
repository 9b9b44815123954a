package org.respite.solver.criteria;

import org.respite.solver.instance.Instance;

/** Each sitting needs invigilators. Fewer sittings mean fuller days, so it is searched on only when asked for. */
record RoomSittings() implements Criterion {
    @Override
    public String key() {
        return "roomSittings";
    }

    @Override
    public String name() {
        return "Room sittings";
    }

    @Override
    public String meaning() {
        return "A room is in use in a slot";
    }

    @Override
    public double points() {
        return 5;
    }

    @Override
    public double defaultImportance() {
        return 0;
    }

    @Override
    public boolean appliesTo(Instance instance) {
        return !instance.rooms().isEmpty();
    }

    @Override
    public RoomCost cost(Instance instance) {
        return new RoomCost() {
            @Override
            public int of(int slot, int room, int[] exams) {
                return 1;
            }

            @Override
            public int joining(int exam, int slot, int room, int[] others, int count) {
                return count == 0 ? 1 : 0;
            }
        };
    }
}
