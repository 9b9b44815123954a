package org.respite.ui.rulebase.internal;

import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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
import org.respite.ui.Banner;
import org.respite.ui.Errors;
import org.respite.ui.rulebase.internal.design.Adopted;

/** Import and export of other tools' files. An import is one undoable step. */
record Exchange(RuleBaseEditor editor, Draft draft, Banner notice) {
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
        List<String> warnings = new ArrayList<>();
        if (chosen != null && inBackground("Not imported", () -> read.set(read(Path.of(chosen), warnings)))) {
            draft.edit("Import", system -> read.get());
            tell(warnings);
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
        List<String> warnings = new ArrayList<>();
        if (named.isEmpty() && Files.exists(file)) {
            Errors.show("Not exported", file.getFileName() + " already exists. To replace it, give its full name.");
        } else if (inBackground("Not exported", () -> RuleBases.write(system, file, warnings::add))) {
            tell(warnings);
            editor.getEditorSite().getActionBars().getStatusLineManager().setMessage("Exported " + file.getFileName());
        }
    }

    void tell(List<String> warnings) {
        if (warnings.isEmpty()) {
            notice.hide();
        } else {
            notice.show(Banner.Tone.WARNING, String.join(" ", warnings), notice.dismiss());
        }
    }

    private FuzzySystem read(Path file, List<String> warnings) throws InputException {
        try {
            Adopted adopted = Adopted.of(RuleBases.read(file, warnings::add));
            if (adopted.purpose() != draft.purpose()) {
                throw new InputException(file, 0, "These are rules for " + adopted.purpose().noun() + ", not for "
                        + draft.purpose().noun() + ".", "Choose File > New > " + adopted.purpose().output()
                        + " Rule Base, and import them there.");
            }
            warnings.addAll(adopted.notes());
            return adopted.system();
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
