package org.respite.ui.rulebase.internal.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Random;

import org.junit.jupiter.api.Test;
import org.respite.core.Schedule;
import org.respite.core.Services;
import org.respite.core.Session;
import org.respite.example.Example;
import org.respite.fuzzy.FuzzySystem;
import org.respite.solver.criteria.Strain;
import org.respite.solver.instance.Assignment;
import org.respite.solver.instance.Scorer;

class StrainTest {
    private final FuzzySystem system = Adopted.of(Purpose.STRAIN.standard()).system();
    private final InputTerms gaps = new InputTerms(0);

    @Test
    void theMapAndTheListAddUpToTheScoredStrain() {
        Strain strain = new Strain(Services.fuzzy().compile(system));
        Session session = Session.of(Example.create()).withStrain(strain);
        Random random = new Random(1);
        Schedule schedule = Schedule.of(Assignment.empty(session.exams().size()));
        for (int exam = 1; exam < session.exams().size(); exam++) {
            schedule = schedule.with(exam, random.nextInt(session.slots().size()), List.of());
        }
        double scored = Scorer.score(session.instance(), schedule.assignment()).scores().get(strain);
        Rests rests = new Rests("Example", session, schedule);
        Rests.Summary summary = rests.summary(system);

        assertTrue(scored > 1000 && summary.discs().size() > 5);
        assertEquals(scored, summary.strain(), 0.01);
        assertEquals(scored, rests.rows(system, Optional.empty()).stream()
                .mapToDouble(row -> row.heads() * row.strain()).sum(), 0.01);
        for (Disc disc : summary.discs()) {
            List<Rests.Row> rows = rests.rows(system, Optional.of(disc));
            assertEquals(disc.count(), rows.stream().mapToLong(Rests.Row::heads).sum());
            assertTrue(rows.stream().allMatch(row -> Math.abs(row.point().gap() - disc.across()) <= 2));
        }
    }

    @Test
    void inputsInAnyOrderAndCaseAreTakenForStrain() {
        FuzzySystem lower = system.renamed(name -> name.equals("Gap") ? "gap" : name, (variable, term) -> term);
        Adopted adopted = Adopted.of(
                lower.with(List.of(lower.inputs().get(1), lower.inputs().get(0)), lower.output(), lower.rules()));
        assertEquals(new Adopted(Purpose.STRAIN, system, List.of()), adopted);
    }

    @Test
    void aLongerRangeStaysCovered() {
        FuzzySystem longer = gaps.setMax(system, 100);
        assertEquals(100, Purpose.STRAIN.axis(longer, 0).max());
        assertEquals(List.of(), Warnings.of(longer));
    }

    @Test
    void strainThatNeverEndsOrGrowsWithRestIsWarnedOf() {
        int lowest = new OutputLevels().order(system).get(0);
        assertTrue(Warnings.of(new OutputLevels().setValue(system, lowest, 0.5)).get(0)
                .startsWith("There is still strain at a gap of"));
        String none = system.output().terms().get(lowest).name();
        assertTrue(Warnings.of(new Cell(0, 0).conclude(system, Optional.of(none))).get(0)
                .contains("hours has more strain than one of"));
    }
}
