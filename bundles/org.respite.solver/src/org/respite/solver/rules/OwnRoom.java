package org.respite.solver.rules;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

import org.respite.solver.criteria.RoomCost;
import org.respite.solver.instance.Instance;

/** Each exam shares its rooms with no other, but for those that a {@link SameRoom} puts with it. */
public record OwnRoom(List<Integer> exams, int weight) implements Rule {
    public OwnRoom {
        exams = List.copyOf(exams);
    }

    /**
     * As a wish, it is missed once for each of its exams in each room that is shared, but for a room
     * that only those with needs of their own can use.
     */
    public RoomCost misses(Instance instance) {
        Map<Integer, Set<Integer>> mates = exams.stream().distinct()
                .collect(Collectors.toMap(exam -> exam, exam -> Set.copyOf(instance.roomMates(exam))));
        return (slot, room, there) -> {
            int missed = 0;
            for (int exam : there) {
                Set<Integer> welcome = mates.get(exam);
                missed += welcome == null || Arrays.stream(there).allMatch(welcome::contains)
                        || instance.arranged(exam) > 0 && instance.parties(exam).stream()
                                .noneMatch(party -> party.main() && party.suits(instance.rooms().get(room))) ? 0 : 1;
            }
            return missed;
        };
    }
}
