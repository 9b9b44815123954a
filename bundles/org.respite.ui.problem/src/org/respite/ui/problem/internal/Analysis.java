package org.respite.ui.problem.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

import org.eclipse.core.resources.IMarker;
import org.eclipse.emf.ecore.EObject;
import org.respite.core.Session;
import org.respite.core.explain.Finding;
import org.respite.core.explain.Obstacle;
import org.respite.core.explain.Obstacles;
import org.respite.core.explain.ProblemValidator;
import org.respite.core.explain.Relaxations;
import org.respite.model.people.Staff;
import org.respite.model.people.Travel;
import org.respite.model.problem.Exam;
import org.respite.model.problem.Problem;
import org.respite.model.problem.Room;
import org.respite.model.problem.Slot;
import org.respite.model.problem.Student;
import org.respite.ui.editor.Issue;

/**
 * What core makes of a problem at one moment.
 *
 * @param indexes the place of each exam of the model in the session
 * @param obstacles looked for only in a problem that has no errors
 * @param blamed for each obstacle, the rules and limits that could become wishes
 */
record Analysis(Session session, Session.Statistics statistics, Map<Exam, Integer> indexes,
        List<Obstacle> obstacles, Map<Obstacle, List<EObject>> blamed, List<Issue> issues,
        Map<EObject, Integer> severities, ConflictMatrix matrix) {

    /** Slow for a large problem. It only reads, so it may run off the UI thread. */
    static Analysis of(Problem problem) {
        Session session = Session.of(problem);
        List<Exam> exams = List.copyOf(problem.getExams());
        Map<Exam, Integer> indexes = new HashMap<>();
        exams.forEach(exam -> indexes.put(exam, indexes.size()));
        List<Issue> issues = new ArrayList<>();
        for (Finding finding : ProblemValidator.validate(problem)) {
            issues.add(new Issue(finding.severity() == Finding.Severity.ERROR ? IMarker.SEVERITY_ERROR
                    : IMarker.SEVERITY_WARNING, finding.message(), page(finding.element()), finding.element()));
        }
        boolean sound = issues.stream().noneMatch(issue -> issue.severity() == IMarker.SEVERITY_ERROR);
        List<Obstacle> obstacles = sound ? Obstacles.find(session) : List.of();
        Map<Obstacle, List<EObject>> blamed = new HashMap<>();
        for (Obstacle obstacle : obstacles) {
            blamed.put(obstacle, Relaxations.of(problem, obstacle));
            EObject subject = !obstacle.rules().isEmpty() ? problem.getRules().get(obstacle.rules().get(0))
                    : !obstacle.limits().isEmpty() ? problem.getWorkloadLimits().get(obstacle.limits().get(0))
                    : obstacle.exams().size() == 1 ? exams.get(obstacle.exams().get(0)) : problem;
            issues.add(new Issue(IMarker.SEVERITY_ERROR, obstacle.message(), page(subject), subject));
        }
        Map<EObject, Integer> severities = new HashMap<>();
        issues.forEach(issue -> severities.merge(issue.subject(), issue.severity(), Math::max));
        return new Analysis(session, session.statistics(), indexes, obstacles, blamed, issues, severities,
                new ConflictMatrix(session));
    }

    /** 0 for an exam that was added after this analysis. */
    int students(Exam exam) {
        return indexes.containsKey(exam) ? session.exams().get(indexes.get(exam)).students() : 0;
    }

    /** How many other exams share a student with it. */
    int conflicts(Exam exam) {
        return indexes.containsKey(exam) ? session.instance().conflicts().neighbours(indexes.get(exam)).length : 0;
    }

    private static String page(EObject subject) {
        if (subject instanceof Exam) {
            return "Exams";
        }
        if (subject instanceof Student) {
            return "Students";
        }
        if (subject instanceof Slot) {
            return "Calendar";
        }
        if (subject instanceof Staff || subject instanceof Travel) {
            return subject instanceof Staff ? "Staff" : "Travel";
        }
        return subject instanceof Room ? "Rooms" : subject instanceof Problem ? "Overview" : "Rules";
    }
}
