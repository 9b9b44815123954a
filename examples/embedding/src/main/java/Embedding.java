import java.util.List;

import org.respite.mcdm.Criterion;
import org.respite.mcdm.Preferences;
import org.respite.solver.Aim;
import org.respite.solver.Result;
import org.respite.solver.SearchListener;
import org.respite.solver.Settings;
import org.respite.solver.Solver;
import org.respite.solver.Start;
import org.respite.solver.Tenure;
import org.respite.solver.criteria.Criteria;
import org.respite.solver.instance.Arrangements;
import org.respite.solver.instance.Enrolments;
import org.respite.solver.instance.Instance;
import org.respite.solver.instance.Policy;
import org.respite.solver.instance.SlotGrid;

public final class Embedding {
    public static void main(String[] args) {
        // Three exams of two hours. Forty students sit exams 0 and 1, and twenty sit 1 and 2.
        Enrolments enrolments = new Enrolments(3, new int[][] {{0, 1}, {1, 2}}, new int[] {40, 20});
        // Three days, with one slot on each at 9:00.
        SlotGrid slots = new SlotGrid(List.of(new SlotGrid.Period(0, 540, 120, 0),
                new SlotGrid.Period(1, 540, 120, 0), new SlotGrid.Period(2, 540, 120, 0)), true);
        Instance instance = new Instance(enrolments, new int[] {120, 120, 120}, slots, List.of(), List.of(),
                Policy.NONE, Arrangements.NONE);

        // The paper's four criteria matter equally, and a count of 100 is as bad as can be.
        Preferences preferences = new Preferences(
                Criteria.PAPER.stream().map(criterion -> new Criterion(criterion.name(), 1, 100)).toList());
        Aim aim = new Aim(Aim.Kind.COMPROMISE, preferences, false, List.of());
        Solver solver = Solver.standard();
        // No time limit, 200 iterations, seed 1, one thread and one alternative.
        Settings settings = new Settings(Settings.Method.TABU, aim, 0, 200, 1, 1, Settings.Neighbourhood.BOTH,
                new Tenure.Fuzzy(solver.defaultRuleBase()), 1);

        Result result = solver.solve(instance, settings, Start.FRESH, SearchListener.NONE);
        for (int exam = 0; exam < instance.examCount(); exam++) {
            System.out.println("Exam " + exam + " is in slot " + result.best().assignment().slot(exam));
        }
    }
}
