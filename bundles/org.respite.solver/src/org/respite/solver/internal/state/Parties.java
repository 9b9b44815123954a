package org.respite.solver.internal.state;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

import org.respite.solver.instance.Arrangements;
import org.respite.solver.instance.Assignment;
import org.respite.solver.instance.Instance;
import org.respite.solver.instance.Party;
import org.respite.solver.rules.OwnRoom;

/**
 * Everyone who must be given rooms, numbered, with all that never changes about them. Immutable, and shared by the
 * states of all threads.
 *
 * <p>A hold is a party that no timetable lists. It keeps a room empty for the students of an accepted clash, for as
 * long as they take to sit both papers.
 */
final class Parties {
    /** How many rooms beyond the most that it needs in any empty slot a party may be spread over. */
    private static final int SPARE_ROOMS = 6;

    private final Units units;
    private final Instance instance;
    private final Party[] parties;
    /** For a hold, the two exams; otherwise none. */
    private final int[][] held;
    private final int[][] ofExam;
    private final int[][] ofUnit;
    private final int[][] candidates;
    private final int[] fewestRooms;
    private final int[] offset;
    private final int[] company;
    private final boolean[] exclusive;
    private final int[][] mates;
    private final int[][][] overruns;
    private final int[] overrunning;

    Parties(Units units, Assignment home, boolean holding) {
        this.units = units;
        instance = units.instance();
        List<Party> all = new ArrayList<>();
        ofExam = new int[instance.examCount()][];
        for (int exam = 0; exam < ofExam.length; exam++) {
            ofExam[exam] = IntStream.range(all.size(), all.size() + instance.parties(exam).size()).toArray();
            all.addAll(instance.parties(exam));
        }
        List<int[]> pairs = new ArrayList<>(Collections.nCopies(all.size(), new int[0]));
        for (List<Integer> pair : holding ? units.tolerated() : Set.<List<Integer>>of()) {
            if (pair.stream().noneMatch(exam -> ofExam[exam].length == 0)) {
                all.add(hold(pair.get(0), pair.get(1)));
                pairs.add(new int[] {pair.get(0), pair.get(1)});
            }
        }
        parties = all.toArray(Party[]::new);
        held = pairs.toArray(int[][]::new);
        int[] holds = IntStream.range(0, parties.length).filter(this::isHold).toArray();
        ofUnit = IntStream.range(0, units.count()).mapToObj(unit -> IntStream.concat(
                Arrays.stream(units.members(unit)).flatMap(exam -> Arrays.stream(ofExam[exam])),
                Arrays.stream(holds).filter(hold -> units.unitOf(exam(hold)) == unit)).toArray()).toArray(int[][]::new);
        mates = IntStream.range(0, parties.length).mapToObj(this::findMates).toArray(int[][]::new);
        candidates = IntStream.range(0, parties.length).mapToObj(this::findCandidates).toArray(int[][]::new);
        fewestRooms = new int[parties.length];
        offset = new int[parties.length + 1];
        company = new int[parties.length];
        exclusive = new boolean[parties.length];
        overruns = new int[parties.length][][];
        for (int party = 0; party < parties.length; party++) {
            describe(party, home);
        }
        overrunning = IntStream.range(0, parties.length).filter(party -> overruns[party].length > 0).toArray();
    }

    private Party hold(int exam, int other) {
        int[] students = Arrays.stream(instance.enrolments().studentsOf(exam))
                .filter(student -> Arrays.binarySearch(instance.enrolments().studentsOf(other), student) >= 0)
                .toArray();
        Set<String> needs = new HashSet<>(instance.arrangements().needsOf(exam));
        needs.addAll(instance.arrangements().needsOf(other));
        Arrays.stream(students).forEach(student -> needs.addAll(instance.arrangements().of(student).needs()));
        return new Party(exam, instance.conflicts().between(exam, other), false, needs, true, students, students);
    }

    private int[] findMates(int party) {
        return !parties[party].main() ? new int[0] : instance.roomMates(exam(party)).stream()
                .flatMapToInt(exam -> Arrays.stream(ofExam[exam]))
                .filter(other -> other != party && parties[other].main()).toArray();
    }

