package org.respite.ui.problem.internal;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.respite.io.CellValues;
import org.respite.model.RuleKinds;
import org.respite.model.problem.Problem;
import org.respite.model.problem.ProblemFactory;
import org.respite.model.problem.ProblemPackage;
import org.respite.model.problem.ProblemPackage.Literals;
import org.respite.model.problem.Rule;
import org.respite.model.problem.WorkloadLimit;
import org.respite.ui.Banner.Tone;
import org.respite.ui.Icons;
import org.respite.ui.Toolkit;
import org.respite.ui.Words;
import org.respite.ui.editor.Edits;
import org.respite.ui.problem.internal.edit.Features;
import org.respite.ui.problem.internal.edit.Fields;
import org.respite.ui.problem.internal.edit.Names;
import org.respite.ui.problem.internal.edit.Pasting;
import org.respite.ui.problem.internal.edit.RuleForm;
import org.respite.ui.problem.internal.edit.RuleForm.Detail;
import org.respite.ui.problem.internal.edit.Strengths;
import org.respite.ui.table.Column;
import org.respite.ui.table.RowTable;

/** The rules about particular exams, and the limits that hold for every student. */
final class RulesPage extends TablePage<Rule> {

    private static final String FOR_HINT = "Programmes or students' ids, parted by semicolons; empty for everyone";
    private static final int HOURS_A_DAY = 24;
    private static final int SIDE_WIDTH = 270;
    private static final int WIDE_SIDE_WIDTH = 320;
    private static final Pattern SPAN = Pattern.compile("(?is)^(.*?)\\s*(?:(h|hrs?|hours?)|(d|days?))?$");

    private RowTable<WorkloadLimit> limits;

    RulesPage(ProblemEditor editor) {
        super(editor, Rule.class, "Rules");
    }

    @Override
    protected void createBody(Composite body, Toolkit toolkit) {
        table = new RowTable<>(body, toolkit, "rule", List.of(
                Column.<Rule>number("No.", 45, rule -> rows().indexOf(rule) + 1).withIcon(editor::badge),
                Column.text("Rule", 125, rule -> RuleForm.of(rule.getKind()).name()),
                Column.<Rule>text("Exams", 130, rule -> Names.codes(rule.getExams()))
                        .editable(setter(Features.RULE_EXAMS, text -> names().exams(text)))
                        .onlyWhen(rule -> RuleForm.of(rule.getKind()).leastExams() > 0),
                Column.<Rule>text("Value", 105, rule -> names().detail(rule)).editable(this::setDetail)
                        .onlyWhen(rule -> RuleForm.of(rule.getKind()).detail() != Detail.NONE)
                        .withTip("The times, rooms or number that the rule speaks of"),
                Column.text("Note", 150, Rule::getNote)
                        .editable(setter(ProblemPackage.Literals.RULE__NOTE, text -> text)),
                extra(Extra.WISHES, Column.<Rule>text("Strength", 100, Strengths::of), Literals.RULE__WEIGHT)
                        .choice(Strengths.after(Strengths.MUST), this::setStrength)
                        .onlyWhen(rule -> RuleKinds.takesWeight(rule.getKind()))
                        .withTip("A rule that must hold, or a wish that may give way"),
                extra(Extra.WISHES, Column.<Rule>text("For", 70,
                        rule -> Names.audience(rule.getProgrammes(), rule.getStudents())), Literals.RULE__PROGRAMMES,
                        Literals.RULE__STUDENTS).withTip(FOR_HINT)
                        .editable(audienceSetter(Literals.RULE__PROGRAMMES, Literals.RULE__STUDENTS))
                        .onlyWhen(rule -> RuleForm.of(rule.getKind()).takesAudience())));
        table.whenEmpty("Rules go here, such as two exams on different days, or one only in the morning. No student "
                + "is given two exams at once: that needs no rule.");
        table.searchable("Search rules").button("Add\u2026", Icons.ADD, () -> ask(ProblemFactory.eINSTANCE.createRule())
                .ifPresent(rule -> table.reveal(List.of(add(Features.RULES, rule)))));
        table.selectionButton("Change\u2026", null, 1,
                rules -> ask(rules.get(0)).ifPresent(changed -> copyInto(rules.get(0), changed)));
        table.onDelete(rules -> edits("Delete").remove(model(), Features.RULES, new HashSet<>(rules)).apply());
        offerPaste(Pasting.RULES);
        createLimits(sidePanel(body, toolkit, SIDE_WIDTH), toolkit);
    }

