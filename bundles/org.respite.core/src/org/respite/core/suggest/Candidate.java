package org.respite.core.suggest;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

import org.respite.core.Schedule;
import org.respite.core.Session;
import org.respite.solver.Judge;
import org.respite.solver.instance.Assignment;
import org.respite.solver.instance.Breach;
import org.respite.solver.instance.Score;
import org.respite.solver.instance.Scorer;

/**
 * A way that the scorer has passed and the judge has weighed, from the exams that it touches alone.
 *
 * @param clashes how many more cases of an accepted clash it has
 */
record Candidate(int exam, Schedule result, int moves, int touched, long clashes, double points) {
    /** The judge has no price for an accepted clash. It is a last resort here, as it is when solving. */
    static final Comparator<Candidate> BEST_FIRST = Comparator.comparingLong(Candidate::clashes)
            .thenComparingDouble(Candidate::points).thenComparingInt(Candidate::touched);

    /** Empty if the way changes nothing, adds a fault, or leaves one on the exam or on any other that moves. */
    static Optional<Candidate> of(Session session, Schedule schedule, Judge judge, int exam, Assignment way) {
        List<Integer> touched = IntStream.range(0, way.examCount()).filter(
                one -> way.slot(one) != schedule.slot(one) || !way.seats(one).equals(schedule.seats(one)))
                .boxed().toList();
        if (touched.isEmpty()) {
            return Optional.empty();
        }
        List<Integer> moved = touched.stream().filter(one -> way.slot(one) != schedule.slot(one)).toList();
        List<Integer> watched = IntStream.concat(IntStream.of(exam), touched.stream().mapToInt(Integer::intValue))
                .distinct().boxed().toList();
        Score before = Scorer.scoreAround(session.instance(), schedule.assignment(), watched);
        Score after = Scorer.scoreAround(session.instance(), way, watched);
        for (Breach breach : after.breaches()) {
            if (!before.breaches().contains(breach) || breach.exams().contains(exam)
                    || breach.exams().stream().anyMatch(moved::contains)) {
                return Optional.empty();
            }
        }
        return Optional.of(new Candidate(exam, new Schedule(way, schedule.pinned()), moved.size(), touched.size(),
                after.acceptedClashes() - before.acceptedClashes(), judge.change(before, after)));
    }
}
