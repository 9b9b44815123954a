package org.respite.publish;

import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.jdt.annotation.Nullable;
import org.respite.core.Assessment;
import org.respite.core.Schedule;
import org.respite.core.Session;
import org.respite.core.Timetables;
import org.respite.core.Words;
import org.respite.io.AtomicFiles;
import org.respite.io.InputException;
import org.respite.io.TimetableFiles;
import org.respite.model.problem.Problem;
import org.respite.model.timetable.Timetable;
import org.respite.model.timetable.TimetableFactory;
import org.respite.publish.internal.CalendarWriter;
import org.respite.publish.internal.Contents;
import org.respite.publish.internal.PageWriter;
import org.respite.publish.internal.Publication;
import org.respite.publish.internal.WorkbookWriter;
import org.respite.publish.internal.pdf.PdfWriter;

/**
 * Writes a timetable in the format that the file's name asks for, whole or not at all.
 *
 * @param session the snapshot of the problem that the schedule belongs to
 * @param zone where the session's times are local times; it matters only to a calendar
 */
public record ExportOperation(Problem problem, Session session, Schedule schedule, Audience audience, ZoneId zone,
        Path file) {

    /** An export in the session's own time zone. */
    public ExportOperation(Problem problem, Session session, Schedule schedule, Audience audience, Path file) {
        this(problem, session, schedule, audience, session.timeZone(), file);
    }

    /** Refuses, as {@link #run} would, what cannot be exported. It is quick and touches no file. */
    public ExportFormat check() throws InputException {
        ExportFormat format = ExportFormat.of(file).orElseThrow(() -> new InputException(file, 0,
                "Respite cannot tell the format from this name.",
                "End it with .xlsx, .pdf, .html, .ics, .csv or .sol."));
        if (format == ExportFormat.CALENDAR && !session.isDated()) {
            throw new InputException(null, 0, "A calendar needs real dates, and this session has only numbered days.",
                    "Give the session dated slots, or choose another format.");
        }
        if (audience instanceof Audience.OneStudent student) {
            if (session.findStudent(student.code()).isEmpty()) {
                throw new InputException(null, 0, "No student has the id " + student.code() + ".",
                        "Write it as it is in the enrolments, with any leading zeros.");
            }
            if (!format.suitsOneStudent()) {
                throw new InputException(file, 0, "This format always holds the whole session.",
                        "For one student, use .pdf, .html, .ics, .xlsx or .csv.");
            }
        }
        return format;
    }

    /**
     * @return what the user should know before handing the file out
     * @throws OperationCanceledException if the monitor is cancelled; the file is then as it was
     */
    public List<String> run(@Nullable IProgressMonitor monitor) throws InputException {
        SubMonitor progress = SubMonitor.convert(monitor, "Exporting " + file.getFileName(), 3);
        ExportFormat format = check();
        AtomicFiles.checkWritable(file);
        progress.split(1);
        Assessment assessment = Assessment.of(session, schedule);
        Contents contents = new Contents(session, schedule, assessment);
        Optional<String> student = audience instanceof Audience.OneStudent one ? Optional.of(one.code())
                : Optional.empty();
        Publication publication = contents.publication(student, zone);
        List<String> warnings = new ArrayList<>();
        if (!assessment.feasible()) {
            warnings.add("This timetable is not ready to publish: it has "
                    + Words.count(assessment.violations().size(), "broken rule") + ". "
                    + assessment.violations().get(0).message());
        }
        progress.split(2);
        switch (format) {
            case WORKBOOK -> write(new WorkbookWriter(publication, audience instanceof Audience.Staff
                    ? Optional.of(contents.staffReport()) : Optional.empty())::write, monitor);
            case PDF -> write(new PdfWriter(publication, warnings::add)::write, monitor);
            case WEB_PAGE -> write(new PageWriter(publication)::write, monitor);
            case CALENDAR -> write(new CalendarWriter(publication, Instant.now())::write, monitor);
            case TABLE -> TimetableFiles.writePart(timetableOf(contents.exams(student)), problem, file);
            case SOLUTION -> TimetableFiles.write(Timetables.toModel(session, schedule), problem, file);
        }
        progress.done();
        return warnings;
    }

    private void write(AtomicFiles.Content content, @Nullable IProgressMonitor monitor) throws InputException {
        AtomicFiles.write(file, out -> {
            content.writeTo(out);
            if (monitor != null && monitor.isCanceled()) {
                throw new OperationCanceledException();
            }
        });
    }

    private Timetable timetableOf(List<Integer> exams) {
        Timetable timetable = TimetableFactory.eINSTANCE.createTimetable();
        exams.forEach(exam -> timetable.getPlacements().add(Timetables.placement(session, schedule, exam)));
        return timetable;
    }
}
