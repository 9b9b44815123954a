package org.respite.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

import org.eclipse.core.databinding.Binding;
import org.eclipse.core.databinding.DataBindingContext;
import org.eclipse.core.databinding.UpdateValueStrategy;
import org.eclipse.core.databinding.conversion.IConverter;
import org.eclipse.core.databinding.observable.value.IObservableValue;
import org.eclipse.core.databinding.validation.ValidationStatus;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.emf.databinding.edit.EMFEditObservables;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.jface.databinding.fieldassist.ControlDecorationSupport;
import org.eclipse.jface.databinding.swt.typed.WidgetProperties;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Text;

/** Binds controls to attributes in both directions. Each change is a command, so it can be undone. */
public final class Bindings {

    private static final int TYPING_PAUSE_MILLIS = 400;

    private final DataBindingContext context = new DataBindingContext();
    private final List<Binding> typed = new ArrayList<>();
    private final List<IObservableValue<?>> observed = new ArrayList<>();
    private final EditingDomain domain;

    Bindings(EditingDomain domain) {
        this.domain = domain;
    }

    public DataBindingContext context() {
        return context;
    }

    /** The value of an attribute, of type V, for a binding of your own. */
    @SuppressWarnings("unchecked")
    public <V> IObservableValue<V> value(EObject owner, EStructuralFeature feature) {
        IObservableValue<V> value = EMFEditObservables.observeValue(domain, owner, feature);
        observed.add(value);
        return value;
    }

    public void text(Text field, EObject owner, EStructuralFeature feature) {
        text(field, owner, feature, text -> text, (String value) -> value == null ? "" : value);
    }

    /** The parser refuses text by an IllegalArgumentException, whose message is shown beside the field. */
    public <V> void text(Text field, EObject owner, EStructuralFeature feature, Function<String, V> parse,
            Function<V, String> format) {
        text(field, value(owner, feature), parse, format);
    }

    /** For a value that is no attribute of an object yet. Its owner must make each change undoable. */
    public <V> void text(Text field, IObservableValue<V> value, Function<String, V> parse,
            Function<V, String> format) {
        UpdateValueStrategy<String, V> toModel = new UpdateValueStrategy<>() {
            @Override
            protected IStatus doSet(IObservableValue<? super V> target, V parsed) {
                return Objects.equals(value.getValue(), parsed) ? Status.OK_STATUS : super.doSet(target, parsed);
            }
        };
        toModel.setConverter(IConverter.create(parse::apply));
        toModel.setAfterGetValidator(text -> {
            try {
                parse.apply(text);
                return ValidationStatus.ok();
            } catch (IllegalArgumentException e) {
                return ValidationStatus.error(e.getMessage());
            }
        });
        UpdateValueStrategy<V, String> toField = UpdateValueStrategy.create(IConverter.create(format::apply));
        Binding binding = context.bindValue(WidgetProperties.text(SWT.Modify).observeDelayed(TYPING_PAUSE_MILLIS,
                field), value, toModel, toField);
        ControlDecorationSupport.create(binding, SWT.LEFT | SWT.TOP);
        typed.add(binding);
    }

    public void check(Button box, EObject owner, EStructuralFeature feature) {
        context.bindValue(WidgetProperties.buttonSelection().observe(box), this.<Boolean>value(owner, feature));
    }

    /** Takes in what was typed a moment ago, so that saving loses none of it. */
    void flush() {
        // A binding goes with its field, and a page may replace its fields.
        typed.removeIf(Binding::isDisposed);
        for (Binding binding : typed) {
            if (!binding.getTarget().isDisposed() && binding.getTarget().isStale()) {
                binding.updateTargetToModel();
            }
        }
    }

    void dispose() {
        context.dispose();
        observed.forEach(IObservableValue::dispose);
    }
}
