package org.respite.solver.internal.state;

/** A small seeded generator (SplitMix64) whose sequence no Java release can change. */
public final class Dice {

    private static final int TABLE_BITS = 13;
    private static final float[] LOGISTIC = new float[1 << TABLE_BITS];

    static {
        for (int index = 0; index < LOGISTIC.length; index++) {
            double quantile = (index + 0.5) / LOGISTIC.length;
            LOGISTIC[index] = (float) StrictMath.log(quantile / (1 - quantile));
        }
    }

    private long state;

    public Dice(long seed) {
        state = seed;
    }

    public Dice split() {
        return new Dice(nextLong());
    }

    public long nextLong() {
        state += 0x9E3779B97F4A7C15L;
        long mixed = (state ^ state >>> 30) * 0xBF58476D1CE4E5B9L;
        mixed = (mixed ^ mixed >>> 27) * 0x94D049BB133111EBL;
        return mixed ^ mixed >>> 31;
    }

    public int below(int bound) {
        return (int) ((nextLong() >>> 32) * bound >>> 32);
    }

    public double fraction() {
        return (nextLong() >>> 11) * 0x1p-53;
    }

    /** A move passes the heat-bath test when its cost is below the temperature times this. */
    public float logistic() {
        return LOGISTIC[(int) (nextLong() >>> Long.SIZE - TABLE_BITS)];
    }

    public void shuffle(int[] values) {
        for (int index = values.length - 1; index > 0; index--) {
            int other = below(index + 1);
            int held = values[index];
            values[index] = values[other];
            values[other] = held;
        }
    }
}
