package org.respite.ui.run.internal.tabs;

import org.eclipse.swt.SWT;
import org.respite.io.InputException;
import org.respite.launch.Attribute;
import org.respite.launch.RunInputs;

/** The settings file, and the few settings that often differ from run to run. */
final class SettingsTab extends RunTab {
    SettingsTab() {
        super("Settings");
    }

    @Override
    void createFields() {
        file("&Settings:", Attribute.SETTINGS, SWT.OPEN, "solver");
        note("A settings file says which kinds of rest matter most. Leave this empty for a balance of them all.");

        heading("For this run only");
        text("&Time limit, in seconds:", Attribute.SECONDS, "as in the settings");
        choice("&Method:", Attribute.METHOD,
                new Choice("", "As in the settings"),
                new Choice("auto", "Automatic, which gives the best timetables"),
                new Choice("tabu", "The published tabu search alone"));
        text("S&eed:", Attribute.SEED, "as in the settings");
        note("Another seed gives another timetable of about the same quality.");
    }

    @Override
    void check(RunInputs inputs) throws InputException {
        inputs.configuration();
    }
}
