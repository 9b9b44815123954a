package org.respite.ui.tests.editors;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.respite.model.people.PeopleFactory;
import org.respite.model.people.Staff;
import org.respite.model.problem.Problem;
import org.respite.ui.tests.driver.UiTest;
import org.respite.ui.timetable.internal.grid.Verdict;

/** Filters, zoom, and several exams at once. */
class TimetableGridTest extends UiTest {

    private TimetablePage editor;

    @BeforeEach
    void open() {
        editor = new TimetablePage(ui, workbench.open(SmallSession.saveTimetable(workbench)));
    }

    @Test
    void theFiltersAreThoseThatTheSessionHas() {
        assertEquals(List.of("All exams", "Room", "Student", "Shares students with"), editor.filters());
        editor.filter("Student", "S3");
        editor.awaitShown("MATH", "CHEM");
        editor.awaitText("2 of 4 exams: s3");

        Problem problem = SmallSession.problem();
        problem.getExams().forEach(exam -> exam.setDepartment(exam.getCode().equals("HIST") ? "Arts" : "Science"));
        problem.getStudents().get(3).setProgramme("Engineering");
        problem.getRooms().get(0).setSite("North");
        problem.getRooms().get(1).setSite("South");
        Staff lecturer = PeopleFactory.eINSTANCE.createStaff();
        lecturer.setCode("t1");
        problem.getStaff().add(lecturer);
        problem.getExams().get(2).getInstructors().add(lecturer);
        SmallSession.save(problem, workbench.path("small.problem"));
        ui.await("the new filters", () -> editor.filters().size() == 8);
        editor.awaitShown("MATH", "CHEM");

        editor.filter("Department", "Science");
        editor.awaitShown("MATH", "PHYS", "CHEM");
        editor.filter("Programme", "Engineering");
        editor.awaitShown("MATH", "PHYS");
        editor.filter("Instructor", "t1");
        editor.awaitShown("CHEM");
        editor.filter("Site", "South");
        editor.awaitShown("PHYS", "CHEM", "HIST");
        editor.filter("Room", "Hall");
        editor.awaitShown("MATH");
        editor.filter("Student", "nobody");
        editor.awaitText("No student matches");
        editor.awaitShown();
        editor.clearFilter();
        editor.awaitShown("MATH", "PHYS", "CHEM", "HIST");
    }

    @Test
    void selectingAllTakesOnlyWhatTheFilterShows() {
        editor.click("HIST");
        editor.filter("Student", "s4");
        editor.awaitShown("MATH", "PHYS");
        editor.awaitSelected();
        ui.press("Return", "ctrl+a", "p");
        editor.awaitPinned("MATH", "PHYS");
        ui.press("ctrl+z");
        editor.awaitPinned();
        assertFalse(editor.isDirty());
    }

    @Test
    void zoomGoesFromTheSessionToAWeekAndADay() {
        Problem problem = SmallSession.problem();
        problem.getSlots().subList(4, 6).forEach(slot -> slot.setDate(SmallSession.MONDAY.plusWeeks(1)));
        SmallSession.save(problem, workbench.path("small.problem"));
        editor.awaitText("Mon 10 May to Mon 17 May");
        editor.drag("HIST", 5);
        editor.awaitSlot("HIST", 5);
        editor.zoom("Week");
        editor.awaitShown("HIST");
        editor.zoom("\u2039");
        editor.awaitShown("MATH", "PHYS", "CHEM");
        ui.press("End");
        editor.awaitSelected("CHEM");
        ui.press("Escape");
        editor.doubleClickSlot(3);
        editor.awaitShown("CHEM");
        ui.press("Prior");
        editor.awaitShown("MATH", "PHYS");
        ui.press("minus", "minus");
        editor.awaitShown("MATH", "PHYS", "CHEM", "HIST");
    }

    @Test
    void inOneDayAnExamGoesToTheRoomThatItIsDroppedOn() {
        editor.click("CHEM");
        ui.press("plus");
        editor.awaitShown("CHEM");
        editor.dragToRoom("CHEM", 4, "Hall");
        editor.awaitSlot("CHEM", 4);
        editor.awaitRooms("CHEM", "Hall");
        ui.press("Prior", "Home", "space", "Down", "Down");
        editor.awaitSelected("MATH");
        editor.awaitSpoken("Lab: 1 of 4 seats taken");
        ui.press("Return");
        editor.awaitText("Not here: it breaks a rule");
        editor.awaitRooms("MATH", "Hall");
    }

    @Test
    void severalExamsMoveAsOneStepUnlessTheyClash() {
        editor.click("PHYS");
        editor.clickWith("ctrl", "CHEM");
        editor.awaitSharing("MATH");
        assertEquals(List.of(Verdict.CLASH, Verdict.BETTER), List.of(editor.verdicts().get(0),
                editor.verdicts().get(5)));
        editor.drag("PHYS", 6);
        editor.awaitSlot("PHYS", 6);
        editor.awaitSlot("CHEM", 6);
        editor.awaitCard("Broken rules", "None");
        ui.press("ctrl+z");
        editor.awaitSlot("PHYS", 2);
        editor.awaitSlot("CHEM", 3);

        editor.clickWith("ctrl", "MATH");
        editor.drag("MATH", 6);
        editor.awaitText("they share 3 students");
        assertFalse(editor.isDirty());
    }

    @Test
    void theKeyboardTakesSeveralAndTheGridSaysWhereItIs() {
        editor.click("MATH");
        editor.awaitSharing("PHYS", "CHEM");
        ui.press("space");
        editor.awaitSpoken("2 exams, 6 students, 43% of 14 seats");
        ui.press("Down");
        editor.awaitSpoken("Not here: a clash");
        ui.press("Escape", "ctrl+Right");
        editor.awaitSpoken("Shares 1 student with MATH");
        ui.press("ctrl+space");
        editor.awaitSelected("MATH", "CHEM");
        ui.press("Home", "shift+Down", "space", "Right", "Right", "Return");
        editor.awaitSlot("MATH", 5);
        editor.awaitSlot("HIST", 5);
        ui.press("Delete");
        editor.awaitSlot("HIST", 0);
        editor.awaitSlot("MATH", 0);

        editor.click("PHYS");
        editor.menu("Show Only Exams That Share");
        editor.awaitShown("MATH", "PHYS");
    }
}
