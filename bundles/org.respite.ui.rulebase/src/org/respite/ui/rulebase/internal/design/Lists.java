package org.respite.ui.rulebase.internal.design;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Changed copies of lists. */
final class Lists {
    private Lists() {
    }

    static <T> List<T> replaced(List<T> list, int index, T item) {
        List<T> copy = new ArrayList<>(list);
        copy.set(index, item);
        return copy;
    }

    static <T> List<T> inserted(List<T> list, int index, T item) {
        List<T> copy = new ArrayList<>(list);
        copy.add(index, item);
        return copy;
    }

    static <T> List<T> without(List<T> list, int index) {
        List<T> copy = new ArrayList<>(list);
        copy.remove(index);
        return copy;
    }

    /** The indices of the items, from the lowest key to the highest. */
    static <T> List<Integer> order(List<T> list, ToDoubleFunction<T> key) {
        return IntStream.range(0, list.size()).boxed()
                .sorted(Comparator.comparingDouble(index -> key.applyAsDouble(list.get(index)))).toList();
    }
}
