package org.respite.core.seating;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.junit.jupiter.api.Test;
import org.respite.core.ProblemBuilder;
import org.respite.core.RoomUse;
import org.respite.core.Schedule;
import org.respite.core.Session;
import org.respite.io.InputException;
import org.respite.model.people.PeopleFactory;
import org.respite.model.people.Staff;
import org.respite.model.people.Travel;
import org.respite.model.problem.Problem;
import org.respite.model.problem.RuleKind;
import org.respite.model.settings.Method;
import org.respite.model.timetable.Timetable;
import org.respite.model.timetable.TimetableFactory;
import org.respite.solver.Start;
import org.respite.solver.instance.Assignment;

/** What an exams officer would look for in a seat plan and a rota, in sessions small enough to see through. */
class AllocationTest {

    private final ProblemBuilder builder = new ProblemBuilder().slots(6);
    private final Problem problem = builder.problem();

    private void enrol(int count, String exams) {
        IntStream.range(0, count).forEach(student -> builder.students(1, exams));
    }

    private Staff hire(String code) {
        Staff person = PeopleFactory.eINSTANCE.createStaff();
        person.setCode(code);
        problem.getStaff().add(person);
        return person;
    }

    /** Each exam is its slot and then its rooms. */
    private Allocation allocate(Bookings earlier, int[]... exams) {
        Session session = builder.session();
        Schedule schedule = Schedule.of(Assignment.of(Stream.of(exams).mapToInt(exam -> exam[0]).toArray()));
        for (int exam = 0; exam < exams.length; exam++) {
            schedule = RoomUse.reseat(session, schedule, exam, Arrays.stream(exams[exam]).skip(1).boxed().toList());
        }
        return Allocation.complete(session, schedule, earlier, new NullProgressMonitor());
    }

    private static int[] in(int... slotAndRooms) {
        return slotAndRooms;
    }

    private static List<String> ranges(SeatPlan plan) {
        return plan.division(0).ranges().stream().map(range -> plan.candidate(range.first()) + "-"
                + plan.candidate(range.last()) + " " + plan.session().rooms().get(range.room()).name()).toList();
    }

    private static List<String> heads(Allocation allocation) {
        return allocation.seats().sittings().stream()
                .map(one -> allocation.seats().session().rooms().get(one.room()).name() + " " + one.students())
                .toList();
    }

    private static List<String> told(Allocation before, Allocation after) {
        return Notices.between(saved(before), after).stream().map(Notice::person).toList();
    }

    private static Timetable saved(Allocation allocation) {
        Timetable timetable = TimetableFactory.eINSTANCE.createTimetable();
        allocation.writeTo(timetable);
        return timetable;
    }

    @Test
    void aSplitExamDividesByRangesOfCodeOrName() {
        builder.room("Hall", 9).room("Gym", 5).room("Den", 2);
        enrol(13, "A");
        problem.getRooms().get(2).getFeatures().add("quiet");
        problem.getRooms().get(2).setReserved(true);
        problem.getStudents().get(3).getNeeds().add("quiet");
        SeatPlan plan = allocate(Bookings.NONE, in(0, 0, 1, 2)).seats();
        assertEquals(List.of("s1-s9 Hall", "s10-s13 Gym"), ranges(plan));
        assertEquals(List.of("s4"), plan.division(0).exceptions().stream().map(plan::candidate).toList());

        IntStream.range(0, 13).forEach(at -> problem.getStudents().get(at).setName("" + (char) ('Z' - at)));
        assertEquals(List.of("s13-s6 Hall", "s5-s1 Gym"),
                ranges(allocate(Bookings.NONE.inOrder(true), in(0, 0, 1, 2)).seats()));
    }

    @Test
    void thoseWhoEndFirstSitByTheDoorAndPapersAlternate() {
        builder.room("Hall", 12).students(3, "A").students(3, "B").students(3, "C").students(3, "D");
        problem.getRooms().get(0).setColumns(4);
        builder.exam("B").setMinutes(60);
        builder.exam("D").setMinutes(60);
        SeatPlan plan = allocate(Bookings.NONE, in(0, 0), in(0, 0), in(0, 0), in(0, 0)).seats();
        String papers = plan.sittings().get(0).seats().stream().map(seat -> "ABCD".substring(seat.exam(),
                seat.exam() + 1)).collect(Collectors.joining());
        assertTrue(papers.matches("[BD]{6}[AC]{6}"), papers);
    }

