package org.respite.solver.internal.state;

import java.util.List;
import java.util.function.Predicate;

import org.respite.solver.criteria.Scores;
import org.respite.solver.instance.Assignment;
import org.respite.solver.instance.Breach;
import org.respite.solver.instance.Instance;
import org.respite.solver.instance.Score;
import org.respite.solver.instance.Scorer;
import org.respite.solver.instance.Seats;
import org.respite.solver.instance.Wish;

/**
 * The assertion mode, which the system property {@value #PROPERTY} turns on: after every move the timetable is scored
 * from scratch, and any difference from what the search has kept ends the run. It is hundreds of times slower.
 */
public final class Verifier {
    public static final String PROPERTY = "respite.verify";

    private Verifier() {
    }

    public static boolean isOn() {
        return Boolean.getBoolean(PROPERTY);
    }

    /** Holds what a move was priced at to what it came to. Prices are floats, so their rounding is allowed for. */
    public static void checkPrice(double foreseen, double before, double after) {
        require(Math.abs(after - before - foreseen) <= 0.1 + 1e-5 * Math.max(before, after), "The price of a move",
                foreseen, after - before);
    }

    public static void require(boolean holds, String what, Object kept, Object rescored) {
        if (!holds) {
            throw new AssertionError(what + ": the search has " + kept + ", but from scratch it is " + rescored);
        }
    }

    static void check(State state) {
        Tariff tariff = state.tariff();
        Instance instance = state.units().instance();
        Snapshot now = state.snapshot();
        Assignment assignment = state.toAssignment(now);
        Score score = Scorer.score(instance, assignment);
        List<Breach> broken = score.breaches().stream().filter(one -> one.kind() != Breach.Kind.UNPLACED).toList();
        require(broken.isEmpty(), "Broken rules", "none", broken);
        if (state.units().hidesPairs(assignment)) {
            return;
        }
        Scores kept = tariff.sums().scores(now.sums());
        require(kept.equals(score.scores().only(kept.criteria())), "The criteria", kept, score.scores());
        double points = switch (tariff.kind()) {
            case CARTER -> score.carter();
            case ITC2007 -> score.itc2007().orElse(0) - pointsOf(score, Wish::isPenalty);
            case COMPROMISE, GOAL -> 0;
        } + score.wishPoints();
        if (tariff.home().isPresent()) {
            points += leavingHome(tariff, assignment) - pointsOf(score, wish -> wish.kind() == Wish.Kind.FEWEST_ROOMS);
        }
        double own = now.sums()[Sums.LINEAR] + now.extras();
        require(Math.abs(own - points) <= 1e-7 * points, "The points", own, points);
    }

    private static long pointsOf(Score score, Predicate<Wish> which) {
        return score.wishes().stream().filter(one -> which.test(one.wish())).mapToLong(Wish.Tally::points).sum();
    }

    private static long leavingHome(Tariff tariff, Assignment now) {
        Tariff.Home home = tariff.home().orElseThrow();
        Instance instance = tariff.units().instance();
        long points = 0;
        for (int exam = 0; exam < now.examCount(); exam++) {
            List<Integer> rooms = home.assignment().seats(exam).stream().map(Seats::room).toList();
            if (now.isPlaced(exam) && home.assignment().isPlaced(exam)) {
                points += now.slot(exam) != home.assignment().slot(exam) ? home.price() : home.roomPrice()
                        * now.seats(exam).stream().filter(part -> !rooms.isEmpty() && !rooms.contains(part.room()))
                                .count();
            }
            points += (long) tariff.extraRoom()
                    * Math.max(0, now.seats(exam).size() - Math.max(rooms.size(), instance.fewestRooms(exam)));
        }
        return points;
    }
}
