package org.respite.ui.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Control;
import org.respite.core.solve.Importances;
import org.respite.mcdm.WeightingFunction;
import org.respite.model.Configurations;
import org.respite.model.settings.Measure;
import org.respite.model.settings.MeasurePreference;
import org.respite.model.settings.SolverConfiguration;
import org.respite.solver.criteria.Criterion;
import org.respite.ui.plot.Handle;

/**
 * A solver configuration as sliders and curves show it. During a drag that is a copy, and the configuration itself
 * changes once, at the drop. No edit can leave a {@code d} outside the range of Theorem 1.
 */
public final class SettingsDraft {
    /** What a handle does to the configuration when it is at a point. */
    @FunctionalInterface
    public interface Move {
        void apply(SolverConfiguration configuration, double x, double y);
    }

    private final BiConsumer<String, Runnable> store;
    private final List<Runnable> listeners = new ArrayList<>();
    private SolverConfiguration stored;
    private SolverConfiguration shown;

    /** @param store runs a change to the configuration, as one undoable step with the given label if it has undo */
    public SettingsDraft(SolverConfiguration configuration, BiConsumer<String, Runnable> store) {
        this.store = store;
        reset(configuration);
    }

    public static WeightingFunction function(MeasurePreference preference) {
        return WeightingFunction.valueOf(preference.getWeighting().name());
    }

    public static double smallestD(MeasurePreference preference, double p) {
        return preference.getImportance() == 0 ? 0 : function(preference).smallestD(preference.getImportance(), p);
    }

    /** Those that a configuration holds, of the paper's criteria and of the others. */
    public static List<MeasurePreference> preferences(SolverConfiguration configuration) {
        return Stream.concat(configuration.getPreferences().stream(), configuration.getFurtherPreferences().stream())
                .toList();
    }

    public SolverConfiguration shown() {
        return shown;
    }

    /** For reading only: a criterion that the configuration says nothing of gets a stand-in with its defaults. */
    public MeasurePreference shown(Criterion criterion) {
        return Importances.inForce(shown, criterion);
    }

    /** @deprecated name the {@link Criterion} */
    @Deprecated
    public MeasurePreference shown(Measure measure) {
        return Configurations.preference(shown, measure);
    }

    public SolverConfiguration stored() {
        return stored;
    }

    /** Follows a configuration that has changed or been replaced. */
    public void reset(SolverConfiguration configuration) {
        stored = configuration;
        show(configuration);
    }

    public void edit(String label, Consumer<SolverConfiguration> edit) {
        if (!EcoreUtil.equals(apply(edit, EcoreUtil.copy(stored)), stored)) {
            store.accept(label, () -> apply(edit, stored));
        }
        show(stored);
    }

    public Handle.Drag drag(String label, Move move) {
        return Handle.Drag.of((x, y) -> show(apply(copy -> move.apply(copy, x, y), EcoreUtil.copy(stored))),
                (x, y) -> edit(label, configuration -> move.apply(configuration, x, y)), () -> show(stored));
    }

    /** Calls back now, and whenever what is shown changes until the owner is disposed of. */
    public void onChange(Control owner, Runnable listener) {
        listeners.add(listener);
        owner.addDisposeListener(event -> listeners.remove(listener));
        listener.run();
    }

    private void show(SolverConfiguration configuration) {
        shown = configuration;
        listeners.forEach(Runnable::run);
    }

    /** A d that falls below its range becomes 0, which stands for the smallest and so follows later changes. */
    private static SolverConfiguration apply(Consumer<SolverConfiguration> edit, SolverConfiguration configuration) {
        edit.accept(configuration);
        for (MeasurePreference preference : preferences(configuration)) {
            double d = Math.min(preference.getD(), preference.getImportance());
            preference.setD(d > smallestD(preference, configuration.getP()) ? d : 0);
        }
        return configuration;
    }
}
