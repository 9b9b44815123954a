package org.respite.ui.rulebase.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Spinner;
import org.respite.core.Words;
import org.respite.fuzzy.FuzzySystem;
import org.respite.io.ImportOptions;
import org.respite.io.InputException;
import org.respite.io.ProblemFiles;
import org.respite.model.rulebase.RuleBase;
import org.respite.solver.criteria.Criteria;
import org.respite.solver.criteria.Criterion;
import org.respite.ui.Banner;
import org.respite.ui.Banner.Tone;
import org.respite.ui.Errors;
import org.respite.ui.Icons;
import org.respite.ui.Siblings;
import org.respite.ui.Toolkit;
import org.respite.ui.editor.ModelEditor;
import org.respite.ui.editor.ModelPage;
import org.respite.ui.rulebase.internal.design.PairedDifference;
import org.respite.ui.rulebase.internal.design.Trial;
import org.respite.ui.rulebase.internal.design.Visits;

/** Tries the rule base as it stands in the editor against the default, in the background. */
final class TrialPage extends ModelPage<RuleBase> {
    private static final int SEEDS = 6;
    private static final int ITERATIONS = 3000;

    private final ModelEditor<RuleBase> editor;
    private final Draft draft;
    private final LatestRun latestRun;
    private final List<Path> problems = new ArrayList<>();
    private final List<SpreadChart> charts = new ArrayList<>();
    private Combo problem;
    private Spinner seeds;
    private Spinner iterations;
    private Button start;
    private Button stop;
    private Banner verdict;
    private TrialJob job;

    TrialPage(ModelEditor<RuleBase> editor, Draft draft, LatestRun latestRun) {
        super(editor, "trial", "Try it");
        this.editor = editor;
        this.draft = draft;
        this.latestRun = latestRun;
    }

    @Override
    protected void createBody(Composite body, Toolkit toolkit) {
        Composite row = toolkit.grid(body, 9);
        toolkit.createLabel(row, "Problem");
        problem = new Combo(row, SWT.READ_ONLY);
        GridDataFactory.swtDefaults().hint(220, SWT.DEFAULT).applyTo(problem);
        Toolkit.button(row, "Browse\u2026", null, this::browse);
        seeds = spinner(row, toolkit, "Seeds", SEEDS, PairedDifference.LEAST_SEEDS, 30, 1);
        iterations = spinner(row, toolkit, "Iterations", ITERATIONS, 10, 1_000_000, 500);
        start = Toolkit.button(row, "Run Trial", Icons.SOLVE, this::start);
        stop = Toolkit.button(row, "Stop", null, this::stop);
        stop.setEnabled(false);
        verdict = new Banner(body);
        verdict.show(Tone.INFO, "For each seed the tabu search runs with the default rule base, then with yours.");

        Composite columns = toolkit.createComposite(body);
        GridLayoutFactory.fillDefaults().numColumns(1 + Criteria.PAPER.size()).equalWidth(true).spacing(12, 0)
                .applyTo(columns);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(columns);
        charts.add(new SpreadChart(columns, toolkit, "Overall score", Trial.Run::score));
        for (Criterion criterion : Criteria.PAPER) {
            charts.add(new SpreadChart(columns, toolkit, criterion.name(), run -> run.scores().get(criterion)));
        }
        toolkit.note(body, "A higher score and lower counts are better. Under each chart is the mean difference from "
                + "the default, with its 95% interval.");
        Siblings.of(editor.path(), "problem").forEach(this::offer);
        problem.select(0);
        body.addDisposeListener(event -> {
            if (job != null) {
                job.cancel();
            }
        });
    }

    @Override
    protected void refresh() {
        if (job != null && start.isEnabled() && !job.pairs.isEmpty()) {
            showVerdict();
        }
    }

    private void offer(Path file) {
        if (!problems.contains(file)) {
            problems.add(file);
            problem.add(file.getFileName().toString());
        }
        problem.select(problems.indexOf(file));
    }

