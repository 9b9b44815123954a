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
import org.junit.jupiter.params.provider.ValueSource;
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
    @EnumSource(names = {"TRIANGLE", "TRAPEZOID", "GAUSSIAN"})
    void aChangeOfShapeKeepsTheCentreAndTheWidth(ShapeKind kind) {
        for (ShapeKind from : ShapeKind.DRAWN) {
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
                Sentences.sentence(renamed, renamed.rules().get(0)));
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
        FuzzySystem adopted = Adopted.of(foreign).system();
        assertEquals(FREQUENCY.shape(foreign, 1), FREQUENCY.shape(adopted, 1));
        for (double x : new double[] {0, 0.4, 0.9, 1}) {
            assertEquals(tenure(foreign, x, 0.3), tenure(adopted, x, 0.3));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"Bell 0.5 0.2 3", "Sigmoid 0.5 -9", "SShape 0.2 0.6", "ZShape 0.2 0.6",
        "PiShape 0 0.3 0.5 0.8", "GaussianProduct 0.4 0.1 0.6 0.1"})
    void aShapeFromAFileKeepsItsCharacterWhenMovedOrRespaced(String text) {
        FuzzySystem foreign = Fixture.read(Fixture.FLL.replace("Triangle 0 1 1", text));
        Shape shape = FREQUENCY.shape(foreign, 1);
        Shape placed = ShapeKind.placed(shape, 5, 2);
        double centre = ShapeKind.centre(shape);
        for (int side : new int[] {-1, 1}) {
            assertEquals(shape.membership(centre + side / 10.0),
                    ShapeKind.shifted(shape, 0.25).membership(centre + side / 10.0 + 0.25), 1e-9);
            assertEquals(shape.membership(centre + side * 50) > 0.5 ? 1 : 0.5, placed.membership(5 + 2 * side), 1e-3);
        }
        assertEquals(ShapeKind.of(shape), ShapeKind.of(FREQUENCY.shape(FREQUENCY.distribute(foreign), 1)));
        assertEquals(1, ShapeKind.TRIANGLE.resembling(shape).membership(centre), 1e-3);
    }

    @Test
    void anEndlessSideStaysUntilItIsGivenAPlace() {
        Shape ramp = new Shape.Trapezoid(0.2, 0.7, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
        assertEquals(1, ShapeKind.with(ShapeKind.shifted(ramp, 0.1), 0, 0).membership(1e9));
        assertEquals(new Shape.Trapezoid(0.2, 0.7, 0.9, 0.9), ShapeKind.with(ramp, 2, 0.9));
    }

    @Test
    void editsLeaveLogicSlopesAndALockedRangeAlone() {
        FuzzySystem rich = Fixture.read(Fixture.FLL.replace("Constant 10", "Linear 4 -2 10")
                .replace("range: 0 40", "range: 0 20\nlock-range: true")
                .replace("Low and Inactivity is Low", "Low or Inactivity is not Low") + "disjunction: AlgebraicSum");
        FuzzySystem edited = FREQUENCY.rename(levels.rename(rich, 1, "Fair"), 0, "Rare");
        edited = levels.setValue(RuleEdits.setConclusion(RuleEdits.setWeight(edited, 0, 1), 0, 1), 1, 10);
        assertEquals("If Frequency is Rare or Inactivity is not Low, then Tenure is Fair (10 + 4 \u00d7 Frequency "
                + "\u2212 2 \u00d7 Inactivity).", Sentences.sentence(edited, edited.rules().get(0)));
        assertEquals(rich, FREQUENCY.rename(levels.rename(edited, 1, "Middle"), 0, "Low"));
        assertEquals(rich, levels.distribute(Adopted.of(rich).system()));
        assertEquals(rich, new Cell(0, 0).conclude(rich, Optional.of("Short")));
    }

    @Test
    void aRangeThatHasToBeGivenEndsIsToldOf() {
        assertEquals(2, Adopted.of(Fixture.read(Fixture.FLL.replace("range: 0 1\n", "\n"))).notes().size());
        assertEquals(List.of(), Adopted.of(system).notes());
    }

    @Test
    void anInputThatTheSearchLacksIsRefusedByName() {
        FuzzySystem foreign = Fixture.read(Fixture.FLL.replace("Inactivity", "Ambient"));
        assertTrue(assertThrows(FuzzyException.class, () -> Adopted.of(foreign).system()).getMessage()
                .contains("Ambient"));
    }
}
