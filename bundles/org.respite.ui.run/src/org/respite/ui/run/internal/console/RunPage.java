package org.respite.ui.run.internal.console;

import java.util.List;
import java.util.stream.IntStream;

import org.eclipse.jface.action.Action;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.swt.widgets.ScrollBar;
import org.eclipse.ui.console.ConsolePlugin;
import org.eclipse.ui.console.IConsole;
import org.eclipse.ui.console.IConsoleConstants;
import org.eclipse.ui.console.IConsoleView;
import org.eclipse.ui.console.TextConsolePage;
import org.respite.launch.RunEvent;
import org.respite.solver.criteria.Criterion;
import org.respite.ui.Access;
import org.respite.ui.Icons;
import org.respite.ui.Theme;
import org.respite.ui.Toolkit;
import org.respite.ui.Words;

/** A run in the Console view: its progress and Stop above the text, and the charts beside both. */
final class RunPage extends TextConsolePage {
    private static final int TICKS = 1000;
    private static final int MOST_CHARTS_IN_A_ROW = 4;
    private static final int LEAST_WIDTH_FOR_CHARTS = 700;

    private final RunConsole console;
    private final Action close = new Action("Close This Console", Icons.DELETE.descriptor()) {
        @Override
        public void run() {
            ConsolePlugin.getDefault().getConsoleManager().removeConsoles(new IConsole[] {console});
        }
    };
    private SashForm root;
    private Button button;
    private Button more;
    private ProgressBar bar;
    private CLabel status;
    private Label headings;
    private ScrolledComposite chartPane;
    private RunColumns columns;
    private List<CriterionChart> charts;
    private boolean following = true;
    private int charted;

    RunPage(RunConsole console, IConsoleView view) {
        super(console, view);
        this.console = console;
    }

    @Override
    public void createControl(Composite parent) {
        root = new SashForm(parent, SWT.HORIZONTAL);
        Composite left = new Composite(root, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(left);
        createStrip(left);
        headings = new Label(left, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).indent(4, 0).applyTo(headings);
        super.createControl(left);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(getViewer().getControl());
        getViewer().setEditable(false);
        getViewer().getTextWidget().setWordWrap(true);
        getViewer().getTextWidget().setLeftMargin(4);
        followText(getViewer().getTextWidget());
        Access.name(getViewer().getTextWidget(), console::getName);

        chartPane = new ScrolledComposite(root, SWT.V_SCROLL);
        chartPane.setExpandHorizontal(true);
        chartPane.setExpandVertical(true);
        root.addListener(SWT.Resize,
                event -> root.setMaximizedControl(root.getSize().x < LEAST_WIDTH_FOR_CHARTS ? left : null));
        getSite().getActionBars().getToolBarManager().appendToGroup(IConsoleConstants.LAUNCH_GROUP, close);

        Runnable unsubscribe = console.onChange(this::refresh);
        root.addDisposeListener(event -> unsubscribe.run());
        refresh();
    }

    @Override
    public Control getControl() {
        return root;
    }

    private void createStrip(Composite parent) {
        Composite strip = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(4).margins(4, 2).spacing(8, 0).applyTo(strip);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(strip);
        button = Toolkit.button(strip, "Stop", null, () -> {
            if (console.hasEnded()) {
                console.openResult();
            } else {
                console.stop();
            }
        });
        button.setToolTipText("Stop, and keep the best timetable so far");
        GridDataFactory.swtDefaults().applyTo(button);
        more = Toolkit.button(strip, "Continue the Search", null, console::continueSearch);
        more.setToolTipText("Search on from this timetable for a better one. This one is kept");
        GridDataFactory.swtDefaults().applyTo(more);
        Toolkit.show(more, false);
        bar = new ProgressBar(strip, SWT.HORIZONTAL);
        bar.setMaximum(TICKS);
        GridDataFactory.swtDefaults().hint(200, SWT.DEFAULT).applyTo(bar);
        status = Theme.keepColors(new CLabel(strip, SWT.NONE));
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(status);
    }

    /** The headings stay above the text, which soon scrolls its own away. The charts scroll if they must. */
    private void showColumns(RunColumns fresh) {
        columns = fresh;
        headings.setFont(getViewer().getTextWidget().getFont());
        headings.setText(Words.literal(columns.headings()));
        if (chartPane.getContent() != null) {
            chartPane.getContent().dispose();
        }
        List<Criterion> criteria = columns.criteria();
        Composite grid = new Composite(chartPane, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(Toolkit.columnsFor(criteria.size(), MOST_CHARTS_IN_A_ROW))
                .equalWidth(true).spacing(0, 0).applyTo(grid);
        charts = IntStream.range(0, criteria.size())
                .mapToObj(place -> new CriterionChart(grid, criteria.get(place), place)).toList();
        chartPane.setContent(grid);
        chartPane.setMinHeight(grid.computeSize(SWT.DEFAULT, SWT.DEFAULT).y);
        // In percent: enough for a line of the table on a screen of 1366 pixels.
        int text = Math.max(52, Math.min(75, 17 + 5 * criteria.size()));
        root.setWeights(text, 100 - text);
    }

    /** Keeps the newest line in view, unless the user has scrolled back to read. */
    private void followText(StyledText text) {
        ScrollBar scroll = text.getVerticalBar();
        scroll.addListener(SWT.Selection, event -> following =
                scroll.getSelection() + scroll.getThumb() + text.getLineHeight() >= scroll.getMaximum());
        Runnable follow = () -> {
            if (following && !text.isDisposed()) {
                text.setTopIndex(text.getLineCount() - 1);
            }
        };
        getViewer().addTextListener(event -> text.getDisplay().asyncExec(follow));
        text.addListener(SWT.Resize, event -> follow.run());
    }

    private void refresh() {
        List<RunEvent.Sample> samples = console.samples();
        if (!console.columns().equals(columns)) {
            showColumns(console.columns());
        }
        Toolkit.show(headings, !samples.isEmpty() && !console.hasEnded());
        if (charted < samples.size() || console.hasEnded()) {
            charted = samples.size();
            charts.forEach(chart -> chart.show(samples, console.finalScores()));
            bar.setSelection(samples.isEmpty() ? 0 : (int) (samples.get(charted - 1).fraction() * TICKS));
        }
        status.setText(console.status());
        status.setForeground(console.tone().color());
        close.setEnabled(console.hasEnded());
        if (console.hasEnded()) {
            button.setText(console.hasTimetable() ? "Open the Timetable" : "Open the Problem");
            button.setToolTipText(null);
            Toolkit.show(button, console.hasResult());
            Toolkit.show(more, console.canContinue());
            Toolkit.show(bar, false);
            button.requestLayout();
            getViewer().getTextWidget().redraw();
        }
    }
}
