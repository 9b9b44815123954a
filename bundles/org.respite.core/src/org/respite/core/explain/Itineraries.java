package org.respite.core.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

import org.respite.core.Session;
import org.respite.core.Words;
import org.respite.solver.instance.Arrangement;
import org.respite.solver.instance.Instance;
import org.respite.solver.instance.Party;
import org.respite.solver.instance.SlotGrid;
import org.respite.solver.instance.Venue;
import org.respite.solver.rules.AcceptClash;
import org.respite.solver.rules.Away;
import org.respite.solver.rules.LeastGap;
import org.respite.solver.rules.Rule;

/**
 * Finds a student who could not sit all their exams even with the session to themselves, given their extra time,
 * their absences, the least gap, and the journeys between the sites that have what they need.
 */
final class Itineraries {

    private static final int MOST_REPORTED = 20;
    /** The work doubles with each exam, for a student who has no way through. */
    private static final int MOST_EXAMS = 12;

    /** @param sat a bit for each of the student's exams */
    private record Stage(int sat, int last) {
    }

    private final Instance instance;
    private final int student;
    private final int[] exams;
    private final int[][] sites;
    private final int gap;
    /** For each stage that leads nowhere, the slot tried in which its last exam ends soonest. */
    private final Map<Stage, Integer> deadEnds = new HashMap<>();

    private Itineraries(Instance instance, int student, int gap) {
        this.instance = instance;
        this.student = student;
        this.gap = gap;
        exams = instance.enrolments().examsOf(student);
        sites = Arrays.stream(exams).mapToObj(this::sitesFor).toArray(int[][]::new);
    }

    static List<Obstacle> find(Session session) {
        Instance instance = session.instance();
        List<Integer> gaps = IntStream.range(0, instance.rules().size())
                .filter(index -> instance.rules().get(index) instanceof LeastGap gap && gap.isHard()).boxed().toList();
        List<Obstacle> found = new ArrayList<>();
        for (int student = 0; student < instance.enrolments().studentCount() && found.size() < MOST_REPORTED
                && instance.grid().isTimed() && !instance.arrangements().isEmpty(); student++) {
            if (!isWorthTrying(instance, student)) {
                continue;
            }
            int rule = -1;
            int minutes = 0;
            for (int index : gaps) {
                LeastGap gap = (LeastGap) instance.rules().get(index);
                if (gap.minutes() > minutes && (gap.students().isEmpty() || gap.students().get().contains(student))) {
                    rule = index;
                    minutes = gap.minutes();
                }
            }
            if (!new Itineraries(instance, student, minutes).exists()) {
                Itineraries ungapped = new Itineraries(instance, student, 0);
                found.add(ungapped.describe(session, ungapped.exists() ? List.of(rule) : List.of()));
            }
        }
        return found;
    }

    private static boolean isWorthTrying(Instance instance, int student) {
        int[] exams = instance.enrolments().examsOf(student);
        Arrangement own = instance.arrangements().of(student);
        return exams.length > 1 && exams.length <= MOST_EXAMS && instance.enrolments().headCount(student) > 0
                && (own.hasExtraTime() || instance.arrangements().longestJourney() > 0 && (!own.needs().isEmpty()
                        || Arrays.stream(exams).anyMatch(exam -> !instance.arrangements().needsOf(exam).isEmpty())))
                && Arrays.stream(exams).noneMatch(exam -> instance.isUnder(exam, AcceptClash.class));
    }

    private int[] sitesFor(int exam) {
        List<Party> parties = instance.arrangements().longestJourney() == 0 ? List.of() : instance.parties(exam);
        int[] found = parties.stream().filter(party -> Arrays.binarySearch(party.students(), student) >= 0)
                .flatMap(party -> instance.rooms().stream().filter(party::suits)).mapToInt(Venue::site).distinct()
                .toArray();
        return found.length == 0 ? new int[] {Venue.NO_SITE} : found;
    }

    private int journey(int from, int to) {
        return Arrays.stream(sites[from]).flatMap(here -> Arrays.stream(sites[to])
                .map(there -> instance.arrangements().travel(here, there))).min().orElseThrow();
    }

    private boolean exists() {
        return goesOn(new Stage(0, -1), -1);
    }

    /** Each next exam takes the slot in which it ends soonest, since waiting never helps. */
    private boolean goesOn(Stage stage, int slot) {
        if (Integer.bitCount(stage.sat) == exams.length) {
            return true;
        }
        SlotGrid grid = instance.grid();
        for (int next = 0; next < exams.length; next++) {
            if ((stage.sat >> next & 1) == 1) {
                continue;
            }
            long ready = slot < 0 ? Long.MIN_VALUE : ends(stage.last, slot) + Math.max(gap, journey(stage.last, next));
            int soonest = -1;
            for (int later = slot + 1; later < grid.size(); later++) {
                if (grid.begins(later) >= ready && (soonest < 0 || ends(next, later) < ends(next, soonest))
                        && isOpen(exams[next], later)) {
                    soonest = later;
                }
            }
            Stage then = new Stage(stage.sat | 1 << next, next);
            Integer tried = deadEnds.get(then);
            if (soonest >= 0 && (tried == null || ends(next, soonest) < ends(next, tried))) {
                if (goesOn(then, soonest)) {
                    return true;
                }
                deadEnds.put(then, soonest);
            }
        }
        return false;
    }

    private long ends(int index, int slot) {
        return instance.grid().begins(slot) + instance.length(exams[index], slot, student);
    }

    private boolean isOpen(int exam, int slot) {
        return instance.fits(exam, slot) && instance.rulesOn(exam).stream()
                .allMatch(rule -> !isOwnAbsence(rule) || rule.allowsSlot(instance, exam, slot));
    }

    private boolean isOwnAbsence(Rule rule) {
        return rule instanceof Away away && !away.staff() && away.people().contains(student);
    }

    private Obstacle describe(Session session, List<Integer> rules) {
        List<String> causes = new ArrayList<>(List.of("the slots"));
        if (instance.arrangements().of(student).hasExtraTime()) {
            causes.add("their extra time");
        }
        if (instance.rulesOn(exams[0]).stream().anyMatch(this::isOwnAbsence)) {
            causes.add("their absences");
        }
        if (IntStream.range(0, exams.length).anyMatch(from -> IntStream.range(0, from)
                .anyMatch(to -> journey(from, to) > 0))) {
            causes.add("the journeys between the rooms that they need");
        }
        rules.forEach(rule -> causes.add("the least gap (" + session.ruleName(rule) + ")"));
        List<Integer> own = Arrays.stream(exams).boxed().toList();
        return new Obstacle(Obstacle.Kind.WORKLOAD, "Student " + session.students().get(student) + " cannot sit "
                + session.codes(own) + " in any order, given " + Words.list(causes)
                + ". Add slots, or put them further apart.", own, rules, List.of(), List.of(), true);
    }
}
