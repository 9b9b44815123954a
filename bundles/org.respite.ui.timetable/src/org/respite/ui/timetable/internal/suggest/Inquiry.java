package org.respite.ui.timetable.internal.suggest;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.respite.core.explain.SlotOption;
import org.respite.core.suggest.Question;
import org.respite.core.suggest.SuggestOperation;
import org.respite.ui.timetable.internal.Focus;
import org.respite.ui.timetable.internal.Plan;

/** One question, and what the user was looking at when they asked it. */
record Inquiry(Question question, Plan plan, List<Integer> inHand, int target, Set<Integer> marked,
        IProgressMonitor monitor) {

    static Inquiry of(Question question, Focus focus) {
        return new Inquiry(question, focus.plan(), focus.selection(), focus.target(), Set.copyOf(focus.marked()),
                new NullProgressMonitor());
    }

    /** Whether the timetable is the same, and the user has not turned to something else. */
    boolean stillHolds(Focus focus) {
        return plan == focus.plan() && inHand.equals(focus.selection()) && target == focus.target()
                && marked.equals(focus.marked());
    }

    String title() {
        if (question instanceof Question.ToSlot wish) {
            return "Room for " + plan.exam(wish.exam()).code() + " on " + plan.slotName(wish.slot());
        }
        return question instanceof Question.HelpStudent help
                ? "Ways to help " + plan.session().students().get(help.student())
                : "The best slots for " + plan.exam(((Question.BestSlots) question).exam()).code();
    }

    /** Not for the UI thread. Gives the reasons why there is no way, if there is none. */
    List<String> answer(Consumer<Offer> found) {
        List<String> inTheWay = !(question instanceof Question.ToSlot wish) ? List.of()
                : SlotOption.of(plan.session(), plan.schedule(), wish.exam(), wish.slot(), plan.judge()).whyNot();
        return new SuggestOperation(plan.session(), plan.schedule(), plan.assessment().score(), plan.judge(),
                SuggestOperation.DEFAULT_MOST)
                .run(question, way -> found.accept(Offer.of(plan, question, way, inTheWay)), monitor).whyNone();
    }
}
