package org.respite.ui.rulebase.internal;

import java.util.List;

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
import org.respite.ui.Icons;
import org.respite.ui.Toolkit;
import org.respite.ui.rulebase.internal.design.TermSet;

/** The heading of a variable: which of its terms is being edited, and the buttons that add, rename and remove them. */
final class TermBar {
    private final Draft draft;
    private final TermSet terms;
    private final Runnable selectionListener;
    private final Combo chooser;
    private final ToolItem remove;
    private int selected;

    TermBar(Composite parent, Toolkit toolkit, String variable, String meaning, Draft draft, TermSet terms,
            Runnable selectionListener) {
        this.draft = draft;
        this.terms = terms;
        this.selectionListener = selectionListener;
        Composite bar = toolkit.grid(parent, 3);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
        toolkit.heading(bar, variable).setToolTipText(meaning);
        chooser = new Combo(bar, SWT.READ_ONLY);
        chooser.setToolTipText("The term of " + variable + " to edit");
        GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).hint(70, SWT.DEFAULT)
                .applyTo(chooser);
        chooser.addListener(SWT.Selection, event -> select(chooser.getSelectionIndex()));
        ToolBar tools = new ToolBar(bar, SWT.FLAT);
        toolkit.adapt(tools);
        tool(tools, Icons.ADD.image(), "Add a term to " + variable, () -> {
            draft.edit("Add Term", system -> terms.addAfter(system, selected));
            select(selected + 1);
        });
        tool(tools, icon(tools, "rename"), "Rename this term of " + variable, this::rename);
        remove = tool(tools, Icons.DELETE.image(), "Remove this term of " + variable + ", and its rules",
                () -> draft.edit("Remove Term", system -> terms.remove(system, selected)));
        tool(tools, icon(tools, "distribute"), "Distribute the terms of " + variable + " evenly",
                () -> draft.edit("Distribute Terms", terms::distribute));
    }

    int selected() {
        return selected;
    }

    void select(int term) {
        selected = term;
        selectionListener.run();
    }

    /** Follows the draft. Call it before asking what is selected. */
    void refresh() {
        List<String> names = terms.names(draft.system());
        selected = Math.max(0, Math.min(selected, names.size() - 1));
        if (!names.equals(List.of(chooser.getItems()))) {
            chooser.setItems(names.toArray(String[]::new));
        }
        chooser.select(selected);
        remove.setEnabled(names.size() > 1);
    }

    private void rename() {
        String old = terms.names(draft.stored()).get(selected);
        InputDialog dialog = new InputDialog(chooser.getShell(), "Rename Term", "New name:", old, name -> {
            try {
                terms.rename(draft.stored(), selected, name.strip());
                return null;
            } catch (IllegalArgumentException e) {
                return e.getMessage();
            }
        });
        if (dialog.open() == Window.OK) {
            draft.edit("Rename Term", system -> terms.rename(system, selected, dialog.getValue().strip()));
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
