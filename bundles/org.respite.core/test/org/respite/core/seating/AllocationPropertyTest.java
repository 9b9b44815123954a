package org.respite.core.seating;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.respite.core.ProblemBuilder;
import org.respite.core.Schedule;
import org.respite.core.Session;
import org.respite.core.Timetables;
import org.respite.io.InputException;
import org.respite.io.NativeFiles;
import org.respite.model.people.Staff;
import org.respite.model.problem.Exam;
import org.respite.model.problem.Room;
import org.respite.model.timetable.Placement;
import org.respite.model.timetable.Timetable;
import org.respite.solver.instance.Assignment;

/** Seats and rotas of random hand-made timetables, against an {@link Inspector}. */
class AllocationPropertyTest {

    private static final int CASES = Integer.getInteger("respite.cases", 150);

    private static void forEach(boolean awkward, BiConsumer<HandMade, Allocation> check) {
        for (int seed = 0; seed < CASES; seed++) {
            HandMade made = HandMade.of(seed * 7919L, awkward);
            assertAll("seed " + seed, () -> check.accept(made, made.allocate(Bookings.NONE)));
        }
    }

    @Test
    void noSeatOrDutyBreaksARuleAndBothRepeat() {
        Set<Unseated.Reason> reasons = new HashSet<>();
        forEach(true, (made, allocation) -> {
            new Inspector(made).checkSeats(allocation.seats());
            new Inspector(made).checkRota(allocation);
            assertEquals(allocation.bookings(), made.allocate(Bookings.NONE).bookings());
            allocation.seats().unseated().forEach(one -> reasons.add(one.reason()));
        });
        assertEquals(Set.of(Unseated.Reason.FULL, Unseated.Reason.NEEDS, Unseated.Reason.ALONE,
                Unseated.Reason.ROOM_BUSY, Unseated.Reason.TRAVEL), reasons);
    }

    @Test
    void withNoJourneysAllSitWhoCanInRangesAndAsManyPostsAreFilledAsCanBe() {
        int[] searched = {0};
        forEach(false, (made, allocation) -> {
            Inspector inspector = new Inspector(made);
            assertEquals(inspector.mostSeated(), allocation.seats().seats().stream().filter(Seat::isSeated).count());
            inspector.checkRanges(allocation.seats());
            List<Sitting> sittings = allocation.seats().sittings();
            if (sittings.size() <= 8 && sittings.stream().allMatch(one -> one.minutes() <= 180)) {
                assertEquals(inspector.mostDuties(sittings), allocation.rota().duties().size());
                searched[0]++;
            }
        });
        assertTrue(searched[0] > 0, "some rota is small enough to be searched");
    }

    @Test
    void roomsThatAreFoundBreakNoRuleAndAreFoundAgain() {
        int whole = 0;
        for (int seed = 0; seed < CASES / 3; seed++) {
            HandMade made = HandMade.of(seed * 7919L, true);
            made.timetable().getPlacements().forEach(placement -> placement.getSeatings().clear());
            made.problem().getStaff().clear();
            Allocation allocation = made.allocate(Bookings.NONE);
            // While someone has no seat, rooms are sought again and others may have to make way.
            if (allocation.seats().unseated().isEmpty()) {
                assertEquals(allocation.seats().seats(), made.allocate(allocation.bookings()).seats().seats());
                whole++;
            }
            allocation.writeTo(made.timetable());
            assertAll("seed " + seed, () -> new Inspector(made).checkSeats(allocation.seats()));
        }
        assertTrue(whole > 0, "some session has a seat for everyone");
    }

    /** Were the gap wider, the busiest could hand a duty to the idlest, or swap one for a shorter. */
    @Test
    void whenAllAreAlikeAndFreeTheirMinutesDifferByNoMoreThanOneDuty() {
        for (int seed = 0; seed < CASES / 3; seed++) {
            HandMade made = HandMade.of(seed * 7919L, false);
            made.problem().getStudents().forEach(student -> student.setExtraTime(""));
            for (Staff person : made.problem().getStaff()) {
                person.setSenior(false);
                person.setShare(1);
                person.setDutiesADay(0);
                person.setUnavailable("");
            }
            LongSummaryStatistics minutes = new Inspector(made).minutes(made.allocate(Bookings.NONE).rota());
            assertTrue(minutes.getMax() - minutes.getMin() <= made.problem().getExams().stream()
                    .mapToInt(Exam::getMinutes).max().orElseThrow(), "seed " + seed);
        }
    }

    @Test
    void whatIsSavedIsReadBackAndTellsNobodyAnything(@TempDir Path folder) throws InputException {
        for (int seed = 0; seed < CASES / 4; seed++) {
            HandMade made = HandMade.of(seed * 7919L, true);
            Allocation allocation = made.allocate(Bookings.NONE);
            allocation.writeTo(made.timetable());
            NativeFiles.save(made.timetable(), folder.resolve("t.timetable"));
            Timetable saved = NativeFiles.load(folder.resolve("t.timetable"), Timetable.class);
            Session session = allocation.seats().session();
            Allocation read = Allocation.read(session, Timetables.bind(session, saved).schedule(), Bookings.of(saved));
            assertEquals(allocation.seats().seats(), read.seats().seats(), "seed " + seed);
            assertEquals(allocation.rota().duties(), read.rota().duties(), "seed " + seed);
            assertEquals(List.of(), Notices.between(saved, read), "seed " + seed);
        }
    }

