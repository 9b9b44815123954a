package org.respite.ui.rulebase.internal.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.stream.IntStream;

import org.junit.jupiter.api.Test;

class PairedDifferenceTest {
    @Test
    void aSteadyGainIsBeyondNoise() {
        PairedDifference difference = PairedDifference.of(1, 2, 3, 4, 5);
        assertEquals(3, difference.mean());
        assertEquals(1.963, difference.margin(), 1e-3);
        assertTrue(difference.isBeyondNoise());
        assertEquals("+3.0 \u00b1 2.0", difference.format());
    }

    @Test
    void aFewSeedsProveNothingEvenIfTheyAgree() {
        assertFalse(PairedDifference.of(100).isBeyondNoise());
        assertFalse(PairedDifference.of(1, 1, 1).isBeyondNoise());
    }

    @Test
    void pureNoiseIsTakenForADifferenceOneTimeInTwenty() {
        Random random = new Random(1);
        long alarms = IntStream.range(0, 10_000).filter(trial -> PairedDifference
                .of(IntStream.range(0, 6).mapToDouble(seed -> random.nextGaussian()).toArray()).isBeyondNoise())
                .count();
        assertEquals(500, alarms, 75);
    }
}
