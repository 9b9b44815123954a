package org.respite.ui.rulebase.internal;

import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.respite.fuzzy.Constant;
import org.respite.fuzzy.FuzzySystem;
import org.respite.fuzzy.Premise;
import org.respite.fuzzy.Rule;
import org.respite.fuzzy.Shape;
import org.respite.model.rulebase.RuleBase;
import org.respite.ui.Toolkit;
import org.respite.ui.editor.ModelEditor;
import org.respite.ui.editor.ModelPage;
import org.respite.ui.plot.Axis;
import org.respite.ui.plot.Handle;
import org.respite.ui.plot.Painter;
import org.respite.ui.plot.Palette;
import org.respite.ui.plot.Plot;
import org.respite.ui.rulebase.internal.design.InputTerms;
import org.respite.ui.rulebase.internal.design.OutputLevels;
import org.respite.ui.rulebase.internal.design.Purpose;
import org.respite.ui.rulebase.internal.design.Sentences;

/** The working behind one output: a row for each rule, with how well each input fits it and how strongly it fires. */
final class InferencePage extends ModelPage<RuleBase> {
    private static final int ROW_HEIGHT = 28;
    private static final double CURVE_HEIGHT = 0.8;

    private final Draft draft;
    private Plot output;

    InferencePage(ModelEditor<RuleBase> editor, Draft draft) {
        super(editor, "inference", "Inference");
        this.draft = draft;
    }

    @Override
    protected void createBody(Composite body, Toolkit toolkit) {
        Purpose purpose = draft.purpose();
        toolkit.note(body, "Each row is a rule. Move the two handles to set the inputs. The " + purpose.noun()
                + " is the mean of what the rules conclude, weighted by how strongly each fires.");
        Composite columns = toolkit.createComposite(body);
        GridLayoutFactory.fillDefaults().numColumns(3).equalWidth(true).spacing(16, 0).applyTo(columns);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(columns);
        List<Label> headings = List.of(heading(columns, toolkit), heading(columns, toolkit), heading(columns, toolkit));
        List<Plot> inputs = List.of(inputColumn(columns, 0), inputColumn(columns, 1));
        output = column(columns, purpose.output() + " of each rule");
        output.addLayer(this::paintOutput);
        output.setReading(() -> purpose.output() + " " + Axis.format(draft.outputAtProbe()));
        draft.onProbe(columns, () -> {
            for (int input = 0; input < inputs.size(); input++) {
                headings.get(input).setText(purpose.reading(input, draft.probe(input)));
                refreshInput(inputs.get(input), input);
            }
            headings.get(inputs.size()).setText(purpose.output() + " " + Axis.format(draft.outputAtProbe()));
            output.setAxes(OutputScale.of(draft.system()).roomy(""), rows());
            output.setGutter(annotations(new OutputLevels().names(draft.system())));
        });
    }

    @Override
    protected void refresh() {
        ((GridData) output.getLayoutData()).heightHint = ROW_HEIGHT * (draft.system().rules().size() + 1);
        getManagedForm().reflow(true);
    }

    private Axis rows() {
        return Axis.bare(0, draft.system().rules().size());
    }

    /** The first rule is at the top. */
    private int baseline(int rule) {
        return draft.system().rules().size() - 1 - rule;
    }

    private Plot inputColumn(Composite parent, int input) {
        Plot plot = column(parent, draft.system().inputs().get(input).name() + " in each rule");
        plot.addLayer(painter -> paintInput(painter, input));
        plot.onClick((x, y) -> draft.moveProbe(input, plot.frame().x().snap(x)));
        return plot;
    }

    private void refreshInput(Plot plot, int input) {
        double before = draft.probe(input);
        Plot.PointListener move = (x, y) -> draft.moveProbe(input, x);
        plot.setAxes(new Axis("", draft.axis(input).min(), draft.axis(input).max()), rows());
        plot.setGutter(draft.system().rules().stream().map(rule -> fits(rule, input))
                .collect(Collectors.joining("\n")));
        plot.setHandles(List.of(new Handle(draft.system().inputs().get(input).name(), before, rows().max(), 0,
                Handle.Drag.of(move, move, () -> draft.moveProbe(input, before)))));
    }

