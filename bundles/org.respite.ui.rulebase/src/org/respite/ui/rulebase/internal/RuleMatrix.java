package org.respite.ui.rulebase.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.respite.fuzzy.Constant;
import org.respite.fuzzy.FuzzySystem;
import org.respite.fuzzy.Premise;
import org.respite.ui.Theme;
import org.respite.ui.Words;
import org.respite.ui.plot.Axis;
import org.respite.ui.plot.Painter;
import org.respite.ui.plot.Palette;
import org.respite.ui.plot.Plot;
import org.respite.ui.rulebase.internal.design.Cell;
import org.respite.ui.rulebase.internal.design.InputTerms;
import org.respite.ui.rulebase.internal.design.OutputLevels;
import org.respite.ui.rulebase.internal.design.Sentences;
import org.respite.ui.rulebase.internal.design.ShapeKind;

/**
 * The rules as a grid that lies the same way as the heat map. In its coordinates each cell is a unit square, and the
 * headings lie below zero.
 */
final class RuleMatrix {
    /** The room for the rows' headings and for each of their letters, as shares of the cells' width. */
    private static final double WIDEST_HEADINGS = 0.28;
    private static final double LETTER = 0.035;
    private static final int ROOMY_COLUMNS = 3;
    private static final double GAP = 0.02;
    private static final double STRENGTH_BAR = 0.1;

    private final Draft draft;
    private final InputTerms rowTerms;
    private final InputTerms columnTerms;
    private final Plot plot;
    private final Menu menu;
    private int row;
    private int column;

    RuleMatrix(Composite panel, Draft draft) {
        this.draft = draft;
        rowTerms = new InputTerms(draft.purpose().up());
        columnTerms = new InputTerms(draft.purpose().across());
        plot = new Plot(panel, "Rule matrix");
        GridDataFactory.fillDefaults().grab(true, true).hint(200, 140).applyTo(plot);
        menu = new Menu(plot);
        menu.addListener(SWT.Show, event -> fillMenu());
        plot.setMenu(menu);
        plot.addListener(SWT.MouseDown, this::moveToPointer);
        plot.addLayer(this::paint);
        plot.addListener(SWT.MouseUp, event -> {
            if (event.button == 1 && moveToPointer(event)) {
                offerLevels();
            }
        });
        plot.addListener(SWT.KeyDown, this::key);
        plot.setReading(this::reading);
        draft.onSystem(plot, this::refresh);
        draft.onProbe(plot, plot::redraw);
    }

    private int rows() {
        return rowTerms.names(draft.system()).size();
    }

    private int columns() {
        return columnTerms.names(draft.system()).size();
    }

    private Cell cell(int atRow, int atColumn) {
        int up = rowTerms.order(draft.system()).get(atRow);
        int across = columnTerms.order(draft.system()).get(atColumn);
        return rowTerms.index() == 0 ? new Cell(up, across) : new Cell(across, up);
    }

    private String reading() {
        Cell cell = cell(row, column);
        return Sentences.premise(Premise.all(cell.conditions(draft.system()))) + ": " + text(conclusions(cell));
    }

    private static String text(List<Constant> levels) {
        return levels.isEmpty() ? "No rule" : levels.stream().map(Constant::name).collect(Collectors.joining(" + "));
    }

    private void refresh() {
        moveTo(row, column);
        int letters = rowTerms.names(draft.system()).stream().mapToInt(String::length).max().orElse(0);
        double headings = Math.min(WIDEST_HEADINGS, (letters + 1) * LETTER);
        plot.setFont(columns() > ROOMY_COLUMNS ? Theme.small() : null);
        plot.setAxes(new Axis(columnTerms.name(draft.system()), -columns() * headings, columns(), false),
                new Axis(rowTerms.name(draft.system()), -rows() * 0.1, rows(), false));
    }

    private void moveTo(int toRow, int toColumn) {
        row = Math.max(0, Math.min(rows() - 1, toRow));
        column = Math.max(0, Math.min(columns() - 1, toColumn));
        plot.redraw();
    }

    /** @return whether the pointer is on a cell */
    private boolean moveToPointer(Event event) {
        double x = plot.frame().dataX(event.x);
        double y = plot.frame().dataY(event.y);
        boolean onCell = x >= 0 && y >= 0 && x < columns() && y < rows();
        if (onCell) {
            moveTo((int) y, (int) x);
        }
        return onCell;
    }

    private void key(Event event) {
        switch (event.keyCode) {
            case SWT.ARROW_UP -> moveTo(row + 1, column);
            case SWT.ARROW_DOWN -> moveTo(row - 1, column);
            case SWT.ARROW_LEFT -> moveTo(row, column - 1);
            case SWT.ARROW_RIGHT -> moveTo(row, column + 1);
            case SWT.CR, SWT.KEYPAD_CR, SWT.SPACE, SWT.F2 -> offerLevels();
            case SWT.DEL -> conclude(Optional.empty());
            default -> {
                List<Integer> order = new OutputLevels().order(draft.system());
                int digit = event.character - '1';
                if (digit >= 0 && digit < Math.min(order.size(), '9' - '0')) {
                    conclude(Optional.of(draft.system().output().terms().get(order.get(digit)).name()));
                }
            }
        }
    }

