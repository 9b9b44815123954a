package org.respite.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.respite.model.problem.Exam;
import org.respite.model.problem.Problem;
import org.respite.model.problem.ProblemFactory;
import org.respite.model.timetable.Timetable;

@NonNullByDefault({})
class NativeFilesTest extends FileFixture {

    private Path file;
    private Problem problem;

    @BeforeEach
    void loadSample() throws Exception {
        file = sample("1/session.problem");
        problem = NativeFiles.load(file, Problem.class);
    }

    @Test
    void anAddedExamIsOneLineOfDiff() throws Exception {
        NativeFiles.save(problem, file);
        List<String> before = Files.readAllLines(file);
        Exam exam = ProblemFactory.eINSTANCE.createExam();
        exam.setCode("NEW 1");
        problem.getExams().add(0, exam);
        NativeFiles.save(problem, file);
        List<String> after = new ArrayList<>(Files.readAllLines(file));
        assertEquals("  <exams xmi:id=\"e.NEW_1\" code=\"NEW 1\"/>", after.remove(2));
        assertEquals(before, after);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "a b", "x:y#z", "<&\">", "日本語 😀", "//@exams.0", " two\r\nlines\t"})
    void awkwardAndRepeatedCodesSurvive(String code) throws Exception {
        problem.getExams().forEach(exam -> {
            exam.setCode(code);
            exam.getOtherCodes().add(code);
        });
        problem.getRooms().forEach(room -> room.setName(code));
        problem.getSlots().get(0).setDate(null);
        NativeFiles.save(problem, file);
        assertTrue(EcoreUtil.equals(problem, NativeFiles.load(file, Problem.class)));
    }

    @Test
    void whatXmlCannotHoldDoesNotStopASave() throws Exception {
        problem.setName("pasted\u000Btext");
        problem.getExams().remove(0);
        NativeFiles.save(problem, file);
        Problem saved = NativeFiles.load(file, Problem.class);
        assertEquals("pasted text", saved.getName());
        assertEquals("001=Café 2 Year 1*30=Café 2+LAW3", students(saved));
    }

    @Test
    void aRootStaysInItsResource() throws Exception {
        assertNull(problem.eResource());
        Resource resource = new ResourceImpl();
        resource.getContents().add(problem);
        NativeFiles.save(problem, file);
        assertSame(resource, problem.eResource());
    }

    @Test
    void aTextEditorMayChangeTheEncoding() throws Exception {
        Files.write(file, Files.readString(file).getBytes(StandardCharsets.UTF_16));
        assertTrue(EcoreUtil.equals(problem, NativeFiles.load(file, Problem.class)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            problem:1"          | problem:2"             | 0  | newer version
            urn:respite:problem | urn:other              | 0  | not a Respite file
            minutes="120"       | minutes="two"          | 3  | "minutes" cannot be "two"
            minutes="120"       | colour="red"           | 3  | "colour" is not part of the format
            xmi:id="e.LAW3"     | xmi:id="e.ART1"        | 7  | used twice
            exams="e.ART1 e.Caf | exams="e.GONE e.Caf    | 13 | "e.GONE", which it does not hold
            closed="slot.2027-04-05.1400" | closed="e.ART1" | 11 | "closed" cannot be
            2027-04-06"         | 2027-04-31"            | 10 | "date" cannot be
            <workloadLimits     | <workloadLimits href="other.problem#/" | 17 | another file
            <workloadLimits     | <workloadLimits xmlns:o="urn:other" xmi:type="o:Thing" | 17 | "urn:other" is unknown
            </problem:Problem>  | <students              | 21 | cut short
            """)
    void damageIsNamedWithItsLine(String good, String bad, int line, String cause) throws Exception {
        write("session.problem", Files.readString(file).replace(good, bad));
        assertRefused(() -> NativeFiles.load(file, Problem.class), line, "session.problem", cause);
    }

    @Test
    void aMistypedHeadCountOpensToBeMendedButNotToBeUsed() throws Exception {
        problem.getStudents().get(1).setHeadCount(2_027_001);
        NativeFiles.save(problem, file);
        assertEquals(2_027_001, NativeFiles.load(file, Problem.class).getStudents().get(1).getHeadCount());
        InputException refusal = assertThrows(InputException.class, () -> read(file));
        assertMentions(List.of(refusal.problem()), "more than 1,000,000 students");
    }

    @Test
    void aDoubledEnrolmentCountsOnce() throws Exception {
        write("session.problem", Files.readString(file).replace("e.LAW3\"/>", "e.LAW3 e.LAW3\"/>"));
        assertEquals(students(problem), students(NativeFiles.load(file, Problem.class)));
    }

    @Test
    void anExternalEntityIsRefusedUnread() throws Exception {
        String doctype = "?>\n<!DOCTYPE p [<!ENTITY e SYSTEM \"" + write("other.txt", "ELSEWHERE").toUri() + "\">]>";
        write("session.problem", Files.readString(file).replace("?>", doctype).replace(">CAFE2<", ">&e;<"));
        assertRefused(() -> NativeFiles.load(file, Problem.class), 2, "DOCTYPE");
    }

    @Test
    void anotherKindOfFileIsNamed() {
        assertRefused(() -> NativeFiles.load(file, Timetable.class), 0, "This is a problem, not a timetable");
        assertRefused(() -> NativeFiles.load(write("empty.problem", ""), Problem.class), 1, "damaged");
    }
}