    private void createLimits(Composite side, Toolkit toolkit) {
        toolkit.heading(side, "Workload of each student");
        toolkit.note(side, "At most so many exams in any run of days or hours, such as 3 in 5 days or 2 in 24 hours.");
        limits = new RowTable<>(side, toolkit, "limit", List.of(
                Column.number("Exams", 60, WorkloadLimit::getMaxExams).withIcon(editor::badge).editable(setter(
                        ProblemPackage.Literals.WORKLOAD_LIMIT__MAX_EXAMS, text -> Fields.positive(text, "The limit"))),
                Column.text("In any", 75, RulesPage::span).editable(this::setSpan)
                        .sortedBy(limit -> limit.getHours() > 0 ? limit.getHours() : limit.getDays() * HOURS_A_DAY),
                Column.<WorkloadLimit>text("Kind", 90, Strengths::of)
                        .choice(Strengths.after(Strengths.MUST, Strengths.WISH), (limit, choice) -> edits("Typing")
                                .set(limit, Literals.WORKLOAD_LIMIT__HARD, Strengths.MUST.equals(choice))
                                .set(limit, Literals.WORKLOAD_LIMIT__WEIGHT, Strengths.points(choice)).apply()),
                Column.<WorkloadLimit>text("For", 80,
                        limit -> Names.audience(limit.getProgrammes(), limit.getStudents())).withTip(FOR_HINT)
                        .editable(audienceSetter(Literals.WORKLOAD_LIMIT__PROGRAMMES,
                                Literals.WORKLOAD_LIMIT__STUDENTS)).shownWhen(this::showsLimitsAudience)));
        limits.whenEmpty("No limit is set.");
        limits.onAdd(() -> add(Features.LIMITS, ProblemFactory.eINSTANCE.createWorkloadLimit()))
                .onDelete(gone -> edits("Delete").remove(model(), Features.LIMITS, new HashSet<>(gone)).apply());
        toolkit.heading(side, "Length of the session");
        Button fewest = toolkit.createButton(side, "Finish in as few days as possible", SWT.CHECK);
        fewest.setToolTipText("Staff finish sooner, but students get less rest between exams");
        editor.bindings().check(fewest, model(), ProblemPackage.Literals.PROBLEM__FEWEST_DAYS);
    }

    private boolean showsLimitsAudience() {
        return editor.isAsked(Extra.WISHES) || model().getWorkloadLimits().stream()
                .anyMatch(limit -> !limit.getProgrammes().isEmpty() || !limit.getStudents().isEmpty());
    }

    private <E extends EObject> BiConsumer<E, String> audienceSetter(EStructuralFeature programmes,
            EStructuralFeature students) {
        return (row, text) -> {
            Names.Audience audience = names().audience(text);
            edits("Typing").setAll(row, programmes, audience.programmes()).setAll(row, students, audience.students())
                    .apply();
        };
    }

    private void setStrength(Rule rule, String choice) {
        set(rule, Literals.RULE__WEIGHT, Strengths.points(choice));
        if (Strengths.of(rule).equals(Strengths.USUAL)) {
            table.banner().show(Tone.INFO, "Being early is always a wish, and now has its usual weight. To insist, "
                    + "give a rule the times to keep to.", table.banner().dismiss());
        }
    }

    private static String span(WorkloadLimit limit) {
        return limit.getHours() > 0 ? Words.count(limit.getHours(), "hour") : Words.count(limit.getDays(), "day");
    }

    /** A bare number keeps the unit that the limit has. */
    private void setSpan(WorkloadLimit limit, String text) {
        MatchResult typed = SPAN.matcher(text.strip()).results().findFirst().orElseThrow();
        boolean hours = typed.group(2) != null || typed.group(3) == null && limit.getHours() > 0;
        int count = CellValues.whole(typed.group(1), hours ? "The number of hours" : "The number of days", 1,
                Fields.MOST_DAYS * (hours ? HOURS_A_DAY : 1));
        edits("Change Limit").set(limit, ProblemPackage.Literals.WORKLOAD_LIMIT__HOURS, hours ? count : 0)
                .set(limit, ProblemPackage.Literals.WORKLOAD_LIMIT__DAYS, hours ? limit.getDays() : count).apply();
    }

    @Override
    protected List<Rule> rows() {
        return model().getRules();
    }

    @Override
    protected void refresh() {
        super.refresh();
        ((GridData) limits.getParent().getLayoutData()).widthHint = showsLimitsAudience() ? WIDE_SIDE_WIDTH
                : SIDE_WIDTH;
        limits.requestLayout();
        limits.setRows(model().getWorkloadLimits());
    }

    @Override
    protected boolean shows(EObject subject) {
        return super.shows(subject) || subject instanceof WorkloadLimit;
    }

    @Override
    protected void reveal(EObject subject) {
        if (subject instanceof WorkloadLimit limit) {
            limits.reveal(List.of(limit));
        } else {
            super.reveal(subject);
        }
    }

    private Optional<Rule> ask(Rule start) {
        Problem problem = model();
        RuleDialog dialog = new RuleDialog(getSite().getShell(), editor.toolkit(), problem, start);
        // The file may have been loaded again while the dialog was open.
        return dialog.open() == Window.OK && problem == model() ? Optional.of(dialog.rule()) : Optional.empty();
    }

    private void setDetail(Rule rule, String text) {
        Rule changed = EcoreUtil.copy(rule);
        names().setDetail(changed, text);
        copyInto(rule, changed);
    }

    private void copyInto(Rule rule, Rule changed) {
        Edits edits = edits("Change Rule");
        for (EStructuralFeature feature : Literals.RULE.getEAllStructuralFeatures()) {
            if (changed.eGet(feature) instanceof List<?> values) {
                edits.setAll(rule, feature, values);
            } else {
                edits.set(rule, feature, changed.eGet(feature));
            }
        }
        edits.apply();
    }
}
