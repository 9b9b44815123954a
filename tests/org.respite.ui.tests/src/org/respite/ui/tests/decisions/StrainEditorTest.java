package org.respite.ui.tests.decisions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;
import org.respite.core.ExamPair;
import org.respite.core.Schedule;
import org.respite.core.Services;
import org.respite.core.Session;
import org.respite.io.InputException;
import org.respite.io.NativeFiles;
import org.respite.io.rulebase.RuleBases;
import org.respite.model.settings.Method;
import org.respite.model.settings.SolverConfiguration;
import org.respite.model.timetable.Timetable;
import org.respite.solver.criteria.Strain;
import org.respite.solver.instance.Assignment;
import org.respite.solver.instance.Scorer;
import org.respite.ui.plot.Axis;
import org.respite.ui.plot.Plot;
import org.respite.ui.tests.driver.UiTest;
import org.respite.ui.timetable.internal.TimetableEditor;

class StrainEditorTest extends UiTest {
    private static final String MAP = "Strain map";

    @Test
    void aNewOneSpeaksOfHoursAndOwnsUpToBeingOurJudgement() {
        workbench.menu("File", "New", "Strain Rule Base");
        RuleBasePage editor = new RuleBasePage(ui, workbench);
        assertEquals(Strain.defaultRuleBase(), editor.system());
        editor.awaitText("Respite's own judgement");
        editor.awaitText("No warnings");
        editor.awaitText("Students: solve to see them");

        editor.setRule(1, 3, 5);
        editor.awaitText("more strain than one of");
        ui.press("ctrl+z");
        editor.awaitText("No warnings");

        editor.show("Inference");
        editor.plots().drag("Gap in each rule", "Gap", 0, editor.system().rules().size());
        editor.awaitText("Gap 0 h");
        editor.show("Surface");
        editor.plots().named("Strain surface");
        editor.show("Rules");
        editor.type("Longest gap", "72");
        editor.show("Design");
        Plot map = editor.plots().named(MAP);
        ui.await("the longer axis", () -> map.frame().x().equals(new Axis("Gap (hours)", 0, 72)));
        editor.awaitText("No warnings");
    }

    @Test
    void solveUsesTheEditedRulesAndTheMapListsTheStudents() throws InputException {
        Fixtures.exampleProblem(workbench);
        SolverConfiguration settings = Fixtures.repeatable(0);
        settings.setSeconds(1);
        NativeFiles.save(settings, workbench.path("Example.solver"));
        RuleBases.write(Strain.defaultRuleBase(), workbench.path("Strain.rulebase"));
        workbench.open(workbench.path("Strain.rulebase"));
        RuleBasePage editor = new RuleBasePage(ui, workbench);
        editor.setRule(0, 0, 5);
        ui.await("the rule to change", editor::isDirty);
        workbench.save();

        Timetable result = editor.solve(workbench.path("Example.timetable"));
        assertEquals(Method.AUTO, result.getRun().getSettings().getMethod());
        assertEquals(editor.system(), RuleBases.toSystem(result.getRun().getStrain()));

        TimetableEditor open = (TimetableEditor) ui.get(() -> workbench.page().getActiveEditor());
        ui.await("the timetable to be scored", open::isScored);
        Session session = ui.get(() -> open.plan().session());
        Schedule solved = ui.get(() -> open.plan().schedule());
        String saved = total(editor, session, solved);
        ExamPair busiest = ExamPair.behind(session, solved, strain(editor)).get(0);
        ui.run(() -> open.unplace(List.of(busiest.first())));
        String unsaved = total(editor, session, solved.with(busiest.first(), Assignment.UNPLACED, List.of()));
        assertNotEquals(saved, unsaved);
        editor.comeToFront();
        editor.awaitText(unsaved);

        ui.run(() -> open.getSite().getPage().closeEditor(open, false));
        editor.awaitText(saved);
        int slot = solved.slot(busiest.first());
        int length = session.instance().length(busiest.first(), slot);
        double gap = (session.instance().grid().minutesApart(slot, solved.slot(busiest.second())) - length) / 60.0;
        ui.click(editor.plots().point(MAP, gap, length / 60.0));
        editor.awaitText("Students of Example with a gap of");
        String student = ExamPair.studentsInBoth(session, busiest.first(), busiest.second()).get(0);
        Table table = ui.find(workbench.shell(), Table.class, each -> each.getColumnCount() == 6
                && each.getItemCount() >= busiest.students());
        ui.await("the student's row", () -> Stream.of(table.getItems()).anyMatch(row -> row.getText(0).equals(student)
                && row.getText(1).startsWith(session.exams().get(busiest.first()).code())));
    }

    private static Strain strain(RuleBasePage editor) {
        return new Strain(Services.fuzzy().compile(editor.system()));
    }

    /** What the map should say, by the scorer's account. */
    private static String total(RuleBasePage editor, Session session, Schedule schedule) {
        Strain strain = strain(editor);
        return String.format(Locale.UK, "Students of Example: strain %,d", Math.round(
                Scorer.score(session.withStrain(strain).instance(), schedule.assignment()).scores().get(strain)));
    }
}
