package org.respite.solver.criteria;

import java.util.Arrays;
import java.util.stream.IntStream;

import org.respite.solver.instance.Instance;

/** Those who leave disturb those who are still writing. Ends are at standard lengths, without extra time. */
record MixedEnds() implements Criterion {
    @Override
    public String key() {
        return "mixedEnds";
    }

    @Override
    public String name() {
        return "Mixed ends";
    }

    @Override
    public String meaning() {
        return "Exams that share a room end at different times";
    }

    @Override
    public double points() {
        return 3;
    }

    @Override
    public double defaultImportance() {
        return 0.1;
    }

    @Override
    public boolean appliesTo(Instance instance) {
        return !instance.rooms().isEmpty()
                && IntStream.range(0, instance.examCount()).anyMatch(exam -> instance.minutes(exam) > 0);
    }

    @Override
    public RoomCost cost(Instance instance) {
        return new RoomCost() {
            @Override
            public int of(int slot, int room, int[] exams) {
                return Arrays.stream(exams).map(exam -> instance.length(exam, slot)).distinct().count() > 1 ? 1 : 0;
            }

            @Override
            public int joining(int exam, int slot, int room, int[] others, int count) {
                int length = instance.length(exam, slot);
                int first = count == 0 ? length : instance.length(others[0], slot);
                if (first == length) {
                    return 0;
                }
                for (int index = 1; index < count; index++) {
                    if (instance.length(others[index], slot) != first) {
                        return 0;
                    }
                }
                return 1;
            }
        };
    }
}
