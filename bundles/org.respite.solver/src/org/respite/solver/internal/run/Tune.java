package org.respite.solver.internal.run;

import java.util.Arrays;

/** Temporary. */
public final class Tune {
    private Tune() {
    }

    public static void trace(Object... values) {
        java.util.logging.Logger.getGlobal().info(Arrays.deepToString(values).replaceAll("(\\.\\d\\d)\\d+", "$1"));
    }

    public static double get(String name, double fallback) {
        String value = System.getProperty(name);
        return value == null ? fallback : Double.parseDouble(value);
    }
}
