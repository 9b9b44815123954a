package org.respite.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.OptionalInt;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.respite.core.explain.Finding;
import org.respite.core.explain.Obstacle;
import org.respite.core.explain.Obstacles;
import org.respite.core.explain.ProblemValidator;
import org.respite.io.InputException;
import org.respite.model.people.PeopleFactory;
import org.respite.model.people.Travel;
import org.respite.model.problem.Room;
import org.respite.model.problem.RuleKind;
import org.respite.model.problem.Student;
import org.respite.model.settings.Method;
import org.respite.solver.instance.Assignment;
import org.respite.solver.instance.Breach;
import org.respite.solver.instance.Seats;

/** Small sessions in which two features meet. */
class AwkwardArrangementsTest {

    private static Student student(ProblemBuilder builder, int index) {
        return builder.problem().getStudents().get(index);
    }

    private static Room room(ProblemBuilder builder, int index) {
        return builder.problem().getRooms().get(index);
    }

    /** A letter for each room's site, N or S, which are an hour apart. */
    private static void sites(ProblemBuilder builder, String letters) {
        for (int index = 0; index < letters.length(); index++) {
            room(builder, index).setSite(letters.substring(index, index + 1));
        }
        Travel journey = PeopleFactory.eINSTANCE.createTravel();
        journey.setFrom("N");
        journey.setTo("S");
        journey.setMinutes(60);
        builder.problem().getTravel().add(journey);
    }

    private static ProblemBuilder backToBack() {
        return new ProblemBuilder().slot(0, 9, 120).slot(0, 11, 120);
    }

    private static Assessment assess(ProblemBuilder builder, int[] slots, List<List<Seats>> seats) {
        return Assessment.of(builder.session(), Schedule.of(new Assignment(slots, seats)));
    }

