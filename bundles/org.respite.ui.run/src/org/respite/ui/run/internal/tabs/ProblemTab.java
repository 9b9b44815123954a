package org.respite.ui.run.internal.tabs;

import java.util.Map;

import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.swt.SWT;
import org.respite.io.Importer;
import org.respite.io.InputException;
import org.respite.launch.Attribute;
import org.respite.launch.RunInputs;
import org.respite.ui.run.internal.RunConfigurations;
import org.respite.ui.run.internal.SessionFiles;

/** What to solve, and what to start from. */
final class ProblemTab extends RunTab {
    ProblemTab() {
        super("Problem");
    }

    @Override
    void createFields() {
        file("&Problem:", Attribute.PROBLEM, SWT.OPEN,
                Importer.all().stream().flatMap(importer -> importer.extensions().stream()).toArray(String[]::new));

        heading("Late changes");
        file("&Start from:", Attribute.START_FROM, SWT.OPEN, "timetable", "csv", "xlsx", "sol");
        choice("&How:", Attribute.START_MODE,
                new Choice("", "Keep its pinned exams and solve the rest afresh"),
                new Choice("minimal-change", "Repair it, moving as few exams as possible"),
                new Choice("improve", "Improve it, making no measure worse"),
                new Choice("continue", "Search on from it, for a better one overall"));
        note("Leave this empty to build a timetable from nothing.");

        heading("For a file that has no calendar");
        text("S&lots:", Attribute.SLOTS, "from the calendar");
        text("Slots a &day:", Attribute.SLOTS_PER_DAY, "3");
    }

    @Override
    void check(RunInputs inputs) throws InputException {
        inputs.problem();
        inputs.importOptions();
        inputs.start();
    }

    /** A new configuration is about whatever the user was looking at. */
    @Override
    public void setDefaults(ILaunchConfigurationWorkingCopy configuration) {
        try {
            Map<Attribute, String> values = RunConfigurations.attributesFor(SessionFiles.inView(),
                    problems -> problems.stream().findFirst());
            values.forEach((attribute, value) -> attribute.set(configuration, value));
            if (!values.isEmpty()) {
                configuration.rename(RunConfigurations.nameFor(values));
            }
        } catch (InputException unreadable) {
            // The fields stay empty, for the user to fill in.
        }
    }
}
