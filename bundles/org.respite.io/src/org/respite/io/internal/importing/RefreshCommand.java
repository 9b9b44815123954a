package org.respite.io.internal.importing;

import java.util.List;

import org.eclipse.emf.common.command.AbstractCommand;
import org.eclipse.emf.ecore.util.InternalEList;
import org.respite.model.problem.Exam;
import org.respite.model.problem.Problem;
import org.respite.model.problem.Student;

/** Swaps all the students at once. EMF's own add and remove commands take quadratic time over so many. */
public final class RefreshCommand extends AbstractCommand {

    private final Problem problem;
    private final List<Exam> newExams;
    private final List<Student> fresh;
    private List<Student> old = List.of();

    public RefreshCommand(Problem problem, List<Exam> newExams, List<Student> fresh) {
        super("Refresh Enrolments");
        this.problem = problem;
        this.newExams = newExams;
        this.fresh = fresh;
    }

    @Override
    protected boolean prepare() {
        return true;
    }

    @Override
    public void execute() {
        old = List.copyOf(problem.getStudents());
        ((InternalEList<Exam>) problem.getExams()).addAllUnique(newExams);
        setStudents(fresh);
    }

    @Override
    public void undo() {
        setStudents(old);
        problem.getExams().removeAll(newExams);
    }

    @Override
    public void redo() {
        execute();
    }

    private void setStudents(List<Student> students) {
        problem.getStudents().clear();
        ((InternalEList<Student>) problem.getStudents()).addAllUnique(students);
    }
}
