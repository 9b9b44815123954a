package org.respite.ui.settings.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Predicate;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.respite.model.settings.Method;
import org.respite.model.settings.Neighbourhood;
import org.respite.model.settings.Objective;
import org.respite.model.settings.SettingsPackage.Literals;
import org.respite.model.settings.SolverConfiguration;
import org.respite.model.settings.TenureMode;
import org.respite.solver.criteria.Criteria;
import org.respite.solver.criteria.Criterion;
import org.respite.ui.Toolkit;
import org.respite.ui.settings.SettingsDraft;
import org.respite.ui.settings.internal.Fields.Choice;

/** The settings that need some knowledge of the method, in three columns. */
record ExpertSettings(SettingsEditor editor, Fields fields) {
    private static final int MOST_THREADS = 256;

    Composite create(Composite parent) {
        Composite columns = fields.toolkit().createComposite(parent);
        GridLayoutFactory.fillDefaults().numColumns(3).spacing(28, 0).applyTo(columns);
        search(column(columns, "Search"));
        tabu(column(columns, "Tabu search"));
        objective(column(columns, "Objective"));
        return columns;
    }

    private void search(Composite column) {
        SolverConfiguration model = editor.model();
        fields.choice(column, "Method", List.of(new Choice<>(Method.AUTO, "Automatic (best)"),
                new Choice<>(Method.TABU, "Published tabu search")), SolverConfiguration::getMethod,
                SolverConfiguration::setMethod);
        fields.number(column, "Iterations", model, Literals.SOLVER_CONFIGURATION__ITERATIONS,
                Fields.whole(0, Long.MAX_VALUE, "Type a whole number, or leave it empty for no limit."), "no limit");
        fields.number(column, "Seed", model, Literals.SOLVER_CONFIGURATION__SEED,
                Fields.whole(Long.MIN_VALUE, Long.MAX_VALUE, "Type a whole number."), "")
                .setToolTipText("With no time limit, the same seed, iterations and threads give the same timetable");
        fields.number(column, "Threads", model, Literals.SOLVER_CONFIGURATION__THREADS,
                Fields.whole(0, MOST_THREADS, "Type a whole number up to " + MOST_THREADS + ", or leave it empty.")
                        .andThen(Long::intValue), "all cores");
    }

