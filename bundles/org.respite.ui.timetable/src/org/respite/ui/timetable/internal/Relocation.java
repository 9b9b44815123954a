package org.respite.ui.timetable.internal;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

import org.respite.core.Schedule;
import org.respite.core.explain.SlotOption;

/**
 * Some exams, and the slot that they might all go to.
 *
 * @param rooms those chosen for a single exam; empty to have rooms found
 */
public record Relocation(Plan plan, List<Integer> exams, int slot, List<Integer> rooms) {

    /** An exam's rooms once its students in one have gone to another, which comes first. Any that it has, it keeps. */
    public static List<Integer> exchange(List<Integer> rooms, int from, int to) {
        return Stream.concat(Stream.of(to), rooms.stream().filter(room -> room != from || rooms.contains(to)))
                .distinct().toList();
    }

    public boolean changesAnything() {
        return exams.stream().anyMatch(exam -> plan.schedule().slot(exam) != slot)
                || !rooms.isEmpty() && !Set.copyOf(rooms).equals(Set.copyOf(plan.roomsOf(exams.get(0))));
    }

    /** What would come of it. This takes a while for many exams. */
    SlotOption weigh(Schedule from) {
        return rooms.isEmpty() ? SlotOption.together(plan.session(), from, exams, slot, plan.judge())
                : SlotOption.inRooms(plan.session(), from, exams.get(0), slot, rooms, plan.judge());
    }
}
