package org.respite.ui.alternatives.internal;

import java.util.function.Consumer;
import java.util.stream.Stream;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.ProgressMonitorWrapper;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobFunction;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.forms.widgets.ScrolledForm;
import org.eclipse.ui.part.ViewPart;
import org.respite.core.solve.SolveRequest;
import org.respite.core.whatif.Answers;
import org.respite.core.whatif.WhatIfOperation;
import org.respite.io.InputException;
import org.respite.launch.priority.BehindTheUi;
import org.respite.ui.Banner;
import org.respite.ui.Errors;
import org.respite.ui.Toolkit;
import org.respite.ui.Words;

/** Puts questions to a timetable, and shows how the searches go and then the answers, until its editor is closed. */
public final class WhatIfView extends ViewPart {
    static final String ID = "org.respite.ui.alternatives.whatIfView";

    private final IPartListener2 editors = new IPartListener2() {
        @Override
        public void partClosed(IWorkbenchPartReference part) {
            if (source != null && source.editor() == part.getPart(false) && !form.isDisposed()) {
                showNothing();
            }
        }
    };
    private Toolkit toolkit;
    private ScrolledForm form;
    private OpenTimetable source;

    static void ask(OpenTimetable source) {
        try {
            Inquiry inquiry = Inquiry.of(source);
            QuestionsDialog dialog = new QuestionsDialog(source.editor().getSite().getShell(), inquiry);
            if (dialog.open() == Window.OK
                    && source.editor().getSite().getPage().showView(ID) instanceof WhatIfView view) {
                view.start(inquiry, new WhatIfOperation(SolveRequest.of(inquiry.problem(), dialog.settings()),
                        inquiry.timetable(), dialog.questions()));
            }
        } catch (InputException | PartInitException e) {
            Errors.show("Nothing can be asked yet", e);
        }
    }

    @Override
    public void createPartControl(Composite parent) {
        toolkit = new Toolkit(parent.getDisplay());
        form = toolkit.createScrolledForm(parent);
        form.addDisposeListener(event -> toolkit.dispose());
        GridLayoutFactory.fillDefaults().margins(10, 8).applyTo(form.getBody());
        showNothing();
        getSite().getPage().addPartListener(editors);
    }

    @Override
    public void setFocus() {
        form.getBody().setFocus();
    }

    @Override
    public void dispose() {
        getSite().getPage().removePartListener(editors);
        super.dispose();
    }

    private void start(Inquiry inquiry, WhatIfOperation operation) {
        source = inquiry.source();
        Composite body = clear();
        toolkit.heading(body, "Looking for the answers");
        Label stage = toolkit.note(body, "Starting\u2026");
        ProgressBar bar = new ProgressBar(body, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
        Display display = body.getDisplay();
        Consumer<Runnable> onScreen = step -> {
            if (!display.isDisposed()) {
                display.asyncExec(() -> {
                    if (!body.isDisposed()) {
                        step.run();
                    }
                });
            }
        };
        String name = "What if, for " + source.file().getFileName();
        Job job = Job.create(name, (IJobFunction) monitor -> BehindTheUi.run(name, () -> {
            try {
                Answers answers = operation.run(new Shown(monitor, stage, bar, onScreen));
                onScreen.accept(() -> show(content -> new AnswersPanel(content, toolkit, inquiry, answers)));
            } catch (OperationCanceledException stopped) {
                onScreen.accept(() -> showFault(Banner.Tone.INFO, "Stopped before there was any answer."));
            } catch (InputException | RuntimeException | OutOfMemoryError e) {
                if (!(e instanceof InputException)) {
                    Errors.log(e);
                }
                onScreen.accept(() -> showFault(Banner.Tone.ERROR, Errors.explain(e)));
            }
            return Status.OK_STATUS;
        }));
        Toolkit.button(body, "Stop", null, () -> {
            // A job that is cancelled while it waits never runs.
            if (job.getState() != Job.NONE && job.cancel()) {
                onScreen.accept(this::showNothing);
            }
        }).setToolTipText("Keep the answers that have been found so far");
        body.addDisposeListener(event -> job.cancel());
        form.reflow(true);
        job.schedule();
    }

    /** Repeats a job's progress in the view. */
    private static final class Shown extends ProgressMonitorWrapper {
        private final Label stage;
        private final ProgressBar bar;
        private final Consumer<Runnable> onScreen;

        Shown(IProgressMonitor monitor, Label stage, ProgressBar bar, Consumer<Runnable> onScreen) {
            super(monitor);
            this.stage = stage;
            this.bar = bar;
            this.onScreen = onScreen;
        }

        @Override
        public void beginTask(String name, int work) {
            super.beginTask(name, work);
            onScreen.accept(() -> bar.setMaximum(work));
        }

        @Override
        public void subTask(String name) {
            super.subTask(name);
            if (!name.isEmpty()) {
                onScreen.accept(() -> stage.setText(Words.literal(name)));
            }
        }

        @Override
        public void worked(int work) {
            super.worked(work);
            onScreen.accept(() -> bar.setSelection(bar.getSelection() + work));
        }
    }

    private void showFault(Banner.Tone tone, String message) {
        OpenTimetable asked = source;
        show(body -> new Banner(body).show(tone, message, new Banner.Choice("Ask again", () -> ask(asked))));
    }

    private void showNothing() {
        source = null;
        show(body -> toolkit.note(body, "Open a timetable and choose Timetable > What If, to see here what a day, "
                + "a sitting, a room or dropping a rule would buy."));
    }

    private void show(Consumer<Composite> content) {
        content.accept(clear());
        form.getBody().layout(true, true);
        form.reflow(true);
    }

    private Composite clear() {
        Stream.of(form.getBody().getChildren()).forEach(Control::dispose);
        Composite content = toolkit.grid(form.getBody(), 1);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(content);
        return content;
    }
}
