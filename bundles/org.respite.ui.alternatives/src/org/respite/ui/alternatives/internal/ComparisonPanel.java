package org.respite.ui.alternatives.internal;

import java.util.List;
import java.util.stream.Stream;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.respite.core.Comparison;
import org.respite.core.Session;
import org.respite.solver.criteria.Criterion;
import org.respite.solver.instance.Assignment;
import org.respite.solver.instance.Score;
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

    private static final int MOST_CARDS_IN_A_ROW = 6;

    private final Label summary;
    private final Banner banner;
    private final Toolkit toolkit;
    private final Composite cards;
    private final RowTable<Move> moves;

    ComparisonPanel(Composite parent, Toolkit toolkit) {
        this.toolkit = toolkit;
        banner = new Banner(parent);
        summary = toolkit.heading(parent, "");
        GridDataFactory.fillDefaults().applyTo(summary);
        summary.setToolTipText("Each student is judged first by clashes, and then as the timetable's settings say");
        cards = toolkit.createComposite(parent);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(cards);
        clearCards(1);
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
        clearCards(1);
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
        Score first = comparison.first();
        Score second = comparison.second();
        List<Criterion> criteria = compared.session().criteria();
        boolean wishes = first.wishPoints() > 0 || second.wishPoints() > 0;
        clearCards(criteria.size() + (wishes ? 1 : 0));
        criteria.forEach(each -> addCard(each.name(), first.scores().get(each), second.scores().get(each)));
        if (wishes) {
            addCard("Wishes, in points", first.wishPoints(), second.wishPoints());
        }
        cards.getParent().layout(true, true);
        moves.setRows(Stream.concat(comparison.moved().stream(), comparison.reseated().stream())
                .map(change -> new Move(compared.session(), change)).toList());
    }

    private void clearCards(int roomFor) {
        Stream.of(cards.getChildren()).forEach(Control::dispose);
        GridLayoutFactory.fillDefaults().numColumns(Toolkit.columnsFor(roomFor, MOST_CARDS_IN_A_ROW)).equalWidth(true)
                .applyTo(cards);
    }

    private void addCard(String name, double before, double after) {
        Composite card = toolkit.createComposite(cards);
        card.setBackground(Theme.SURFACE.color());
        GridLayoutFactory.fillDefaults().margins(8, 6).spacing(0, 0).applyTo(card);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(card);
        line(card, Words.literal(name));
        Label change = line(card, before == after ? "No change" : Words.change(after - before));
        change.setFont(Theme.font(1.5, SWT.BOLD));
        change.setForeground((before == after ? Theme.MUTED : after < before ? Theme.GOOD : Theme.BAD).color());
        line(card, "from " + Words.value(before) + " to " + Words.value(after)).setFont(Theme.small());
    }

    private Label line(Composite card, String text) {
        Label label = toolkit.createLabel(card, text);
        label.setBackground(card.getBackground());
        GridDataFactory.fillDefaults().grab(true, false).applyTo(label);
        return label;
    }
}
