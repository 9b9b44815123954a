package org.respite.ui.rulebase.internal;

import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.PlatformUI;
import org.respite.fuzzy.FuzzyException;
import org.respite.fuzzy.FuzzyFormat;
import org.respite.fuzzy.FuzzySystem;
import org.respite.io.InputException;
import org.respite.io.rulebase.RuleBases;
import org.respite.ui.Errors;
import org.respite.ui.rulebase.internal.design.TenureRules;

/** Import and export of other tools' files. An import is one undoable step. */
record Exchange(RuleBaseEditor editor, Draft draft) {
    @FunctionalInterface
    private interface FileWork {
        void run() throws InputException;
    }

    void importFile() {
        FileDialog dialog = dialog(SWT.OPEN, "Import Rule Base");
        dialog.setFilterNames(new String[] {"Rule bases (FLL, MATLAB, Respite)"});
        dialog.setFilterExtensions(new String[] {"*.fll;*.fis;*.rulebase"});
        String chosen = dialog.open();
        AtomicReference<FuzzySystem> read = new AtomicReference<>();
        if (chosen != null && inBackground("Not imported", () -> read.set(read(Path.of(chosen))))) {
            draft.edit("Import", system -> read.get());
        }
    }

    void exportFile() {
        FileDialog dialog = dialog(SWT.SAVE, "Export Rule Base");
        dialog.setFilterNames(new String[] {"FuzzyLite (*.fll)", "MATLAB (*.fis)"});
        dialog.setFilterExtensions(new String[] {"*.fll", "*.fis"});
        dialog.setFileName(editor.path().getFileName().toString().replaceFirst("\\.[^.]*$", ""));
        dialog.setOverwrite(true);
        String chosen = dialog.open();
        if (chosen == null) {
            return;
        }
        Optional<FuzzyFormat> named = FuzzyFormat.ofFileName(chosen);
        FuzzyFormat filtered = FuzzyFormat.values()[Math.max(0, dialog.getFilterIndex())];
        Path file = Path.of(named.isPresent() ? chosen : chosen + "." + filtered.extension());
        FuzzySystem system = draft.stored();
        if (named.isEmpty() && Files.exists(file)) {
            Errors.show("Not exported", file.getFileName() + " already exists. To replace it, give its full name.");
        } else if (inBackground("Not exported", () -> RuleBases.write(system, file))) {
            editor.getEditorSite().getActionBars().getStatusLineManager().setMessage("Exported " + file.getFileName());
        }
    }

    private static FuzzySystem read(Path file) throws InputException {
        try {
            return TenureRules.adopt(RuleBases.read(file));
        } catch (FuzzyException e) {
            throw new InputException(file, 0, e.getMessage(), "");
        }
    }

    private FileDialog dialog(int style, String title) {
        FileDialog dialog = new FileDialog(editor.getSite().getShell(), style);
        dialog.setText(title);
        dialog.setFilterPath(editor.path().getParent().toString());
        return dialog;
    }

    private static boolean inBackground(String failure, FileWork work) {
        try {
            PlatformUI.getWorkbench().getProgressService().busyCursorWhile(monitor -> {
                try {
                    work.run();
                } catch (InputException e) {
                    throw new InvocationTargetException(e);
                }
            });
            return true;
        } catch (InvocationTargetException | InterruptedException e) {
            Errors.show(failure, e);
            return false;
        }
    }
}
