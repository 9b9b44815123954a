package org.respite.ui.plot;

import java.util.ArrayList;
import java.util.List;

/** The samples of a live chart. However many arrive it keeps a bounded, evenly thinned set, and always the latest. */
final class Trace {
    static final int CAPACITY = 1024;

    record Sample(double x, double[] values) {
    }

    private final List<Sample> samples = new ArrayList<>();
    private long received;
    private long stride = 1;
    private boolean lastIsProvisional;

    void add(double x, double[] values) {
        if (lastIsProvisional) {
            samples.remove(samples.size() - 1);
        }
        if (samples.size() == CAPACITY) {
            for (int i = 0; i < CAPACITY / 2; i++) {
                samples.set(i, samples.get(2 * i));
            }
            samples.subList(CAPACITY / 2, CAPACITY).clear();
            stride *= 2;
        }
        samples.add(new Sample(x, values.clone()));
        lastIsProvisional = received % stride != 0;
        received++;
    }

    List<Sample> samples() {
        return samples;
    }
}