    @Test
    void aLargePaperThatEndsFirstHasTheFrontOfACrowdedRoomToItself() {
        builder.room("Hall", 15).students(13, "A").students(2, "B");
        problem.getRooms().get(0).setColumns(5);
        builder.exam("A").setMinutes(60);
        assertEquals(List.of(12, 14), allocate(Bookings.NONE, in(0, 0), in(0, 0)).seats().ofExam(1).stream()
                .map(Seat::number).toList());
    }

    @Test
    void aLateEnrolmentMovesNobodyAndOnlyThatStudentIsTold() {
        builder.room("Hall", 6).room("Gym", 6);
        enrol(8, "A");
        hire("ann");
        hire("bob");
        Allocation before = allocate(Bookings.NONE, in(0, 0, 1));
        builder.students(1, "A");
        problem.getStudents().get(8).setCode("s7a");
        problem.getStudents().remove(0);
        Allocation after = allocate(before.bookings(), in(0, 0, 1));
        List<Notice> notices = Notices.between(saved(before), after);
        assertEquals(List.of("s7a", "s1"), notices.stream().map(Notice::person).toList());
        assertEquals("Gym", notices.get(0).changes().get(0).after().orElseThrow().room());
        assertEquals(Optional.empty(), notices.get(1).changes().get(0).after());
    }

    @Test
    void aSplitExamLeavesSeatsForALateEnrolmentInTheExamThatSharesItsRoom() {
        builder.room("Hall", 10).room("Gym", 20);
        enrol(12, "A");
        enrol(3, "B");
        Allocation before = allocate(Bookings.NONE, in(0, 0, 1), in(0, 0));
        enrol(1, "B");
        assertEquals(List.of("s16"), told(before, allocate(before.bookings(), in(0, 0, 1), in(0, 0))));
    }

    @Test
    void noSeatIsKeptSpareAtTheCostOfAnInvigilator() {
        builder.room("Hall", 10).room("Gym", 20).students(14, "A");
        problem.setStudentsPerInvigilator(5);
        assertEquals(List.of("Hall 9", "Gym 5"), heads(allocate(Bookings.NONE, in(0, 0, 1))));
    }

    @Test
    void aRoomThatIsFoundHasSeatsToSpareUnlessThatOpensAnother() {
        builder.room("Den", 6).room("Hall", 10).students(6, "A");
        assertEquals(List.of("Hall 6"), heads(allocate(Bookings.NONE, in(0))));
        builder.students(4, "A");
        assertEquals(List.of("Hall 10"), heads(allocate(Bookings.NONE, in(0))));
    }

    @Test
    void anExamThatOutgrowsTheRoomsFoundForItMovesNobody() {
        builder.room("Hall", 4);
        enrol(4, "A");
        Allocation before = allocate(Bookings.NONE, in(0));
        enrol(1, "A");
        Allocation full = allocate(before.bookings(), in(0));
        assertEquals(List.of("s5"), told(before, full));
        assertEquals(List.of(Unseated.Reason.FULL), full.seats().unseated().stream().map(Unseated::reason).toList());
        builder.room("Gym", 9);
        assertEquals(List.of("Hall 4", "Gym 1"), heads(allocate(before.bookings(), in(0))));
    }

    @Test
    void anExamThatGrowsTakesNoSeatThatAnotherHad() {
        builder.room("Hall", 5).room("Gym", 2);
        enrol(3, "A");
        enrol(2, "B");
        Allocation before = allocate(Bookings.NONE, in(0, 0), in(0, 0));
        enrol(1, "A");
        assertEquals(List.of("s6"), told(before, allocate(before.bookings(), in(0), in(0))));
    }

