package org.respite.core.explain;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.respite.model.problem.Problem;
import org.respite.model.problem.ProblemFactory;
import org.respite.model.problem.Student;

class SizeFindingsTest {

    private final Problem problem = ProblemFactory.eINSTANCE.createProblem();

    @Test
    void aHeadCountPastTheLimitIsAnErrorAtItsCohort() {
        Student cohort = ProblemFactory.eINSTANCE.createStudent();
        cohort.setCode("Year 1");
        cohort.setHeadCount(1_000_000);
        problem.getStudents().add(cohort);
        assertEquals(List.of(), excesses());
        cohort.setHeadCount(2_027_001);
        assertEquals(List.of(new Finding(Finding.Severity.ERROR, "There are 2,027,001 students, and Respite takes at "
                + "most 1,000,000. Check the head count of Year 1.", cohort)), excesses());
    }

    @Test
    void oneRoomTooManyIsAnError() {
        Stream.generate(ProblemFactory.eINSTANCE::createRoom).limit(5_001).forEach(problem.getRooms()::add);
        assertEquals(1, excesses().size());
        problem.getRooms().remove(0);
        assertEquals(List.of(), excesses());
    }

    private List<Finding> excesses() {
        return ProblemValidator.validate(problem).stream().filter(each -> each.message().contains("at most")).toList();
    }
}
