package org.respite.ui.settings.internal;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.function.Supplier;

import org.eclipse.core.databinding.observable.value.IObservableValue;
import org.eclipse.core.databinding.observable.value.WritableValue;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.respite.core.solve.Importances;
import org.respite.model.settings.SolverConfiguration;
import org.respite.solver.criteria.Criterion;
import org.respite.ui.Theme;
import org.respite.ui.Toolkit;
import org.respite.ui.editor.Bindings;
import org.respite.ui.settings.SettingsDraft;

/** Makes a label and a control that is bound to a setting, in two cells of a grid. */
record Fields(Toolkit toolkit, Bindings bindings, SettingsDraft draft) {
    private static final int NUMBER_WIDTH = 70;
    private static final int DECORATION_ROOM = 6;

    /** One entry of a drop-down list. */
    record Choice<E>(E value, String label) {
    }

    /** A parser that refuses, with the advice, whatever is not an allowed number. An empty field is 0. */
    static Function<String, Double> decimal(DoublePredicate allowed, String advice) {
        return typed -> {
            double value = parse(typed, advice).doubleValue();
            if (!Double.isFinite(value) || !allowed.test(value)) {
                throw new IllegalArgumentException(advice);
            }
            return value;
        };
    }

    static Function<String, Long> whole(long least, long most, String advice) {
        return typed -> {
            try {
                long value = parse(typed, advice).longValueExact();
                if (value >= least && value <= most) {
                    return value;
                }
                throw new IllegalArgumentException(advice);
            } catch (ArithmeticException e) {
                throw new IllegalArgumentException(advice, e);
            }
        };
    }

    /** The theme's colours on a field hide the platform's own sign that it is disabled. */
    static void enable(Control control, boolean enabled) {
        control.setEnabled(enabled);
        if (control instanceof Text) {
            control.setForeground((enabled ? Theme.TEXT : Theme.MUTED).color());
        }
    }

    /** A comma before exactly three digits groups thousands, as these editors print them; any other is a point. */
    private static BigDecimal parse(String typed, String advice) {
        String text = typed.strip();
        try {
            return text.isEmpty() ? BigDecimal.ZERO
                    : new BigDecimal(text.replace(",", text.matches("[1-9]\\d{0,2}(,\\d{3})+(\\.\\d*)?") ? "" : "."));
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException(advice, e);
        }
    }

    /** @param zero what an empty field means, shown faintly in it; empty if zero is a number like any other */
    <N extends Number> Text number(Composite parent, String label, EObject owner, EStructuralFeature feature,
            Function<String, N> parse, String zero) {
        return number(parent, label, bindings.<N>value(owner, feature), parse, zero);
    }

    /** A number in a criterion's preference, which the settings gain only when it is changed. */
    Text number(Composite parent, String label, Criterion criterion, EStructuralFeature feature,
            Function<String, Double> parse, String zero) {
        Supplier<Double> stored = () -> (Double) Importances.inForce(draft.stored(), criterion).eGet(feature);
        IObservableValue<Double> value = new WritableValue<>(stored.get(), Double.class);
        value.addValueChangeListener(event -> {
            Double typed = value.getValue();
            if (!typed.equals(stored.get())) {
                draft.edit("Change " + label,
                        settings -> Importances.preference(settings, criterion).eSet(feature, typed));
            }
        });
        Text text = number(parent, label, value, parse, zero);
        draft.onChange(text, () -> value.setValue(stored.get()));
        return text;
    }

    private <N extends Number> Text number(Composite parent, String label, IObservableValue<N> setting,
            Function<String, N> parse, String zero) {
        toolkit.createLabel(parent, label);
        Text text = toolkit.createText(parent, "");
        text.setMessage(zero);
        GridDataFactory.swtDefaults().hint(NUMBER_WIDTH, SWT.DEFAULT).indent(DECORATION_ROOM, 0).applyTo(text);
        bindings.text(text, setting, parse,
                (N value) -> value.doubleValue() == 0 && !zero.isEmpty() ? "" : format(value));
        return text;
    }

    <E> Combo choice(Composite parent, String label, List<Choice<E>> choices, Function<SolverConfiguration, E> getter,
            BiConsumer<SolverConfiguration, E> setter) {
        toolkit.createLabel(parent, label);
        Combo combo = combo(parent, label, choices, getter, setter);
        GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).indent(DECORATION_ROOM, 0).applyTo(combo);
        return combo;
    }

    /** The list alone, in one cell. The label names its changes in the undo history. */
    <E> Combo combo(Composite parent, String label, List<Choice<E>> choices, Function<SolverConfiguration, E> getter,
            BiConsumer<SolverConfiguration, E> setter) {
        Combo combo = new Combo(parent, SWT.READ_ONLY);
        combo.setItems(choices.stream().map(Choice::label).toArray(String[]::new));
        combo.addListener(SWT.Selection, event -> draft.edit("Change " + label,
                settings -> setter.accept(settings, choices.get(combo.getSelectionIndex()).value())));
        draft.onChange(combo,
                () -> combo.select(choices.stream().map(Choice::value).toList().indexOf(getter.apply(draft.shown()))));
        return combo;
    }

    private static String format(Number value) {
        return Double.isFinite(value.doubleValue())
                ? new BigDecimal(value.toString()).stripTrailingZeros().toPlainString() : value.toString();
    }
}
