package org.respite.ui.timetable.internal.grid;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.respite.core.Session;
import org.respite.ui.Latest;
import org.respite.ui.Theme;
import org.respite.ui.Toolkit;
import org.respite.ui.Words;
import org.respite.ui.timetable.internal.Focus;
import org.respite.ui.timetable.internal.Plan;

/** The strip above the grid: what to filter by, and how far to zoom. */
public final class GridBar extends Composite {

    /** From more values than this, one is found sooner by typing. */
    private static final int LONGEST_LIST = 200;
    private static final int FIELD_WIDTH = 150;
    private static final int FACETS_WIDTH = 175;

    private final Focus focus;
    private final Sight sight;
    private final Latest lister;
    private final Latest matcher;
    private final Combo facets;
    private final Combo listed;
    private final Text typed;
    private final Label summary;
    private final Map<Integer, Button> turns = new HashMap<>();
    private final Map<Zoom, Button> zooms = new EnumMap<>(Zoom.class);
    private Plan plan;
    private Session session;
    private Map<Facet, List<Facet.Value>> offered = Map.of();
    /** Null for all exams. */
    private Facet facet;

    public GridBar(Composite parent, Toolkit toolkit, TimetableGrid grid) {
        super(parent, SWT.NONE);
        focus = grid.focus();
        sight = grid.sight();
        lister = new Latest(this, "Listing the filters");
        matcher = new Latest(this, "Filtering the timetable");
        toolkit.adapt(this);
        GridLayoutFactory.fillDefaults().numColumns(9).spacing(4, 0).applyTo(this);
        GridDataFactory field = GridDataFactory.swtDefaults().hint(FIELD_WIDTH, SWT.DEFAULT);
        facets = new Combo(this, SWT.READ_ONLY);
        facets.addListener(SWT.Selection, event -> choose(facets.getSelectionIndex() < 1 ? null
                : List.copyOf(offered.keySet()).get(facets.getSelectionIndex() - 1), ""));
        listed = new Combo(this, SWT.READ_ONLY);
        listed.addListener(SWT.Selection, event -> match());
        typed = toolkit.createText(this, "", SWT.SEARCH | SWT.ICON_CANCEL);
        typed.addListener(SWT.Modify, event -> match());
        typed.addListener(SWT.DefaultSelection, event -> grid.setFocus());
        Stream.of(listed, typed).forEach(field::applyTo);
        field.hint(FACETS_WIDTH, SWT.DEFAULT).applyTo(facets);
        name(facets, () -> "Filter by");
        Stream.of(listed, typed).forEach(control -> name(control, () -> facet == null ? "" : facet.label()));
        summary = toolkit.createLabel(this, "");
        summary.setForeground(Theme.MUTED.color());
        GridDataFactory.swtDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).hint(40, SWT.DEFAULT).indent(4, 0)
                .applyTo(summary);
        addTurn(-1, "\u2039", "Earlier (Page Up)");
        addTurn(1, "\u203A", "Later (Page Down)");
        addZoom(Zoom.SESSION, "Session", "The whole session");
        addZoom(Zoom.WEEK, "Week", "One week");
        addZoom(Zoom.DAY, "Day", "One day, with every exam and its title");
        // After a click the keys work on the grid again. From the keyboard, a button keeps the focus.
        Stream.concat(turns.values().stream(), zooms.values().stream())
                .forEach(button -> button.addListener(SWT.MouseUp, event -> getDisplay().asyncExec(() -> {
                    if (!grid.isDisposed()) {
                        grid.setFocus();
                    }
                })));
        grid.addToExamMenu((menu, exam) -> GridMenu.add(menu, "Show &Only Exams That Share Its Students",
                () -> choose(Facet.SHARING, focus.plan().exam(exam).code())));
        focus.onChange(this::planChanged);
        sight.onChange(this::refresh);
        choose(null, "");
    }

    /** Gives a control a name for screen readers. */
    public static void name(Control control, Supplier<String> name) {
        control.getAccessible()
                .addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = name.get()));
    }

    private void addTurn(int step, String sign, String meaning) {
        Button button = Toolkit.button(this, sign, null, () -> sight.turn(step));
        button.setToolTipText(meaning);
        name(button, () -> meaning);
        GridDataFactory.swtDefaults().applyTo(button);
        turns.put(step, button);
    }

    private void addZoom(Zoom zoom, String text, String meaning) {
        Button button = Theme.keepColors(new Button(this, SWT.TOGGLE));
        button.setText(text);
        button.setToolTipText(meaning + ". On the grid, + and \u2212 zoom");
        button.addListener(SWT.Selection, event -> sight.zoomTo(zoom));
        GridDataFactory.swtDefaults().applyTo(button);
        zooms.put(zoom, button);
    }

    private void planChanged() {
        if (focus.plan() == plan) {
            return;
        }
        plan = focus.plan();
        if (plan != null && plan.session() != session) {
            Session fresh = plan.session();
            lister.compute(() -> Facet.of(fresh), found -> {
                String asked = asked();
                session = fresh;
                offered = found;
                facets.setItems(Stream.concat(Stream.of("All exams"), found.keySet().stream().map(Facet::label))
                        .toArray(String[]::new));
                choose(facet, asked);
            });
        }
        refresh();
    }

    private void choose(Facet chosen, String value) {
        facet = chosen != null && offered.containsKey(chosen) ? chosen : null;
        facets.select(new ArrayList<>(offered.keySet()).indexOf(facet) + 1);
        boolean list = facet != null && !facet.isTyped() && offered.get(facet).size() <= LONGEST_LIST;
        Toolkit.show(listed, list);
        Toolkit.show(typed, facet != null && !list);
        if (list) {
            listed.setItems(offered.get(facet).stream().map(Facet.Value::label).toArray(String[]::new));
            listed.select(Math.max(0, listed.indexOf(value)));
        } else if (facet != null) {
            typed.setMessage(facet == Facet.SHARING ? "Code or title" : facet == Facet.STUDENT ? "Id or name" : "Name");
            typed.setText(value);
        }
        match();
    }

    private String asked() {
        return facet == null ? "" : (listed.getVisible() ? listed.getText() : typed.getText()).strip();
    }

    private void match() {
        String asked = asked();
        matcher.cancel();
        if (asked.isEmpty()) {
            sight.setFilter(null);
        } else {
            Session of = session;
            Facet by = facet;
            List<Facet.Value> values = offered.get(by);
            matcher.compute(() -> Filter.of(of, by, values, asked), filter -> {
                sight.setFilter(filter);
                // What the filter hides must not be moved or pinned unawares.
                if (sight.filter().isPresent() && focus.exam() != Focus.NONE) {
                    focus.select(focus.selection().stream().filter(exam -> filter.admits(focus.plan(), exam)).toList());
                }
            });
        }
    }

    private void refresh() {
        Plan shown = focus.plan();
        facets.setEnabled(shown != null);
        zooms.forEach((zoom, button) -> {
            button.setSelection(zoom == sight.zoom());
            button.setFont(zoom == sight.zoom() ? Theme.bold() : null);
            Toolkit.show(button, sight.offers(zoom));
        });
        turns.forEach((step, button) -> {
            Toolkit.show(button, shown != null && sight.zoom() != Zoom.SESSION);
            button.setEnabled(sight.beyond(step).isPresent());
        });
        String text = shown == null ? "" : Stream.concat(
                Stream.of(sight.dates()).filter(dates -> sight.zoom() == Zoom.DAY || sight.filter().isEmpty()),
                sight.filter().map(filter -> filter.summary(shown)).stream()).collect(Collectors.joining(". "));
        summary.setText(Words.literal(text));
        summary.setToolTipText(Words.literal(text));
        layout();
    }
}
