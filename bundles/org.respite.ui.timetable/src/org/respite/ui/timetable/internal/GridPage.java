package org.respite.ui.timetable.internal;

import java.util.EnumMap;
import java.util.LinkedHashMap;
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
import org.eclipse.swt.widgets.Control;
import org.respite.core.StudentLoad;
import org.respite.core.suggest.Question;
import org.respite.model.timetable.Placement;
import org.respite.model.timetable.Timetable;
import org.respite.solver.criteria.Criteria;
import org.respite.solver.criteria.Criterion;
import org.respite.solver.instance.Score;
import org.respite.ui.Card;
import org.respite.ui.Theme;
import org.respite.ui.Toolkit;
import org.respite.ui.Words;
import org.respite.ui.editor.ModelPage;
import org.respite.ui.timetable.internal.grid.GridBar;
import org.respite.ui.timetable.internal.grid.TimetableGrid;
import org.respite.ui.timetable.internal.suggest.Asking;
import org.respite.ui.timetable.internal.suggest.SuggestionsPanel;

/** The scores, the grid, and beside it either the exam in hand or what lies behind a score. */
public final class GridPage extends ModelPage<Timetable> {

    private static final int SIDE_WIDTH = 240;
    private static final int MOST_CARDS_IN_A_ROW = 6;
    private static final String WISHES = "Wishes";
    private static final String WISHES_MEANING = "What missed wishes cost. A point is about one student with exams "
            + "on adjacent days";

    private final TimetableEditor editor;
    private final Map<Criterion, Card> criterionCards = new LinkedHashMap<>();
    private final Map<Cases, CasesPanel> casesPanels = new EnumMap<>(Cases.class);
    private final StackLayout sideLayout = new StackLayout();
    private Focus focus;
    private TimetableGrid grid;
    private Composite cards;
    private Card rulesCard;
    private Card wishesCard;
    private Card openCard;
    private Composite side;
    private ExamPanel examPanel;
    private BrokenRulesPanel rulesPanel;
    private SuggestionsPanel suggestions;

    GridPage(TimetableEditor editor) {
        super(editor, "grid", "Timetable");
        this.editor = editor;
    }