    private static List<Breach.Kind> kinds(Assessment assessment) {
        return assessment.violations().stream().map(violation -> violation.breach().kind()).toList();
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void theSecondPaperOfAnAcceptedClashKeepsOutOfAnAbsence(Method method) throws InputException {
        ProblemBuilder builder = new ProblemBuilder().slot(0, 9, 120).slot(1, 9, 120).students(1, "AB")
                .rule(RuleKind.SAME_SLOT, "AB").rule(RuleKind.ACCEPT_CLASH, "AB").rule(RuleKind.EARLY, "A");
        student(builder, 0).setUnavailable("Mon 13:14-14:00");
        assertEquals(1, ProblemBuilder.solve(builder.request(method)).schedule().slot(0));
        assertEquals("A and B cannot be sat one after the other while student s1 is away (absence).",
                Assessment.of(builder.session(), Schedule.of(Assignment.of(0, 0))).violations().get(0).message());

        student(builder, 0).setUnavailable("Mon 13:15-14:00");
        assertEquals(0, ProblemBuilder.solve(builder.request(method)).schedule().slot(0));

        builder.students(1, "AB");
        student(builder, 1).setExtraTime("10");
        student(builder, 0).setUnavailable("13:15-14:00");
        assertTrue(Obstacles.find(builder.session()).get(0).confidential());
    }

    @Test
    void aLongerRunThatMeetsAnAbsenceIsRemarkedOn() {
        ProblemBuilder builder = new ProblemBuilder().slots(2).students(1, "ABC").rule(RuleKind.ACCEPT_CLASH, "AB");
        student(builder, 0).setUnavailable("15:00-16:00");
        assertTrue(Assessment.of(builder.session(), Schedule.of(Assignment.of(0, 0, 1))).remarks()
                .contains("Not all of those who sit A, B and C one after the other can stay to the end."));
    }

    @Test
    void anAcceptedClashIsSatWithinReachOfTheNextExamOrElseRemarkedOn() {
        ProblemBuilder builder = new ProblemBuilder().slot(0, 9, 120).slot(0, 14, 120).students(1, "ABC")
                .room("Hall", 9).room("Side", 2).room("Lab", 5).rule(RuleKind.ACCEPT_CLASH, "AB");
        sites(builder, "NNS");
        Schedule schedule = Schedule.of(new Assignment(new int[] {0, 0, 1},
                List.of(List.of(new Seats(0, 1)), List.of(new Seats(0, 1)), List.of(new Seats(2, 1)))));
        assertEquals(OptionalInt.of(2), ClashArrangement.of(builder.session(), schedule).get(0).room());
        assertEquals(1, Assessment.of(builder.session(), schedule).remarks().size());
        room(builder, 2).setClosedWhen("09:00-10:00");
        assertTrue(Assessment.of(builder.session(), schedule).remarks().get(1).contains("too little time"));
    }

    @Test
    void aSplitExamNeedsSeatsWithinReachForAllWhoGoOn() {
        ProblemBuilder builder = backToBack().students(2, "A").students(3, "AB").room("Hall", 9).room("Lab", 2)
                .room("Annexe", 3);
        sites(builder, "NSS");
        List<List<Seats>> seats = List.of(List.of(new Seats(0, 3), new Seats(1, 2)), List.of(new Seats(2, 3)));
        assertEquals(List.of(Breach.Kind.TRAVEL), kinds(assess(builder, new int[] {0, 1}, seats)));
        room(builder, 1).setSeats(3);
        assertEquals(List.of(), kinds(assess(builder, new int[] {0, 1}, seats)));
    }

    @Test
    void aSplitExamNeedsSeatsThatStayFreeForAllWhoEndLate() {
        ProblemBuilder builder = backToBack().students(2, "A").students(3, "A").students(1, "B").room("Hall", 9)
                .room("Side", 2);
        student(builder, 1).setExtraTime("25%");
        List<List<Seats>> seats = List.of(List.of(new Seats(0, 3), new Seats(1, 2)), List.of(new Seats(0, 1)));
        assertEquals(List.of(Breach.Kind.ROOM_OVERRUN), kinds(assess(builder, new int[] {0, 1}, seats)));
        room(builder, 1).setSeats(3);
        assertEquals(List.of(), kinds(assess(builder, new int[] {0, 1}, seats)));
    }

    @Test
    void aWishForItsOwnRoomIsNotMissedByThoseInTheQuietRoom() {
        ProblemBuilder builder = backToBack().students(2, "A").students(1, "A").students(1, "B").room("Hall", 9)
                .room("Quiet", 2).rule(RuleKind.OWN_ROOM, "A");
        builder.problem().getRules().get(0).setWeight(50);
        room(builder, 1).getFeatures().add("quiet");
        room(builder, 1).setReserved(true);
        student(builder, 1).getNeeds().add("\uFF31uiet");
        student(builder, 2).getNeeds().add("quiet");
        Assessment assessment = assess(builder, new int[] {0, 0},
                List.of(List.of(new Seats(0, 2), new Seats(1, 1)), List.of(new Seats(1, 1))));
        assertEquals(List.of(), kinds(assessment));
        assertEquals(0, assessment.score().wishPoints());
    }

    @Test
    void extraTimeThatEndsOutsideALimitsHoursIsNoObstacle() throws InputException {
        ProblemBuilder builder = new ProblemBuilder().slot(0, 9, 120).slot(0, 13, 120).students(1, "AB")
                .limit(1, 1, true);
        builder.problem().getWorkloadLimits().get(0).setHours(6);
        assertFalse(Obstacles.find(builder.session()).isEmpty());
        student(builder, 0).setExtraTime("25%");
        assertTrue(ProblemBuilder.solve(builder.request(Method.AUTO)).assessment().feasible());
    }

    @Test
    void whoeverCannotGetFromOneExamToTheNextIsNamed() {
        ProblemBuilder late = backToBack().students(5, "AB").students(1, "AB");
        student(late, 1).setExtraTime("5");
        Obstacle obstacle = Obstacles.find(late.session()).get(0);
        assertTrue(obstacle.message().matches("Student s2 .*extra time.*") && obstacle.confidential());

        ProblemBuilder rested = new ProblemBuilder().slots(2).students(1, "AB").rule(RuleKind.MIN_GAP, "");
        rested.problem().getRules().get(0).setAmount(45);
        student(rested, 0).setExtraTime("15");
        assertEquals(List.of(), Obstacles.find(rested.session()));
        student(rested, 0).setExtraTime("16");
        assertEquals(List.of(0), Obstacles.find(rested.session()).get(0).rules());

        ProblemBuilder far = backToBack().students(1, "AB").room("Studio", 9).room("Lab", 9);
        sites(far, "NS");
        room(far, 0).getFeatures().add("easel");
        room(far, 1).getFeatures().add("computer");
        far.exam("A").getNeeds().add("easel");
        assertEquals(List.of(), Obstacles.find(far.session()));
        far.exam("B").getNeeds().add("computer");
        assertTrue(Obstacles.find(far.session()).get(0).message().matches("Student s1 .*journeys.*"));
    }

    @Test
    void aProgrammeIsTheSameInAnyCaseWidthOrPunctuation() {
        ProblemBuilder builder = backToBack().limit(1, 1, false);
        List<String> programmes = List.of("bsc law 1.2", "B.Sc. (Law) 1.2", "\uFF22Sc  Law-1.2", "BSc Law 12", "");
        for (int index = 0; index < programmes.size(); index++) {
            student(builder.students(1, "AB"), index).setProgramme(programmes.get(index));
        }
        builder.problem().getWorkloadLimits().get(0).getProgrammes().add("BSc, Law 1.2");
        assertEquals(List.of(), ProblemValidator.validate(builder.problem()));
        assertEquals(List.of(3L), Assessment.of(builder.session(), Schedule.of(Assignment.of(0, 1))).score()
                .overloaded());
    }

    @Test
    void extraTimeAndTravelWithNoDatesAreWarnedOf() {
        ProblemBuilder builder = backToBack().students(1, "AB").room("Hall", 9).room("Lab", 9);
        student(builder, 0).setExtraTime("25%");
        sites(builder, "NS");
        builder.problem().setDated(false);
        assertEquals(List.of("Extra", "Travel"), ProblemValidator.validate(builder.problem()).stream()
                .map(Finding::message).map(message -> message.split(" ")[0]).toList());
    }
}
