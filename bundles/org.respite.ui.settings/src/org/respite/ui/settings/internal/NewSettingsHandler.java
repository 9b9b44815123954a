package org.respite.ui.settings.internal;

import org.eclipse.emf.ecore.EObject;
import org.respite.model.Configurations;
import org.respite.ui.NewFileHandler;

/** File, New Solver Settings. */
public final class NewSettingsHandler extends NewFileHandler {
    public NewSettingsHandler() {
        super("Settings", "solver");
    }

    @Override
    protected EObject createModel() {
        return Configurations.createDefault();
    }
}