    @Override
    protected void createBody(Composite body, Toolkit toolkit) {
        focus = new Focus(body);
        ((GridLayout) body.getLayout()).numColumns = 2;
        cards = toolkit.createComposite(body);
        GridLayoutFactory.fillDefaults().equalWidth(true).spacing(6, 4).applyTo(cards);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(cards);
        rulesCard = new Card(cards, "Broken rules", () -> toggle(rulesCard));
        rulesCard.setToolTipText(
                "Clashes, exams without a slot or a seat, and other broken rules. Click to list them.");
        wishesCard = new Card(cards, WISHES, () -> toggle(wishesCard));
        wishesCard.setToolTipText(WISHES_MEANING + ". Click to list them.");
        showCards(Criteria.PAPER, false);
        side = toolkit.createComposite(body);
        side.setLayout(sideLayout);
        GridDataFactory.fillDefaults().span(1, 2).hint(SIDE_WIDTH, 200).applyTo(side);
        Composite board = toolkit.grid(body, 1);
        GridDataFactory.fillDefaults().grab(true, true).hint(300, 150).applyTo(board);
        ScrolledComposite scroller = new ScrolledComposite(board, SWT.H_SCROLL | SWT.V_SCROLL);
        toolkit.adapt(scroller);
        GridDataFactory.fillDefaults().grab(true, true).hint(300, 120).applyTo(scroller);
        grid = new TimetableGrid(scroller, editor, focus);
        GridBar bar = new GridBar(board, toolkit, grid);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
        bar.moveAbove(scroller);
        body.setTabList(new Control[] {cards, board, side});
        examPanel = new ExamPanel(side, toolkit, editor, grid);
        rulesPanel = new BrokenRulesPanel(side, toolkit, focus);
        suggestions = new SuggestionsPanel(side, toolkit, editor, grid, () -> open(null));
        new Asking(focus, suggestions::ask).attach(grid, examPanel);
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
            criterionCards.values().forEach(card -> card.show("\u2013", "", Theme.MUTED));
            wishesCard.show("\u2013", "", Theme.MUTED);
            open(null);
            return;
        }
        int broken = plan.assessment().violations().size();
        int remarks = plan.assessment().remarks().size();
        // The note that counts accepted clashes reports what the user asked for, so it is no warning.
        boolean expected = remarks == 1 && plan.assessment().score().acceptedClashes() > 0;
        rulesCard.show(broken == 0 ? "None" : Words.number(broken), remarks == 0 ? "" : Words.count(remarks, "note"),
                expected ? Theme.MUTED : Theme.WARNING);
        rulesCard.setValueColour(broken == 0 ? Theme.GOOD : Theme.BAD);
        showCards(plan.session().criteria(), !plan.assessment().wishesWorthShowing().isEmpty());
        Score now = plan.assessment().score();
        Score saved = editor.savedScore() == null ? now : editor.savedScore();
        criterionCards.forEach((criterion, card) -> show(card, now.scores().get(criterion),
                (saved.scores().has(criterion) ? saved : now).scores().get(criterion), ""));
        show(wishesCard, now.wishPoints(), saved.wishPoints(), "points");
        open(openCard == null || openCard.isDisposed() || !openCard.getVisible() ? null : openCard);
    }

    private static void show(Card card, double now, double saved, String unit) {
        card.show(Words.value(now), now == saved ? unit : Words.change(now - saved),
                now == saved ? Theme.MUTED : now < saved ? Theme.GOOD : Theme.WARNING);
    }

    private void showCards(List<Criterion> criteria, boolean wishes) {
        if (!criteria.equals(List.copyOf(criterionCards.keySet()))) {
            criterionCards.values().forEach(Card::dispose);
            criterionCards.clear();
            for (Criterion criterion : criteria) {
                Card card = new Card(cards, criterion.name(), () -> toggle(criterionCards.get(criterion)));
                card.setToolTipText(Words.literal(criterion.meaning()) + ". Click to see where.");
                card.moveAbove(wishesCard);
                criterionCards.put(criterion, card);
            }
            rulesCard.requestLayout();
        }
        ((GridLayout) cards.getLayout()).numColumns = Toolkit.columnsFor(1 + criteria.size() + (wishes ? 1 : 0),
                MOST_CARDS_IN_A_ROW);
        Toolkit.show(wishesCard, wishes);
    }

    /** Takes an exam in hand. */
    void select(int exam) {
        focus.select(exam);
        grid.setFocus();
    }

    void mark(List<Integer> exams) {
        focus.mark(exams);
    }

    void help(StudentLoad student) {
        focus.mark(student.exams());
        suggestions.ask(new Question.HelpStudent(student.student()));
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
        sideLayout.topControl = suggestions.isOpen() ? suggestions : examPanel;
        rulesCard.setSelected(card == rulesCard);
        if (card == rulesCard) {
            rulesPanel.show(focus.plan());
            sideLayout.topControl = rulesPanel;
        }
        Plan plan = focus.plan();
        wishesCard.setSelected(card == wishesCard);
        if (card == wishesCard) {
            raise(Cases.WISHES).show(plan, WISHES, WISHES_MEANING, () -> Cases.wishes(plan));
        }
        criterionCards.forEach((criterion, each) -> {
            each.setSelected(each == card);
            if (each == card) {
                raise(plan.cases(criterion)).show(plan, criterion.name(), criterion.meaning(),
                        () -> Cases.behind(plan, criterion));
            }
        });
        side.layout();
    }

    private CasesPanel raise(Cases kind) {
        CasesPanel panel = casesPanels.computeIfAbsent(kind,
                first -> new CasesPanel(side, editor.toolkit(), focus, kind));
        sideLayout.topControl = panel;
        return panel;
    }
}
