package org.respite.ui.problem.internal.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.function.Function;

import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.emf.edit.provider.ComposedAdapterFactory;
import org.respite.io.DateOrder;
import org.respite.io.InputException;
import org.respite.io.TableUpdate;
import org.respite.model.Slots;
import org.respite.model.problem.Problem;
import org.respite.model.problem.ProblemFactory;
import org.respite.ui.editor.Edits;
import org.respite.ui.table.Cells;

/** A problem with a history, on which each step is checked to undo and redo exactly. */
abstract class EditingFixture {

    protected final Problem problem = ProblemFactory.eINSTANCE.createProblem();
    private final EditingDomain domain =
            new AdapterFactoryEditingDomain(new ComposedAdapterFactory(), new BasicCommandStack());

    protected final <R> R step(Function<Edits, R> change) {
        Problem before = EcoreUtil.copy(problem);
        Edits edits = new Edits(domain, "Step");
        R outcome = change.apply(edits);
        check(before, edits::apply);
        return outcome;
    }

    protected final TableUpdate paste(Pasting kind, String text) throws InputException {
        Problem before = EcoreUtil.copy(problem);
        TableUpdate update = kind.read(problem, Cells.parse(text), DateOrder.AUTO, null);
        check(before, () -> domain.getCommandStack().execute(update.command()));
        return update;
    }

    private void check(Problem before, Runnable step) {
        assertTrue(EcoreUtil.equals(before, problem), "nothing changes until the step is taken");
        step.run();
        Problem after = EcoreUtil.copy(problem);
        assertEquals(Map.of(), EcoreUtil.ExternalCrossReferencer.find(problem), "references to deleted things");
        domain.getCommandStack().undo();
        assertTrue(EcoreUtil.equals(before, problem), "undo");
        domain.getCommandStack().redo();
        assertTrue(EcoreUtil.equals(after, problem), "redo");
    }

    protected final List<String> enrolments() {
        return problem.getStudents().stream().map(student -> student.getCode() + ": " + Names.codes(student.getExams()))
                .toList();
    }

    protected final List<String> slots() {
        return Slots.inOrder(problem).stream()
                .map(slot -> slot.getDate() + " " + slot.getStart() + " " + slot.getMinutes()).toList();
    }

    protected final List<String> rules() {
        return problem.getRules().stream().map(rule -> (rule.getKind().getLiteral() + " " + Names.codes(rule.getExams())
                + " " + new Names(problem).detail(rule)).strip()).toList();
    }
}
