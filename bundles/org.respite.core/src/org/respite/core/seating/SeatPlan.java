package org.respite.core.seating;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.respite.core.ClashArrangement;
import org.respite.core.ClashArrangement.Paper;
import org.respite.core.Schedule;
import org.respite.core.Session;
import org.respite.core.Words;
import org.respite.solver.instance.Arrangements;
import org.respite.solver.instance.Assignment;
import org.respite.solver.instance.Seats;

/** A seat for each student and placed exam, or the reason why there is none. No seat breaks a rule. Immutable. */
public final class SeatPlan {

    private final Session session;
    private final Schedule schedule;
    private final StudentOrder order;
    private final List<ClashArrangement> clashes;
    private final List<Seat> seats = new ArrayList<>();
    private final int[] firstSeatByRank;
    private final List<List<Seat>> byExam;
    private final List<Unseated> unseated = new ArrayList<>();
    private final Map<Long, Sitting> sittings = new TreeMap<>();
    private final List<Sitting> sittingsInOrder;

    SeatPlan(Sitters sitters) {
        session = sitters.session();
        order = sitters.order();
        clashes = sitters.clashes();
        byExam = Stream.<List<Seat>>generate(ArrayList::new).limit(session.exams().size()).toList();
        firstSeatByRank = new int[session.students().size() + 1];
        Map<Long, List<Seat>> bySitting = new HashMap<>();
        for (int student : order.students()) {
            for (Sitter sitter : sitters.of(student)) {
                for (Paper paper : sitter.demand.papers()) {
                    Seat seat = sitter.seat(paper);
                    seats.add(seat);
                    byExam.get(seat.exam()).add(seat);
                    if (seat.isSeated()) {
                        bySitting.computeIfAbsent(key(seat.slot(), seat.room()), key -> new ArrayList<>()).add(seat);
                    } else if (sitter.demand.needsRoom()) {
                        unseated.add(new Unseated(seat, sitter.reason));
                    }
                }
            }
            firstSeatByRank[order.rank(student) + 1] = seats.size();
        }
        bySitting.forEach((key, own) -> sittings.put(key, sitting(own)));
        sittingsInOrder = List.copyOf(sittings.values());
        schedule = recount(sitters.schedule());
    }

    private long key(int slot, int room) {
        return (long) slot * session.rooms().size() + room;
    }

    private static Sitting sitting(List<Seat> own) {
        own.sort(Comparator.comparingInt(Seat::number));
        return new Sitting(own.get(0).slot(), own.get(0).room(),
                Collections.min(own, Comparator.comparing(Seat::start)).start(),
                Collections.max(own, Comparator.comparing(Seat::end)).end(), Collections.unmodifiableList(own));
    }

    /** An exam whose students are all in its own rooms takes its head counts from the seats. */
    private Schedule recount(Schedule given) {
        List<List<Seats>> counted = new ArrayList<>();
        for (int exam = 0; exam < byExam.size(); exam++) {
            Map<Integer, Integer> heads = new HashMap<>();
            byExam.get(exam).forEach(seat -> heads.merge(seat.room(), 1, Integer::sum));
            List<Seats> parts = given.seats(exam).stream()
                    .map(part -> new Seats(part.room(), heads.getOrDefault(part.room(), 0))).toList();
            boolean whole = parts.stream().mapToInt(Seats::count).sum() == byExam.get(exam).size();
            counted.add(whole ? parts : given.seats(exam));
        }
        return new Schedule(new Assignment(IntStream.range(0, byExam.size()).map(given::slot).toArray(), counted),
                given.pinned());
    }

    public Session session() {
        return session;
    }

    /** The schedule that was seated, with any rooms that had to be found, and with the head counts of the seats. */
    public Schedule schedule() {
        return schedule;
    }

    /** Whether students are in order of name, and not of code. */
    public boolean byName() {
        return order.byName();
    }

    /** By student, and then by time. */
    public List<Seat> seats() {
        return Collections.unmodifiableList(seats);
    }

    /** In time order; for a cohort, one head after another. */
    public List<Seat> ofStudent(int student) {
        return seats().subList(firstSeatByRank[order.rank(student)], firstSeatByRank[order.rank(student) + 1]);
    }

    /** In the order of a door list. */
    public List<Seat> ofExam(int exam) {
        return Collections.unmodifiableList(byExam.get(exam));
    }

    /** By slot, and then by room. */
    public List<Sitting> sittings() {
        return sittingsInOrder;
    }

    public Optional<Sitting> sitting(int slot, int room) {
        return Optional.ofNullable(sittings.get(key(slot, room)));
    }

    public List<ClashArrangement> clashes() {
        return clashes;
    }

    public Division division(int exam) {
        Arrangements all = session.instance().arrangements();
        Set<Integer> listed = schedule.seats(exam).stream().map(Seats::room).collect(Collectors.toSet());
        return Division.of(byExam.get(exam), seat -> listed.contains(seat.room()) && !all.of(seat.student()).alone()
                && all.needsOf(exam).containsAll(all.of(seat.student()).needs()));
    }

    /** The student's code, or "code #3" for the third of a cohort. */
    public String candidate(Seat seat) {
        return candidate(seat.student(), seat.member());
    }

    /** @param member which head of a cohort, from 0 */
    public String candidate(int student, int member) {
        return candidate(session.students().get(student), member, isCohort(student));
    }

    static String candidate(String code, int member, boolean ofCohort) {
        return ofCohort ? code + " #" + (member + 1) : code;
    }

    boolean isCohort(int student) {
        return session.instance().enrolments().headCount(student) > 1;
    }

    public List<Unseated> unseated() {
        return Collections.unmodifiableList(unseated);
    }

    /** The exams that have students and no slot, and so no seats. */
    public List<Integer> unplaced() {
        return IntStream.range(0, byExam.size())
                .filter(exam -> !schedule.assignment().isPlaced(exam) && session.instance().size(exam) > 0).boxed()
                .toList();
    }

    /** A sentence for each exam and reason for which students have no seat. It names none of them. */
    public List<String> shortfalls() {
        Map<Integer, Map<Unseated.Reason, Integer>> counts = new TreeMap<>();
        unseated.forEach(one -> counts.computeIfAbsent(one.seat().exam(), exam -> new TreeMap<>())
                .merge(one.reason(), 1, Integer::sum));
        List<String> sentences = new ArrayList<>();
        if (!unplaced().isEmpty()) {
            sentences.add("Exams with no slot, and so no seats: " + session.codes(unplaced()) + ".");
        }
        counts.forEach((exam, reasons) -> reasons.forEach((reason, count) -> sentences
                .add(session.exams().get(exam).code() + ": no seat for " + Words.count(count, "student") + ", since "
                        + reason.text() + ". " + reason.fix())));
        return sentences;
    }
}
