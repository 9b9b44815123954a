package org.respite.publish;

import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.respite.core.Assessment;
import org.respite.core.Schedule;
import org.respite.core.Session;
import org.respite.core.Timetables;
import org.respite.io.AtomicFiles;
import org.respite.io.InputException;
import org.respite.io.TimetableFiles;
import org.respite.publish.internal.CalendarWriter;
import org.respite.publish.internal.Contents;
import org.respite.publish.internal.EditionRecord;
import org.respite.publish.internal.IssuedCalendar;
import org.respite.publish.internal.PageWriter;
import org.respite.publish.internal.Publication;
import org.respite.publish.internal.WorkbookWriter;
import org.respite.publish.internal.pdf.PdfWriter;
import org.respite.publish.internal.pdf.Printer;

/** One export in a format of Respite's own. */
final class BuiltInExport {
    private final ExportOperation export;
    private final Session session;
    private final Schedule schedule;
    private final Path file;
    private final Contents contents;
    private final Optional<String> student;
    private final IProgressMonitor monitor;
    private final List<String> warnings = new ArrayList<>();

    BuiltInExport(ExportOperation export, Assessment assessment, IProgressMonitor monitor) {
        this.export = export;
        this.monitor = monitor;
        session = export.session();
        schedule = export.schedule();
        file = export.file();
        contents = new Contents(session, schedule, assessment);
        student = export.audience() instanceof Audience.OneStudent one ? Optional.of(one.code()) : Optional.empty();
    }

    List<String> writeAs(ExportFormat format) throws InputException {
        if (format.hasEditions()) {
            publish(format);
        } else if (format == ExportFormat.TABLE && !(export.audience() instanceof Audience.Staff)) {
            TimetableFiles.writePart(contents.table(student), export.problem(), file);
        } else {
            TimetableFiles.write(Timetables.toModel(session, schedule), export.problem(), file);
        }
        return warnings;
    }

    private void publish(ExportFormat format) throws InputException {
        Instant now = Instant.now();
        IssuedCalendar replaced = format == ExportFormat.CALENDAR ? IssuedCalendar.at(file) : IssuedCalendar.NONE;
        Editions history = export.editions().orElseGet(() -> Editions.unrecorded(session));
        EditionRecord record = history.next(session, contents.sittings(contents.exams(Optional.empty())),
                LocalDate.ofInstant(now, export.zone()),
                format == ExportFormat.CALENDAR ? replaced.nextSequence(history.lastSequence(), now) : 0);
        Publication publication = contents.publication(student, history.editionOf(record), export.zone());
        write(switch (format) {
            case WORKBOOK -> (export.audience() instanceof Audience.Staff
                    ? new WorkbookWriter(contents.forStaff(publication.edition(), export.zone()),
                            Optional.of(contents.staffReport(export.judge())))
                    : new WorkbookWriter(publication, Optional.empty()))::write;
            case PDF -> out -> {
                try (Printer printer = new Printer()) {
                    new PdfWriter(publication).write(printer, out);
                    printer.warning().ifPresent(warnings::add);
                }
            };
            case WEB_PAGE -> new PageWriter(publication)::write;
            case CALENDAR -> withEvents(new CalendarWriter(publication, record, replaced, now), student)::write;
            case TABLE, SOLUTION -> throw new IllegalArgumentException(format + " has no editions");
        });
        history.keep(record).ifPresent(warnings::add);
    }

    private static CalendarWriter withEvents(CalendarWriter calendar, Optional<String> student) throws InputException {
        if (calendar.isEmpty()) {
            throw new InputException(null, 0, student.map(code -> "Student " + code).orElse("This session")
                    + " has no exams, and a calendar cannot be empty.", "Check the enrolments.");
        }
        return calendar;
    }

    private void write(AtomicFiles.Content content) throws InputException {
        AtomicFiles.write(file, out -> {
            content.writeTo(out);
            if (monitor.isCanceled()) {
                throw new OperationCanceledException();
            }
        });
    }
}
