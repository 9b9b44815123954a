package org.respite.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.LocalTime;
import java.util.List;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.respite.io.internal.table.Source;
import org.respite.io.internal.text.Notes;
import org.respite.io.internal.text.Progress;
import org.respite.model.Slots;
import org.respite.model.problem.Exam;
import org.respite.model.problem.Problem;
import org.respite.model.problem.Slot;
import org.respite.model.timetable.Timetable;

/** Ordinary workbooks that are easy to misread. */
@NonNullByDefault({})
class WorkbookCasesTest extends FileFixture {

    @Test
    void aMergedRangeFillsItsCells() throws Exception {
        Problem session = book("merged-session");
        assertEquals("MATH101||180|; PHYS101||180|", exams(session));
        assertEquals("Hall 100 -1; Gym 50 -1", rooms(session));
        assertEquals(5, enrolments(book("merged-student")));
    }

    @Test
    void aMergedDateInATimetableHoldsForEachExam() throws Exception {
        Problem problem = book("merged-plain");
        Timetable timetable = TimetableFiles.read(sample("workbooks/merged-timetable.xlsx"), problem);
        Slot slot = Slots.inOrder(problem).get(timetable.getPlacements().stream()
                .filter(placement -> placement.getExam().equals("PHYS101")).findFirst().orElseThrow().getSlot() - 1);
        assertEquals("2027-05-10 14:00", slot.getDate() + " " + slot.getStart());
    }

    @Test
    void aSheetOfRoomsIsFoundUnderAnyName() throws Exception {
        assertEquals(List.of(2), book("room-sheet").getRooms().stream().map(room -> room.getSeats()).toList());
    }

    @Test
    void aNumberIsWhatItsCellShows() throws Exception {
        assertTrue(book("number-codes").getExams().stream().map(Exam::getCode).toList()
                .containsAll(List.of("18.10", "18.100")));
        assertEquals("S000123", book("number-prefix").getStudents().get(0).getCode());
        assertEquals(LocalTime.of(9, 30), book("number-time").getSlots().get(0).getStart());
    }

    @Test
    void aFormulaThatWasNeverCalculatedIsWorkedOut() throws Exception {
        assertEquals(180, book("uncalculated-session").getExams().get(0).getMinutes());
    }

    @ParameterizedTest
    @ValueSource(strings = {"valid-strict", "valid-nostyles"})
    void aStrictFileOrOneWithNoStylesIsRead(String name) throws Exception {
        Problem problem = book(name);
        assertEquals(List.of(4, 3, 6),
                List.of(problem.getStudents().size(), problem.getExams().size(), enrolments(problem)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"looks.xls", "looks.ods"})
    void aWorkbookThatIsReadWholeCanBeCancelledAsItOpens(String name) throws Exception {
        Path file = sample("workbooks/" + name);
        IProgressMonitor monitor = new NullProgressMonitor();
        monitor.setCanceled(true);
        assertThrows(OperationCanceledException.class,
                () -> Source.ofFile(file, DEFAULTS, new Notes(), new Progress(monitor, "")).close());
    }

    private Problem book(String name) throws Exception {
        return read(sample("workbooks/" + name + ".xlsx"));
    }

    private static int enrolments(Problem problem) {
        return problem.getStudents().stream().mapToInt(student -> student.getExams().size()).sum();
    }
}
