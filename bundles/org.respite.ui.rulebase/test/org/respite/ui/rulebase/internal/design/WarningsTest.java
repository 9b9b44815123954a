package org.respite.ui.rulebase.internal.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.respite.ui.rulebase.internal.design.Fixture.FREQUENCY;

import java.util.List;
import java.util.Optional;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.respite.fuzzy.FuzzySystem;
import org.respite.fuzzy.Shape;

class WarningsTest {
    private final FuzzySystem system = Fixture.system();

    @ParameterizedTest
    @EnumSource
    void theDefaultRuleBaseHasNone(Purpose purpose) {
        assertEquals(List.of(), Warnings.of(Adopted.of(purpose.standard()).system()));
    }

    @Test
    void aGap() {
        FuzzySystem apart = FREQUENCY.reshape(FREQUENCY.reshape(system, 0, new Shape.Triangle(0, 0, 0.3)), 1,
                new Shape.Triangle(0.6, 1, 1));
        assertWarns("No term covers Frequency from 0.3 to 0.6.", apart);
    }

    @Test
    void aGapOfOneValue() {
        assertWarns("No term covers Frequency at 0.", FREQUENCY.reshape(system, 0, new Shape.Triangle(0, 0.2, 1)));
    }

    @Test
    void aMissingRule() {
        assertWarns("No rule says what happens when Frequency is Low and Inactivity is High.",
                new Cell(0, 1).conclude(system, Optional.empty()));
    }

    @Test
    void aContradiction() {
        assertWarns("Rules 1 and 4 contradict each other", RuleEdits.add(system));
    }

    @Test
    void aLevelThatSlopesBelowZero() {
        assertWarns("The tenure Short can be negative.", new OutputLevels().setSlope(system, 0, 1, -6));
    }

    @Test
    void orAndNotCoverTheirCells() {
        String fll = Fixture.FLL.replace("Frequency is High then", "Frequency is not Low then")
                .replace("Low and Inactivity is High", "Low or Inactivity is High") + "disjunction: Maximum";
        assertEquals(List.of(), Warnings.of(Fixture.read(fll)));
        assertWarns("No rule says what happens when Frequency is High and Inactivity is Low.",
                RuleEdits.remove(Fixture.read(fll), 2));
    }

    @Test
    void aNegativeTenure() {
        assertWarns("The tenure Short is negative.", new OutputLevels().setValue(system, 0, -1));
    }

    private static void assertWarns(String start, FuzzySystem system) {
        List<String> warnings = Warnings.of(system);
        assertTrue(warnings.size() == 1 && warnings.get(0).startsWith(start), warnings.toString());
    }
}
