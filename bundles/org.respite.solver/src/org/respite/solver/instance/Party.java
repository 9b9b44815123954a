package org.respite.solver.instance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Students of one exam who ask the same of a room, and are given rooms together. The main party is all who ask no more
 * than the exam does; rules about rooms are about it alone. One who sits alone is a party of one.
 *
 * @param students indexes of students or cohorts, which nothing may change
 * @param longest one student for each kind of extra time among them
 */
public record Party(int exam, int size, boolean main, Set<String> needs, boolean alone, int[] students, int[] longest) {
    /** The main party first. An exam that nobody sits still has one. */
    static List<Party> of(Instance instance, int exam) {
        Arrangements all = instance.arrangements();
        Set<String> common = all.needsOf(exam);
        int[] everyone = instance.enrolments().studentsOf(exam);
        if (all.isEmpty()) {
            return List.of(new Party(exam, instance.size(exam), true, common, false, everyone, new int[0]));
        }
        Map<Set<String>, List<Integer>> byNeeds = new LinkedHashMap<>(Map.of(common, new ArrayList<>()));
        List<Party> singles = new ArrayList<>();
        for (int student : everyone) {
            Set<String> needs = all.of(student).needs().isEmpty() ? common : Stream
                    .concat(common.stream(), all.of(student).needs().stream()).collect(Collectors.toUnmodifiableSet());
            if (all.of(student).alone()) {
                singles.addAll(Collections.nCopies(instance.enrolments().headCount(student),
                        new Party(exam, 1, false, needs, true, new int[] {student}, new int[] {student})));
            } else {
                byNeeds.computeIfAbsent(needs, key -> new ArrayList<>()).add(student);
            }
        }
        Stream<Party> groups = byNeeds.entrySet().stream()
                .map(group -> together(instance, exam, group.getKey(), group.getValue()))
                .filter(party -> party.size > 0 || party.main && instance.size(exam) == 0);
        return Stream.concat(groups, singles.stream()).toList();
    }

    private static Party together(Instance instance, int exam, Set<String> needs, List<Integer> members) {
        Arrangements all = instance.arrangements();
        int[] students = members.stream().mapToInt(Integer::intValue).toArray();
        Set<Integer> kinds = new HashSet<>(Set.of(0));
        return new Party(exam, Arrays.stream(students).map(instance.enrolments()::headCount).sum(),
                needs.equals(all.needsOf(exam)), needs, false, students,
                Arrays.stream(students).filter(student -> kinds.add(all.timeKind(student))).toArray());
    }

    /** Until its last student ends, which is how long its rooms are in use. */
    public int minutes(Instance instance, int slot) {
        int minutes = instance.length(exam, slot);
        for (int student : longest) {
            minutes = Math.max(minutes, instance.length(exam, slot, student));
        }
        return minutes;
    }

    public boolean suits(Venue room) {
        return room.suits(needs, alone);
    }

    @Override
    public String toString() {
        return "Party of " + size + " in exam " + exam;
    }
}
