package org.respite.rcp.internal;

import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.console.IConsoleConstants;
import org.respite.rcp.internal.help.HelpCommands;

/** Sessions on the left, and across the bottom the problems found and each run's console. */
public final class TimetablingPerspective implements IPerspectiveFactory {
    static final String ID = "org.respite.rcp.timetabling";

    @Override
    public void createInitialLayout(IPageLayout layout) {
        IFolderLayout bottom = layout.createFolder("bottom", IPageLayout.BOTTOM, 0.73f, layout.getEditorArea());
        bottom.addView(IPageLayout.ID_PROBLEM_VIEW);
        bottom.addView(IConsoleConstants.ID_CONSOLE_VIEW);
        bottom.addPlaceholder(IPageLayout.ID_PROGRESS_VIEW);
        bottom.addPlaceholder("org.respite.ui.*");

        layout.createFolder("left", IPageLayout.LEFT, 0.17f, layout.getEditorArea()).addView(SessionsView.ID);

        layout.setEditorOnboardingText("Sessions and timetables open here. To begin, choose View > Start Page.");
        layout.addEditorOnboardingCommandId(OpenFileHandler.COMMAND);
        layout.addEditorOnboardingCommandId(HelpCommands.HERE);

        layout.addShowViewShortcut(SessionsView.ID);
        layout.addNewWizardShortcut(StartPage.NEW_SESSION_WIZARD);
    }
}
