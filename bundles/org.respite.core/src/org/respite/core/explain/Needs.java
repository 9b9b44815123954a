package org.respite.core.explain;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

import org.respite.core.Session;
import org.respite.core.Words;
import org.respite.solver.instance.Instance;
import org.respite.solver.instance.Party;
import org.respite.solver.instance.Sharing;
import org.respite.solver.instance.Venue;

/** Finds an exam whose students' needs no set of rooms can meet, even with the whole slot to itself. */
final class Needs {
    private Needs() {
    }

    static Optional<Obstacle> check(Session session, int exam) {
        Instance instance = session.instance();
        List<Party> parties = instance.parties(exam);
        if (parties.isEmpty() || instance.size(exam) > instance.rooms().stream().mapToLong(Venue::seats).sum()) {
            return Optional.empty();
        }
        int[][] suitable = parties.stream().map(party -> IntStream.range(0, instance.rooms().size())
                .filter(room -> party.suits(instance.rooms().get(room)) && instance.rooms().get(room).seats() > 0)
                .toArray()).toArray(int[][]::new);
        Sharing seats = new Sharing(parties.stream().mapToInt(Party::size).toArray(), suitable,
                instance.rooms().stream().mapToInt(Venue::seats).toArray());
        // Each who is alone takes a whole room, and so does the first party that is not.
        Sharing rooms = new Sharing(IntStream.range(0, parties.size())
                .map(index -> parties.get(index).alone() || index == 0 ? Math.min(1, parties.get(index).size()) : 0)
                .toArray(), suitable, instance.rooms().stream().mapToInt(room -> 1).toArray());
        return IntStream.range(0, parties.size()).filter(index -> seats.standing(index) + rooms.standing(index) > 0)
                .mapToObj(index -> describe(session, parties.get(index), suitable[index].length)).findFirst();
    }

    private static Obstacle describe(Session session, Party party, int suitable) {
        String code = session.exams().get(party.exam()).code();
        List<String> students = Arrays.stream(party.students()).mapToObj(session.students()::get).toList();
        String who = party.main() ? code + " needs " + Words.count(party.size(), "seat")
                : "For " + code + ", student" + (students.size() == 1 ? " " : "s ") + Words.list(students)
                        + (students.size() == 1 ? " needs " : " need ")
                        + (party.alone() ? "a room alone" : Words.count(party.size(), "seat"));
        String what = party.needs().isEmpty() ? party.main() ? " in rooms that are not reserved" : ""
                : " with " + Words.list(party.needs().stream().sorted().toList());
        return new Obstacle(Obstacle.Kind.NEED, who + what + ", but " + (suitable == 0 ? "no room suits"
                : "the rooms that suit are too few") + ". Add such a room, or change the need.", List.of(party.exam()),
                List.of(), List.of(), List.of(), !party.main());
    }
}
