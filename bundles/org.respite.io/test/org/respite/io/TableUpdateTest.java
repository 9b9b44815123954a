package org.respite.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.respite.model.problem.Problem;

/** One table, from a file or the clipboard, into a problem that exists. */
@NonNullByDefault({})
class TableUpdateTest extends FileFixture {

    private Problem problem;

    @BeforeEach
    void readProblem() throws Exception {
        write("enrolments.csv", "student,exam\nAB1,M1\nAB1,P1\nAB2,C1\n");
        write("exams.csv", "exam,title,minutes\nM1,Maths,120\nP1,Physics,90\nC1,,\n");
        write("slots.csv", "date,start,minutes\n2027-05-13,09:00,180\n2027-05-13,14:00,180\n");
        write("rooms.csv", "room,seats,closed\nHall,100,2\n");
        write("rules.csv", "rule,exams\nearly,P1\n");
        problem = read(folder);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
            ROOMS      > room,seats/hall,80/Lab,20          > Hall 80 -2; Lab 20
            ROOMS      > Lab,20/Gym,200                     > Hall 100 -2; Lab 20; Gym 200
            ROOMS      > room,seats,closed/Lab,20,1         > Hall 100 -2; Lab 20 -1
            EXAMS      > exam,minutes/m1,60/B1,45           > M1|Maths|60|; P1|Physics|90|; C1||0|; B1||45|
            EXAMS      > C1,Chemistry,90/B1,Biology,60      > C1|Chemistry|90|; B1|Biology|60|
            SLOTS      > 2027-05-13,09:00,180/2027-05-13,09:00,60 > 09:00 180; 2027-05-13 09:00 60; 2027-05-13 14:00 180
            ENROLMENTS > ab2,m1/AB3,B1/ab3,P1               > AB1=M1+P1 AB2=C1+M1 AB3=P1+B1
            RULES      > early,P1/before,M1;P1              > early P1; before M1+P1
            RULES      > rule,exams/cross-listed,M1;P1      > AB1=M1 AB2=C1 early M1
            """)
    void pastedTextChangesTheProblemInOneStepThatCanBeUndone(TableKind kind, String text, String part)
            throws Exception {
        Problem before = EcoreUtil.copy(problem);
        TableUpdate update = TableUpdate.ofText(problem, kind, text.replace('/', '\n').replace(',', '\t'),
                SheetChoice.automatic(), DEFAULTS, null);
        assertEquals(Optional.empty(), update.refusal());
        assertTrue(EcoreUtil.equals(before, problem));
        update.command().execute();
        String after = spelt();
        assertTrue(after.contains(part), after);
        NativeFiles.save(problem, folder.resolve("a.problem"));
        assertTrue(EcoreUtil.equals(problem, NativeFiles.load(folder.resolve("a.problem"), Problem.class)));
        update.command().undo();
        assertTrue(EcoreUtil.equals(before, problem));
        update.command().redo();
        assertEquals(after, spelt());
    }

    @Test
    void aRefusedTableChangesNothingAndCanBeCorrected() throws Exception {
        Path file = write("more.csv", "Enw,Math\nLab,wet\nGym,dry\n");
        TableUpdate update = TableUpdate.ofFile(problem, TableKind.ROOMS, file, DEFAULTS, null);
        assertEquals(Optional.of(Column.SEATS), update.reading().missing());
        assertTrue(update.refusal().isPresent());
        assertFalse(update.command().canExecute());
        write("more.csv", "a,b,c\nLab,40,20\n");
        SheetChoice choice = SheetChoice.of(TableKind.ROOMS).withColumns(Map.of(0, Column.ROOM, 2, Column.SEATS));
        update = TableUpdate.ofFile(problem, TableKind.ROOMS, file, DEFAULTS.withChoice(new SheetId(file, ""), choice),
                null);
        assertEquals("Adds 1 room.", update.summary());
        update.command().execute();
        assertEquals("Hall 100 -2; Lab 20", rooms(problem));
    }

    @Test
    void aCalendarTakesThePlaceOfUndatedSlots() throws Exception {
        Path slots = Files.move(folder.resolve("slots.csv"), folder.resolve(".slots.csv"));
        problem = ProblemFiles.read(folder, DEFAULTS.withSlots(5, 3), null).problem();
        Command command = TableUpdate.ofFile(problem, TableKind.SLOTS, slots, DEFAULTS, null).command();
        command.execute();
        assertEquals("2027-05-13 09:00 180; 2027-05-13 14:00 180 Hall 100 -2", slots(problem) + " " + rooms(problem));
        assertTrue(problem.isDated());
        command.undo();
        assertEquals(List.of(5, false, "Hall 100 -2"),
                List.of(problem.getSlots().size(), problem.isDated(), rooms(problem)));
    }

    private String spelt() {
        return String.join(" ", exams(problem), slots(problem), rooms(problem), students(problem), rules(problem));
    }
}
