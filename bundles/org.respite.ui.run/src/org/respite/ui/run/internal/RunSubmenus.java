package org.respite.ui.run.internal;

import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.debug.ui.actions.AbstractLaunchHistoryAction;
import org.eclipse.debug.ui.actions.LaunchShortcutsAction;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.IMenuCreator;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.ui.actions.CompoundContributionItem;

/** The platform's Run History and Run As, without the debugging items that its own Run menu would bring. */
public final class RunSubmenus extends CompoundContributionItem {
    private final HistoryMenu historyMenu = new HistoryMenu();
    private final IAction history = new Action("Run &History", IAction.AS_DROP_DOWN_MENU) { };
    private final IAction runAs = new LaunchShortcutsAction(IDebugUIConstants.ID_RUN_LAUNCH_GROUP);

    public RunSubmenus() {
        history.setMenuCreator(historyMenu);
        historyMenu.selectionChanged(history, StructuredSelection.EMPTY);
        history.setToolTipText(null);
    }

    @Override
    protected IContributionItem[] getContributionItems() {
        return new IContributionItem[] {new ActionContributionItem(history), new ActionContributionItem(runAs)};
    }

    @Override
    public void dispose() {
        historyMenu.dispose();
        super.dispose();
    }

    private static final class HistoryMenu extends AbstractLaunchHistoryAction implements IMenuCreator {
        HistoryMenu() {
            super(IDebugUIConstants.ID_RUN_LAUNCH_GROUP);
        }
    }
}