    /** A room for those who must have the same one suits them all, and seats those of each unit together. */
    private int[] findCandidates(int party) {
        int[] rooms = instance.roomsFor(parties[party]);
        Map<Integer, Integer> seatsByUnit = new HashMap<>(Map.of(units.unitOf(exam(party)), size(party)));
        for (int mate : mates[party]) {
            int[] others = instance.roomsFor(parties[mate]);
            int together = seatsByUnit.merge(units.unitOf(exam(mate)), size(mate), Integer::sum);
            rooms = Arrays.stream(rooms).filter(room -> instance.rooms().get(room).seats() >= together
                    && Arrays.stream(others).anyMatch(other -> other == room)).toArray();
        }
        return rooms;
    }

    private void describe(int party, Assignment home) {
        Party own = parties[party];
        int fewest = instance.rooms().size();
        int most = own.main() ? home.seats(own.exam()).size() : 0;
        for (int slot = 0; slot < units.slots(); slot++) {
            int needed = instance.roomsNeeded(own, slot, candidates[party]);
            if (units.allows(units.unitOf(own.exam()), slot) && needed > 0) {
                fewest = Math.min(fewest, needed);
                most = Math.max(most, needed);
            }
        }
        boolean whole = !instance.policy().splitExams() || own.alone() || mates[party].length > 0;
        fewestRooms[party] = whole ? 1 : fewest;
        offset[party + 1] = offset[party] + 1 + 2 * (whole ? 1 : Math.min(instance.rooms().size(), most + SPARE_ROOMS));
        company[party] = own.alone() ? ~party : Collections.min(instance.roomMates(own.exam()));
        exclusive[party] = own.alone() || own.main() && instance.isUnder(own.exam(), OwnRoom.class);
        int[][] bySlot = IntStream.range(0, own.longest().length == 0 ? 0 : units.slots())
                .mapToObj(slot -> units.grid().overrunBy(slot, minutes(party, slot))).toArray(int[][]::new);
        overruns[party] = Arrays.stream(bySlot).allMatch(later -> later.length == 0) ? new int[0][] : bySlot;
    }

    int count() {
        return parties.length;
    }

    Party get(int party) {
        return parties[party];
    }

    int exam(int party) {
        return parties[party].exam();
    }

    int size(int party) {
        return parties[party].size();
    }

    boolean isHold(int party) {
        return held[party].length > 0;
    }

    /** How long it keeps its rooms in use. */
    int minutes(int party, int slot) {
        return !isHold(party) ? parties[party].minutes(instance, slot) : Arrays.stream(parties[party].students())
                .map(student -> instance.length(held[party][0], slot, student) + Arrangements.BREAK_BETWEEN_PAPERS
                        + instance.length(held[party][1], slot, student)).max().orElse(0);
    }

    /** Without holds, in the order of {@link Instance#parties}. */
    int[] ofExam(int exam) {
        return ofExam[exam];
    }

    int[] ofUnit(int unit) {
        return ofUnit[unit];
    }

    /** The rooms that it may use, largest first. */
    int[] candidates(int party) {
        return candidates[party];
    }

    int fewestRooms(int party) {
        return fewestRooms[party];
    }

    int mostRooms(int party) {
        return (offset[party + 1] - offset[party]) / 2;
    }

    /** Where its rooms start in a plan. That of one past the last party is the plan's length. */
    int offset(int party) {
        return offset[party];
    }

    /** Whether it shares a room only with its own {@link #company}. */
    boolean isExclusive(int party) {
        return exclusive[party];
    }

    int company(int party) {
        return company[party];
    }

    /** The parties that must have the same room. */
    int[] mates(int party) {
        return mates[party];
    }

    /** The later slots in which it still has its rooms, if it sits in this one. */
    int[] overrun(int party, int slot) {
        return overruns[party].length == 0 ? Ledger.NOTHING : overruns[party][slot];
    }

    /** The parties that overrun some slot. */
    int[] overrunning() {
        return overrunning;
    }

    /** Whether it asks more of a room than to be open at the start of its slot and to have seats. */
    boolean isParticular(int party) {
        return overruns[party].length > 0 || mates[party].length > 0;
    }
}