    private void browse() {
        FileDialog dialog = new FileDialog(problem.getShell(), SWT.OPEN);
        dialog.setFilterPath(editor.path().getParent().toString());
        dialog.setFilterNames(new String[] {"Problems"});
        dialog.setFilterExtensions(new String[] {"*.problem;*.exam"});
        String chosen = dialog.open();
        if (chosen != null) {
            offer(Path.of(chosen));
        }
    }

    private void start() {
        if (problems.isEmpty()) {
            verdict.show(Tone.WARNING, "There is no problem beside this rule base. Choose one with Browse.");
            return;
        }
        job = new TrialJob(problems.get(problem.getSelectionIndex()));
        start.setEnabled(false);
        stop.setEnabled(true);
        showProgress(List.of());
        job.schedule();
    }

    private void stop() {
        // A job that is cancelled before it starts never runs, and so never reports.
        if (job.cancel()) {
            finish("");
        }
    }

    private void showProgress(List<Trial.Pair> pairs) {
        job.pairs = pairs;
        charts.forEach(chart -> chart.show(pairs));
        verdict.show(Tone.INFO, "Running: " + pairs.size() + " of " + job.seedCount + " seeds done.");
    }

    private void finish(String fault) {
        start.setEnabled(true);
        stop.setEnabled(false);
        if (!job.pairs.isEmpty()) {
            latestRun.offer(Visits.of("your trial", job.pairs.get(0).edited().record()));
        }
        if (fault.isEmpty()) {
            showVerdict();
        } else {
            verdict.show(Tone.ERROR, fault);
        }
    }

    private void showVerdict() {
        PairedDifference score = charts.get(0).difference();
        String over = "Over " + Words.count(job.pairs.size(), "seed") + ", ";
        String stale = job.system.equals(draft.stored()) ? "" : " The rule base has been changed since.";
        if (job.pairs.size() < PairedDifference.LEAST_SEEDS) {
            verdict.show(Tone.INFO, "Stopped too early to say anything: that takes at least "
                    + PairedDifference.LEAST_SEEDS + " seeds.");
        } else if (score.mean() == 0 && score.margin() == 0) {
            verdict.show(Tone.INFO, over + "your rule base scored exactly as the default did." + stale);
        } else if (!score.isBeyondNoise()) {
            verdict.show(Tone.INFO, over + "the difference is within noise. More seeds may show one." + stale);
        } else if (score.mean() > 0) {
            verdict.show(Tone.GOOD, over + "your rule base did better than the default, beyond noise." + stale);
        } else {
            verdict.show(Tone.WARNING, over + "your rule base did worse than the default, beyond noise." + stale);
        }
    }

    private static Spinner spinner(Composite row, Toolkit toolkit, String label, int value, int least, int most,
            int step) {
        toolkit.createLabel(row, label);
        Spinner spinner = new Spinner(row, SWT.BORDER);
        spinner.setValues(value, least, most, 0, step, step);
        return spinner;
    }

    /** Takes all that it needs from the page when it is made, so that editing can go on while it runs. */
    private final class TrialJob extends Job {
        private final Path file;
        private final FuzzySystem system = draft.stored();
        private final int seedCount = seeds.getSelection();
        private final int iterationCount = iterations.getSelection();
        private final Display display = start.getDisplay();
        /** Used on the UI thread only. */
        private List<Trial.Pair> pairs = List.of();

        TrialJob(Path file) {
            super("Trying " + editor.getPartName() + " on " + file.getFileName());
            this.file = file;
        }

        @Override
        protected IStatus run(IProgressMonitor monitor) {
            String fault = "";
            try {
                new Trial(ProblemFiles.read(file, ImportOptions.defaults(), null).problem(), system, seedCount,
                        iterationCount).run(done -> onPage(() -> showProgress(done)), monitor);
            } catch (InputException | RuntimeException e) {
                fault = Errors.explain(e);
            }
            String outcome = fault;
            onPage(() -> finish(outcome));
            return Status.OK_STATUS;
        }

        private void onPage(Runnable update) {
            if (!display.isDisposed()) {
                display.asyncExec(() -> {
                    if (!start.isDisposed()) {
                        update.run();
                    }
                });
            }
        }
    }
}
