package org.respite.publish;

import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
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
import org.respite.publish.internal.EditionRecord;
import org.respite.publish.internal.IssuedCalendar;
import org.respite.publish.internal.PageWriter;
import org.respite.publish.internal.Publication;
import org.respite.publish.internal.WorkbookWriter;
import org.respite.publish.internal.pdf.PdfWriter;
import org.respite.publish.internal.pdf.Printer;
import org.respite.solver.Judge;

/**
 * Writes a timetable in the format that the file's name asks for, whole or not at all.
 *
 * @param session the snapshot of the problem that the schedule belongs to
 * @param zone where the session's times are local times; it matters only to a calendar
 * @param editions without them, the file has a date but no edition number, and renaming the session changes its UIDs
 * @param judge by which a staff report ranks the students; empty for that of the default settings
 */
public record ExportOperation(Problem problem, Session session, Schedule schedule, Audience audience, ZoneId zone,
        Path file, Optional<Editions> editions, Optional<Judge> judge) {

    public ExportOperation(Problem problem, Session session, Schedule schedule, Audience audience, ZoneId zone,
            Path file) {
        this(problem, session, schedule, audience, zone, file, Optional.empty(), Optional.empty());
    }

    /** An export in the session's own time zone. */
    public ExportOperation(Problem problem, Session session, Schedule schedule, Audience audience, Path file) {
        this(problem, session, schedule, audience, session.timeZone(), file);
    }

    /** An export that is numbered, carries the imprint and is recorded, if its format has editions. */
    public ExportOperation withEditions(Editions record) {
        return new ExportOperation(problem, session, schedule, audience, zone, file, Optional.of(record), judge);
    }

    public ExportOperation withJudge(Judge given) {
        return new ExportOperation(problem, session, schedule, audience, zone, file, editions, Optional.of(given));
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
        List<String> warnings = new ArrayList<>();
        if (!assessment.feasible()) {
            warnings.add("This timetable is not ready to publish: it has "
                    + Words.count(assessment.violations().size(), "broken rule") + ". "
                    + assessment.violations().get(0).message());
        }
        progress.split(2);
        if (format.hasEditions()) {
            publish(format, contents, student, warnings, monitor);
        } else if (format == ExportFormat.TABLE) {
            TimetableFiles.writePart(timetableOf(contents.exams(student)), problem, file);
        } else {
            TimetableFiles.write(Timetables.toModel(session, schedule), problem, file);
        }
        progress.done();
        return warnings;
    }

    private void publish(ExportFormat format, Contents contents, Optional<String> student, List<String> warnings,
            @Nullable IProgressMonitor monitor) throws InputException {
        Instant now = Instant.now();
        IssuedCalendar replaced = format == ExportFormat.CALENDAR ? IssuedCalendar.at(file) : IssuedCalendar.NONE;
        Editions history = editions.orElseGet(() -> Editions.unrecorded(session));
        EditionRecord record = history.next(session, contents.sittings(contents.exams(Optional.empty())),
                LocalDate.ofInstant(now, zone),
                format == ExportFormat.CALENDAR ? replaced.nextSequence(history.lastSequence(), now) : 0);
        Publication publication = contents.publication(student, history.editionOf(record), zone);
        write(switch (format) {
            case WORKBOOK -> new WorkbookWriter(publication, audience instanceof Audience.Staff
                    ? Optional.of(contents.staffReport(judge)) : Optional.empty())::write;
            case PDF -> out -> {
                try (Printer printer = new Printer()) {
                    new PdfWriter(publication).write(printer, out);
                    printer.warning().ifPresent(warnings::add);
                }
            };
            case WEB_PAGE -> new PageWriter(publication)::write;
            case CALENDAR -> withEvents(new CalendarWriter(publication, record, replaced, now), student)::write;
            case TABLE, SOLUTION -> throw new IllegalArgumentException(format + " has no editions");
        }, monitor);
        history.keep(record).ifPresent(warnings::add);
    }

    private static CalendarWriter withEvents(CalendarWriter calendar, Optional<String> student) throws InputException {
        if (calendar.isEmpty()) {
            throw new InputException(null, 0, student.map(code -> "Student " + code).orElse("This session")
                    + " has no exams, and a calendar cannot be empty.", "Check the enrolments.");
        }
        return calendar;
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
