package org.respite.ui;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.forms.widgets.Hyperlink;
import org.eclipse.ui.forms.widgets.ScrolledForm;
import org.eclipse.ui.forms.widgets.Section;

/** Makes form controls in the colours of the {@link Theme}. */
public final class Toolkit extends FormToolkit {

    public Toolkit(Display display) {
        super(display);
        getColors().setBackground(Theme.BACKGROUND.color());
        getColors().setForeground(Theme.TEXT.color());
        getHyperlinkGroup().setBackground(Theme.BACKGROUND.color());
        getHyperlinkGroup().setForeground(Theme.ACCENT.color());
        getHyperlinkGroup().setActiveForeground(Theme.ACCENT.color());
        setBorderStyle(SWT.BORDER);
    }

    @Override
    public void adapt(Control control, boolean trackFocus, boolean trackKeyboard) {
        super.adapt(Theme.keepColors(control), trackFocus, trackKeyboard);
    }

    @Override
    public void adapt(Composite composite) {
        super.adapt(Theme.keepColors(composite));
    }

    @Override
    public Text createText(Composite parent, String value, int style) {
        Text text = Theme.keepColors(super.createText(parent, value, style));
        if (Theme.isDark()) {
            // A dark border alone does not show that this is a field.
            text.setBackground(Theme.SURFACE.color());
        }
        return text;
    }

    @Override
    public Hyperlink createHyperlink(Composite parent, String text, int style) {
        return Theme.keepColors(super.createHyperlink(parent, text, style));
    }

    @Override
    public Section createSection(Composite parent, int style) {
        Section section = Theme.keepColors(super.createSection(parent, style));
        section.setTitleBarForeground(Theme.TEXT.color());
        section.setTitleBarBackground(Theme.SURFACE.color());
        section.setTitleBarBorderColor(Theme.LINE.color());
        section.setToggleColor(Theme.MUTED.color());
        section.setActiveToggleColor(Theme.ACCENT.color());
        for (Control child : section.getChildren()) {
            Theme.keepColors(child);
        }
        return section;
    }

    @Override
    public ScrolledForm createScrolledForm(Composite parent) {
        ScrolledForm form = Theme.keepColors(super.createScrolledForm(parent));
        Theme.keepColors(form.getForm());
        Theme.keepColors(form.getForm().getHead());
        Theme.keepColors(form.getBody());
        return form;
    }

    /** A composite with a grid of so many columns and no margins. */
    public Composite grid(Composite parent, int columns) {
        Composite grid = createComposite(parent);
        GridLayoutFactory.fillDefaults().numColumns(columns).spacing(8, 6).applyTo(grid);
        return grid;
    }

    /** The columns that put some cells in the fewest rows of at most so many, with the rows about equally full. */
    public static int columnsFor(int cells, int most) {
        int rows = (cells + most - 1) / most;
        return (cells + rows - 1) / rows;
    }

    public Label heading(Composite parent, String text) {
        Label label = createLabel(parent, text);
        label.setFont(Theme.bold());
        return label;
    }

    /** Quiet text that wraps to the width of its cell in a grid. */
    public Label note(Composite parent, String text) {
        Label label = createLabel(parent, text, SWT.WRAP);
        label.setForeground(Theme.MUTED.color());
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(label);
        return label;
    }

    /** Text of any length that wraps and scrolls, and can be copied but not changed. */
    public Text readOnlyText(Composite parent) {
        Text text = new Text(parent, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
        adapt(text, false, false);
        return text;
    }

    /** A push button in the platform's own colours; the icon may be null. */
    public static Button button(Composite parent, String text, Icons icon, Runnable action) {
        Button button = Theme.keepColors(new Button(parent, SWT.PUSH));
        button.setText(text);
        if (icon != null) {
            button.setImage(icon.image());
        }
        button.addListener(SWT.Selection, event -> action.run());
        return button;
    }

    /** Shows a control in a grid, or takes it out and gives its room to the others. */
    public static void show(Control control, boolean shown) {
        if (control.getVisible() != shown) {
            control.setVisible(shown);
            ((GridData) control.getLayoutData()).exclude = !shown;
            control.requestLayout();
        }
    }
}
