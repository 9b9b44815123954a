package org.respite.ui.importing.internal;

import java.nio.file.Path;
import java.util.List;

import org.eclipse.core.resources.IProject;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.IWizardPage;
import org.eclipse.ui.IImportWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.respite.io.ImportOptions;
import org.respite.io.ImportResult;
import org.respite.io.NativeFiles;
import org.respite.io.ProblemFiles;
import org.respite.io.TableKind;
import org.respite.model.problem.Problem;
import org.respite.ui.Workspace;

/** Starts a session from a source of enrolments, asking for a calendar if the source has none. */
public final class ImportWizard extends SourceWizard implements IImportWizard {

    private final CalendarPage calendar = new CalendarPage();
    private Problem problem;

    public ImportWizard() {
        super("Import Enrolments", new SourcePage.Purpose(ENROLMENTS, "Choose the file that says who sits which exam.",
                ENROLMENTS_HELP, List.of(TableKind.values()), Inspection::ofSession), ReviewPage.withName());
    }

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        // The source lies outside the workspace, so the selection says nothing of it.
    }

    @Override
    public void addPages() {
        List.of(source, calendar, review).forEach(this::addPage);
    }

    @Override
    public IWizardPage getNextPage(IWizardPage page) {
        return page == source && source.hasCalendar() ? review : super.getNextPage(page);
    }

    @Override
    boolean prepare(ImportPage leaving, ImportPage entering) {
        Path path = source.paths().get(0);
        ImportOptions options = leaving == calendar ? calendar.addTo(source.options()) : source.options();
        if (entering == calendar) {
            Demand demand = run(leaving, true,
                    monitor -> Demand.of(ProblemFiles.readEnrolments(path, options, monitor).problem()));
            if (demand != null) {
                calendar.show(demand);
            }
            return demand != null;
        }
        ImportResult result = run(leaving, true, monitor -> ProblemFiles.read(path, options, monitor));
        if (result != null) {
            problem = result.problem();
            List<String> lines = result.report().lines();
            review.show(lines.get(0), result.report().notes().subList(1, lines.size()), problem.getName());
        }
        return result != null;
    }

    @Override
    boolean finish() {
        problem.setName(review.sessionName());
        Path file = run(review, false, monitor -> {
            IProject folder = Workspace.createSession(problem.getName(), monitor);
            Path path = Workspace.path(folder.getFile(folder.getName() + ".problem"));
            NativeFiles.save(problem, path);
            return path;
        });
        if (file != null) {
            Workspace.open(PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage(), file);
        }
        return file != null;
    }
}
