package org.respite.ui.run.internal.tabs;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.ui.AbstractLaunchConfigurationTab;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.respite.io.InputException;
import org.respite.launch.Attribute;
import org.respite.launch.Locations;
import org.respite.launch.RunInputs;
import org.respite.ui.Errors;
import org.respite.ui.Theme;
import org.respite.ui.Toolkit;
import org.respite.ui.run.internal.SessionFiles;

/** A tab made of fields that are each tied to an attribute, and that is checked on every change. */
abstract class RunTab extends AbstractLaunchConfigurationTab {
    private static final int COLUMNS = 3;
    private static final int NARROW = 200;

    /** A value of an attribute, and how a list shows it. */
    record Choice(String value, String label) {
    }

    private record Field(Supplier<String> read, Consumer<String> write) {
    }

    private final String name;
    private final Map<Attribute, Field> fields = new EnumMap<>(Attribute.class);
    private Composite body;

    RunTab(String name) {
        this.name = name;
    }

    abstract void createFields();

    abstract void check(RunInputs inputs) throws InputException;

    @Override
    public final String getName() {
        return name;
    }

    @Override
    public final void createControl(Composite parent) {
        body = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(COLUMNS).margins(10, 10).spacing(8, 8).applyTo(body);
        setControl(body);
        createFields();
    }

    @Override
    public void setDefaults(ILaunchConfigurationWorkingCopy configuration) {
        // An absent attribute is its default.
    }

    @Override
    public void initializeFrom(ILaunchConfiguration configuration) {
        try {
            Map<Attribute, String> values = Attribute.allIn(configuration);
            fields.forEach((attribute, field) -> field.write().accept(values.get(attribute)));
        } catch (CoreException e) {
            setErrorMessage(e.getMessage());
        }
    }

    @Override
    public void performApply(ILaunchConfigurationWorkingCopy configuration) {
        fields.forEach((attribute, field) -> attribute.set(configuration, field.read().get()));
    }

    @Override
    public final boolean isValid(ILaunchConfiguration configuration) {
        try {
            check(RunInputs.of(configuration));
            setErrorMessage(null);
            return true;
        } catch (InputException | CoreException e) {
            setErrorMessage(Errors.explain(e));
            return false;
        }
    }

    final void heading(String text) {
        Label label = new Label(body, SWT.NONE);
        label.setText(text);
        label.setFont(Theme.bold());
        wide().indent(0, body.getChildren().length == 1 ? 0 : 12).applyTo(label);
    }

    final Label note(String text) {
        Label label = Theme.keepColors(new Label(body, SWT.WRAP));
        label.setText(text);
        label.setForeground(Theme.MUTED.color());
        wide().applyTo(label);
        return label;
    }

    /** A file, typed, picked from those of the first extension in the workspace, or found with Browse. */
    final void file(String label, Attribute attribute, int dialogStyle, String... extensions) {
        label(label);
        Combo combo = new Combo(body, SWT.DROP_DOWN);
        combo.setItems(SessionFiles.all(extensions[0]).stream().map(Locations::format).toArray(String[]::new));
        wide().span(1, 1).align(SWT.FILL, SWT.CENTER).applyTo(combo);
        bind(attribute, combo, SWT.Modify, new Field(combo::getText, combo::setText));
        Toolkit.button(body, "Browse...", null, () -> {
            FileDialog dialog = new FileDialog(getShell(), dialogStyle);
            dialog.setFilterExtensions(new String[] {
                Stream.of(extensions).map(extension -> "*." + extension).collect(Collectors.joining(";")), "*"});
            String chosen = dialog.open();
            if (chosen != null) {
                combo.setText(Locations.format(Path.of(chosen)));
            }
        });
    }

    final Text text(String label, Attribute attribute, String whenEmpty) {
        label(label);
        Text text = new Text(body, SWT.BORDER);
        text.setMessage(whenEmpty);
        GridDataFactory.swtDefaults().span(COLUMNS - 1, 1).hint(NARROW, SWT.DEFAULT).applyTo(text);
        return bind(attribute, text, SWT.Modify, new Field(text::getText, text::setText));
    }

    final Text lines(String label, Attribute attribute, int count) {
        GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(label(label));
        Text text = new Text(body, SWT.BORDER | SWT.MULTI | SWT.V_SCROLL);
        wide().span(COLUMNS - 1, 1).hint(NARROW, count * text.getLineHeight()).applyTo(text);
        return bind(attribute, text, SWT.Modify, new Field(text::getText, text::setText));
    }

    /** A value that is none of the choices shows, and is saved, as the first. */
    final void choice(String label, Attribute attribute, Choice... choices) {
        label(label);
        Combo combo = new Combo(body, SWT.READ_ONLY);
        List<String> values = Stream.of(choices).map(Choice::value).toList();
        combo.setItems(Stream.of(choices).map(Choice::label).toArray(String[]::new));
        wide().span(COLUMNS - 1, 1).applyTo(combo);
        bind(attribute, combo, SWT.Selection, new Field(() -> values.get(Math.max(0, combo.getSelectionIndex())),
                value -> combo.select(Math.max(0, values.indexOf(value)))));
    }

    final void flag(String label, Attribute attribute, boolean byDefault) {
        Button box = checkBox(label);
        String other = String.valueOf(!byDefault);
        fields.put(attribute, new Field(() -> box.getSelection() == byDefault ? "" : other,
                value -> box.setSelection(byDefault != other.equals(value))));
    }

    final Button checkBox(String label) {
        Button box = new Button(body, SWT.CHECK);
        box.setText(label);
        wide().applyTo(box);
        box.addListener(SWT.Selection, event -> updateLaunchConfigurationDialog());
        return box;
    }

    /** A button in line with the fields. */
    final void button(String label, Runnable action) {
        label("");
        GridDataFactory.swtDefaults().span(COLUMNS - 1, 1).applyTo(Toolkit.button(body, label, null, action));
    }

    private Label label(String text) {
        Label label = new Label(body, SWT.NONE);
        label.setText(text);
        return label;
    }

    private <C extends Control> C bind(Attribute attribute, C control, int change, Field field) {
        fields.put(attribute, field);
        control.addListener(change, event -> updateLaunchConfigurationDialog());
        return control;
    }

    private static GridDataFactory wide() {
        return GridDataFactory.fillDefaults().span(COLUMNS, 1).grab(true, false).hint(NARROW, SWT.DEFAULT);
    }
}
