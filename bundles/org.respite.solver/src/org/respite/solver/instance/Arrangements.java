package org.respite.solver.instance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** What students are owed, what exams need of their rooms, and how far apart the sites are. Immutable. */
public final class Arrangements {
    /** The minutes that a student has between two papers that clash. */
    public static final int BREAK_BETWEEN_PAPERS = 15;
    public static final Arrangements NONE = new Arrangements(Map.of(), Map.of(), new int[0][]);

    private final Arrangement[] byStudent;
    private final int[] timeKind;
    private final List<Arrangement> timeKinds = new ArrayList<>(List.of(Arrangement.NONE));
    private final Set<Integer> withExtraTime;
    private final Map<Integer, Set<String>> examNeeds;
    private final int[][] travel;
    private final int longestJourney;

    /** @param travel the minutes from each site to each other; a site beyond it is no distance from any */
    public Arrangements(Map<Integer, Arrangement> students, Map<Integer, Set<String>> examNeeds, int[][] travel) {
        this.examNeeds = Map.copyOf(examNeeds);
        this.travel = Arrays.stream(travel).map(int[]::clone).toArray(int[][]::new);
        longestJourney = Arrays.stream(travel).flatMapToInt(Arrays::stream).max().orElse(0);
        byStudent = new Arrangement[students.keySet().stream().mapToInt(student -> student + 1).max().orElse(0)];
        timeKind = new int[byStudent.length];
        for (int student = 0; student < byStudent.length; student++) {
            Arrangement own = students.getOrDefault(student, Arrangement.NONE);
            Arrangement time = new Arrangement(own.extraShare(), own.extraMinutes(), Set.of(), false);
            if (!timeKinds.contains(time)) {
                timeKinds.add(time);
            }
            byStudent[student] = own;
            timeKind[student] = timeKinds.indexOf(time);
        }
        withExtraTime = students.keySet().stream().filter(student -> timeKind[student] > 0)
                .collect(Collectors.toUnmodifiableSet());
    }

    public Arrangement of(int student) {
        return student < byStudent.length ? byStudent[student] : Arrangement.NONE;
    }

    /** The same for students with the same extra time, and 0 for those with none. */
    public int timeKind(int student) {
        return student < timeKind.length ? timeKind[student] : 0;
    }

    public Set<Integer> withExtraTime() {
        return withExtraTime;
    }

    /** The longest that anyone sits an exam of a standard length. */
    public int longest(int standard) {
        int longest = standard;
        for (Arrangement kind : timeKinds) {
            longest = Math.max(longest, kind.length(standard));
        }
        return longest;
    }

    public Set<String> needsOf(int exam) {
        return examNeeds.getOrDefault(exam, Set.of());
    }

    /** Whether anyone or anything asks more of a room than seats. */
    public boolean isEmpty() {
        return byStudent.length == 0 && examNeeds.isEmpty();
    }

    public int travel(int site, int other) {
        return site < 0 || other < 0 || site >= travel.length || other >= travel.length ? 0 : travel[site][other];
    }

    public int longestJourney() {
        return longestJourney;
    }
}
