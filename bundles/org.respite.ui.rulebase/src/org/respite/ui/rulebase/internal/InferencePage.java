package org.respite.ui.rulebase.internal;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.respite.fuzzy.Constant;
import org.respite.fuzzy.FuzzySystem;
import org.respite.fuzzy.Term;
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
import org.respite.ui.rulebase.internal.design.TenureRules;

/** The working behind one tenure: a row for each rule, with how well each input fits it and how strongly it fires. */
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
        toolkit.note(body, "Each row is a rule. Drag the two handles to set the inputs. The tenure is the mean of the "
                + "rules' tenures, weighted by how strongly each fires.");
        Composite columns = toolkit.createComposite(body);
        GridLayoutFactory.fillDefaults().numColumns(3).equalWidth(true).spacing(16, 0).applyTo(columns);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(columns);
        List<Label> headings = List.of(heading(columns, toolkit), heading(columns, toolkit), heading(columns, toolkit));
        List<Plot> inputs = List.of(inputColumn(columns, TenureRules.FREQUENCY),
                inputColumn(columns, TenureRules.INACTIVITY));
        output = column(columns, "Tenure of each rule");
        output.addLayer(this::paintOutput);
        draft.onProbe(columns, () -> {
            for (int input = 0; input < inputs.size(); input++) {
                headings.get(input).setText(draft.system().inputs().get(input).name() + " "
                        + String.format(Locale.UK, "%.2f", draft.probe(input)));
                refreshInput(inputs.get(input), input);
            }
            headings.get(inputs.size()).setText("Tenure " + Axis.format(draft.tenureAtProbe()));
            output.setAxes(TenureScale.of(draft.system()).roomy(""), rows());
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
        plot.setAxes(new Axis("", 0, 1), rows());
        plot.setGutter(annotations(new InputTerms(input).names(draft.system())));
        plot.setHandles(List.of(new Handle(draft.system().inputs().get(input).name(), before, rows().max(), 0,
                Handle.Drag.of(move, move, () -> draft.moveProbe(input, before)))));
    }

    private void paintInput(Painter painter, int input) {
        FuzzySystem system = draft.system();
        Palette palette = painter.palette();
        double probe = draft.probe(input);
        for (int rule = 0; rule < system.rules().size(); rule++) {
            int index = system.termIndices(system.rules().get(rule))[input];
            int base = baseline(rule);
            if (index < 0) {
                painter.label("anything", 0.5, base + 0.5, SWT.CENTER, palette.muted());
                continue;
            }
            Term term = system.inputs().get(input).terms().get(index);
            double fit = term.shape().membership(probe);
            painter.between(x -> base, x -> base + CURVE_HEIGHT * Math.min(fit, term.shape().membership(x)),
                    palette.series(index), 110);
            painter.curve(x -> base + CURVE_HEIGHT * term.shape().membership(x), palette.series(index), 1);
            annotate(painter, term.name(), fit, base);
        }
        painter.segment(probe, 0, probe, rows().max(), palette.text(), 1);
    }

    private void paintOutput(Painter painter) {
        FuzzySystem system = draft.system();
        Palette palette = painter.palette();
        Axis axis = painter.frame().x();
        double[] strengths = draft.strengthsAtProbe();
        for (int rule = 0; rule < strengths.length; rule++) {
            Constant level = TenureRules.level(system, system.rules().get(rule));
            int base = baseline(rule);
            painter.segment(axis.min(), base, axis.max(), base, palette.grid(), 1);
            painter.segment(level.value(), base, level.value(), base + CURVE_HEIGHT, palette.muted(), 1);
            painter.segment(level.value(), base, level.value(), base + CURVE_HEIGHT * strengths[rule],
                    palette.series(0), 7);
            annotate(painter, level.name(), strengths[rule], base);
        }
        double tenure = draft.tenureAtProbe();
        if (!Double.isNaN(tenure)) {
            painter.dashed(tenure, 0, tenure, rows().max(), palette.text());
        }
    }

    private static void annotate(Painter painter, String name, double degree, int baseline) {
        Palette palette = painter.palette();
        painter.annotate(String.format(Locale.UK, "%.2f %s", degree, name), baseline + CURVE_HEIGHT / 2,
                degree > 0 ? palette.text() : palette.muted());
    }

    /** A line for each name makes a text as wide as the widest. */
    private static String annotations(List<String> names) {
        return names.stream().map(name -> "0.00 " + name).collect(Collectors.joining("\n"));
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
