package org.respite.ui.exporting.internal;

import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.dialogs.DialogSettings;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IExportWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;
import org.respite.io.InputException;
import org.respite.publish.Editions;
import org.respite.ui.Errors;
import org.respite.ui.Workspace;

/** A wizard about the selected timetable, or the one being edited. An open one is taken as it is on screen. */
abstract class TimetableWizard extends Wizard implements IExportWizard {

    private final String verb;
    private Subject subject;
    private Editions editions;
    private String obstacle;

    /** @param verb what it does to a timetable, in lower case */
    TimetableWizard(String title, String verb) {
        this.verb = verb;
        obstacle = "There is no timetable to " + verb + ". Open one, or solve a session first.";
        setWindowTitle(title);
    }

    /** Called only if there is a timetable. */
    abstract void addPages(Subject timetable, Editions history);

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        setNeedsProgressMonitor(true);
        setHelpAvailable(false);
        setDialogSettings(DialogSettings.getOrCreateSection(
                PlatformUI.getDialogSettingsProvider(FrameworkUtil.getBundle(getClass())).getDialogSettings(),
                verb));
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

    /** Why there is nothing to work on, if there is nothing. */
    Optional<String> obstacle() {
        return subject == null ? Optional.of(obstacle) : Optional.empty();
    }

    @Override
    public void addPages() {
        if (subject != null) {
            addPages(subject, editions);
            return;
        }
        addPage(new WizardPage("nothing", "Nothing to " + verb, null) {
            @Override
            public void createControl(Composite parent) {
                setDescription(obstacle);
                setPageComplete(false);
                setControl(new Composite(parent, SWT.NONE));
            }
        });
    }

    /** Shows the workspace the files that were written in it, and the record of editions. */
    void adopt(Path... written) throws CoreException {
        for (Path file : Stream.concat(Stream.of(editions.file()), Stream.of(written)).toList()) {
            if (Files.exists(file) && Workspace.file(file).isPresent()) {
                Workspace.adopt(file);
            }
        }
    }
}
