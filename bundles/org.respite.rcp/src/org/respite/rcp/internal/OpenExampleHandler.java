package org.respite.rcp.internal;

import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicReference;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.respite.example.Example;
import org.respite.io.InputException;
import org.respite.io.NativeFiles;
import org.respite.io.rulebase.RuleBases;
import org.respite.model.Configurations;
import org.respite.model.settings.SolverConfiguration;
import org.respite.solver.criteria.Strain;
import org.respite.ui.Errors;
import org.respite.ui.Workspace;

/** Opens the synthetic example, making its session the first time. The user's changes to it are kept. */
public final class OpenExampleHandler extends AbstractHandler {
    static final String COMMAND = "org.respite.rcp.openExample";
    private static final String NAME = "Example";
    private static final String STRAIN = "Strain.rulebase";

    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
        AtomicReference<Path> problem = new AtomicReference<>();
        try {
            window.getWorkbench().getProgressService().busyCursorWhile(monitor -> {
                try {
                    problem.set(findOrCreate());
                } catch (CoreException | InputException e) {
                    throw new InvocationTargetException(e);
                }
            });
            Workspace.open(window.getActivePage(), problem.get());
        } catch (InvocationTargetException e) {
            Errors.show("The example could not be made", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return null;
    }

    private static Path findOrCreate() throws CoreException, InputException {
        IProject session = ResourcesPlugin.getWorkspace().getRoot().getProject(NAME);
        if (!session.isOpen()) {
            session = Workspace.createSession(NAME, null);
        }
        Path problem = Workspace.path(session).resolve(NAME + ".problem");
        Path settings = problem.resolveSibling(NAME + ".solver");
        if (!Files.exists(problem)) {
            NativeFiles.save(Example.create(), problem);
        }
        if (!Files.exists(settings)) {
            Path strain = problem.resolveSibling(STRAIN);
            if (!Files.exists(strain)) {
                RuleBases.write(Strain.defaultRuleBase(), strain);
            }
            SolverConfiguration configuration = Configurations.createDefault();
            configuration.setStrain(STRAIN);
            NativeFiles.save(configuration, settings);
        }
        session.refreshLocal(IResource.DEPTH_ONE, null);
        return problem;
    }
}