    private void tabu(Composite column) {
        SolverConfiguration model = editor.model();
        fields.choice(column, "Moves", List.of(new Choice<>(Neighbourhood.BOTH, "Both kinds in turn"),
                new Choice<>(Neighbourhood.KEMPE, "Kempe chains"), new Choice<>(Neighbourhood.SINGLE, "Single exams")),
                SolverConfiguration::getNeighbourhood, SolverConfiguration::setNeighbourhood);
        fields.choice(column, "Tenure", List.of(new Choice<>(TenureMode.FUZZY, "From the rule base"),
                new Choice<>(TenureMode.FIXED, "Fixed"), new Choice<>(TenureMode.RANDOM, "Random")),
                SolverConfiguration::getTenure, SolverConfiguration::setTenure);
        enable(fields.number(column, "Fixed or mean", model, Literals.SOLVER_CONFIGURATION__FIXED_TENURE,
                Fields.whole(1, Integer.MAX_VALUE, "Type a whole number of iterations, from 1.")
                        .andThen(Long::intValue), ""), settings -> settings.getTenure() != TenureMode.FUZZY);
        fields.toolkit().createLabel(column, "Rule base");
        Composite row = fields.toolkit().grid(column, 2);
        GridDataFactory.fillDefaults().indent(6, 0).applyTo(row);
        Text path = fields.toolkit().createText(row, "");
        path.setMessage("the default");
        GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).hint(110, SWT.DEFAULT)
                .applyTo(path);
        editor.bindings().text(path, model, Literals.SOLVER_CONFIGURATION__RULE_BASE);
        for (Control control : List.of(path, Toolkit.button(row, "Browse\u2026", null,
                () -> browse("Choose Rule Base", SolverConfiguration::setRuleBase)))) {
            enable(control, settings -> settings.getTenure() == TenureMode.FUZZY);
        }
        Label rarely = fields.toolkit().note(column, "Under the automatic method, tenure rarely matters: it steers "
                + "only a short last stage. It is for the published tabu search.");
        GridDataFactory.fillDefaults().span(2, 1).hint(200, SWT.DEFAULT).applyTo(rarely);
        showWhen(rarely, settings -> settings.getMethod() == Method.AUTO);
    }

    private void objective(Composite column) {
        SolverConfiguration model = editor.model();
        fields.choice(column, "Minimise", List.of(new Choice<>(Objective.DEFAULT, "What suits the problem"),
                new Choice<>(Objective.COMPROMISE, "The balance of the sliders"),
                new Choice<>(Objective.STRAIN, "Strain alone"),
                new Choice<>(Objective.CARTER, "Carter's cost"),
                new Choice<>(Objective.ITC2007, "The ITC 2007 score"),
                new Choice<>(Objective.GOAL, "The worst ratio to a goal")), SolverConfiguration::getObjective,
                SolverConfiguration::setObjective);
        strain(column);
        fields.number(column, "Norm p", model, Literals.SOLVER_CONFIGURATION__P,
                Fields.decimal(p -> p >= 1, "Type a number from 1; 2 is usual.").andThen(this::keepingEveryD), "")
                .setToolTipText("The higher it is, the more the worst measure counts");
        fields.number(column, "Share \u03b8", model, Literals.SOLVER_CONFIGURATION__THETA,
                Fields.decimal(theta -> theta >= 0 && theta <= 1, "Type a number from 0 to 1; 0.5 is usual."), "")
                .setToolTipText("1 counts only nearness to the ideal, and 0 only distance from the worst");
        Composite goals = fields.toolkit().grid(column, 2);
        GridDataFactory.fillDefaults().span(2, 1).applyTo(goals);
        for (Criterion criterion : Criteria.PAPER) {
            fields.number(goals, criterion.name() + " goal", criterion, Literals.MEASURE_PREFERENCE__GOAL,
                    Fields.decimal(goal -> goal >= 0, "Type the count to aim for."), "not set");
        }
        showWhen(goals, settings -> settings.getObjective() == Objective.GOAL);
    }

    private void strain(Composite column) {
        fields.choice(column, "Strain rules", List.of(new Choice<>(StrainRules.NONE, "None"),
                new Choice<>(StrainRules.DEFAULT, "The default"), new Choice<>(StrainRules.FILE, "From a file")),
                StrainRules::of, (settings, rules) -> rules.applyTo(settings))
                .setToolTipText("Rules that say how hard two exams are for a student. They need a calendar");
        Composite row = fields.toolkit().grid(column, 3);
        GridDataFactory.fillDefaults().span(2, 1).applyTo(row);
        fields.toolkit().createLabel(row, "Strain file");
        Text path = fields.toolkit().createText(row, "", SWT.READ_ONLY);
        GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).hint(90, SWT.DEFAULT)
                .applyTo(path);
        fields.draft().onChange(path, () -> path.setText(fields.draft().shown().getStrain()));
        Toolkit.button(row, "Choose\u2026", null, () -> browse("Choose Strain Rules", SolverConfiguration::setStrain));
        showWhen(row, settings -> StrainRules.of(settings) == StrainRules.FILE);
    }

    private void showWhen(Control control, Predicate<SolverConfiguration> when) {
        fields.draft().onChange(control, () -> {
            boolean wanted = when.test(fields.draft().shown());
            if (control.getVisible() != wanted) {
                Toolkit.show(control, wanted);
                editor.findPage("settings").getManagedForm().reflow(true);
            }
        });
    }

    private double keepingEveryD(double p) {
        for (Criterion criterion : editor.yardstick().applicable()) {
            var preference = fields.draft().shown(criterion);
            if (preference.getD() > 0 && preference.getD() < SettingsDraft.smallestD(preference, p)) {
                throw new IllegalArgumentException("With this p, the d of " + criterion.name()
                        + " would be too low. Raise or clear it on the Preference curves page first.");
            }
        }
        return p;
    }

    private void browse(String label, BiConsumer<SolverConfiguration, String> setter) {
        Path folder = editor.path().getParent();
        FileDialog dialog = new FileDialog(editor.getSite().getShell(), SWT.OPEN);
        dialog.setFilterPath(folder.toString());
        dialog.setFilterNames(new String[] {"Rule bases"});
        dialog.setFilterExtensions(new String[] {"*.rulebase;*.fll;*.fis"});
        String chosen = dialog.open();
        if (chosen != null) {
            Path file = Path.of(chosen);
            Path stored = file.getRoot().equals(folder.getRoot()) ? folder.relativize(file) : file;
            fields.draft().edit(label, settings -> setter.accept(settings,
                    stored.toString().replace(file.getFileSystem().getSeparator(), "/")));
        }
    }

    private void enable(Control control, Predicate<SolverConfiguration> when) {
        fields.draft().onChange(control, () -> Fields.enable(control, when.test(fields.draft().shown())));
    }

    private Composite column(Composite parent, String title) {
        Composite column = fields.toolkit().grid(parent, 2);
        GridDataFactory.fillDefaults().applyTo(column);
        GridDataFactory.fillDefaults().span(2, 1).applyTo(fields.toolkit().heading(column, title));
        return column;
    }
}