    @Test
    void afterAnExamMovesTheSeatsOfOtherDaysStayAndNoneBreaksARule() {
        forEach(true, (made, before) -> {
            Placement moved = made.timetable().getPlacements().get(0);
            int day = (moved.getSlot() - 1) / 3;
            made.problem().getStudents().forEach(student -> student.getExams().removeIf(exam -> !exam.getCode()
                    .equals("A") && student.getExams().contains(made.problem().getExams().get(0))
                    && made.timetable().getPlacements().get(exam.getCode().charAt(0) - 'A').getSlot() == 3 * day + 1));
            moved.setSlot(3 * day + 1);
            Allocation after = made.allocate(before.bookings());
            new Inspector(made).checkSeats(after.seats());
            new Inspector(made).checkRota(after);
            if (before.seats().unseated().stream().noneMatch(one -> one.seat().slot() / 3 != day)) {
                assertTrue(after.seats().seats().containsAll(
                        before.seats().seats().stream().filter(seat -> seat.slot() / 3 != day).toList()));
                assertTrue(after.rota().duties().containsAll(before.rota().duties().stream()
                        .filter(duty -> duty.sitting().slot() / 3 != day).toList()));
            }
        });
    }

    @Test
    void aRoomHasTheFewestNeighboursWithOnePaperThatItCan() {
        for (int seed = 0; seed < 3 * CASES; seed++) {
            Random random = new Random(seed * 7919L);
            int size = 3 + random.nextInt(10);
            ProblemBuilder builder = new ProblemBuilder().slots(1).room("Hall", size);
            Room hall = builder.problem().getRooms().get(0);
            hall.setColumns(1 + random.nextInt(7));
            hall.getBlockedSeats().addAll(random.ints(random.nextInt(3), 1, size + 1).boxed().distinct().toList());
            int[] heads = new int[4];
            random.ints(size - hall.getBlockedSeats().size(), 0, 7).forEach(pick -> heads[pick < 4 ? pick : 1]++);
            for (int exam = 1; exam < heads.length; exam++) {
                builder.students(heads[exam], String.valueOf(exam)).exam(String.valueOf(exam))
                        .setMinutes(30 + 30 * random.nextInt(3));
            }
            Map<Integer, Integer> examAt = Allocation.seat(builder.session(), Schedule.of(Assignment.of(0, 0, 0)),
                    Bookings.NONE, new NullProgressMonitor()).seats().seats().stream()
                    .collect(Collectors.toMap(Seat::number, Seat::exam));
            assertEquals(fewestNeighbours(hall, 1, 0, heads), examAt.keySet().stream().filter(seat ->
                    seat % hall.getColumns() > 0 && Objects.equals(examAt.get(seat), examAt.get(seat + 1))).count(),
                    "seed " + seed);
        }
    }

    @Test
    void inAHalfEmptyRoomNobodyIsNearerTheDoorThanOneWhoEndsSooner() {
        for (int seed = 0; seed < CASES; seed++) {
            Random random = new Random(seed * 7919L);
            int[] heads = random.ints(3, 1, 9).toArray();
            ProblemBuilder builder = new ProblemBuilder().slots(1).room("Hall", 2 * IntStream.of(heads).sum());
            builder.problem().getRooms().get(0).setColumns(random.nextInt(8));
            for (int exam = 0; exam < heads.length; exam++) {
                builder.students(heads[exam], String.valueOf(exam)).exam(String.valueOf(exam))
                        .setMinutes(30 + 30 * random.nextInt(3));
            }
            List<LocalDateTime> ends = Allocation.seat(builder.session(), Schedule.of(Assignment.of(0, 0, 0)),
                    Bookings.NONE, new NullProgressMonitor()).seats().seats().stream()
                    .sorted(Comparator.comparingInt(Seat::number)).map(Seat::end).toList();
            assertEquals(ends.stream().sorted().toList(), ends, "seed " + seed);
        }
    }

    /** Tries every arrangement. Paper 0 is an empty seat. */
    private static int fewestNeighbours(Room room, int seat, int before, int[] left) {
        if (seat > room.getSeats() || room.getBlockedSeats().contains(seat)) {
            return seat > room.getSeats() ? 0 : fewestNeighbours(room, seat + 1, 0, left);
        }
        int fewest = Integer.MAX_VALUE;
        for (int paper = 0; paper < left.length; paper++) {
            if (left[paper]-- > 0) {
                fewest = Math.min(fewest, (paper > 0 && paper == before ? 1 : 0)
                        + fewestNeighbours(room, seat + 1, seat % room.getColumns() == 0 ? 0 : paper, left));
            }
            left[paper]++;
        }
        return fewest;
    }
}
