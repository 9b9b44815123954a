package org.respite.core.seating;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.eclipse.core.runtime.NullProgressMonitor;
import org.respite.core.ProblemBuilder;
import org.respite.core.Session;
import org.respite.core.Timetables;
import org.respite.model.people.PeopleFactory;
import org.respite.model.people.Staff;
import org.respite.model.people.Travel;
import org.respite.model.problem.Problem;
import org.respite.model.problem.Room;
import org.respite.model.problem.Student;
import org.respite.model.timetable.Placement;
import org.respite.model.timetable.Seating;
import org.respite.model.timetable.Timetable;
import org.respite.model.timetable.TimetableFactory;

/** A small random session with a timetable such as a person might type, which often cannot seat everyone. */
record HandMade(Problem problem, Timetable timetable) {

    private static final List<String> SITES = List.of("North", "South");

    /** @param awkward whether there are journeys between sites, and students who sit alone */
    static HandMade of(long seed, boolean awkward) {
        Random random = new Random(seed);
        ProblemBuilder builder = new ProblemBuilder();
        IntStream.range(0, 6).forEach(slot -> builder.slot(slot / 3, 9 + 3 * (slot % 3), 150));
        Problem problem = builder.problem();
        for (int room = 0; room < 5; room++) {
            builder.room("Room " + room, 2 + random.nextInt(14));
            furnish(problem.getRooms().get(room), random);
        }
        Timetable timetable = TimetableFactory.eINSTANCE.createTimetable();
        for (char code = 'A'; code < 'K'; code++) {
            builder.exam(String.valueOf(code)).setMinutes(60 + 30 * random.nextInt(4));
            timetable.getPlacements().add(place(code, problem, random));
        }
        for (int count = 5 + random.nextInt(20); count > 0; count--) {
            Set<Integer> slots = new HashSet<>();
            builder.students(random.nextInt(8) == 0 ? 3 : 1, timetable.getPlacements().stream()
                    .filter(one -> random.nextInt(3) == 0 && slots.add(one.getSlot())).map(Placement::getExam)
                    .collect(Collectors.joining()));
            arrange(problem.getStudents().get(problem.getStudents().size() - 1), random, awkward);
        }
        for (int count = 1 + random.nextInt(7); count > 0; count--) {
            problem.getStaff().add(person("p" + count, random));
        }
        problem.setStudentsPerInvigilator(3 + random.nextInt(10));
        problem.setLeastInvigilators(1 + random.nextInt(2));
        if (awkward) {
            Travel travel = PeopleFactory.eINSTANCE.createTravel();
            travel.setFrom(SITES.get(0));
            travel.setTo(SITES.get(1));
            travel.setMinutes(75);
            problem.getTravel().add(travel);
        }
        return new HandMade(problem, timetable);
    }

    private static void furnish(Room room, Random random) {
        room.setSite(SITES.get(random.nextInt(2)));
        room.setColumns(random.nextInt(6));
        if (random.nextBoolean()) {
            room.getFeatures().add("quiet");
            room.setReserved(random.nextInt(4) == 0);
        }
        if (random.nextBoolean()) {
            room.getBlockedSeats().add(1 + random.nextInt(room.getSeats()));
        }
        room.setClosedWhen(random.nextInt(5) == 0 ? "11:15-11:45" : "");
    }

    private static Placement place(char code, Problem problem, Random random) {
        Placement placement = TimetableFactory.eINSTANCE.createPlacement();
        placement.setExam(String.valueOf(code));
        placement.setSlot(1 + random.nextInt(6));
        random.ints(1 + random.nextInt(3), 0, 5).distinct().forEach(room -> {
            Seating seating = TimetableFactory.eINSTANCE.createSeating();
            seating.setRoom(problem.getRooms().get(room).getName());
            placement.getSeatings().add(seating);
        });
        return placement;
    }

    private static void arrange(Student student, Random random, boolean awkward) {
        student.setCode(student.getCode() + List.of("", " #2", "=!%<", "\u00E9+").get(random.nextInt(4)));
        student.setExtraTime(random.nextInt(5) == 0 ? "25%" : "");
        if (random.nextInt(6) == 0) {
            student.getNeeds().add("quiet");
        }
        if (awkward && random.nextInt(12) == 0) {
            student.getNeeds().add("own");
        }
    }

    private static Staff person(String code, Random random) {
        Staff person = PeopleFactory.eINSTANCE.createStaff();
        person.setCode(code);
        person.setSenior(random.nextInt(3) == 0);
        person.setShare(List.of(1.0, 1.0, 1.0, 0.5, 0.0).get(random.nextInt(5)));
        person.setDutiesADay(random.nextInt(3));
        person.setUnavailable(random.nextInt(4) == 0 ? "11:15-11:45" : "");
        return person;
    }

    Allocation allocate(Bookings earlier) {
        Session session = Session.of(problem);
        return Allocation.complete(session, Timetables.bind(session, timetable).schedule(), earlier,
                new NullProgressMonitor());
    }
}
