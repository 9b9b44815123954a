package org.respite.ui.rulebase.internal.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.respite.ui.rulebase.internal.design.Fixture.FREQUENCY;

import java.util.List;
import java.util.Optional;

import org.junit.jupiter.api.Test;
import org.respite.core.Services;
import org.respite.fuzzy.FuzzySystem;
import org.respite.fuzzy.Shape;

class WarningsTest {
    private final FuzzySystem system = Fixture.system();

    @Test
    void theDefaultRuleBaseHasNone() {
        assertEquals(List.of(), Warnings.of(TenureRules.adopt(Services.solver().defaultRuleBase())));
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
    void aNegativeTenure() {
        assertWarns("The tenure Short is negative.", new OutputLevels().setValue(system, 0, -1));
    }

    private static void assertWarns(String start, FuzzySystem system) {
        List<String> warnings = Warnings.of(system);
        assertTrue(warnings.size() == 1 && warnings.get(0).startsWith(start), warnings.toString());
    }
}
