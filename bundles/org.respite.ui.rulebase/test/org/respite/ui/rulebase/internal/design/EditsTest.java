package org.respite.ui.rulebase.internal.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.respite.ui.rulebase.internal.design.Fixture.FREQUENCY;
import static org.respite.ui.rulebase.internal.design.Fixture.tenure;

import java.util.List;
import java.util.Optional;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.respite.fuzzy.Constant;
import org.respite.fuzzy.FuzzyException;
import org.respite.fuzzy.FuzzySystem;
import org.respite.fuzzy.Shape;

class EditsTest {
    private final FuzzySystem system = Fixture.system();
    private final OutputLevels levels = new OutputLevels();

    @Test
    void aCornerPushesThoseItPasses() {
        assertEquals(new Shape.Trapezoid(0.5, 0.5, 0.5, 0.8),
                ShapeKind.with(new Shape.Trapezoid(0, 0.2, 0.4, 0.8), 0, 0.5));
    }

    @ParameterizedTest
    @EnumSource
    void aChangeOfShapeKeepsTheCentreAndTheWidth(ShapeKind kind) {
        for (ShapeKind from : ShapeKind.values()) {
            Shape shape = kind.resembling(from.resembling(new Shape.Triangle(0.1, 0.5, 0.9)));
            assertEquals(kind, ShapeKind.of(shape));
            assertEquals(1, shape.membership(0.5));
            assertEquals(0.5, shape.membership(0.3), 1e-3);
        }
    }

    @Test
    void renamingCarriesTheRulesAlong() {
        FuzzySystem renamed = levels.rename(FREQUENCY.rename(system, 0, "Rare"), 1, "Fair");
        assertEquals("If Frequency is Rare and Inactivity is Low, then Tenure is Fair.",
                TenureRules.sentence(renamed, renamed.rules().get(0)));
        assertThrows(FuzzyException.class, () -> FREQUENCY.rename(system, 0, "High"));
    }

    @Test
    void removingATermRemovesItsRules() {
        assertEquals(system.rules().subList(2, 3), FREQUENCY.remove(system, 0).rules());
        assertEquals(system.rules().subList(0, 2), levels.remove(system, 2).rules());
    }

    @Test
    void distributedTermsShareEveryValueBetweenThem() {
        FuzzySystem even = FREQUENCY.distribute(FREQUENCY.addAfter(FREQUENCY.addAfter(system, 1), 0));
        assertEquals(4, FREQUENCY.names(even).size());
        for (double x = 0; x <= 1; x += 0.05) {
            double at = x;
            assertEquals(1, FREQUENCY.input(even).terms().stream().mapToDouble(term -> term.shape().membership(at))
                    .sum(), 1e-3);
        }
    }

    @Test
    void distributedLevelsKeepTheirEnds() {
        assertEquals(List.of(5.0, 20.0, 35.0),
                levels.distribute(system).output().terms().stream().map(Constant::value).toList());
    }

    @Test
    void theRangeGrowsToHoldALevel() {
        assertEquals(90, levels.setValue(system, 2, 90).output().max());
    }

    @Test
    void changingOneCellOfABroadRuleLeavesItsOtherCells() {
        FuzzySystem changed = new Cell(1, 1).conclude(system, Optional.of("Short"));
        assertEquals(5, tenure(changed, 1, 1));
        assertEquals(35, tenure(changed, 1, 0));
        assertEquals(List.of(), Warnings.of(changed));
    }

    @Test
    void adoptingKeepsTheOutputsOfAFileWithRampsAndOtherSpelling() {
        FuzzySystem foreign = Fixture.read(Fixture.FLL.replace("Triangle 0 1 1", "Ramp 0.2 0.7")
                .replace("Frequency", "frequency"));
        FuzzySystem adopted = TenureRules.adopt(foreign);
        assertEquals(new Shape.Trapezoid(0.2, 0.7, 1, 1), FREQUENCY.shape(adopted, 1));
        for (double x : new double[] {0, 0.4, 0.9, 1}) {
            assertEquals(tenure(foreign, x, 0.3), tenure(adopted, x, 0.3));
        }
    }

    @Test
    void anInputThatTheSearchLacksIsRefusedByName() {
        FuzzySystem foreign = Fixture.read(Fixture.FLL.replace("Inactivity", "Ambient"));
        assertTrue(assertThrows(FuzzyException.class, () -> TenureRules.adopt(foreign)).getMessage()
                .contains("Ambient"));
    }
}