    private void offerLevels() {
        menu.setLocation(plot.toDisplay(plot.frame().toPixel(column, row)));
        menu.setVisible(true);
    }

    private void fillMenu() {
        Stream.of(menu.getItems()).forEach(MenuItem::dispose);
        Optional<Integer> indivisible = cell(row, column).indivisibleRule(draft.system());
        if (indivisible.isPresent()) {
            MenuItem reason = new MenuItem(menu, SWT.PUSH);
            reason.setText("Rule " + (indivisible.get() + 1) + " covers this cell. Change it on the Rules page");
            reason.setEnabled(false);
            return;
        }
        List<Constant> current = conclusions(cell(row, column));
        for (int index : new OutputLevels().order(draft.system())) {
            Constant level = draft.system().output().terms().get(index);
            offer(level.name() + " (" + Sentences.formula(level) + ")", current.contains(level),
                    Optional.of(level.name()));
        }
        new MenuItem(menu, SWT.SEPARATOR);
        offer("No rule", current.isEmpty(), Optional.empty());
    }

    private void offer(String text, boolean current, Optional<String> level) {
        MenuItem item = new MenuItem(menu, SWT.CHECK);
        item.setText(Words.literal(text));
        item.setSelection(current);
        item.addListener(SWT.Selection, event -> conclude(level));
    }

    private void conclude(Optional<String> level) {
        Cell cell = cell(row, column);
        if (cell.indivisibleRule(draft.system()).isPresent()) {
            offerLevels();
        } else {
            draft.edit("Change Rule", system -> cell.conclude(system, level));
        }
    }

    private List<Constant> conclusions(Cell cell) {
        FuzzySystem system = draft.system();
        return cell.rules(system).stream().map(rule -> OutputLevels.of(system, system.rules().get(rule))).distinct()
                .toList();
    }

    /** A first-order level is taken at the centres of the cell's terms. */
    private double valueIn(Cell cell, Constant level) {
        return OutputLevels.at(draft.system(), level, IntStream.range(0, 2).mapToDouble(input -> draft.axis(input)
                .clamp(ShapeKind.centre(new InputTerms(input).shape(draft.system(), cell.term(input))))).toArray());
    }

    private void paint(Painter painter) {
        FuzzySystem system = draft.system();
        Palette palette = painter.palette();
        double[] strengths = draft.strengthsAtProbe();
        for (int r = 0; r < rows(); r++) {
            String name = rowTerms.names(system).get(cell(r, 0).term(rowTerms.index()));
            painter.label(painter.fit(name, -painter.frame().x().min()), 0, r + 0.5, SWT.LEFT, palette.muted());
            for (int c = 0; c < columns(); c++) {
                paintCell(painter, r, c, cell(r, c).rules(system).stream().mapToDouble(rule -> strengths[rule]).sum());
            }
        }
        for (int c = 0; c < columns(); c++) {
            String name = columnTerms.names(system).get(cell(0, c).term(columnTerms.index()));
            painter.label(painter.fit(name, 1), c + 0.5, 0, SWT.BOTTOM, palette.muted());
        }
        if (plot.isFocusControl()) {
            painter.line(new double[] {column, column + 1, column + 1, column, column},
                    new double[] {row, row, row + 1, row + 1, row}, palette.text(), 2);
        }
    }

    /** The bar along the foot of a cell shows how strongly it fires at the probe. */
    private void paintCell(Painter painter, int r, int c, double strength) {
        Palette palette = painter.palette();
        List<Constant> levels = conclusions(cell(r, c));
        Color fill = levels.isEmpty() ? Palette.mix(palette.background(), palette.bad(), 0.2)
                : OutputScale.of(draft.system()).colour(
                        levels.stream().mapToDouble(level -> valueIn(cell(r, c), level)).average().orElseThrow());
        painter.box(c + GAP / 2, r + GAP, c + 1 - GAP / 2, r + 1 - GAP, fill, Painter.OPAQUE);
        String mark = cell(r, c).indivisibleRule(draft.system()).isPresent() ? "* " : "";
        painter.label(painter.fit(mark + text(levels), 1), c + 0.5, r + 0.5, SWT.CENTER, Palette.textOn(fill));
        if (strength > 0) {
            double start = c + STRENGTH_BAR / 2;
            painter.box(start, r + STRENGTH_BAR, start + Math.min(1, strength) * (1 - STRENGTH_BAR),
                    r + 2 * STRENGTH_BAR, Palette.textOn(fill), Painter.OPAQUE);
        }
    }
}
