package org.respite.ui.run.internal.console;

import java.nio.file.Path;
import java.util.List;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.respite.core.RuleText;
import org.respite.core.Session;
import org.respite.core.explain.Relaxations;
import org.respite.model.problem.Rule;
import org.respite.ui.Errors;
import org.respite.ui.Workspace;
import org.respite.ui.editor.Edits;
import org.respite.ui.editor.ModelEditor;

/** The offer to turn a rule that a run blames into a wish, in the problem's editor, where it can be undone. */
final class WishOffer {

    private static final int LOADING_POLL_MILLIS = 100;
    private static final int MOST_POLLS = 600;

    private final EObject rule;
    private final int index;
    private final Path file;

    /** @param rule a rule or workload limit, in the run's copy of the problem */
    WishOffer(EObject rule, Path file) {
        this.rule = rule;
        this.file = file;
        index = siblingsIn(rule.eContainer()).indexOf(rule);
    }

    String link() {
        return "Make " + (rule instanceof Rule ? "rule " : "workload limit ") + (index + 1) + " a wish";
    }

    String line(Session session) {
        return link() + (rule instanceof Rule ? ": " + RuleText.describe(session, session.instance().rules().get(index))
                : "");
    }

    void take() {
        if (Workspace.open(PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage(), file)
                instanceof ModelEditor<?> editor) {
            takeIn(editor, MOST_POLLS);
        }
    }

    /** An editor reads its file in the background. */
    private void takeIn(ModelEditor<?> editor, int polls) {
        if (editor.getSite().getPage().findEditor(editor.getEditorInput()) != editor) {
            return;
        }
        if (editor.model() == null) {
            if (polls > 0) {
                Display.getCurrent().timerExec(LOADING_POLL_MILLIS, () -> takeIn(editor, polls - 1));
            }
            return;
        }
        List<?> now = siblingsIn(editor.model());
        if (index < now.size() && now.get(index) instanceof EObject same && EcoreUtil.equals(rule, same)) {
            Edits edits = editor.edits("Make a Wish");
            Relaxations.changes(same).forEach((feature, value) -> edits.set(same, feature, value));
            edits.apply();
            editor.reveal(same);
        } else {
            Errors.show("The rule was left as it is", "It has changed since this run. See the Rules page, or solve "
                    + "again.");
        }
    }

    private List<?> siblingsIn(EObject problem) {
        return (List<?>) problem.eGet(rule.eContainingFeature());
    }
}
