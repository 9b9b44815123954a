package org.respite.solver.instance;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;

import org.junit.jupiter.api.Test;
import org.respite.solver.Samples;
import org.respite.solver.criteria.Criteria;
import org.respite.solver.criteria.Scores;

class ScorerTest {

    private static Score scorePair(int first, int second) {
        return Scorer.score(Samples.of(18, 2, new int[] {0, 1}, new int[] {1, 0}), Assignment.of(first, second));
    }

    @Test
    void countsEachMeasureByItsDefinition() {
        assertEquals(new Scores(Criteria.PAPER, 2, 2, 0, 0), scorePair(0, 1).scores().only(Criteria.PAPER));
        assertEquals(new Scores(Criteria.PAPER, 0, 2, 0, 0), scorePair(2, 0).scores().only(Criteria.PAPER));
        assertEquals(new Scores(Criteria.PAPER, 0, 0, 2, 2), scorePair(2, 3).scores().only(Criteria.PAPER));
        assertEquals(new Scores(Criteria.PAPER, 0, 0, 2, 0), scorePair(0, 5).scores().only(Criteria.PAPER));
        assertEquals(new Scores(Criteria.PAPER, 0, 0, 0, 0), scorePair(0, 6).scores().only(Criteria.PAPER));
    }

    @Test
    void fridayToMondayIsNotAdjacent() {
        assertEquals(new Scores(Criteria.PAPER, 0, 0, 0, 0), scorePair(14, 15).scores().only(Criteria.PAPER));
    }

    @Test
    void carterHalvesWithEachSlotApart() {
        assertArrayEquals(new long[] {0, 32, 16, 8, 4, 2, 0},
                IntStream.range(0, 7).mapToLong(slot -> scorePair(0, slot).carter()).toArray());
    }

    @Test
    void aClashIsABreachAndCountsTowardsNoMeasure() {
        Score score = scorePair(4, 4);
        assertEquals(2, score.clashes());
        assertEquals(new Scores(Criteria.PAPER, 0, 0, 0, 0), score.scores().only(Criteria.PAPER));
        assertEquals(List.of(new Breach(Breach.Kind.CLASH, List.of(0, 1), 4, -1, 2)), score.breaches());
    }

    @Test
    void slotsOverlapOnlyIfTheyShareAMoment() {
        SlotGrid grid = new SlotGrid(List.of(new SlotGrid.Period(0, 540, 180, 0), new SlotGrid.Period(0, 600, 60, 0),
                new SlotGrid.Period(0, 720, 60, 0)), true);
        assertTrue(grid.collide(0, 1));
        assertFalse(grid.collide(0, 2));
        assertFalse(grid.precedes(0, 1));
        assertTrue(grid.immediatelyPrecedes(0, 2));
    }
}
