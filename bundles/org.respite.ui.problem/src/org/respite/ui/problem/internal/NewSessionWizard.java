package org.respite.ui.problem.internal;

import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.concurrent.atomic.AtomicReference;

import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.respite.io.InputException;
import org.respite.io.NativeFiles;
import org.respite.model.problem.Problem;
import org.respite.model.problem.ProblemFactory;
import org.respite.ui.Errors;
import org.respite.ui.Toolkit;
import org.respite.ui.Workspace;
import org.respite.ui.problem.internal.edit.CalendarPattern;
import org.respite.ui.problem.internal.edit.Calendars;

/** Starts a session from a name and a calendar, and opens it ready for its enrolments. */
public final class NewSessionWizard extends Wizard implements INewWizard {

    private IWorkbench workbench = PlatformUI.getWorkbench();
    private Text name;
    private CalendarForm calendar;

    @Override
    public void init(IWorkbench host, IStructuredSelection selection) {
        workbench = host;
    }

    @Override
    public void addPages() {
        setWindowTitle("New Session");
        addPage(new WizardPage("session", "A new exam session", null) {
            @Override
            public void createControl(Composite parent) {
                setDescription("Give it a name and its days. You can change both later.");
                setControl(createForm(parent));
                Runnable check = () -> setPageComplete(!name.getText().isBlank() && !calendar.sittings().isEmpty());
                name.addListener(SWT.Modify, event -> check.run());
                calendar.onChange(check);
            }
        });
    }

    private Composite createForm(Composite parent) {
        Toolkit toolkit = new Toolkit(parent.getDisplay());
        Composite body = toolkit.createComposite(parent);
        body.addDisposeListener(event -> toolkit.dispose());
        GridLayoutFactory.fillDefaults().margins(14, 12).spacing(0, 8).applyTo(body);
        CalendarPattern usual = CalendarPattern.usual(LocalDate.now());
        toolkit.heading(body, "Name");
        name = toolkit.createText(body, "Exams " + usual.first().getYear());
        name.selectAll();
        GridDataFactory.fillDefaults().grab(true, false).hint(480, SWT.DEFAULT).applyTo(name);
        toolkit.heading(body, "Calendar");
        calendar = new CalendarForm(body, toolkit, usual);
        GridDataFactory.fillDefaults().hint(0, 50).applyTo(toolkit.createComposite(body));
        return body;
    }

    @Override
    public boolean performFinish() {
        Problem problem = ProblemFactory.eINSTANCE.createProblem();
        problem.setName(name.getText().strip());
        calendar.sittings().forEach(sitting -> problem.getSlots().add(Calendars.slot(sitting)));
        AtomicReference<Path> file = new AtomicReference<>();
        try {
            getContainer().run(true, false, monitor -> {
                try {
                    IProject folder = Workspace.createSession(problem.getName(), monitor);
                    file.set(Workspace.path(folder.getFile(folder.getName() + ".problem")));
                    NativeFiles.save(problem, file.get());
                } catch (CoreException | InputException e) {
                    throw new InvocationTargetException(e);
                }
            });
        } catch (InvocationTargetException | InterruptedException e) {
            Errors.show("The session could not be created", e);
            return false;
        }
        Workspace.open(workbench.getActiveWorkbenchWindow().getActivePage(), file.get());
        return true;
    }
}
