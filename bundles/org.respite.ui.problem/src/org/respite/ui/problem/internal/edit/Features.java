package org.respite.ui.problem.internal.edit;

import org.eclipse.emf.ecore.EReference;
import org.respite.model.problem.ProblemPackage;

/** Short names for the features of a problem that the editor changes. */
public final class Features {

    public static final EReference EXAMS = ProblemPackage.Literals.PROBLEM__EXAMS;
    public static final EReference STUDENTS = ProblemPackage.Literals.PROBLEM__STUDENTS;
    public static final EReference SLOTS = ProblemPackage.Literals.PROBLEM__SLOTS;
    public static final EReference ROOMS = ProblemPackage.Literals.PROBLEM__ROOMS;
    public static final EReference RULES = ProblemPackage.Literals.PROBLEM__RULES;
    public static final EReference LIMITS = ProblemPackage.Literals.PROBLEM__WORKLOAD_LIMITS;
    public static final EReference STAFF = ProblemPackage.Literals.PROBLEM__STAFF;
    public static final EReference TRAVEL = ProblemPackage.Literals.PROBLEM__TRAVEL;
    public static final EReference INSTRUCTORS = ProblemPackage.Literals.EXAM__INSTRUCTORS;
    public static final EReference ENROLMENTS = ProblemPackage.Literals.STUDENT__EXAMS;
    public static final EReference CLOSED = ProblemPackage.Literals.ROOM__CLOSED;
    public static final EReference RULE_EXAMS = ProblemPackage.Literals.RULE__EXAMS;
    public static final EReference RULE_SLOTS = ProblemPackage.Literals.RULE__SLOTS;
    public static final EReference RULE_ROOMS = ProblemPackage.Literals.RULE__ROOMS;

    private Features() {
    }
}
