package org.respite.solver.rules;

import java.util.Arrays;
import java.util.List;

import org.respite.solver.criteria.RoomCost;
import org.respite.solver.instance.Instance;

/** Each exam shares its rooms with no other, but for those that a {@link SameRoom} puts with it. */
public record OwnRoom(List<Integer> exams, int weight) implements Rule {
    public OwnRoom {
        exams = List.copyOf(exams);
    }

    /** As a wish, it is missed once for each of its exams in each room that is shared. */
    public RoomCost misses(Instance instance) {
        return (slot, room, there) -> (int) Arrays.stream(there).filter(exams::contains)
                .filter(exam -> !Arrays.stream(there).allMatch(instance.roomMates(exam)::contains)).count();
    }
}
