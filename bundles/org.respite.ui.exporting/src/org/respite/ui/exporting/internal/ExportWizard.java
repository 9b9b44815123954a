package org.respite.ui.exporting.internal;

import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.dialogs.DialogSettings;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IExportWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;
import org.respite.io.InputException;
import org.respite.publish.Editions;
import org.respite.publish.ExportOperation;
import org.respite.ui.Errors;
import org.respite.ui.Workspace;

/** Publishes a timetable. An open one is exported as it is on screen, saved or not. */
public final class ExportWizard extends Wizard implements IExportWizard {

    private Subject subject;
    private String obstacle = "There is no timetable to export. Open one, or solve a session first.";
    private Editions editions;
    private ExportPage page;
    private EditionPage editionPage;

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        setWindowTitle("Export Timetable");
        setNeedsProgressMonitor(true);
        setHelpAvailable(false);
        setDialogSettings(DialogSettings.getOrCreateSection(
                PlatformUI.getDialogSettingsProvider(FrameworkUtil.getBundle(getClass())).getDialogSettings(),
                "export"));
        List<Subject> open = Subject.inEditors(workbench.getActiveWorkbenchWindow().getActivePage());
        IFile selected = Adapters.adapt(selection.getFirstElement(), IFile.class);
        if (selected != null && "timetable".equalsIgnoreCase(selected.getFileExtension())) {
            read(workbench, Workspace.path(selected), open);
        } else if (!open.isEmpty()) {
            read(workbench, open.get(0).file(), open);
        }
    }

    private void read(IWorkbench workbench, Path file, List<Subject> open) {
        try {
            workbench.getProgressService().busyCursorWhile(monitor -> {
                try {
                    Optional<Subject> onScreen = open.stream().filter(each -> each.file().equals(file)).findFirst();
                    Subject found = onScreen.isPresent() ? onScreen.get() : Subject.read(file, monitor);
                    editions = Editions.beside(file, found.session());
                    subject = found;
                } catch (InputException refused) {
                    obstacle = refused.getMessage();
                }
            });
        } catch (InvocationTargetException failure) {
            Errors.log(failure.getCause());
            obstacle = Errors.explain(failure.getCause());
        } catch (InterruptedException cancelled) {
            obstacle = "Reading " + file.getFileName() + " was cancelled.";
        }
    }

    /** Why there is nothing to export, if there is nothing. */
    Optional<String> obstacle() {
        return subject == null ? Optional.of(obstacle) : Optional.empty();
    }

    @Override
    public void addPages() {
        if (subject != null) {
            page = new ExportPage(subject);
            editionPage = new EditionPage(editions);
            addPage(page);
            addPage(editionPage);
            return;
        }
        addPage(new WizardPage("nothing", "Nothing to export", null) {
            @Override
            public void createControl(Composite parent) {
                setDescription(obstacle);
                setPageComplete(false);
                setControl(new Composite(parent, SWT.NONE));
            }
        });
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
                    for (Path written : List.of(editions.file(), file)) {
                        if (Files.exists(written) && Workspace.file(written).isPresent()) {
                            Workspace.adopt(written);
                        }
                    }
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
