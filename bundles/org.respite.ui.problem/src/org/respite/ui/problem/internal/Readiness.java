package org.respite.ui.problem.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

import org.eclipse.core.resources.IMarker;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.respite.core.Session;
import org.respite.core.explain.Obstacle;
import org.respite.core.explain.Relaxations;
import org.respite.model.problem.Problem;
import org.respite.model.problem.Rule;
import org.respite.ui.Banner;
import org.respite.ui.Banner.Choice;
import org.respite.ui.Banner.Tone;
import org.respite.ui.Commands;
import org.respite.ui.Toolkit;
import org.respite.ui.Words;
import org.respite.ui.editor.Edits;
import org.respite.ui.editor.Issue;
import org.respite.ui.problem.internal.edit.Features;

/** Says whether the session can be solved, and if not, what stands in the way and what to do about it. */
final class Readiness {

    private static final int MOST_SHOWN = 5;

    private final ProblemEditor editor;
    private final Label heading;
    private final Composite list;
    private final Toolkit toolkit;
    private Analysis shown;

    Readiness(Composite parent, Toolkit toolkit, ProblemEditor editor) {
        this.editor = editor;
        this.toolkit = toolkit;
        heading = toolkit.heading(parent, "Checking the session\u2026");
        GridDataFactory.fillDefaults().applyTo(heading);
        list = toolkit.grid(parent, 1);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(list);
    }

    void show(Analysis analysis) {
        if (analysis == shown) {
            return;
        }
        shown = analysis;
        Stream.of(list.getChildren()).forEach(Control::dispose);
        List<Issue> errors = analysis.issues().stream().filter(issue -> issue.severity() == IMarker.SEVERITY_ERROR)
                .toList();
        if (analysis.statistics().enrolments() == 0 || analysis.statistics().slots() == 0) {
            showFirstSteps(analysis.statistics());
        } else if (errors.isEmpty()) {
            heading.setText("Ready to solve");
            new Banner(list).show(Tone.GOOD, "The checks found nothing that rules out a timetable.",
                    command("Solve now", Commands.SOLVE));
            showIssues(analysis.issues(), Tone.WARNING);
        } else {
            heading.setText(analysis.obstacles().isEmpty() ? "To mend before solving" : "Why no timetable can exist");
            showIssues(errors, Tone.ERROR);
        }
    }

    private void showFirstSteps(Session.Statistics figures) {
        heading.setText("What to do next");
        if (figures.enrolments() == 0) {
            new Banner(list).show(Tone.INFO, "Say who sits which exam.",
                    command("Read a file\u2026", Commands.REFRESH_ENROLMENTS),
                    new Choice("Paste or type", () -> editor.setActivePage("students")));
        }
        if (figures.slots() == 0) {
            new Banner(list).show(Tone.INFO, "Say when exams may be held.",
                    new Choice("Make the calendar", () -> editor.setActivePage("calendar")));
        }
    }

    private void showIssues(List<Issue> issues, Tone tone) {
        for (Issue issue : issues.subList(0, Math.min(MOST_SHOWN, issues.size()))) {
            List<Choice> choices = new ArrayList<>();
            Optional<Obstacle> obstacle = shown.obstacles().stream()
                    .filter(one -> one.message().equals(issue.message())).findFirst();
            obstacle.filter(one -> !one.acceptableClash().isEmpty()).ifPresent(one -> choices.add(accept(shown, one)));
            if (!(issue.subject() instanceof Problem)) {
                choices.add(new Choice("Show", () -> editor.reveal(issue.subject())));
            }
            new Banner(list).show(tone, issue.message(), choices.toArray(Choice[]::new));
            List<EObject> blamed = obstacle.map(shown.blamed()::get).orElse(List.of());
            if (!blamed.isEmpty()) {
                new Banner(list).show(Tone.INFO, "Or turn a rule into a wish:",
                        blamed.stream().limit(MOST_SHOWN).map(this::asWish).toArray(Choice[]::new));
            }
        }
        if (issues.size() > MOST_SHOWN) {
            toolkit.note(list, "And " + Words.number(issues.size() - MOST_SHOWN) + " more: see the Problems view.");
        }
    }

    private Choice accept(Analysis analysis, Obstacle obstacle) {
        return new Choice("Accept this clash", () -> {
            // The obstacle numbers the exams as they were when it was found.
            if (editor.isAnalysed() && editor.analysis().orElseThrow() == analysis) {
                editor.edits("Accept Clash").add(editor.model(), Features.RULES,
                        List.of(Obstacle.acceptClash(editor.model(), obstacle.acceptableClash()))).apply();
            }
        });
    }

    private Choice asWish(EObject rule) {
        Problem problem = editor.model();
        String name = rule instanceof Rule ? "Rule " + (problem.getRules().indexOf(rule) + 1)
                : "Limit " + (problem.getWorkloadLimits().indexOf(rule) + 1);
        return new Choice(name, () -> {
            Edits edits = editor.edits("Make a Wish");
            Relaxations.changes(rule).forEach((feature, value) -> edits.set(rule, feature, value));
            if (rule.eContainer() == editor.model()) {
                edits.apply();
            }
        });
    }

    private Choice command(String label, String id) {
        return new Choice(label, () -> Commands.run(editor.getSite(), id));
    }
}
