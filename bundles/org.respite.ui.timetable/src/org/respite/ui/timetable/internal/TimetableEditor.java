package org.respite.ui.timetable.internal;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PartInitException;
import org.respite.core.RoomUse;
import org.respite.core.Schedule;
import org.respite.core.Session;
import org.respite.core.Timetables;
import org.respite.model.problem.Problem;
import org.respite.model.timetable.Timetable;
import org.respite.model.timetable.TimetableFactory;
import org.respite.model.timetable.TimetablePackage;
import org.respite.solver.Judge;
import org.respite.solver.instance.Assignment;
import org.respite.solver.instance.Score;
import org.respite.solver.instance.Seats;
import org.respite.ui.Banner;
import org.respite.ui.Banner.Choice;
import org.respite.ui.Banner.Tone;
import org.respite.ui.Commands;
import org.respite.ui.Icons;
import org.respite.ui.Latest;
import org.respite.ui.editor.Edits;
import org.respite.ui.editor.Issue;
import org.respite.ui.editor.ModelEditor;
import org.respite.ui.editor.ModelPage;
import org.respite.ui.timetable.internal.seating.Allocator;
import org.respite.ui.timetable.internal.seating.RotaPage;
import org.respite.ui.timetable.internal.seating.SeatsPage;

/** Shows a timetable against its problem, and lets exams be moved, pinned and given other rooms. */
public final class TimetableEditor extends ModelEditor<Timetable> {

    private Banner notice;
    private Banner importWarnings;
    private ProblemSource source;
    private ProblemSource.Reading reading;
    private Latest scorer;
    private GridPage gridPage;
    private Allocator allocator;
    /** Always that of the model. The plan follows a moment later, once it has been scored. */
    private Schedule schedule;
    private volatile Plan plan;
    private Score saved;

    public TimetableEditor() {
        super(Timetable.class);
    }

    /** Null until the problem has been read, and when it cannot be. */
    public Plan plan() {
        return plan;
    }

    /** Whether the plan shows the latest edit. */
    public boolean isScored() {
        return plan != null && !scorer.isPending();
    }

    public Allocator allocator() {
        return allocator;
    }

    public Optional<Path> problemFile() {
        return source.file();
    }

    /** For a change to the problem's file that is to show at once. */
    public void readProblemAgain() {
        source.read();
    }

    /** The score of the timetable as last saved. */
    Score savedScore() {
        return saved;
    }

    /** What to show in place of a plan. */
    String whyNoPlan() {
        if (reading != null && reading.session() != null && !scorer.isPending()) {
            return "The timetable could not be scored.";
        }
        return reading == null || reading.fault() == null ? "Reading the problem\u2026"
                : "Without its problem the timetable cannot be scored or changed. The Exams page lists what it holds.";
    }

    /** Changes the schedule as one undoable step. The exam and slot numbers must be those of the plan on show. */
    public void edit(String label, UnaryOperator<Schedule> change) {
        if (plan != null && schedule != null && plan.session() == reading.session()) {
            Edits edits = edits(label);
            Placements.update(edits, model(), plan.session(), schedule, change.apply(schedule));
            edits.apply();
        }
    }

    /** Adopts a whole schedule as one undoable step, unless there has been an edit since the plan that it came from. */
    public boolean apply(String label, Plan basis, Schedule changed) {
        boolean current = basis == plan && isScored() && basis.session() == reading.session();
        if (current) {
            edit(label, now -> changed);
        }
        return current;
    }

    public void unplace(List<Integer> exams) {
        edit("Remove " + plan.name(exams), now -> {
            Set<Integer> leaving = Set.copyOf(exams);
            List<Integer> all = IntStream.range(0, now.assignment().examCount()).boxed().toList();
            Assignment rest = new Assignment(
                    all.stream().mapToInt(exam -> leaving.contains(exam) ? Assignment.UNPLACED : now.slot(exam))
                            .toArray(),
                    all.stream().map(exam -> leaving.contains(exam) ? List.<Seats>of() : now.seats(exam)).toList());
            return new Schedule(rest, now.pinned().stream().filter(rest::isPlaced).collect(Collectors.toSet()));
        });
    }

    public void pin(List<Integer> exams, boolean pinned) {
        edit(pinned ? "Pin" : "Unpin", now -> {
            Set<Integer> pins = new HashSet<>(now.pinned());
            if (pinned) {
                exams.stream().filter(now.assignment()::isPlaced).forEach(pins::add);
            } else {
                exams.forEach(pins::remove);
            }
            return new Schedule(now.assignment(), pins);
        });
    }

    public void chooseRooms(int exam) {
        Plan shown = plan;
        if (shown.isPlaced(exam) && !shown.session().rooms().isEmpty()) {
            RoomsDialog dialog = new RoomsDialog(getSite().getShell(), shown, exam);
            if (dialog.open() == Window.OK && plan == shown) {
                edit("Change Rooms", now -> RoomUse.reseat(shown.session(), now, exam, dialog.rooms()));
            }
        }
    }

    /** Brings the grid to the front, for another page to point something out on it. */
    GridPage showGrid() {
        setActivePage(gridPage.getId());
        return gridPage;
    }

