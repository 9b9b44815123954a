package org.respite.benchmarks.suites;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

import org.eclipse.core.runtime.NullProgressMonitor;
import org.respite.benchmarks.BenchmarkException;
import org.respite.benchmarks.Options;
import org.respite.benchmarks.Suite;
import org.respite.benchmarks.Table;
import org.respite.core.Schedule;
import org.respite.core.Session;
import org.respite.core.StudentLoads;
import org.respite.core.explain.SlotOption;
import org.respite.core.solve.Judges;
import org.respite.core.solve.Outcome;
import org.respite.core.solve.RunListener;
import org.respite.core.solve.SolveOperation;
import org.respite.core.solve.SolveRequest;
import org.respite.core.suggest.Question;
import org.respite.core.suggest.SuggestOperation;
import org.respite.core.suggest.Suggestion;
import org.respite.io.ImportOptions;
import org.respite.io.ProblemFiles;
import org.respite.model.problem.Problem;
import org.respite.solver.Judge;
import org.respite.solver.instance.Score;

/** How soon suggestions come, and how often there are any, in a session that has just been solved. */
public final class SuggestSuite implements Suite {
    private static final int LARGEST = 50;

    @Override
    public String description() {
        return "Time to the first suggestion on Purdue and Nottingham. --seeds is the number of questions of a kind.";
    }

    @Override
    public void run(Options options) throws Exception {
        Table table = new Table("Session, question", "Asked", "With a way", "Fewest moves, median", "First, median ms",
                "First, worst ms", "Whole answer, worst ms");
        int count = options.seeds(20).size();
        for (String name : options.instances(List.of("purdue", "nottingham"))) {
            Problem problem = ProblemFiles.read(options.shared("data/" + name), ImportOptions.defaults(), null)
                    .problem();
            Outcome outcome = new SolveOperation(SolveRequest.of(problem,
                    options.configuration(options.seconds(10), 1))).run(RunListener.NONE, new NullProgressMonitor());
            if (!(outcome instanceof Outcome.Finished solved && solved.assessment().feasible())) {
                throw new BenchmarkException("No timetable was found for " + name + ". Give it more --time.");
            }
            Session session = Session.of(problem);
            Schedule schedule = solved.schedule();
            Score score = solved.assessment().score();
            Judge judge = Judges.byDefault(session, score);
            SuggestOperation operation = new SuggestOperation(session, schedule, score, judge,
                    SuggestOperation.DEFAULT_MOST);
            List<Integer> bySize = IntStream.range(0, session.exams().size()).boxed()
                    .sorted(Comparator.comparingInt(exam -> -session.instance().size(exam))).toList();
            measure(table, name + ", red slot", operation, redSlots(session, schedule, judge, bySize, count));
            measure(table, name + ", red slot for a large exam", operation,
                    redSlots(session, schedule, judge, bySize.subList(0, LARGEST), count));
            measure(table, name + ", best slots", operation,
                    new Random(1).ints(count, 0, bySize.size()).<Question>mapToObj(Question.BestSlots::new).toList());
            measure(table, name + ", worst-off student", operation, new StudentLoads(session, schedule, judge)
                    .worstOff(count).stream().<Question>map(load -> new Question.HelpStudent(load.student())).toList());
        }
        table.print();
        System.out.println("A large exam is one of the " + LARGEST + " largest. No question is asked to warm up. The"
                + " first suggestion is timed only where there is one; the whole answer always.");
    }

    /** Red for what other exams do, not for the exam's own rules. */
    private static List<Question> redSlots(Session session, Schedule schedule, Judge judge, List<Integer> exams,
            int count) {
        Random random = new Random(1);
        List<Question> questions = new ArrayList<>();
        while (questions.size() < count) {
            int exam = exams.get(random.nextInt(exams.size()));
            int slot = random.nextInt(session.slots().size());
            if (session.instance().usableSlots(exam).get(slot)
                    && !SlotOption.of(session, schedule, exam, slot, judge).allowed()) {
                questions.add(new Question.ToSlot(exam, slot));
            }
        }
        return questions;
    }

    private static void measure(Table table, String name, SuggestOperation operation, List<Question> questions) {
        List<Long> firsts = new ArrayList<>();
        List<Long> wholes = new ArrayList<>();
        List<Long> moves = new ArrayList<>();
        for (Question question : questions) {
            long start = System.nanoTime();
            List<Long> times = new ArrayList<>();
            List<Suggestion> ways = operation.run(question, way -> times.add(millisSince(start)),
                    new NullProgressMonitor()).suggestions();
            wholes.add(millisSince(start));
            times.stream().findFirst().ifPresent(firsts::add);
            ways.stream().mapToLong(way -> way.changes().moved().size()).min().ifPresent(moves::add);
        }
        table.add(name, questions.size(), firsts.size(), quantile(moves, 0.5), quantile(firsts, 0.5),
                quantile(firsts, 1), quantile(wholes, 1));
    }

    private static long millisSince(long start) {
        return (System.nanoTime() - start) / 1_000_000;
    }

    private static Object quantile(List<Long> values, double share) {
        return values.isEmpty() ? "" : values.stream().sorted().toList().get((int) (share * (values.size() - 1)));
    }
}
