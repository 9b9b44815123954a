package org.respite.core.seating;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.jdt.annotation.Nullable;
import org.respite.core.ClashArrangement;
import org.respite.core.Schedule;
import org.respite.core.Session;

/** Everyone who sits a placed exam, with the seats that they had before. */
final class Sitters {

    private record Place(int slot, int room, int number) {
    }

    private final Session session;
    private final Schedule schedule;
    private final StudentOrder order;
    private final List<ClashArrangement> clashes;
    private final List<List<Sitter>> byStudent;
    private final List<List<Sitter>> bySlot;

    Sitters(Session session, Schedule schedule, Bookings earlier, IProgressMonitor monitor) {
        this.session = session;
        this.schedule = schedule;
        order = new StudentOrder(session, earlier.byName());
        clashes = List.copyOf(ClashArrangement.of(session, schedule));
        byStudent = new ArrayList<>(Collections.nCopies(session.students().size(), List.of()));
        bySlot = Stream.<List<Sitter>>generate(ArrayList::new).limit(session.slots().size()).toList();
        Demands demands = new Demands(session, schedule, clashes);
        SubMonitor progress = SubMonitor.convert(monitor, byStudent.size());
        for (int student : order.students()) {
            progress.split(1);
            add(student, demands.of(student));
        }
        if (earlier.hasSeats()) {
            claim(earlier);
        }
    }

    private void add(int student, List<Demand> demands) {
        List<Sitter> own = new ArrayList<>(demands.size());
        for (int member = 0; member < session.instance().enrolments().headCount(student); member++) {
            Sitter previous = null;
            for (Demand demand : demands) {
                Sitter sitter = new Sitter(student, member, demand);
                own.add(sitter);
                if (demand.needsRoom()) {
                    bySlot.get(demand.slot()).add(sitter);
                    sitter.previous = previous;
                    if (previous != null) {
                        previous.next = sitter;
                    }
                    previous = sitter;
                }
            }
        }
        byStudent.set(student, own);
    }

    /** Pins first, and then in the order of the bookings. No two claim one seat. */
    private void claim(Bookings earlier) {
        Map<String, Integer> students = Bookings.index(session.students());
        Map<String, Integer> rooms = Bookings.index(session.rooms().stream().map(Session.RoomInfo::name).toList());
        Bookings.Calendar calendar = earlier.calendar(session);
        Set<Place> taken = new HashSet<>();
        for (Bookings.SeatRun run : earlier.pinsOnly().then(earlier).seats()) {
            int exam = session.findExam(run.exam()).orElse(-1);
            Integer room = rooms.get(run.place().room());
            if (room == null) {
                continue;
            }
            RoomLayout layout = RoomLayout.of(session.rooms().get(room));
            for (SeatText.Entry entry : SeatText.read(run.students())) {
                Sitter sitter = find(students.getOrDefault(entry.student(), -1), entry.member(), exam);
                if (sitter != null && sitter.claim == null && sitter.rooms.contains(room)
                        && calendar.agrees(run.place(), sitter.demand.slot(), sitter.demand.papers().get(0).start())
                        && layout.isUsable(entry.number())
                        && taken.add(new Place(sitter.demand.slot(), room, entry.number()))) {
                    sitter.claim = new Sitter.Claim(room, entry.number(), entry.pinned());
                }
            }
        }
    }

    private @Nullable Sitter find(int student, int member, int exam) {
        int heads = student < 0 ? 0 : session.instance().enrolments().headCount(student);
        if (member >= heads) {
            return null;
        }
        int each = of(student).size() / heads;
        for (Sitter sitter : of(student).subList(member * each, (member + 1) * each)) {
            if (sitter.demand.exam() == exam) {
                return sitter;
            }
        }
        return null;
    }

    Session session() {
        return session;
    }

    Schedule schedule() {
        return schedule;
    }

    StudentOrder order() {
        return order;
    }

    List<ClashArrangement> clashes() {
        return clashes;
    }

    List<Sitter> of(int student) {
        return byStudent.get(student);
    }

    /** Those who need a room, in door-list order. */
    List<List<Sitter>> bySlot() {
        return bySlot;
    }
}
