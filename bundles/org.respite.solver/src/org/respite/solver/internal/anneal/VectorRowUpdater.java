package org.respite.solver.internal.anneal;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** {@link RowUpdater} on the Vector API. It multiplies and then adds, since a fused step would round differently. */
final class VectorRowUpdater implements RowUpdater {

    /** Java arrays are not aligned, so every 512-bit access would straddle two cache lines. */
    private static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED.length() > 8
            ? FloatVector.SPECIES_256 : FloatVector.SPECIES_PREFERRED;

    static boolean isWorthwhile() {
        return SPECIES.length() >= 4 && BLOCK % SPECIES.length() == 0;
    }

    @Override
    public void add(float[] table, float[] row, int[] rows, int[] factors) {
        int stride = row.length;
        for (int column = 0; column < stride; column += SPECIES.length()) {
            FloatVector block = FloatVector.fromArray(SPECIES, row, column);
            if (block.compare(VectorOperators.NE, 0).anyTrue()) {
                for (int index = 0; index < rows.length; index++) {
                    int at = rows[index] * stride + column;
                    block.mul(factors[index]).add(FloatVector.fromArray(SPECIES, table, at)).intoArray(table, at);
                }
            }
        }
    }
}
