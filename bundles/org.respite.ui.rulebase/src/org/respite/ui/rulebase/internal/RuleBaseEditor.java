package org.respite.ui.rulebase.internal;

import java.util.List;
import java.util.function.Consumer;

import org.eclipse.core.resources.IMarker;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.PartInitException;
import org.respite.fuzzy.FuzzyException;
import org.respite.fuzzy.FuzzySystem;
import org.respite.io.rulebase.RuleBases;
import org.respite.model.rulebase.RuleBase;
import org.respite.model.rulebase.RuleBasePackage.Literals;
import org.respite.ui.Banner;
import org.respite.ui.Commands;
import org.respite.ui.Icons;
import org.respite.ui.Toolkit;
import org.respite.ui.editor.Issue;
import org.respite.ui.editor.ModelEditor;
import org.respite.ui.editor.ModelPage;
import org.respite.ui.rulebase.internal.design.Adopted;
import org.respite.ui.rulebase.internal.design.Purpose;
import org.respite.ui.rulebase.internal.design.Warnings;

/** The editor of {@code .rulebase} files. A rule base is small, so each command replaces the model's whole content. */
public final class RuleBaseEditor extends ModelEditor<RuleBase> {
    private Draft draft;
    private Banner introduction;
    private Banner notice;

    public RuleBaseEditor() {
        super(RuleBase.class);
    }

    @Override
    protected void createPages(RuleBase loaded) throws PartInitException {
        if (notice == null) {
            introduction = createBanner();
            notice = createBanner();
        }
        introduction.hide();
        notice.hide();
        Adopted adopted;
        try {
            adopted = Adopted.of(RuleBases.toSystem(loaded));
        } catch (FuzzyException e) {
            addPage(new FaultPage(e.getMessage()));
            return;
        }
        Purpose purpose = adopted.purpose();
        draft = new Draft(purpose, adopted.system(), this::store);
        String solving = switch (purpose) {
            case TENURE -> addTenurePages();
            case STRAIN -> addStrainPages();
        };
        Exchange exchange = new Exchange(this, draft, notice);
        exchange.tell(adopted.notes());
        addButton("Import\u2026", Icons.IMPORT, exchange::importFile)
                .setToolTipText("Replace these rules with those of an FLL or MATLAB .fis file");
        addButton("Export\u2026", Icons.EXPORT, exchange::exportFile)
                .setToolTipText("Write these rules as FLL or MATLAB .fis");
        addButton("Reset to Default", null, () -> draft.edit("Reset to Default",
                system -> Adopted.of(purpose.standard()).system()));
        addNextStep("Solve", Icons.SOLVE, Commands.SOLVE).setToolTipText(solving);
    }

    /** @return what Solve does */
    private String addTenurePages() throws PartInitException {
        LatestRun latestRun = new LatestRun(this::path);
        addCommonPages(latestRun::watch);
        addPage(new TrialPage(this, draft, latestRun));
        introduction.show(Banner.Tone.INFO, "Tenure rarely matters under the default method. It steers the tabu "
                + "search, so Solve here runs that.", introduction.dismiss());
        return "Solve this session by tabu search, with these tenures";
    }

    /** @return what Solve does */
    private String addStrainPages() throws PartInitException {
        StudentsPage students = new StudentsPage(this, draft);
        addCommonPages(students::overlay);
        addPage(students);
        if (draft.system().equals(Purpose.STRAIN.standard())) {
            introduction.show(Banner.Tone.INFO, "These rules are Respite's own judgement, and rest on no study of "
                    + "students. Change them to suit yours.", introduction.dismiss());
        }
        return "Solve this session by the default method, keeping this strain low";
    }

    private void addCommonPages(Consumer<MapPanel> overlay) throws PartInitException {
        addPage(new DesignPage(this, draft, overlay));
        addPage(new RulesPage(this, draft));
        addPage(new InferencePage(this, draft));
        addPage(new SurfacePage(this, draft));
    }

    @Override
    protected void finishTyping() {
        NumberField.finishTyping(getSite().getShell().getDisplay());
        super.finishTyping();
    }

    @Override
    protected void modelChanged() {
        draft.reset(system(model()));
    }

    @Override
    protected List<Issue> validate(RuleBase current) {
        try {
            return Warnings.of(system(current)).stream()
                    .map(warning -> new Issue(IMarker.SEVERITY_WARNING, warning, "Design", current)).toList();
        } catch (FuzzyException e) {
            return List.of(new Issue(IMarker.SEVERITY_ERROR, e.getMessage(), "", current));
        }
    }

    private static FuzzySystem system(RuleBase model) {
        return Adopted.of(RuleBases.toSystem(model)).system();
    }

    private void store(String label, FuzzySystem system) {
        RuleBase content = RuleBases.toModel(system);
        RuleBase model = model();
        edits(label).set(model, Literals.RULE_BASE__NAME, content.getName())
                .set(model, Literals.RULE_BASE__CONJUNCTION, content.getConjunction())
                .set(model, Literals.RULE_BASE__PROBABILISTIC_OR, content.isProbabilisticOr())
                .setAll(model, Literals.RULE_BASE__INPUTS, content.getInputs())
                .set(model, Literals.RULE_BASE__OUTPUT, content.getOutput())
                .setAll(model, Literals.RULE_BASE__RULES, content.getRules()).apply();
    }

    /** Stands in for the other pages when the file is well formed but is no rule base for the search. */
    private final class FaultPage extends ModelPage<RuleBase> {
        private final String fault;

        FaultPage(String fault) {
            super(RuleBaseEditor.this, "fault", "Rule base");
            this.fault = fault;
        }

        @Override
        protected void createBody(Composite body, Toolkit toolkit) {
            new Banner(body).show(Banner.Tone.ERROR,
                    "This rule base cannot be edited. " + fault + " The file has been left exactly as it is.");
        }

        @Override
        protected void refresh() {
            // Nothing here can change the model.
        }
    }
}
