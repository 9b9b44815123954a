package org.respite.core.seating;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;

import org.eclipse.jdt.annotation.Nullable;
import org.respite.core.Session;

/**
 * Numbers the seats of one sitting, from the door. Each seat goes to the paper that ends first among those that its
 * neighbours do not sit, unless a larger paper needs it in order to stay apart. A paper that ends later waits for those
 * before it whenever that costs no neighbours. An empty room gets the fewest neighbours with one paper that it can.
 */
final class RoomFiller {

    private static final int NOBODY = -1;

    private final RoomLayout layout;
    private final int columns;
    private final boolean spaced;
    private final int[] examAt;
    private final List<Deque<Sitter>> queues;
    /** From each seat on: the free seats, the most of them that are not side by side, and those that can part two. */
    private final int[] free;
    private final int[] apart;
    private final int[] between;

    /** @param sitters in door-list order; those who have a number keep it */
    RoomFiller(Session.RoomInfo room, List<Sitter> sitters) {
        layout = RoomLayout.of(room);
        // Two seats for each sitter are enough to keep all apart, however large the room is.
        int size = Math.min(layout.size(), sitters.stream().mapToInt(sitter -> sitter.number).max().orElse(0)
                + 2 * sitters.size() + layout.blocked().size() + 1);
        columns = room.columns() > 0 ? room.columns() : Integer.MAX_VALUE;
        spaced = room.columns() > 0 || sitters.stream().mapToInt(one -> one.demand.exam()).distinct().count() > 1;
        examAt = new int[size + 2];
        Arrays.fill(examAt, NOBODY);
        sitters.stream().filter(one -> one.number > 0).forEach(one -> examAt[one.number] = one.demand.exam());
        queues = new ArrayList<>(sitters.stream().filter(sitter -> sitter.number == 0)
                .sorted(Comparator.comparingInt(sitter -> sitter.demand.minutes()))
                .collect(Collectors.groupingBy(sitter -> sitter.demand.exam(), TreeMap::new,
                        Collectors.<Sitter, Deque<Sitter>>toCollection(ArrayDeque::new))).values());
        free = new int[size + 2];
        apart = new int[size + 2];
        between = new int[size + 2];
        int run = 0;
        for (int seat = size; seat >= 1; seat--) {
            run = !isFree(seat) ? 0 : endsRow(seat) ? 1 : run + 1;
            free[seat] = free[seat + 1] + Math.min(run, 1);
            apart[seat] = apart[seat + 1] + run % 2;
            between[seat] = between[seat + 1] + (run > 1 ? run % 2 : 0);
        }
    }

    void fill() {
        int waiting = queues.stream().mapToInt(Deque::size).sum();
        for (int seat = 1; waiting > 0; seat++) {
            Deque<Sitter> queue = isFree(seat) ? choose(seat, free[seat] > waiting) : null;
            if (queue != null) {
                Sitter sitter = queue.remove();
                sitter.number = seat;
                examAt[seat] = sitter.demand.exam();
                queues.removeIf(Deque::isEmpty);
                waiting--;
            }
        }
    }

    /** Null to leave the seat empty. */
    private @Nullable Deque<Sitter> choose(int seat, boolean spare) {
        Deque<Sitter> largest = Collections.max(queues, Comparator.comparingInt(Deque::size));
        // When too few others are left to part a paper, each does its most between two of it, here or further back.
        boolean crowded = free[seat] - largest.size() <= between[seat];
        boolean endsRun = endsRow(seat) || !isFree(seat + 1);
        if (!spaced || crowded && endsRun || largest.size() > apart[seat + 1] && isClear(largest, seat)) {
            return largest;
        }
        List<Deque<Sitter>> clear = queues.stream().filter(queue -> isClear(queue, seat)).toList();
        if (clear.isEmpty()) {
            return spare ? null : largest;
        }
        Deque<Sitter> first = Collections.min(clear, Comparator.comparingInt(RoomFiller::minutes));
        boolean early = queues.stream().anyMatch(queue -> minutes(queue) < minutes(first));
        if (early && spare && (crowded || largest.size() <= apart[seat + 1])) {
            return null;
        }
        return crowded && minutes(largest) < minutes(first) ? largest : first;
    }

    private static int minutes(Deque<Sitter> queue) {
        return queue.element().demand.minutes();
    }

    private boolean isClear(Deque<Sitter> queue, int seat) {
        int exam = queue.element().demand.exam();
        return (endsRow(seat - 1) || examAt[seat - 1] != exam) && (endsRow(seat) || examAt[seat + 1] != exam);
    }

    private boolean endsRow(int seat) {
        return seat % columns == 0;
    }

    private boolean isFree(int seat) {
        return layout.isUsable(seat) && examAt[seat] == NOBODY;
    }
}
