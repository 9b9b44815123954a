package org.respite.ui.timetable.internal;

import static org.respite.ui.Words.signed;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.respite.core.Words;
import org.respite.model.settings.Measure;
import org.respite.model.timetable.Placement;
import org.respite.model.timetable.Timetable;
import org.respite.solver.instance.Measures;
import org.respite.ui.Card;
import org.respite.ui.Theme;
import org.respite.ui.Toolkit;
import org.respite.ui.editor.ModelPage;
import org.respite.ui.timetable.internal.grid.TimetableGrid;

/** The scores, the grid, and beside it either the exam in hand or what lies behind a score. */
public final class GridPage extends ModelPage<Timetable> {

    private static final int SIDE_WIDTH = 240;

    private final TimetableEditor editor;
    private final Map<Measure, Card> measureCards = new EnumMap<>(Measure.class);
    private final StackLayout sideLayout = new StackLayout();
    private Focus focus;
    private TimetableGrid grid;
    private Card rulesCard;
    private Card openCard;
    private Composite side;
    private ExamPanel examPanel;
    private PairsPanel pairsPanel;
    private BrokenRulesPanel rulesPanel;

    GridPage(TimetableEditor editor) {
        super(editor, "grid", "Timetable");
        this.editor = editor;
    }

    @Override
    protected void createBody(Composite body, Toolkit toolkit) {
        focus = new Focus(body);
        ((GridLayout) body.getLayout()).numColumns = 2;
        Composite cards = toolkit.createComposite(body);
        GridLayoutFactory.fillDefaults().numColumns(5).equalWidth(true).spacing(6, 0).applyTo(cards);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(cards);
        rulesCard = new Card(cards, "Broken rules", () -> toggle(rulesCard));
        rulesCard.setToolTipText(
                "Clashes, exams without a slot or a seat, and other broken rules. Click to list them.");
        for (Measure measure : Measure.VALUES) {
            Card card = new Card(cards, Words.name(measure), () -> toggle(measureCards.get(measure)));
            card.setToolTipText(Words.meaning(measure) + ". Click to see which exams.");
            measureCards.put(measure, card);
        }
        side = toolkit.createComposite(body);
        side.setLayout(sideLayout);
        GridDataFactory.fillDefaults().span(1, 2).hint(SIDE_WIDTH, 200).applyTo(side);
        ScrolledComposite scroller = new ScrolledComposite(body, SWT.H_SCROLL | SWT.V_SCROLL);
        toolkit.adapt(scroller);
        GridDataFactory.fillDefaults().grab(true, true).hint(300, 120).applyTo(scroller);
        grid = new TimetableGrid(scroller, editor, focus);
        examPanel = new ExamPanel(side, toolkit, editor, focus, grid::setFocus);
        pairsPanel = new PairsPanel(side, toolkit, focus);
        rulesPanel = new BrokenRulesPanel(side, toolkit, focus);
        focus.onChange(() -> {
            if (focus.exam() != Focus.NONE && openCard != null) {
                open(null);
            }
        });
        open(null);
    }

    @Override
    protected void refresh() {
        Plan plan = editor.plan();
        grid.setMessage(editor.whyNoPlan());
        focus.setPlan(plan);
        if (plan == null) {
            rulesCard.show("\u2013", "", Theme.MUTED);
            measureCards.values().forEach(card -> card.show("\u2013", "", Theme.MUTED));
            open(null);
            return;
        }
        int broken = plan.assessment().violations().size();
        int remarks = plan.assessment().remarks().size();
        rulesCard.show(broken == 0 ? "None" : Words.number(broken), remarks == 0 ? "" : Words.count(remarks, "note"),
                Theme.WARNING);
        rulesCard.setValueColour(broken == 0 ? Theme.GOOD : Theme.BAD);
        Measures now = plan.assessment().measures();
        Measures change = now.minus(editor.savedMeasures() == null ? now : editor.savedMeasures());
        measureCards.forEach((measure, card) -> {
            long difference = change.get(measure.getValue());
            card.show(Words.number(now.get(measure.getValue())), difference == 0 ? "" : signed(difference),
                    difference < 0 ? Theme.GOOD : Theme.WARNING);
        });
        open(openCard);
    }

    /** Takes an exam in hand. */
    void select(int exam) {
        focus.select(exam);
        grid.setFocus();
    }

    void mark(List<Integer> exams) {
        focus.mark(exams);
    }

    @Override
    protected boolean shows(EObject subject) {
        return true;
    }

    @Override
    protected void reveal(EObject subject) {
        if (subject instanceof Placement placement && editor.plan() != null) {
            editor.plan().session().findExam(placement.getExam()).ifPresent(this::select);
        }
    }

    @Override
    public void setFocus() {
        if (grid != null) {
            grid.setFocus();
        }
    }

    private void toggle(Card card) {
        if (focus.plan() != null) {
            focus.mark(List.of());
            open(card == openCard ? null : card);
        }
    }

    private void open(Card card) {
        openCard = card;
        sideLayout.topControl = examPanel;
        rulesCard.setSelected(card == rulesCard);
        if (card == rulesCard) {
            rulesPanel.show(focus.plan());
            sideLayout.topControl = rulesPanel;
        }
        measureCards.forEach((measure, each) -> {
            each.setSelected(each == card);
            if (each == card) {
                pairsPanel.show(focus.plan(), measure);
                sideLayout.topControl = pairsPanel;
            }
        });
        side.layout();
    }
}
