package org.respite.solver.internal.place;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

import org.respite.solver.instance.Instance;
import org.respite.solver.rules.AcceptClash;
import org.respite.solver.rules.Rule;

/**
 * How far one attempt at placing gives way.
 *
 * @param tolerated pairs of exams, lower first, that may be at once although they share students
 * @param extraRooms whether an exam may take more rooms than it needs in an empty slot
 * @param holding whether a room is kept empty for the students of each tolerated pair
 * @param days how many of the session's days may be used
 */
public record Concessions(Set<List<Integer>> tolerated, boolean extraRooms, boolean holding, int days) {
    /** Every accepted clash, and every day. */
    public static Concessions atFirst(Instance instance, boolean extraRooms) {
        Set<List<Integer>> accepted = new LinkedHashSet<>();
        for (Rule rule : instance.rules()) {
            for (int exam : rule instanceof AcceptClash ? rule.exams() : List.<Integer>of()) {
                rule.exams().stream().filter(other -> other > exam && instance.conflicts().between(exam, other) > 0)
                        .forEach(other -> accepted.add(List.of(exam, other)));
            }
        }
        return new Concessions(accepted, extraRooms, false, instance.grid().dayCount());
    }

    Concessions withExtraRooms() {
        return new Concessions(tolerated, true, holding, days);
    }

    Concessions withDays(int count) {
        return new Concessions(tolerated, extraRooms, holding, count);
    }

    Concessions withHolds() {
        return new Concessions(tolerated, extraRooms, true, days);
    }

    Concessions keeping(Predicate<List<Integer>> pairs) {
        return new Concessions(tolerated.stream().filter(pairs).collect(Collectors.toCollection(LinkedHashSet::new)),
                extraRooms, holding, days);
    }
}
