package org.respite.ui.rulebase.internal;

import java.math.BigDecimal;
import java.util.function.DoubleConsumer;

import org.eclipse.jface.fieldassist.ControlDecoration;
import org.eclipse.jface.fieldassist.FieldDecorationRegistry;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.respite.ui.Theme;
import org.respite.ui.Toolkit;

/**
 * A number beside its label. It takes effect on Enter or on leaving the field, not while typing, because the "0" of
 * "0.8" would push a shape's other corners aside.
 */
final class NumberField {
    private final Composite box;
    private final Label label;
    private final Text text;
    private final ControlDecoration refusal;
    private final DoubleConsumer setter;
    private boolean optional;
    private String shown = "";

    /** The setter refuses a value by an IllegalArgumentException, whose message is shown beside the field. */
    NumberField(Composite parent, Toolkit toolkit, String name, DoubleConsumer setter) {
        this.setter = setter;
        box = toolkit.grid(parent, 2);
        GridDataFactory.swtDefaults().applyTo(box);
        label = toolkit.createLabel(box, name);
        text = toolkit.createText(box, "");
        GridDataFactory.swtDefaults().hint(48, SWT.DEFAULT).applyTo(text);
        refusal = new ControlDecoration(text, SWT.LEFT | SWT.TOP);
        refusal.setImage(FieldDecorationRegistry.getDefault().getFieldDecoration(FieldDecorationRegistry.DEC_ERROR)
                .getImage());
        refusal.hide();
        text.setData(this);
        text.addListener(SWT.DefaultSelection, event -> commit());
        text.addListener(SWT.FocusOut, event -> commit());
    }

    /** @throws IllegalArgumentException if the text is no finite number */
    static double parse(String typed) {
        try {
            double value = new BigDecimal(typed.strip().replace(',', '.')).doubleValue();
            if (Math.abs(value) > Integer.MAX_VALUE) {
                throw new IllegalArgumentException(typed + " is too large. Type a number below two billion.");
            }
            return value;
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException("\u201c" + typed + "\u201d is not a number. Type one such as 0.25.", e);
        }
    }

    /** Takes in the number that is being typed, if one is. */
    static void finishTyping(Display display) {
        if (display.getFocusControl() instanceof Text typing && typing.getData() instanceof NumberField field) {
            field.commit();
        }
    }

    static String format(double value) {
        return Double.isFinite(value) ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString() : "";
    }

    /** Lets the field be left empty, which stands for NaN. */
    NumberField optional(String hint) {
        optional = true;
        text.setMessage(hint);
        return this;
    }

    Composite control() {
        return box;
    }

    void setName(String name) {
        if (!label.getText().equals(name)) {
            label.setText(name);
            label.requestLayout();
        }
    }

    void show(double value) {
        shown = Double.isInfinite(value) ? value < 0 ? "-\u221e" : "\u221e" : format(value);
        if (!text.getText().equals(shown)) {
            text.setText(shown);
        }
        refuse("");
    }

    private void commit() {
        try {
            if (!text.getText().equals(shown)) {
                setter.accept(optional && text.getText().isBlank() ? Double.NaN : parse(text.getText()));
            }
            refuse("");
        } catch (IllegalArgumentException e) {
            refuse(String.valueOf(e.getMessage()));
        }
    }

    private void refuse(String message) {
        if (message.isEmpty() && !refusal.isVisible()) {
            return;
        }
        // The hover does not wrap, so each sentence gets a line.
        String lines = message.replace(". ", ".\n");
        refusal.setDescriptionText(lines);
        text.setForeground((message.isEmpty() ? Theme.TEXT : Theme.BAD).color());
        if (message.isEmpty()) {
            refusal.hide();
        } else {
            refusal.show();
            refusal.showHoverText(lines);
        }
    }
}
