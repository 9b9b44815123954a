package org.respite.ui.run.internal.tabs;

import org.eclipse.debug.ui.AbstractLaunchConfigurationTabGroup;
import org.eclipse.debug.ui.ILaunchConfigurationDialog;

/** The tabs of a run configuration. Only the first has anything that must be filled in. */
public final class TabGroup extends AbstractLaunchConfigurationTabGroup {
    @Override
    public void createTabs(ILaunchConfigurationDialog dialog, String mode) {
        setTabs(new ProblemTab(), new SettingsTab(), new RuleBaseTab(), new SweepTab(), new OutputTab());
    }
}
