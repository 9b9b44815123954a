package org.respite.ui.exporting.internal;

import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.respite.io.InputException;
import org.respite.publish.Editions;
import org.respite.publish.ExportOperation;
import org.respite.ui.Errors;

/** Writes a timetable as one file. */
public final class ExportWizard extends TimetableWizard {

    private ExportPage page;
    private EditionPage editionPage;

    public ExportWizard() {
        super("Export Timetable", "export");
    }

    @Override
    void addPages(Subject subject, Editions editions) {
        page = new ExportPage(subject);
        editionPage = new EditionPage(editions);
        addPage(page);
        addPage(editionPage);
    }

    @Override
    public boolean canFinish() {
        return page != null && page.isPageComplete() && (!page.hasEditions() || editionPage.isPageComplete());
    }

    @Override
    public boolean performFinish() {
        if (page.hasEditions() && !editionPage.update()) {
            getContainer().showPage(editionPage);
            return false;
        }
        ExportOperation export = page.hasEditions() ? page.operation().withEditions(editionPage.editions())
                : page.operation();
        Path file = export.file();
        if (Files.exists(file) && MessageDialog.open(MessageDialog.QUESTION, getShell(), "Replace File",
                file.getFileName() + " already exists. Replace it?", SWT.NONE, "Replace", "Cancel") != 0) {
            return false;
        }
        List<String> warnings = new ArrayList<>();
        try {
            getContainer().run(true, true, monitor -> {
                try {
                    warnings.addAll(export.run(monitor));
                    adopt(file);
                } catch (InputException | CoreException failure) {
                    throw new InvocationTargetException(failure);
                }
            });
        } catch (InvocationTargetException failure) {
            Errors.show("Export Failed", failure.getCause());
            return false;
        } catch (InterruptedException cancelled) {
            return false;
        }
        page.remember();
        if (page.opensAfterwards() && !Program.launch(file.toString())) {
            warnings.add("No program on this computer opens such files.");
        }
        if (!warnings.isEmpty()) {
            MessageDialog.openWarning(getShell(), "Exported",
                    "The timetable was exported to " + file + ".\n\n" + String.join("\n\n", warnings));
        }
        return true;
    }
}
