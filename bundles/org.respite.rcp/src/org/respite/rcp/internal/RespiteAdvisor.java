package org.respite.rcp.internal;

import java.util.HashSet;
import java.util.Set;

import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.activities.IWorkbenchActivitySupport;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.eclipse.ui.ide.IDE;
import org.respite.io.services.Registry;
import org.respite.ui.Errors;

/** Sets up as much of the IDE's machinery as sessions, problem markers and run configurations need. */
final class RespiteAdvisor extends WorkbenchAdvisor {
    private static final String PROGRAMMING = "org.respite.rcp.programming";
    /** Set by org.respite.boot, with a sentence on each line. */
    private static final String SKIPPED_EXTENSIONS = "respite.skippedExtensions";

    private final FilesToOpen files;

    RespiteAdvisor(FilesToOpen files) {
        this.files = files;
    }

    @Override
    public void initialize(IWorkbenchConfigurer configurer) {
        configurer.setSaveAndRestore(true);
        IDE.registerAdapters();
        Registry.tell(RespiteAdvisor::tellOfExtension);
        ImageDescriptor session = ImageDescriptor.createFromFile(getClass(), "/icons/session.svg");
        configurer.declareImage(IDE.SharedImages.IMG_OBJ_PROJECT, session, true);
        configurer.declareImage(IDE.SharedImages.IMG_OBJ_PROJECT_CLOSED, session, true);
    }

    @Override
    public void preStartup() {
        IWorkbenchActivitySupport activities = getWorkbenchConfigurer().getWorkbench().getActivitySupport();
        Set<String> enabled = new HashSet<>(activities.getActivityManager().getEnabledActivityIds());
        enabled.remove(PROGRAMMING);
        activities.setEnabledActivityIds(enabled);
    }

    @Override
    public void postStartup() {
        files.start();
        new Reopener(files).schedule();
        String skipped = System.getProperty(SKIPPED_EXTENSIONS, "");
        if (!skipped.isEmpty()) {
            tellOfExtension(skipped);
        }
    }

    private static void tellOfExtension(String sentences) {
        PlatformUI.getWorkbench().getDisplay().asyncExec(() -> Errors.show("An extension is not working", sentences));
    }

    @Override
    public String getInitialWindowPerspectiveId() {
        return TimetablingPerspective.ID;
    }

    @Override
    public IAdaptable getDefaultPageInput() {
        return ResourcesPlugin.getWorkspace().getRoot();
    }

    @Override
    public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer configurer) {
        return new WindowAdvisor(configurer);
    }

    @Override
    public void postShutdown() {
        files.cancel();
        try {
            ResourcesPlugin.getWorkspace().save(true, null);
        } catch (CoreException e) {
            Errors.log(e);
        }
    }
}
