package org.respite.ui.alternatives.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.respite.core.Comparison;
import org.respite.core.Session;
import org.respite.model.settings.Measure;
import org.respite.solver.instance.Assignment;
import org.respite.ui.Banner;
import org.respite.ui.Theme;
import org.respite.ui.Toolkit;
import org.respite.ui.Words;
import org.respite.ui.table.Column;
import org.respite.ui.table.RowTable;

/** A comparison: its summary, the change in each measure, and the exams that move. */
final class ComparisonPanel {
    private record Move(Session session, Comparison.Change change) {
        Session.ExamInfo exam() {
            return session.exams().get(change.exam());
        }

        String when(int slot) {
            return slot == Assignment.UNPLACED ? "No slot"
                    : session.slots().get(slot).day() + " " + session.slots().get(slot).time();
        }

        String destination() {
            return change.from() == change.to() ? "Same slot, other rooms" : when(change.to());
        }
    }

    private final Label summary;
    private final Banner banner;
    private final List<Label> changes = new ArrayList<>();
    private final List<Label> counts = new ArrayList<>();
    private final RowTable<Move> moves;

    ComparisonPanel(Composite parent, Toolkit toolkit) {
        banner = new Banner(parent);
        summary = toolkit.heading(parent, "");
        GridDataFactory.fillDefaults().applyTo(summary);
        summary.setToolTipText("Each student is judged first by clashes, then by exams back to back, on the same day, "
                + "overnight and on adjacent days");
        Composite cards = toolkit.createComposite(parent);
        GridLayoutFactory.fillDefaults().numColumns(Measure.values().length).equalWidth(true).applyTo(cards);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(cards);
        for (Measure measure : Measure.values()) {
            Composite card = toolkit.createComposite(cards);
            card.setBackground(Theme.SURFACE.color());
            GridLayoutFactory.fillDefaults().margins(10, 6).spacing(0, 0).applyTo(card);
            GridDataFactory.fillDefaults().grab(true, false).applyTo(card);
            line(card, toolkit).setText(org.respite.core.Words.name(measure));
            changes.add(line(card, toolkit));
            changes.get(measure.ordinal()).setFont(Theme.font(1.5, SWT.BOLD));
            counts.add(line(card, toolkit));
        }
        moves = new RowTable<>(parent, toolkit, "exam", List.of(
                Column.<Move>text("Exam", 90, move -> move.exam().allCodes()),
                Column.<Move>text("Title", 260, move -> move.exam().title()),
                Column.<Move>number("Students", 70, move -> move.exam().students()),
                Column.<Move>text("From", 160, move -> move.when(move.change().from()))
                        .sortedBy(move -> move.change().from()),
                Column.<Move>text("To", 170, Move::destination).sortedBy(move -> move.change().to())))
                .searchable("Find an exam");
    }

    void showMessage(String message) {
        banner.hide();
        summary.setText(message);
        changes.forEach(label -> label.setText(""));
        counts.forEach(label -> label.setText(""));
        moves.setRows(List.of());
    }

    void showFault(String fault) {
        showMessage("");
        banner.show(Banner.Tone.ERROR, fault);
    }

    void show(Compared compared) {
        Comparison comparison = compared.comparison();
        summary.setText(compared.summary());
        if (!compared.cautions().isEmpty()) {
            banner.show(Banner.Tone.WARNING, String.join(" ", compared.cautions()));
        }
        for (int measure = 0; measure < changes.size(); measure++) {
            long before = comparison.before().get(measure);
            long after = comparison.after().get(measure);
            changes.get(measure).setText(before == after ? "No change" : Words.signed(after - before));
            changes.get(measure)
                    .setForeground((before == after ? Theme.MUTED : after < before ? Theme.GOOD : Theme.BAD).color());
            counts.get(measure).setText("from " + Words.number(before) + " to " + Words.number(after));
        }
        moves.setRows(Stream.concat(comparison.moved().stream(), comparison.reseated().stream())
                .map(change -> new Move(compared.session(), change)).toList());
    }

    private static Label line(Composite card, Toolkit toolkit) {
        Label label = toolkit.createLabel(card, "");
        label.setBackground(card.getBackground());
        GridDataFactory.fillDefaults().grab(true, false).applyTo(label);
        return label;
    }
}
