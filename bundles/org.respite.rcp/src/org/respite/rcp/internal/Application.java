package org.respite.rcp.internal;

import java.io.IOException;

import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.osgi.service.datalocation.Location;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;

/** Runs the workbench in the workspace that it was started with. It never asks for one. */
public final class Application implements IApplication {
    private static final Integer CANNOT_START = 2;

    @Override
    public Object start(IApplicationContext context) throws IOException {
        Display display = PlatformUI.createDisplay();
        // macOS sends the file that was double-clicked as soon as there is a display.
        FilesToOpen files = new FilesToOpen(display);
        Location workspace = Platform.getInstanceLocation();
        try {
            // The start scripts have locked it already. Eclipse's launcher, as used in development, has not.
            if (!workspace.lock()) {
                MessageDialog.openInformation(null, "Respite is already open",
                        "Another Respite window is using the sessions in " + workspace.getURL().getPath()
                                + "\n\nSwitch to that window, or start Respite with --workspace and another folder.");
                return CANNOT_START;
            }
            int code = PlatformUI.createAndRunWorkbench(display, new RespiteAdvisor(files));
            return code == PlatformUI.RETURN_RESTART ? EXIT_RESTART : EXIT_OK;
        } finally {
            display.dispose();
            workspace.release();
        }
    }

    @Override
    public void stop() {
        if (PlatformUI.isWorkbenchRunning()) {
            PlatformUI.getWorkbench().getDisplay().syncExec(PlatformUI.getWorkbench()::close);
        }
    }
}