    @Test
    void aLateEnrolmentWhoSitsAloneMovesNobodyFromTheRoomsThatWereFound() {
        builder.room("Hall", 20);
        enrol(4, "A");
        Allocation before = allocate(Bookings.NONE, in(0));
        builder.room("Gym", 9).room("Den", 1);
        enrol(1, "A");
        problem.getStudents().get(4).getNeeds().add("own");
        assertEquals(List.of("Hall 4", "Den 1"), heads(allocate(before.bookings(), in(0))));
    }

    @Test
    void anExamThatMayNotBeSplitMovesWhenItOutgrowsItsRoom() {
        builder.room("Hall", 4).students(4, "A");
        problem.setSplitExams(false);
        Allocation before = allocate(Bookings.NONE, in(0));
        builder.room("Gym", 9).students(1, "A");
        assertEquals(List.of("Gym 5"), heads(allocate(before.bookings(), in(0))));
    }

    @Test
    void anAcceptedClashKeepsItsRoomWhenRoomsAreFoundAgain() {
        builder.room("Hall", 20).room("Office", 2).room("Den", 3).students(1, "AB").students(3, "A").students(3, "B")
                .rule(RuleKind.ACCEPT_CLASH, "AB");
        Allocation before = allocate(Bookings.NONE, in(0), in(0));
        assertEquals(List.of(), told(before, allocate(before.bookings(), in(0), in(0))));
    }

    @Test
    void anExamWithNoRoomsThatDoesNotFitSeatsAllThatItCan() {
        builder.room("Hall", 9);
        enrol(6, "A");
        problem.getStudents().get(0).getNeeds().add("own");
        Allocation allocation = allocate(Bookings.NONE, in(0));
        assertEquals(List.of("Hall 5"), heads(allocation));
        assertEquals(List.of(Unseated.Reason.ALONE),
                allocation.seats().unseated().stream().map(Unseated::reason).toList());
        problem.getStudents().get(0).getNeeds().clear();
        builder.room("Gym", 4).students(9, "A");
        assertEquals(List.of("Hall 9", "Gym 4"), heads(allocate(Bookings.NONE, in(0))));
    }

    @Test
    void anEarlierExamLeadsToTheSiteThatHasRoomLater() {
        builder.room("North", 4).room("South", 4).room("North annex", 1).room("South hall", 9);
        problem.getRooms().forEach(room -> room.setSite(room.getName().substring(0, 5)));
        Travel travel = PeopleFactory.eINSTANCE.createTravel();
        travel.setFrom("North");
        travel.setTo("South");
        travel.setMinutes(90);
        problem.getTravel().add(travel);
        enrol(4, "AB");
        enrol(4, "A");
        assertEquals(List.of(), allocate(Bookings.NONE, in(0, 0, 1), in(1, 2, 3)).seats().shortfalls());
    }

    @Test
    void anAcceptedClashIsSatInOneSeatAndInvigilatedToItsEnd() {
        builder.room("Hall", 9).room("Office", 2).students(1, "AB").students(3, "A").students(3, "B")
                .rule(RuleKind.ACCEPT_CLASH, "AB");
        hire("ann");
        hire("bob");
        Allocation allocation = allocate(Bookings.NONE, in(0, 0), in(0, 0));
        assertEquals(List.of("1 1 09:00 11:00", "1 1 11:15 13:15"), allocation.seats().ofStudent(0).stream()
                .map(seat -> seat.room() + " " + seat.number() + " " + seat.start().toLocalTime() + " "
                        + seat.end().toLocalTime()).toList());
        assertEquals(List.of(120, 255), allocation.rota().duties().stream().map(duty -> duty.sitting().minutes())
                .toList());
        assertEquals(allocation.seats().seats(), Allocation.read(builder.session(), allocation.seats().schedule(),
                allocation.bookings()).seats().seats());
    }

