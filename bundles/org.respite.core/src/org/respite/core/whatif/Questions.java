package org.respite.core.whatif;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.EObject;
import org.respite.core.RuleText;
import org.respite.core.Session;
import org.respite.core.Words;
import org.respite.core.explain.Finding;
import org.respite.core.explain.ProblemValidator;
import org.respite.core.explain.Relaxations;
import org.respite.io.InputException;
import org.respite.model.RuleKinds;
import org.respite.model.problem.Problem;
import org.respite.model.problem.Room;
import org.respite.model.problem.Rule;
import org.respite.model.problem.WorkloadLimit;

/** Which questions apply to a problem. */
public final class Questions {
    /** The label of the limit on the students who sit at one time. */
    public static final String SEAT_LIMIT = "seat-limit";

    private Questions() {
    }

    /** Those that need nothing to be chosen. A session that is to end early has no use for a further day. */
    public static List<Question> usual(Problem problem) {
        List<Question> questions = new ArrayList<>();
        ExamDays days = new ExamDays(problem);
        if (!problem.isFewestDays()) {
            questions.add(new Question.Days(1));
        }
        if (days.count() > 1) {
            questions.add(new Question.Days(-1));
        }
        if (!problem.isDated() || days.nextSitting().isPresent()) {
            questions.add(new Question.Sitting(""));
        }
        largestRoom(problem).ifPresent(room -> questions.add(new Question.ExtraRoom(Math.max(1, room.getSeats()))));
        return questions;
    }

    /** The hours of a sitting that would follow the last of a usual day; empty if it would end too late. */
    public static String nextSitting(Problem problem) {
        return new ExamDays(problem).nextSitting().map(ExamDays.Hours::toString).orElse("");
    }

    /** What can be dropped, by label and in words. A rule that only allows something cannot. */
    public static Map<String, String> rules(Problem problem, Session session) {
        Map<String, String> rules = new LinkedHashMap<>();
        for (int index = 0; index < problem.getRules().size(); index++) {
            Rule rule = problem.getRules().get(index);
            if (RuleKinds.takesWeight(rule.getKind())) {
                rules.put(Relaxations.label(problem, rule),
                        RuleText.describe(session, session.instance().rules().get(index)));
            }
        }
        for (int index = 0; index < problem.getWorkloadLimits().size(); index++) {
            WorkloadLimit limit = problem.getWorkloadLimits().get(index);
            rules.put(Relaxations.label(problem, limit), "Students " + (limit.isHard() ? "may" : "should") + " sit "
                    + Words.limit(session.instance().policy().workloads().get(index)));
        }
        if (problem.getSeatLimit() > 0) {
            rules.put(SEAT_LIMIT, "At most " + Words.count(problem.getSeatLimit(), "student") + " may sit at once");
        }
        return rules;
    }

    /** Every other method needs a problem that passes this. */
    public static void checkValid(Problem problem) throws InputException {
        Optional<String> fault = firstError(problem);
        require(fault.isEmpty(), fault.orElse(""), "");
    }

    static Optional<String> firstError(Problem problem) {
        return ProblemValidator.validate(problem).stream()
                .filter(finding -> finding.severity() == Finding.Severity.ERROR).map(Finding::message).findFirst();
    }

    /** @throws InputException if the question cannot be put to this problem, which is quick to find out */
    public static void check(Problem problem, Question question) throws InputException {
        if (question instanceof Question.Days days) {
            int count = new ExamDays(problem).count();
            require(days.change() != 0 && days.change() > -count && days.change() <= ExamDays.MOST_MORE,
                    "A session of " + Words.count(count, "day") + " cannot change by " + days.change() + ".",
                    "Add up to " + ExamDays.MOST_MORE + " days, or take some away and leave at least one.");
        } else if (question instanceof Question.Sitting sitting) {
            new ExamDays(problem).hoursOf(sitting);
        } else if (question instanceof Question.ExtraRoom room) {
            require(!problem.getRooms().isEmpty(), "The problem has no rooms, so seats are no limit on it.",
                    "Leave out the question about a room.");
            require(room.seats() > 0, "The room has no seats.", "Give it 1 or more.");
        } else if (question instanceof Question.WithoutRoom room) {
            require(problem.getRooms().stream().anyMatch(one -> one.getName().equals(room.name())),
                    "The problem has no room " + room.name() + ".", "Write its name as it is in the list of rooms.");
            require(problem.getRooms().size() > 1, room.name() + " is the only room.", "Ask another question.");
        } else if (question instanceof Question.WithoutRule rule) {
            require(rule.label().equals(SEAT_LIMIT) ? problem.getSeatLimit() > 0
                    : find(problem, rule).isPresent(), "There is no rule " + rule.label() + " to drop.",
                    "Give a rule's number as messages do, limit1 for the first workload limit, or " + SEAT_LIMIT + ".");
        }
    }

    static Optional<EObject> find(Problem problem, Question.WithoutRule question) {
        return Stream.<EObject>concat(problem.getRules().stream().filter(one -> RuleKinds.takesWeight(one.getKind())),
                problem.getWorkloadLimits().stream())
                .filter(one -> Relaxations.label(problem, one).equals(question.label())).findFirst();
    }

    /** Of those that anyone may use, if there are any. */
    static Optional<Room> largestRoom(Problem problem) {
        return problem.getRooms().stream()
                .max(Comparator.comparing((Room room) -> !room.isReserved()).thenComparingInt(Room::getSeats));
    }

    static void require(boolean sound, String problem, String fix) throws InputException {
        if (!sound) {
            throw new InputException(null, 0, problem, fix);
        }
    }
}
