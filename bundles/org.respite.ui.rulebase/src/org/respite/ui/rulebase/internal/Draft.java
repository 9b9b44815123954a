package org.respite.ui.rulebase.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;

import org.eclipse.swt.widgets.Control;
import org.respite.core.Services;
import org.respite.fuzzy.FuzzyEngine;
import org.respite.fuzzy.FuzzySystem;
import org.respite.fuzzy.Rule;
import org.respite.ui.plot.Axis;
import org.respite.ui.plot.Handle;
import org.respite.ui.rulebase.internal.design.OutputLevels;
import org.respite.ui.rulebase.internal.design.Purpose;

/**
 * The rule base as every part of the editor shows it, and the point that is being probed. During a drag it runs ahead
 * of the model, which changes once, at the drop.
 */
final class Draft {
    /** What a handle does to the system when it is at a point. */
    @FunctionalInterface
    interface Move {
        FuzzySystem apply(FuzzySystem system, double x, double y);
    }

    private final BiConsumer<String, FuzzySystem> store;
    private final List<Runnable> systemListeners = new ArrayList<>();
    private final List<Runnable> probeListeners = new ArrayList<>();
    private final Purpose purpose;
    private final double[] probe;
    private FuzzySystem stored;
    private FuzzyEngine shown;

    /** @param store puts a system into the model as one undoable step with the given label */
    Draft(Purpose purpose, FuzzySystem system, BiConsumer<String, FuzzySystem> store) {
        this.purpose = purpose;
        probe = purpose.roles().stream().mapToDouble(Purpose.Role::firstProbe).toArray();
        this.store = store;
        reset(system);
    }

    Purpose purpose() {
        return purpose;
    }

    Axis axis(int input) {
        return purpose.axis(system(), input);
    }

    FuzzySystem system() {
        return shown.system();
    }

    /** The system without the drag that is under way. */
    FuzzySystem stored() {
        return stored;
    }

    /** Follows the model after a command, an undo or a redo. */
    void reset(FuzzySystem system) {
        stored = system;
        show(system);
    }

    /** @throws IllegalArgumentException with a message for the user, if the edit makes no sense */
    void edit(String label, UnaryOperator<FuzzySystem> edit) {
        FuzzySystem edited = edit.apply(stored);
        if (edited.equals(stored)) {
            show(stored);
        } else {
            store.accept(label, edited);
        }
    }

    Handle.Drag drag(String label, Move move) {
        return Handle.Drag.of((x, y) -> show(move.apply(stored, x, y)),
                (x, y) -> edit(label, system -> move.apply(system, x, y)), () -> show(stored));
    }

    /** The value of an input at the probe. */
    double probe(int input) {
        return probe[input];
    }

    void moveProbe(int input, double value) {
        probe[input] = value;
        probeListeners.forEach(Runnable::run);
    }

    /** The output at a point of the map. */
    double outputAt(double across, double up) {
        return shown.evaluate(purpose.across() == 0 ? new double[] {across, up} : new double[] {up, across});
    }

    double levelAtProbe(Rule rule) {
        return OutputLevels.at(system(), OutputLevels.of(system(), rule), probe);
    }

    double outputAtProbe() {
        return shown.evaluate(probe);
    }

    double[] strengthsAtProbe() {
        return shown.firingStrengths(probe);
    }

    /** Calls back now, and whenever the system changes until the owner is disposed of. */
    void onSystem(Control owner, Runnable listener) {
        listen(systemListeners, owner, listener);
    }

    /** Calls back now, and whenever the probe moves or the system under it changes. */
    void onProbe(Control owner, Runnable listener) {
        listen(probeListeners, owner, listener);
    }

    private void show(FuzzySystem system) {
        shown = Services.fuzzy().compile(system);
        Arrays.setAll(probe, input -> axis(input).clamp(probe[input]));
        systemListeners.forEach(Runnable::run);
        probeListeners.forEach(Runnable::run);
    }

    private static void listen(List<Runnable> listeners, Control owner, Runnable listener) {
        listeners.add(listener);
        owner.addDisposeListener(event -> listeners.remove(listener));
        listener.run();
    }
}
