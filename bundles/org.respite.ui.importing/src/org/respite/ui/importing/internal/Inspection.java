package org.respite.ui.importing.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

import org.eclipse.core.runtime.IProgressMonitor;
import org.respite.io.ImportOptions;
import org.respite.io.ImportReport.Note;
import org.respite.io.ImportResult;
import org.respite.io.ImportSurvey;
import org.respite.io.InputException;
import org.respite.io.Limits;
import org.respite.io.ProblemFiles;
import org.respite.io.SheetReading;
import org.respite.io.TableKind;
import org.respite.io.Unused;
import org.respite.model.Slots;

/**
 * What a look at the sources found. It is made off the UI thread.
 *
 * @param options under which the sources give what is shown
 * @param sheets none for a source that is not a table, or that cannot be opened
 * @param summary empty if there is a fault, or if the size is not known until there is a calendar
 * @param fault why the sources cannot be read so; empty if they can
 */
record Inspection(ImportOptions options, List<SheetReading> sheets, String summary, List<Note> notes, String fault,
        boolean hasCalendar) {

    /** Reads the sources as one of the wizards will. */
    @FunctionalInterface
    interface Inspector {
        Inspection inspect(List<Path> sources, ImportOptions options, IProgressMonitor monitor) throws InputException;
    }

    static Inspection failed(ImportOptions options, String fault) {
        return new Inspection(options, List.of(), "", List.of(), fault, false);
    }

    /** The sources as a session of their own. */
    static Inspection ofSession(List<Path> sources, ImportOptions options, IProgressMonitor monitor)
            throws InputException {
        if (!ProblemFiles.isTabular(sources.get(0))) {
            if (sources.size() > 1) {
                return failed(options, "Import " + sources.get(0).getFileName() + " alone, and then add tables to "
                        + "it with File > Import Tables.");
            }
            return of(options, List.of(), ProblemFiles.read(sources.get(0), options, monitor));
        }
        ImportSurvey survey = ImportSurvey.of(sources, options, monitor);
        if (survey.result().isPresent()) {
            return of(options, survey.sheets(), survey.result().get());
        }
        // Two faults need not hold the user up: a doubt between sheets, which they now see settled, and a table that
        // names slots, for which a calendar is yet to be asked.
        ImportOptions pinned = Choices.pinned(options, survey.sheets());
        boolean hasCalendar = survey.sheets().stream()
                .anyMatch(sheet -> sheet.kind().equals(Optional.of(TableKind.SLOTS)));
        if (survey.sheets().size() > 1) {
            survey = ImportSurvey.of(sources, pinned, monitor);
            if (survey.result().isPresent()) {
                return of(pinned, survey.sheets(), survey.result().get());
            }
            survey = hasCalendar ? survey
                    : ImportSurvey.of(sources, pinned.withSlots(Limits.SLOTS, Slots.DEFAULT_PER_DAY), monitor);
        }
        return new Inspection(pinned, survey.sheets(), "", List.of(),
                survey.refusal().map(InputException::getMessage).orElse(""), hasCalendar);
    }

    private static Inspection of(ImportOptions options, List<SheetReading> sheets, ImportResult result) {
        List<Note> notes = result.report().notes();
        return new Inspection(options, sheets, notes.get(0).text(), notes.subList(1, notes.size()), "",
                !result.problem().getSlots().isEmpty());
    }

    Optional<SheetReading> incomplete() {
        return sheets.stream().filter(sheet -> sheet.missing().isPresent()).findFirst();
    }

    /** Without a calendar of their own, the sources may yet be mended by the one that the next page asks for. */
    boolean isReady() {
        return fault.isEmpty() || !hasCalendar && incomplete().isEmpty()
                && sheets.stream().flatMap(sheet -> sheet.kind().stream())
                .anyMatch(kind -> kind.compareTo(TableKind.SLOTS) > 0);
    }

    boolean warnsOf(SheetReading sheet) {
        return !sheet.rivals().isEmpty() || Stream.of(sheet.inferences().stream(), sheet.unused().stream()
                .map(Unused::note), notes.stream().filter(note -> note.text().startsWith(sheet.name())))
                .flatMap(some -> some).anyMatch(Note::warning);
    }

    /** The notes on one sheet, with every other warning after them. */
    List<Note> notesFor(SheetReading sheet) {
        Stream<Note> own = sheet.unused().stream().map(Unused::note);
        Stream<Note> inferred = sheet.inferences().stream()
                .filter(note -> !note.warning() || notes.stream().noneMatch(said -> said.text().endsWith(note.text())))
                .map(note -> new Note(note.warning(), sheet.name() + ": " + note.text()));
        // Rival readings have buttons of their own.
        return Stream.of(own, inferred, notes.stream().filter(Note::warning)).flatMap(some -> some).distinct()
                .filter(note -> sheet.rivals().stream().noneMatch(rival -> note.text().startsWith(sheet.name())
                        && note.text().contains(rival.counts()))).toList();
    }
}
