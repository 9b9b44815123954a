package org.respite.ui.timetable.internal.suggest;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.respite.core.suggest.Question;
import org.respite.core.suggest.SuggestOperation;
import org.respite.core.suggest.Suggestion;
import org.respite.ui.Latest;
import org.respite.ui.Theme;
import org.respite.ui.Toolkit;
import org.respite.ui.Words;
import org.respite.ui.timetable.internal.Focus;
import org.respite.ui.timetable.internal.TimetableEditor;
import org.respite.ui.timetable.internal.grid.GridBar;
import org.respite.ui.timetable.internal.grid.TimetableGrid;

/**
 * Lists the answers to one question as they come, previews the chosen one on the grid, and applies it. It closes as
 * soon as the timetable changes or the user turns to something else, so what it offers is never out of date.
 */
public final class SuggestionsPanel extends Composite {

    private static final int POINTS_WIDTH = 56;

    private final TimetableEditor editor;
    private final Focus focus;
    private final TimetableGrid grid;
    private final Runnable restack;
    private final Latest searcher = new Latest(this, "Looking for suggestions");
    private final List<Offer> offers = new ArrayList<>();
    private final Label heading;
    private final Label status;
    private final Table table;
    private final Text story;
    private final Button apply;
    private final Button close;
    private final Button anyway;
    /** Null while the panel is closed. */
    private Inquiry inquiry;

    /** @param restack is called when the panel has opened or closed */
    public SuggestionsPanel(Composite parent, Toolkit toolkit, TimetableEditor editor, TimetableGrid grid,
            Runnable restack) {
        super(parent, SWT.NONE);
        this.editor = editor;
        focus = grid.focus();
        this.grid = grid;
        this.restack = restack;
        toolkit.adapt(this);
        GridLayoutFactory.fillDefaults().spacing(0, 4).applyTo(this);
        GridDataFactory wide = GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT);
        heading = toolkit.note(this, "");
        heading.setFont(Theme.bold());
        heading.setForeground(Theme.TEXT.color());
        status = toolkit.note(this, "");
        table = createTable(toolkit);
        story = toolkit.readOnlyText(this);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 30).applyTo(story);
        GridBar.name(story, () -> "Details");
        Composite buttons = toolkit.grid(this, 2);
        apply = Toolkit.button(buttons, "Apply", null, this::applyChosen);
        close = Toolkit.button(buttons, "Close", null, this::leave);
        anyway = Toolkit.button(this, "Move here anyway", null, () -> {
            grid.mover().insist();
            grid.setFocus();
        });
        List.of(buttons, apply, close, anyway).forEach(wide::applyTo);
        for (Control control : List.of(table, story, apply, close, anyway)) {
            control.addListener(SWT.Traverse, event -> {
                if (event.detail == SWT.TRAVERSE_ESCAPE) {
                    // Consumes the key, which would otherwise put down the exam as well.
                    event.detail = SWT.TRAVERSE_NONE;
                    event.doit = true;
                    leave();
                }
            });
        }
        focus.onChange(() -> {
            if (isOpen() && !inquiry.stillHolds(focus)) {
                dismiss();
            }
        });
        addDisposeListener(event -> stopLooking());
    }

    private Table createTable(Toolkit toolkit) {
        Table list = toolkit.createTable(this, SWT.SINGLE | SWT.FULL_SELECTION | SWT.NO_SCROLL | SWT.V_SCROLL);
        GridBar.name(list, () -> "Suggestions, the best first");
        TableColumn way = new TableColumn(list, SWT.LEFT);
        way.setText("Way");
        TableColumn points = new TableColumn(list, SWT.RIGHT);
        points.setText("Points");
        points.setWidth(POINTS_WIDTH);
        list.addListener(SWT.Resize, event -> way.setWidth(Math.max(0, list.getClientArea().width - POINTS_WIDTH)));
        list.addListener(SWT.Selection, event -> showChosen());
        list.addListener(SWT.DefaultSelection, event -> applyChosen());
        GridDataFactory.fillDefaults().grab(true, false).applyTo(list);
        return list;
    }

    public boolean isOpen() {
        return inquiry != null;
    }

    /** The question must be of the plan on show, and any exam and slot in it must be those in focus. */
    public void ask(Question question) {
        stopLooking();
        Inquiry asked = Inquiry.of(question, focus);
        inquiry = asked;
        clearOffers();
        heading.setText(Words.literal(asked.title()));
        Toolkit.show(anyway, question instanceof Question.ToSlot wish
                && wish.slot() != asked.plan().schedule().slot(wish.exam()));
        say("Looking\u2026", Theme.MUTED, "Cancel");
        restack.run();
        Display display = getDisplay();
        Consumer<Runnable> later = step -> display.asyncExec(() -> {
            if (!isDisposed() && inquiry == asked) {
                step.run();
            }
        });
        // The panel comes to the front only once the pending layout is done, and cannot take the focus before.
        later.accept(close::setFocus);
        searcher.compute(() -> asked.answer(offer -> later.accept(() -> add(offer))), this::finish, () -> {
            clearOffers();
            say("The search failed", Theme.BAD, "Close");
        });
    }

    private void clearOffers() {
        offers.clear();
        table.removeAll();
        focus.endPreview();
        story.setText("");
        apply.setEnabled(false);
        Toolkit.show(table, false);
    }

    private void add(Offer offer) {
        offers.add(offer);
        new TableItem(table, SWT.NONE).setText(new String[] {offer.name(), Words.signed(offer.points())});
        if (offers.size() == 1) {
            GridDataFactory.fillDefaults().grab(true, false)
                    .hint(100, SuggestOperation.DEFAULT_MOST * table.getItemHeight() + 2).applyTo(table);
            Toolkit.show(table, true);
            layout();
            table.select(0);
            apply.setEnabled(true);
            showChosen();
            if (close.isFocusControl()) {
                table.setFocus();
            }
        }
    }

    private void finish(List<String> whyNone) {
        if (whyNone.isEmpty()) {
            say("", Theme.MUTED, "Close");
        } else {
            story.setText(String.join("\n\n", whyNone));
            say("Nothing to suggest", Theme.BAD, "Close");
        }
    }

    private void say(String text, Theme colour, String closing) {
        status.setText(text);
        Toolkit.show(status, !text.isEmpty());
        status.setForeground(colour.color());
        close.setText(closing);
        layout();
    }

    private Optional<Offer> chosen() {
        return isOpen() && table.getSelectionIndex() >= 0 ? Optional.of(offers.get(table.getSelectionIndex()))
                : Optional.empty();
    }

    private void showChosen() {
        chosen().ifPresent(offer -> {
            story.setText(offer.story());
            focus.preview(offer.suggestion().result());
        });
    }

    private void applyChosen() {
        // An edit that has not been scored yet would be overwritten.
        chosen().filter(offer -> editor.isScored() && editor.plan() == inquiry.plan()).ifPresent(offer -> {
            Suggestion suggestion = offer.suggestion();
            String label = "Move " + inquiry.plan().exam(suggestion.exam()).code();
            leave();
            focus.consider(Focus.NONE);
            editor.edit(label, now -> suggestion.result());
        });
    }

    private void leave() {
        dismiss();
        grid.setFocus();
    }

    private void dismiss() {
        stopLooking();
        inquiry = null;
        focus.endPreview();
        restack.run();
    }

    private void stopLooking() {
        searcher.cancel();
        if (isOpen()) {
            inquiry.monitor().setCanceled(true);
        }
    }
}
