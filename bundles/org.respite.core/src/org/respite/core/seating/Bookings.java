package org.respite.core.seating;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.respite.core.Session;
import org.respite.model.people.Booking;
import org.respite.model.people.DutyEntry;
import org.respite.model.people.PeopleFactory;
import org.respite.model.people.SeatList;
import org.respite.model.timetable.Timetable;

/** Seats and duties as a timetable saves them: by value, whether or not they still hold. Immutable. */
public record Bookings(List<SeatRun> seats, List<DutyLine> duties, boolean byName) {

    public static final Bookings NONE = new Bookings(List.of(), List.of(), false);

    /**
     * @param slot from 1
     * @param start empty with no real calendar
     */
    public record Place(String room, int slot, Optional<LocalDateTime> start, int minutes) {

        static Place of(Session session, int room, int slot, LocalDateTime start, int minutes) {
            return new Place(room == Seat.NO_ROOM ? "" : session.rooms().get(room).name(), slot + 1,
                    session.isDated() ? Optional.of(start) : Optional.empty(), minutes);
        }

        private static Place of(Booking saved) {
            return new Place(saved.getRoom(), saved.getSlot(), saved.getDate() == null || saved.getStart() == null
                    ? Optional.empty() : Optional.of(saved.getDate().atTime(saved.getStart())), saved.getMinutes());
        }

        private void writeTo(Booking saved) {
            saved.setRoom(room);
            saved.setSlot(slot);
            start.ifPresent(time -> {
                saved.setDate(time.toLocalDate());
                saved.setStart(time.toLocalTime());
            });
            saved.setMinutes(minutes);
        }
    }

    public record SeatRun(String exam, Place place, String students) {

        public SeatList toModel() {
            SeatList list = PeopleFactory.eINSTANCE.createSeatList();
            place.writeTo(list);
            list.setExam(exam);
            list.setStudents(students);
            return list;
        }

        @Override
        public String toString() {
            return exam + " in " + place.room();
        }
    }

    public record DutyLine(String staff, Place place, boolean senior, boolean pinned) {

        public DutyEntry toModel() {
            DutyEntry entry = PeopleFactory.eINSTANCE.createDutyEntry();
            place.writeTo(entry);
            entry.setStaff(staff);
            entry.setSenior(senior);
            entry.setPinned(pinned);
            return entry;
        }
    }

    /** Like placements, bookings go by their times, unless they are of other dates altogether. */
    record Calendar(boolean byTime) {

        boolean agrees(Place place, int slot, LocalDateTime start) {
            return byTime && place.start().isPresent() ? place.start().get().equals(start) : place.slot() == slot + 1;
        }
    }

    public static Bookings of(Timetable timetable) {
        return new Bookings(timetable.getSeats().stream()
                .map(list -> new SeatRun(list.getExam(), Place.of(list), list.getStudents())).toList(),
                timetable.getDuties().stream().map(entry -> new DutyLine(entry.getStaff(), Place.of(entry),
                        entry.isSenior(), entry.isPinned())).toList(), timetable.isSeatedByName());
    }

    static List<SeatRun> runsOf(SeatPlan plan, UnaryOperator<Seat> change) {
        Session session = plan.session();
        List<SeatRun> runs = new ArrayList<>();
        for (int exam = 0; exam < session.exams().size(); exam++) {
            String code = session.exams().get(exam).code();
            Map<Place, List<SeatText.Entry>> byPlace = new LinkedHashMap<>();
            plan.ofExam(exam).stream().map(change).forEach(seat -> byPlace
                    .computeIfAbsent(Place.of(session, seat.room(), seat.slot(), seat.start(), seat.minutes()),
                            place -> new ArrayList<>())
                    .add(new SeatText.Entry(seat.number(), seat.pinned(), session.students().get(seat.student()),
                            seat.member(), plan.isCohort(seat.student()))));
            byPlace.forEach((place, entries) -> runs.add(new SeatRun(code, place, SeatText.write(entries))));
        }
        return List.copyOf(runs);
    }

    static DutyLine lineOf(Session session, Duty duty) {
        Sitting sitting = duty.sitting();
        return new DutyLine(session.people().staff().get(duty.staff()).code(),
                Place.of(session, sitting.room(), sitting.slot(), sitting.start(), sitting.minutes()),
                duty.role() == Duty.Role.SENIOR, duty.pinned());
    }

    public void writeTo(Timetable timetable) {
        timetable.getSeats().clear();
        timetable.getSeats().addAll(seats.stream().map(SeatRun::toModel).toList());
        timetable.getDuties().clear();
        timetable.getDuties().addAll(duties.stream().map(DutyLine::toModel).toList());
        timetable.setSeatedByName(byName);
    }

    public boolean hasSeats() {
        return !seats.isEmpty();
    }

    public boolean isEmpty() {
        return seats.isEmpty() && duties.isEmpty();
    }

    /** These, and then for whatever they leave open, the others. */
    public Bookings then(Bookings others) {
        return new Bookings(Stream.concat(seats.stream(), others.seats.stream()).toList(),
                Stream.concat(duties.stream(), others.duties.stream()).toList(),
                hasSeats() ? byName : byName || others.byName);
    }

    public Bookings pinsOnly() {
        return new Bookings(seats.stream().map(run -> new SeatRun(run.exam, run.place, SeatText.pinsOf(run.students)))
                .filter(run -> !run.students.isEmpty()).toList(), duties.stream().filter(DutyLine::pinned).toList(),
                byName);
    }

    public Bookings withDuties(List<DutyLine> others) {
        return new Bookings(seats, others, byName);
    }

    public Bookings inOrder(boolean ofName) {
        return new Bookings(seats, duties, ofName);
    }

    Calendar calendar(Session session) {
        Set<LocalDate> days = session.slots().stream().map(Session.SlotInfo::date).collect(Collectors.toSet());
        return new Calendar(session.isDated()
                && Stream.concat(seats.stream().map(SeatRun::place), duties.stream().map(DutyLine::place))
                        .flatMap(place -> place.start().stream()).anyMatch(time -> days.contains(time.toLocalDate())));
    }

    /** Where each name first stands. */
    static Map<String, Integer> index(List<String> names) {
        Map<String, Integer> index = new HashMap<>();
        IntStream.range(0, names.size()).forEach(at -> index.putIfAbsent(names.get(at), at));
        return index;
    }
}
