package org.respite.ui.run.internal.console;

import java.util.List;

import org.eclipse.jface.action.Action;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.ui.console.ConsolePlugin;
import org.eclipse.ui.console.IConsole;
import org.eclipse.ui.console.IConsoleConstants;
import org.eclipse.ui.console.IConsoleView;
import org.eclipse.ui.console.TextConsolePage;
import org.respite.launch.RunEvent;
import org.respite.ui.Icons;
import org.respite.ui.Theme;
import org.respite.ui.Toolkit;
import org.respite.ui.plot.LineChart;

/** A run in the Console view: its progress and Stop above the text, and the chart beside both. */
final class RunPage extends TextConsolePage {
    private static final int TICKS = 1000;

    private final RunConsole console;
    private final Action close = new Action("Close This Console", Icons.DELETE.descriptor()) {
        @Override
        public void run() {
            ConsolePlugin.getDefault().getConsoleManager().removeConsoles(new IConsole[] {console});
        }
    };
    private SashForm root;
    private Button button;
    private ProgressBar bar;
    private CLabel status;
    private LineChart chart;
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
        super.createControl(left);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(getViewer().getControl());
        getViewer().setEditable(false);
        followText(getViewer().getTextWidget());

        chart = new LineChart(root, "Seconds", "Cases", RunText.MEASURES);
        root.setWeights(56, 44);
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
        GridLayoutFactory.fillDefaults().numColumns(3).margins(4, 2).spacing(8, 0).applyTo(strip);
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
        bar = new ProgressBar(strip, SWT.HORIZONTAL);
        bar.setMaximum(TICKS);
        GridDataFactory.swtDefaults().hint(200, SWT.DEFAULT).applyTo(bar);
        status = Theme.keepColors(new CLabel(strip, SWT.NONE));
        GridDataFactory.fillDefaults().grab(true, false).applyTo(status);
    }

    /** Keeps the newest line in view, unless the user has scrolled back to read. */
    private void followText(StyledText text) {
        getViewer().addTextListener(event -> {
            if (!text.isDisposed() && event.getDocumentEvent() != null) {
                int firstNew = text.getLineAtOffset(Math.min(event.getOffset(), text.getCharCount()));
                if (text.getLinePixel(firstNew) <= text.getClientArea().height + text.getLineHeight()
                        || console.hasEnded()) {
                    text.setTopIndex(text.getLineCount() - 1);
                }
            }
        });
        text.addListener(SWT.Resize, event -> text.setTopIndex(text.getLineCount() - 1));
    }

    private void refresh() {
        List<RunEvent.Sample> samples = console.samples();
        for (; charted < samples.size(); charted++) {
            RunEvent.Sample sample = samples.get(charted);
            bar.setSelection((int) (sample.fraction() * TICKS));
            if (sample.unplaced() == 0) {
                chart.add(sample.seconds(), sample.current().toDoubles());
            }
        }
        status.setText(console.status());
        status.setForeground(console.tone().color());
        close.setEnabled(console.hasEnded());
        if (console.hasEnded()) {
            button.setText(console.hasTimetable() ? "Open the Timetable" : "Open the Problem");
            button.setToolTipText(null);
            Toolkit.show(button, console.hasResult());
            Toolkit.show(bar, false);
            button.requestLayout();
            // Explanations are sentences, where the lines of progress are better left whole.
            getViewer().getTextWidget().setWordWrap(samples.isEmpty());
        }
    }
}
