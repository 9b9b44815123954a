package org.respite.ui;

import org.eclipse.core.commands.common.CommandException;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.services.IServiceLocator;

/** The commands through which one part of the workbench asks another for the next step. */
public final class Commands {

    public static final String SOLVE = "org.respite.ui.run.solve";
    public static final String REFRESH_ENROLMENTS = "org.respite.ui.importing.refresh";
    public static final String IMPORT_TABLES = "org.respite.ui.importing.tables";
    public static final String EXPORT = "org.respite.ui.exporting.export";
    public static final String PUBLISH = "org.respite.ui.exporting.publish";
    public static final String SHOW_ALTERNATIVES = "org.respite.ui.alternatives.show";

    private Commands() {
    }

    public static void run(IServiceLocator site, String id) {
        try {
            site.getService(IHandlerService.class).executeCommand(id, null);
        } catch (CommandException e) {
            Errors.show("That could not be started", e);
        }
    }
}
