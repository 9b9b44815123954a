package org.respite.solver.internal.anneal;

/** Adds multiples of one short row to many rows of a table. Every implementation gives the very same floats. */
interface RowUpdater {

    /** The length of a row is a multiple of this. */
    int BLOCK = 16;

    /** The vector unit where the JVM offers it, and otherwise plain loops. */
    static RowUpdater best() {
        try {
            // The product loads the module into a layer of its own, so only a class loader can tell if it is there.
            Class.forName("jdk.incubator.vector.FloatVector");
            return VectorRowUpdater.isWorthwhile() ? new VectorRowUpdater() : new Scalar();
        } catch (ClassNotFoundException | LinkageError absent) {
            return new Scalar();
        }
    }

    /** Adds {@code factors[i]} times {@code row} to row number {@code rows[i]} of the table, for each {@code i}. */
    void add(float[] table, float[] row, int[] rows, int[] factors);

    /** Visits only the columns in which the row is not zero. */
    final class Scalar implements RowUpdater {

        @Override
        public void add(float[] table, float[] row, int[] rows, int[] factors) {
            int stride = row.length;
            for (int column = 0; column < stride; column++) {
                float value = row[column];
                if (value != 0) {
                    for (int index = 0; index < rows.length; index++) {
                        table[rows[index] * stride + column] += value * factors[index];
                    }
                }
            }
        }
    }
}
