package org.respite.rcp.internal;

import java.util.Map;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.PlatformObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IPersistableElement;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.forms.widgets.ScrolledForm;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.part.EditorPart;
import org.respite.ui.Commands;
import org.respite.ui.Errors;
import org.respite.ui.Icons;
import org.respite.ui.Theme;
import org.respite.ui.Toolkit;

/** The three ways to begin, and what comes after. */
public final class StartPage extends EditorPart {
    static final String COMMAND = "org.respite.rcp.showStartPage";
    static final String NEW_SESSION_WIZARD = "org.respite.ui.problem.newWizard";
    private static final String ID = "org.respite.rcp.start";
    private static final String IMPORT_COMMAND = "org.respite.ui.importing.import";
    private static final IEditorInput INPUT = new Input();
    private static final int WIDTH = 860;

    private Toolkit toolkit;
    private Button first;

    static void open(IWorkbenchPage page) {
        try {
            page.openEditor(INPUT, ID);
        } catch (PartInitException e) {
            Errors.log(e);
        }
    }

    @Override
    public void init(IEditorSite site, IEditorInput input) {
        setSite(site);
        setInput(input);
    }

    @Override
    public void createPartControl(Composite parent) {
        toolkit = new Toolkit(parent.getDisplay());
        parent.addDisposeListener(event -> toolkit.dispose());
        ScrolledForm form = toolkit.createScrolledForm(parent);
        GridLayoutFactory.fillDefaults().margins(24, 24).applyTo(form.getBody());
        Composite page = toolkit.createComposite(form.getBody());
        GridDataFactory.swtDefaults().align(SWT.CENTER, SWT.CENTER).grab(true, true).hint(WIDTH, SWT.DEFAULT)
                .applyTo(page);
        GridLayoutFactory.fillDefaults().numColumns(3).equalWidth(true).spacing(28, 10).applyTo(page);

        createTitle(page);
        first = choice(page, "Open the example", Icons.TIMETABLE,
                () -> Commands.run(getSite(), OpenExampleHandler.COMMAND));
        choice(page, "Import enrolments", Icons.IMPORT, () -> Commands.run(getSite(), IMPORT_COMMAND));
        choice(page, "New session", Icons.ADD, this::newSession);
        toolkit.note(page, "A made-up faculty, with rooms and rules, that is ready to solve.");
        toolkit.note(page, "Start from a spreadsheet or CSV file that says who sits which exam.");
        toolkit.note(page, "Start from nothing, and type or paste in your exams and students.");

        Label line = toolkit.createSeparator(page, SWT.HORIZONTAL);
        GridDataFactory.fillDefaults().span(3, 1).indent(0, 18).applyTo(line);
        toolkit.heading(page, "1. Check the session");
        toolkit.heading(page, "2. Press Solve");
        toolkit.heading(page, "3. Adjust and publish");
        toolkit.note(page, "Set the dates, rooms and rules. Anything wrong is listed under Problems.");
        toolkit.note(page, "Watch the timetable improve. Stop when you like: the best so far is kept.");
        toolkit.note(page, "Drag exams to other slots, then publish the timetables and door lists.");
        GridDataFactory.fillDefaults().span(3, 1).indent(0, 14)
                .applyTo(toolkit.note(page, "Press F1 on any page to read about it in the manual."));
    }

    private void createTitle(Composite page) {
        Composite title = toolkit.createComposite(page);
        GridDataFactory.fillDefaults().span(3, 1).applyTo(title);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(16, 0).extendedMargins(0, 0, 0, 22).applyTo(title);
        Label logo = toolkit.createLabel(title, "");
        logo.setImage(JFaceResources.managerFor(logo)
                .create(ImageDescriptor.createFromFile(getClass(), "/icons/respite64.png")));
        GridDataFactory.swtDefaults().span(1, 2).applyTo(logo);
        toolkit.createLabel(title, "Respite").setFont(Theme.font(2.2, SWT.BOLD));
        toolkit.note(title, "Exam timetables that give students more rest between exams.");
    }

    private static Button choice(Composite page, String label, Icons icon, Runnable action) {
        Button button = Toolkit.button(page, label, icon, action);
        button.setFont(Theme.font(1.2, SWT.NORMAL));
        GridDataFactory.fillDefaults().grab(true, false).hint(SWT.DEFAULT, 56).applyTo(button);
        return button;
    }

    private void newSession() {
        try {
            getSite().getService(IHandlerService.class).executeCommand(ParameterizedCommand.generateCommand(
                    getSite().getService(ICommandService.class).getCommand(IWorkbenchCommandConstants.FILE_NEW),
                    Map.of(IWorkbenchCommandConstants.FILE_NEW_PARM_WIZARDID, NEW_SESSION_WIZARD)), null);
        } catch (CommandException e) {
            Errors.show("A new session could not be started", e);
        }
    }

    @Override
    public void setFocus() {
        first.setFocus();
    }

    @Override
    public boolean isDirty() {
        return false;
    }

    @Override
    public boolean isSaveAsAllowed() {
        return false;
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        // Never dirty.
    }

    @Override
    public void doSaveAs() {
        // Not allowed.
    }

    /** Shows the page again. */
    public static final class Handler extends AbstractHandler {
        @Override
        public Object execute(ExecutionEvent event) throws ExecutionException {
            open(HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage());
            return null;
        }
    }

    /** Not persistable, so the page does not come back beside restored editors. */
    private static final class Input extends PlatformObject implements IEditorInput {
        @Override
        public boolean exists() {
            return false;
        }

        @Override
        public ImageDescriptor getImageDescriptor() {
            return null;
        }

        @Override
        public String getName() {
            return "Start";
        }

        @Override
        public IPersistableElement getPersistable() {
            return null;
        }

        @Override
        public String getToolTipText() {
            return "Ways to begin";
        }
    }
}
