package org.respite.ui.run.internal.tabs;

import java.util.List;
import java.util.stream.Collectors;

import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.respite.core.solve.Preset;
import org.respite.io.InputException;
import org.respite.launch.Attribute;
import org.respite.launch.RunInputs;
import org.respite.ui.Words;

/** Several searches in one run, whose results become the alternatives of one timetable. */
final class SweepTab extends RunTab {
    private Text weights;
    private Label summary;

    SweepTab() {
        super("Sweep");
    }

    @Override
    void createFields() {
        note("A sweep solves once for each line of weights and each seed, and keeps the results as alternatives to "
                + "choose among. A line weighs back to back, same day, adjacent days and overnight, each up to 1.");
        weights = lines("&Weights:", Attribute.SWEEP_WEIGHTS, 6);
        button("Use a &Range of Preferences", () -> use(Preset.PLAIN));
        button("Use the &Paper's Five", () -> use(Preset.PAPER));
        text("&Seeds:", Attribute.SWEEP_SEEDS, "for example 1, 2, 3");
        summary = note("");
    }

    @Override
    void check(RunInputs inputs) throws InputException {
        int searches = inputs.sweep().map(RunInputs.Sweep::runs).orElse(0);
        if (summary != null && !summary.isDisposed()) {
            double seconds = searches == 0 ? 0 : searches * inputs.configuration().getSeconds();
            summary.setText(searches == 0 ? "With both left empty, the problem is solved once."
                    : "The problem will be solved " + Words.count(searches, "time")
                            + (seconds > 0 ? ", in about " + Words.count((long) Math.ceil(seconds), "second") : "")
                            + ".");
        }
    }

    private void use(List<Preset> presets) {
        weights.setText(presets.stream().map(preset -> Preset.format(preset.weights()))
                .collect(Collectors.joining(Text.DELIMITER)));
    }
}
