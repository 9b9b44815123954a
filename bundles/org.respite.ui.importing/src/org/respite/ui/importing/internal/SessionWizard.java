package org.respite.ui.importing.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.UnexecutableCommand;
import org.respite.io.EnrolmentRefresh;
import org.respite.io.ImportOptions;
import org.respite.io.ImportReport.Note;
import org.respite.io.ImportResult;
import org.respite.io.InputException;
import org.respite.io.ProblemFiles;
import org.respite.io.TableKind;
import org.respite.io.TableUpdate;
import org.respite.model.problem.Problem;
import org.respite.ui.editor.ModelEditor;

/** Changes an open problem from files, as one step that can be undone, after showing what would change. */
final class SessionWizard extends SourceWizard {

    /** @param command cannot be executed if it changes nothing */
    private record Change(String summary, List<Note> notes, Command command) {
    }

    @FunctionalInterface
    private interface Comparison {
        Change of(List<Path> sources, ImportOptions options, IProgressMonitor monitor) throws InputException;
    }

    private static final String TABLES_HELP = """
            Any spreadsheets or text files will do. You will see what each file and sheet was taken for, and can \
            change that and its columns.

            What the session lacks is added, and what it has takes the new values. To replace all the enrolments, use \
            File > Refresh Enrolments.""";

    private final ModelEditor<?> editor;
    private final Problem problem;
    private final Comparison comparison;
    private Change change;

    private SessionWizard(String title, SourcePage.Purpose purpose, ModelEditor<?> editor, Problem problem,
            Comparison comparison) {
        super(title, purpose, ReviewPage.ofChanges());
        this.editor = editor;
        this.problem = problem;
        this.comparison = comparison;
    }

    /** Replaces all the enrolments. */
    static SessionWizard refreshing(ModelEditor<?> editor, Problem problem) {
        List<TableKind> kinds = List.of(TableKind.EXAMS, TableKind.ENROLMENTS);
        Inspection.Inspector inspector = (sources, options, monitor) -> {
            ImportOptions only = options;
            for (TableKind kind : TableKind.values()) {
                only = kinds.contains(kind) ? only : only.without(kind);
            }
            return Inspection.ofSession(sources, only, monitor);
        };
        return new SessionWizard("Refresh Enrolments", new SourcePage.Purpose(ENROLMENTS,
                "Choose the latest file of all enrolments. Slots, rooms, rules and pins are kept.", ENROLMENTS_HELP,
                kinds, inspector), editor, problem, (sources, options, monitor) -> {
                    ImportResult fresh = ProblemFiles.readEnrolments(sources.get(0), options, monitor);
                    EnrolmentRefresh found = EnrolmentRefresh.of(problem, fresh.problem());
                    List<Note> notes = new ArrayList<>();
                    found.warnings().forEach(warning -> notes.add(new Note(true, warning)));
                    notes.addAll(fresh.report().notes().subList(1, fresh.report().notes().size()));
                    found.changes().forEach(text -> notes.add(new Note(false, text)));
                    return new Change(found.summary(), notes,
                            found.isEmpty() ? UnexecutableCommand.INSTANCE : found.command());
                });
    }

    /** @param wanted the table that the user asked for; null for any */
    static SessionWizard adding(ModelEditor<?> editor, Problem problem, TableKind wanted) {
        Inspection.Inspector inspector = (sources, options, monitor) -> {
            TableUpdate update = TableUpdate.ofSources(problem, wanted, sources, options, monitor);
            return new Inspection(options, update.sheets(), update.summary(), update.report().notes(),
                    update.refusal().map(InputException::getMessage).orElse(""), true);
        };
        String what = wanted == null ? "rooms, exams, slots or other tables" : wanted.label().toLowerCase(Locale.ROOT);
        return new SessionWizard("Import Tables", new SourcePage.Purpose(wanted == null ? "Tables" : wanted.label(),
                "Choose the files of " + what + " to add to this session.", TABLES_HELP, List.of(TableKind.values()),
                inspector), editor, problem, (sources, options, monitor) -> {
                    TableUpdate update = TableUpdate.ofSources(problem, wanted, sources, options, monitor);
                    if (update.refusal().isPresent()) {
                        throw update.refusal().get();
                    }
                    return new Change(update.summary(), update.report().notes(), update.command());
                });
    }

    @Override
    public void addPages() {
        addPage(source);
        addPage(review);
    }

    @Override
    boolean prepare(ImportPage leaving, ImportPage entering) {
        List<Path> paths = source.paths();
        ImportOptions options = source.options();
        // The dialog is modal, so nobody edits the problem while another thread reads it.
        change = run(leaving, true, monitor -> comparison.of(paths, options, monitor));
        if (change != null) {
            review.show(change.summary(), change.notes(), "");
        }
        return change != null;
    }

    @Override
    boolean finish() {
        if (editor.model() != problem) {
            review.showError("The problem changed on disk and was opened again. Cancel, and try once more.");
            return false;
        }
        if (change.command().canExecute()) {
            editor.getEditingDomain().getCommandStack().execute(change.command());
        }
        return true;
    }
}
