package org.respite.ui.rulebase.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.respite.fuzzy.Constant;
import org.respite.fuzzy.FuzzySystem;
import org.respite.fuzzy.Shape;
import org.respite.fuzzy.ShapeType;
import org.respite.ui.Icons;
import org.respite.ui.Toolkit;
import org.respite.ui.rulebase.internal.design.InputTerms;
import org.respite.ui.rulebase.internal.design.OutputLevels;
import org.respite.ui.rulebase.internal.design.ShapeKind;
import org.respite.ui.rulebase.internal.design.TermSet;

/** The row above the plots: the chosen term, the buttons that add, rename and remove terms, and its numbers. */
final class TermBar {
    private static final int MOST_PARAMETERS = 4;

    private record Entry(TermSet variable, int term) {
    }

    private final Draft draft;
    private final ChosenTerm chosen;
    private final List<Entry> entries = new ArrayList<>();
    private final List<NumberField> fields = new ArrayList<>();
    private final Combo chooser;
    private final ToolItem remove;
    private final Combo kind;
    private List<ShapeKind> kinds = List.of();

    TermBar(Composite parent, Toolkit toolkit, Draft draft, ChosenTerm chosen) {
        this.draft = draft;
        this.chosen = chosen;
        Composite bar = toolkit.grid(parent, 4 + MOST_PARAMETERS);
        toolkit.createLabel(bar, "Term");
        chooser = new Combo(bar, SWT.READ_ONLY);
        GridDataFactory.swtDefaults().hint(190, SWT.DEFAULT).applyTo(chooser);
        chooser.addListener(SWT.Selection, event -> {
            Entry entry = entries.get(chooser.getSelectionIndex());
            chosen.choose(entry.variable(), entry.term());
        });
        ToolBar tools = new ToolBar(bar, SWT.FLAT);
        toolkit.adapt(tools);
        tool(tools, Icons.ADD.image(), "Add a term after this one", this::add);
        tool(tools, icon(tools, "rename"), "Rename this term", this::rename);
        remove = tool(tools, Icons.DELETE.image(), "Remove this term and its rules",
                () -> draft.edit("Remove Term", system -> chosen.variable().remove(system, chosen.term())));
        tool(tools, icon(tools, "distribute"), "Distribute this variable's terms evenly",
                () -> draft.edit("Distribute Terms", chosen.variable()::distribute));
        kind = new Combo(bar, SWT.READ_ONLY);
        kind.setToolTipText("The shape of this term");
        GridDataFactory.swtDefaults().applyTo(kind);
        kind.addListener(SWT.Selection, event -> changeKind(kinds.get(kind.getSelectionIndex())));
        for (int i = 0; i < MOST_PARAMETERS; i++) {
            int parameter = i;
            fields.add(new NumberField(bar, toolkit, "", value -> setNumber(parameter, value)));
        }
        chosen.onChange(bar, this::refresh);
    }

    private void refresh() {
        entries.clear();
        List<String> labels = new ArrayList<>();
        for (TermSet variable : ChosenTerm.VARIABLES) {
            List<String> names = variable.names(draft.system());
            for (int term = 0; term < names.size(); term++) {
                entries.add(new Entry(variable, term));
                labels.add(variable.name(draft.system()) + ": " + names.get(term));
            }
        }
        if (!labels.equals(List.of(chooser.getItems()))) {
            chooser.setItems(labels.toArray(String[]::new));
        }
        chooser.select(entries.indexOf(new Entry(chosen.variable(), chosen.term())));
        remove.setEnabled(chosen.variable().names(draft.system()).size() > 1);
        Toolkit.show(kind, chosen.variable() instanceof InputTerms);
        if (chosen.variable() instanceof InputTerms terms) {
            Shape shape = terms.shape(draft.system(), chosen.term());
            showKind(ShapeKind.of(shape));
            showNumbers(ShapeKind.of(shape).parameterNames(), ShapeType.parameters(shape));
        } else {
            showLevel(draft.system().output().terms().get(chosen.term()));
        }
    }

    /** A kind that only files bring is listed only for a term that has it. */
    private void showKind(ShapeKind current) {
        List<ShapeKind> wanted = Stream.concat(ShapeKind.DRAWN.stream(), Stream.of(current)).distinct().toList();
        if (!wanted.equals(kinds)) {
            kinds = wanted;
            kind.setItems(kinds.stream().map(ShapeKind::label).toArray(String[]::new));
            kind.requestLayout();
        }
        kind.select(kinds.indexOf(current));
    }

    /** Once any level is first-order, each shows its slopes. */
    private void showLevel(Constant level) {
        FuzzySystem system = draft.system();
        List<String> names = new ArrayList<>(List.of(draft.purpose().outputUnit()));
        system.inputs().forEach(input -> names.add("+ " + input.name() + " \u00d7"));
        boolean sloped = system.output().terms().stream().anyMatch(each -> !each.slopes().isEmpty());
        showNumbers(names, DoubleStream.concat(DoubleStream.of(level.value()),
                sloped ? DoubleStream.of(system.slopes(level)) : DoubleStream.empty()).toArray());
    }

    private void showNumbers(List<String> names, double... values) {
        for (int i = 0; i < MOST_PARAMETERS; i++) {
            Toolkit.show(fields.get(i).control(), i < values.length);
            if (i < values.length) {
                fields.get(i).setName(names.get(i));
                fields.get(i).show(values[i]);
            }
        }
    }

    private void setNumber(int parameter, double value) {
        int term = chosen.term();
        if (chosen.variable() instanceof InputTerms terms) {
            draft.edit("Change Shape",
                    system -> terms.reshape(system, term, ShapeKind.with(terms.shape(system, term), parameter, value)));
        } else {
            draft.edit("Change " + draft.purpose().output(), system -> parameter == 0
                    ? new OutputLevels().setValue(system, term, value)
                    : new OutputLevels().setSlope(system, term, parameter - 1, value));
        }
    }

    private void changeKind(ShapeKind wanted) {
        if (chosen.variable() instanceof InputTerms terms) {
            int term = chosen.term();
            draft.edit("Change Shape",
                    system -> terms.reshape(system, term, wanted.resembling(terms.shape(system, term))));
        }
    }

    private void add() {
        int term = chosen.term();
        draft.edit("Add Term", system -> chosen.variable().addAfter(system, term));
        chosen.choose(chosen.variable(), term + 1);
    }

    private void rename() {
        TermSet variable = chosen.variable();
        int term = chosen.term();
        InputDialog dialog = new InputDialog(chooser.getShell(), "Rename Term", "New name:",
                variable.names(draft.stored()).get(term), name -> objection(variable, term, name.strip()));
        if (dialog.open() == Window.OK) {
            draft.edit("Rename Term", system -> variable.rename(system, term, dialog.getValue().strip()));
        }
    }

    /** Null for a name that will do. */
    private String objection(TermSet variable, int term, String name) {
        try {
            variable.rename(draft.stored(), term, name);
            return null;
        } catch (IllegalArgumentException e) {
            return e.getMessage();
        }
    }

    private static Image icon(ToolBar owner, String name) {
        return new LocalResourceManager(JFaceResources.getResources(), owner)
                .create(ImageDescriptor.createFromFile(TermBar.class, "/icons/" + name + ".svg"));
    }

    private static ToolItem tool(ToolBar bar, Image image, String tip, Runnable action) {
        ToolItem item = new ToolItem(bar, SWT.PUSH);
        item.setImage(image);
        item.setToolTipText(tip);
        item.addListener(SWT.Selection, event -> action.run());
        return item;
    }
}