    private void paintInput(Painter painter, int input) {
        FuzzySystem system = draft.system();
        Palette palette = painter.palette();
        double probe = draft.probe(input);
        for (int rule = 0; rule < system.rules().size(); rule++) {
            List<Premise> tests = tests(system.rules().get(rule).premise(), input);
            int base = baseline(rule);
            if (tests.isEmpty()) {
                painter.label("anything", painter.frame().x().valueAt(0.5), base + 0.5, SWT.CENTER, palette.muted());
            }
            for (Premise test : tests) {
                DoubleUnaryOperator curve = curve(test, input);
                double fit = curve.applyAsDouble(probe);
                Color colour = palette.series(termIndex(test, input));
                painter.between(x -> base, x -> base + CURVE_HEIGHT * Math.min(fit, curve.applyAsDouble(x)), colour,
                        110);
                painter.curve(x -> base + CURVE_HEIGHT * curve.applyAsDouble(x), colour, 1);
            }
            annotate(painter, fits(system.rules().get(rule), input),
                    tests.stream().anyMatch(test -> curve(test, input).applyAsDouble(probe) > 0), base);
        }
        painter.segment(probe, 0, probe, rows().max(), palette.text(), 1);
    }

    /** The conditions on one input, each with its "not". */
    private List<Premise> tests(Premise premise, int input) {
        if (premise instanceof Premise.All || premise instanceof Premise.Any) {
            return premise.parts().stream().flatMap(part -> tests(part, input).stream()).distinct().toList();
        }
        return draft.system().inputIndex(premise.conditions().get(0).input()) == input ? List.of(premise) : List.of();
    }

    private int termIndex(Premise test, int input) {
        return draft.system().inputs().get(input).termIndex(test.conditions().get(0).term());
    }

    private DoubleUnaryOperator curve(Premise test, int input) {
        Shape shape = new InputTerms(input).shape(draft.system(), termIndex(test, input));
        return test instanceof Premise.Not ? x -> 1 - shape.membership(x) : shape::membership;
    }

    /** "0.30 not Low". The first column ends in "or" where either column is enough. */
    private String fits(Rule rule, int input) {
        return tests(rule.premise(), input).stream()
                .map(test -> degree(curve(test, input).applyAsDouble(draft.probe(input)),
                        test.spell(Sentences::term, "")))
                .collect(Collectors.joining(", "))
                + (input == 0 && rule.premise().isFlat() && rule.premise().hasOr() ? ", or" : "");
    }

    private void paintOutput(Painter painter) {
        FuzzySystem system = draft.system();
        Palette palette = painter.palette();
        Axis axis = painter.frame().x();
        double[] strengths = draft.strengthsAtProbe();
        for (int rule = 0; rule < strengths.length; rule++) {
            Constant level = OutputLevels.of(system, system.rules().get(rule));
            int base = baseline(rule);
            painter.segment(axis.min(), base, axis.max(), base, palette.grid(), 1);
            double value = draft.levelAtProbe(system.rules().get(rule));
            painter.segment(value, base, value, base + CURVE_HEIGHT, palette.muted(), 1);
            painter.segment(value, base, value, base + CURVE_HEIGHT * strengths[rule], palette.series(0), 7);
            annotate(painter, degree(strengths[rule], level.name()), strengths[rule] > 0, base);
        }
        double result = draft.outputAtProbe();
        if (!Double.isNaN(result)) {
            painter.dashed(result, 0, result, rows().max(), palette.text());
        }
    }

    private static String degree(double degree, String name) {
        return String.format(Locale.UK, "%.2f %s", degree, name);
    }

    private static void annotate(Painter painter, String text, boolean fires, int baseline) {
        Palette palette = painter.palette();
        painter.annotate(text, baseline + CURVE_HEIGHT / 2, fires ? palette.text() : palette.muted());
    }

    /** A line for each name makes a text as wide as the widest. */
    private static String annotations(List<String> names) {
        return names.stream().map(name -> degree(0, name)).collect(Collectors.joining("\n"));
    }

    private static Label heading(Composite parent, Toolkit toolkit) {
        Label label = toolkit.heading(parent, "");
        GridDataFactory.fillDefaults().indent(10, 0).applyTo(label);
        return label;
    }

    private static Plot column(Composite parent, String name) {
        Plot plot = new Plot(parent, name);
        GridDataFactory.fillDefaults().grab(true, true).hint(200, 200).applyTo(plot);
        return plot;
    }
}
