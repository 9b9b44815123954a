package org.respite.ui.settings;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.respite.core.solve.Preset;
import org.respite.solver.criteria.Criteria;

/** The list of presets. It names the one that the sliders stand at, if there is one. */
public final class PresetChooser {
    private static final String OWN = "Your own balance";

    private PresetChooser() {
    }

    public static Combo create(Composite parent, SettingsDraft draft) {
        List<Preset> presets = Stream.concat(Preset.PLAIN.stream(), Preset.PAPER.stream()).toList();
        Combo combo = new Combo(parent, SWT.READ_ONLY);
        combo.setToolTipText("Presets for the first four sliders");
        combo.setItems(Stream.concat(presets.stream().map(Preset::name), Stream.of(OWN)).toArray(String[]::new));
        combo.setVisibleItemCount(combo.getItemCount());
        combo.addListener(SWT.Selection, event -> {
            int chosen = combo.getSelectionIndex();
            if (chosen < presets.size()) {
                draft.edit("Choose Preset", settings -> Preset.setWeights(settings, presets.get(chosen).weights()));
            }
        });
        draft.onChange(combo, () -> {
            List<Double> weights = Criteria.PAPER.stream().map(each -> draft.shown(each).getImportance()).toList();
            // Two presets may have the same weights, so the one that was chosen comes first.
            combo.select(IntStream.concat(IntStream.of(combo.getSelectionIndex()), IntStream.range(0, presets.size()))
                    .filter(index -> index >= 0 && index < presets.size())
                    .filter(index -> presets.get(index).weights().equals(weights)).findFirst().orElse(presets.size()));
        });
        return combo;
    }
}