    @Override
    protected void createPages(Timetable timetable) throws PartInitException {
        if (notice == null) {
            notice = createBanner();
            importWarnings = createBanner();
            allocator = new Allocator(this, createBanner());
            scorer = new Latest(notice, "Scoring the timetable");
            source = new ProblemSource(notice, this::problemRead);
            addPropertyListener((part, property) -> {
                if (property == PROP_DIRTY && !isDirty() && isScored() && model() != null) {
                    notice.getDisplay().asyncExec(this::markSaved);
                }
            });
        }
        plan = null;
        gridPage = new GridPage(this);
        addPage(gridPage);
        addPage(new ExamListPage(this));
        addPage(new StudentsPage(this));
        addPage(new RoomsPage(this));
        showPages(seatingPages(), hasRooms());
        addNextStep("Full window", null, IWorkbenchCommandConstants.WINDOW_MAXIMIZE_ACTIVE_VIEW_OR_EDITOR)
                .setToolTipText("Give the timetable the whole window, or bring the other panes back (Ctrl+M)");
        addNextStep("Solve again", Icons.SOLVE, Commands.SOLVE)
                .setToolTipText("Keep the pinned exams where they are, and find the best places for the rest");
        addNextStep("Alternatives", Icons.ALTERNATIVES, Commands.SHOW_ALTERNATIVES)
                .setToolTipText("Compare the other good timetables that the run found");
        addNextStep("Export\u2026", Icons.EXPORT, Commands.EXPORT)
                .setToolTipText("Write one workbook, PDF, web page or calendar");
        addNextStep("Publish\u2026", null, Commands.PUBLISH)
                .setToolTipText("Write the whole pack: timetables, room documents, the rota and change notices");
        modelChanged();
    }

    private void markSaved() {
        if (!notice.isDisposed() && !isDirty() && isScored()) {
            saved = plan.assessment().score();
            refreshPages();
        }
    }

    private void problemRead(ProblemSource.Reading fresh) {
        reading = fresh;
        fresh.showWarnings(importWarnings);
        saved = null;
        if (model() != null) {
            showPages(seatingPages(), hasRooms());
            modelChanged();
        }
    }

    private boolean hasRooms() {
        return reading != null && reading.session() != null && !reading.session().rooms().isEmpty();
    }

    private List<ModelPage<Timetable>> seatingPages() {
        return List.of(new SeatsPage(this, allocator), new RotaPage(this, allocator));
    }

    @Override
    protected void modelChanged() {
        source.follow(model(), path());
        if (reading == null) {
            return;
        }
        if (reading.session() == null) {
            scorer.cancel();
            schedule = null;
            allocator.follow(null, null);
            notice.show(Tone.ERROR, reading.fault(), new Choice("Choose the problem\u2026", this::chooseProblem));
            show(null);
            return;
        }
        Session session = reading.session();
        Timetables.Binding binding = Timetables.bind(session, model());
        schedule = binding.schedule();
        allocator.follow(session, schedule);
        showOutOfDate(binding.outOfDate());
        Timetable record = source.record();
        scorer.compute(() -> new Plan(session, binding.schedule(), record), this::show, () -> show(null));
    }

    private void show(Plan scored) {
        plan = scored;
        if (scored != null && (saved == null || !isDirty())) {
            saved = scored.assessment().score();
        }
        revalidate();
        refreshPages();
    }

    private void showOutOfDate(List<String> notes) {
        String message = "The problem has changed since this timetable was made. " + String.join(" ", notes);
        if (notes.isEmpty()) {
            notice.hide();
        } else if (!message.equals(notice.message())) {
            notice.show(Tone.WARNING, message, new Choice("Accept the changes", this::acceptChanges));
        }
    }

    private void acceptChanges() {
        if (schedule != null && model() != null) {
            Edits edits = edits("Accept Changes");
            Placements.rewrite(edits, model(), reading.session(), schedule);
            edits.apply();
        }
    }

    private void chooseProblem() {
        FileDialog dialog = new FileDialog(getSite().getShell(), SWT.OPEN);
        dialog.setText("Choose the problem of this timetable");
        dialog.setFilterPath(path().getParent().toString());
        dialog.setFilterExtensions(new String[] {"*.problem", "*"});
        String chosen = dialog.open();
        if (chosen != null && model() != null) {
            nameProblem(Path.of(chosen), path()).apply();
        }
    }

    private Edits nameProblem(Path problem, Path timetableFile) {
        Timetable scratch = TimetableFactory.eINSTANCE.createTimetable();
        Timetables.setProblem(scratch, timetableFile, problem);
        return edits("Choose Problem").set(model(), TimetablePackage.Literals.TIMETABLE__PROBLEM, scratch.getProblem());
    }

    /** The problem is named relative to the file, so a copy in another folder must name it afresh. */
    @Override
    public void saveAs(Path target) {
        Optional<Path> problem = source.file();
        problem.ifPresent(file -> nameProblem(file, target).apply());
        super.saveAs(target);
        problem.ifPresent(file -> nameProblem(file, path()).apply());
        modelChanged();
    }

    @Override
    protected List<Issue> validate(Timetable timetable) {
        Plan scored = plan;
        if (scored == null) {
            return List.of();
        }
        return scored.assessment().violations().stream().map(violation -> {
            List<Integer> exams = violation.breach().exams();
            return new Issue(IMarker.SEVERITY_ERROR, violation.message(),
                    exams.isEmpty() ? "" : scored.when(exams.get(0)),
                    exams.isEmpty() ? timetable
                            : Timetables.placement(scored.session(), scored.schedule(), exams.get(0)));
        }).toList();
    }

    @Override
    public <A> A getAdapter(Class<A> adapter) {
        if (adapter == Judge.class) {
            return plan == null ? null : adapter.cast(plan.judge());
        }
        if (adapter == Schedule.class) {
            return model() == null ? null : adapter.cast(schedule);
        }
        if (adapter == Session.class || adapter == Problem.class) {
            return reading == null ? null
                    : adapter.cast(adapter == Session.class ? reading.session() : reading.problem());
        }
        return super.getAdapter(adapter);
    }
}
