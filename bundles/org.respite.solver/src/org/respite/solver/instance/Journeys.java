package org.respite.solver.instance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

import org.respite.solver.criteria.Diary;

/** Whether students can get from one exam's site to the next. Where a student could sit on several, any will do. */
public final class Journeys {
    private final Instance instance;
    private final Assignment assignment;

    public Journeys(Instance instance, Assignment assignment) {
        this.instance = instance;
        this.assignment = assignment;
    }

    /** Whether all of a party could sit on a site in a slot, with every other exam where it is. */
    public boolean allow(Party party, int slot, int site) {
        return instance.arrangements().longestJourney() == 0 || Arrays.stream(party.students())
                .allMatch(student -> Arrays.stream(instance.enrolments().examsOf(student))
                        .allMatch(other -> other == party.exam() || reach(student, party.exam(), slot, site, other)));
    }

    /** The students who cannot get between each pair of exams, the earlier first. */
    Map<List<Integer>, List<Integer>> impossible(int[] students) {
        Map<List<Integer>, List<Integer>> found = new LinkedHashMap<>();
        Diary diary = new Diary(instance);
        for (int student : instance.arrangements().longestJourney() == 0 ? new int[0] : students) {
            diary.read(assignment, student);
            for (int second = 1; second < diary.size(); second++) {
                for (int first = 0; first < second; first++) {
                    int exam = diary.exam(first);
                    int later = diary.exam(second);
                    if (diary.begins(second) - diary.ends(first) < instance.arrangements().longestJourney()
                            && Arrays.stream(sites(student, exam))
                                    .noneMatch(site -> reach(student, exam, assignment.slot(exam), site, later))) {
                        found.computeIfAbsent(List.of(exam, later), pair -> new ArrayList<>()).add(student);
                    }
                }
            }
        }
        return found;
    }

    /** Whether anyone could have less time between two placed exams than some journey takes. */
    boolean areClose(int exam, int other) {
        int earlier = assignment.slot(exam) < assignment.slot(other) ? exam : other;
        Arrangements all = instance.arrangements();
        return instance.grid().minutesApart(assignment.slot(exam), assignment.slot(other))
                < all.longest(instance.length(earlier, assignment.slot(earlier))) + all.longestJourney();
    }

    /** Whether a student who sits an exam on a site could be at some suitable room of another exam too. */
    boolean reach(int student, int exam, int slot, int site, int other) {
        int otherSlot = assignment.slot(other);
        if (otherSlot == Assignment.UNPLACED || instance.grid().collide(slot, otherSlot)) {
            return true;
        }
        long gap = instance.grid().minutesApart(slot, otherSlot) - (slot < otherSlot
                ? instance.length(exam, slot, student) : instance.length(other, otherSlot, student));
        // An overrun is a breach of its own.
        return gap >= instance.arrangements().longestJourney() || gap < 0 || Arrays.stream(sites(student, other))
                .anyMatch(there -> instance.arrangements().travel(site, there) <= gap);
    }

    /** Those of the exam's rooms that suit the student; no site at all if none does. */
    private int[] sites(int student, int exam) {
        Arrangement own = instance.arrangements().of(student);
        Set<String> needs = new HashSet<>(own.needs());
        needs.addAll(instance.arrangements().needsOf(exam));
        int[] sites = assignment.seats(exam).stream().filter(part -> !own.alone() || part.count() == 1)
                .map(part -> instance.rooms().get(part.room())).filter(room -> room.suits(needs, own.alone()))
                .mapToInt(Venue::site).distinct().toArray();
        return sites.length == 0 ? new int[] {Venue.NO_SITE} : sites;
    }
}