    @Test
    void seatsOfAMovedExamAreOutOfDateAndComeBackWithIt() {
        builder.room("Hall", 9).students(2, "A").students(2, "B");
        hire("ann");
        Allocation made = allocate(Bookings.NONE, in(0, 0), in(1, 0));
        Schedule schedule = made.seats().schedule();
        Allocation stale = Allocation.read(builder.session(), schedule.with(1, 4, schedule.seats(1)), made.bookings());
        assertEquals(List.of("Exams with students who have no seat: B.", "1 duty no longer holds."), stale.outOfDate());
        assertEquals(made.seats().ofExam(0), stale.seats().ofExam(0));
        assertEquals(List.of(), Allocation.read(builder.session(), schedule, made.bookings()).outOfDate());
    }

    @Test
    void pinsOutliveAFreshStartAndAChangeThatBreaksARuleIsRefused() throws Amendment.Refusal {
        builder.room("Hall", 4).room("Lab", 4).students(2, "A").students(2, "B");
        hire("ann");
        hire("bob");
        hire("cy").setUnavailable("Mon");
        Allocation made = allocate(Bookings.NONE, in(0, 0), in(0, 1));
        assertThrows(Amendment.Refusal.class, () -> Amendment.swap(0, 0, 1, 1, 1).applyTo(made));
        assertEquals("cy is unavailable then.", assertThrows(Amendment.Refusal.class,
                () -> Amendment.assign(2, 0, 0).applyTo(made)).getMessage());
        int inLab = made.rota().duties().get(1).staff();
        Allocation changed = Amendment.assign(inLab, 0, 0)
                .applyTo(Amendment.pinSeat(0, 0, 4, true).applyTo(Amendment.swap(0, 0, 1, 0, 4).applyTo(made)));
        assertEquals(List.of("Lab, Mon 10 May 09:00 needs 1 more invigilator."), changed.rota().shortfalls());
        Allocation fresh = allocate(changed.bookings().pinsOnly(), in(0, 0), in(0, 1));
        assertEquals(List.of(4, 1), fresh.seats().ofExam(0).stream().map(Seat::number).toList());
        assertEquals(List.of(inLab, 1 - inLab), fresh.rota().duties().stream().map(Duty::staff).toList());
    }

    @Test
    void minutesFollowSharesAndThenDaysAreFewAndInstructorsAreAtTheirOwnExams() {
        builder.room("Hall", 9);
        "ABCDEF".chars().forEach(code -> builder.students(1, Character.toString(code)));
        int[][] exams = IntStream.range(0, 6).mapToObj(slot -> in(slot, 0)).toArray(int[][]::new);
        builder.exam("E").getInstructors().add(hire("ann"));
        Staff bob = hire("bob");
        assertEquals(List.of(3, 4, 5), allocate(Bookings.NONE, exams).rota().of(0).stream()
                .map(duty -> duty.sitting().slot()).toList());
        bob.setShare(0.5);
        Rota rota = allocate(Bookings.NONE, exams).rota();
        assertEquals(List.of(480, 240, 1), List.of(rota.minutes(0), rota.minutes(1), rota.days(1)));
    }

    @Test
    void aMinimalChangeCarriesTheSeatsAndDutiesThatCanStay() throws InputException {
        builder.room("Hall", 9).students(2, "A").students(2, "B");
        hire("ann");
        Allocation before = allocate(Bookings.NONE, in(0, 0), in(3, 0));
        builder.rule(RuleKind.NEVER_SLOTS, "B", 3);
        Bookings carried = Bookings.of(ProblemBuilder.solve(builder.request(Method.AUTO)
                .withStart(saved(before), Start.Mode.MINIMAL_CHANGE)).timetable());
        assertEquals(before.bookings().seats().get(0), carried.seats().get(0));
        assertEquals("", carried.seats().get(1).place().room());
        assertEquals(before.bookings().duties().subList(0, 1), carried.duties());
    }

    @Test
    void itCanBeCancelled() {
        builder.room("Hall", 9).students(2, "A");
        NullProgressMonitor cancelled = new NullProgressMonitor();
        cancelled.setCanceled(true);
        assertThrows(OperationCanceledException.class,
                () -> Allocation.complete(builder.session(), Schedule.of(Assignment.of(0)), Bookings.NONE, cancelled));
    }
}
