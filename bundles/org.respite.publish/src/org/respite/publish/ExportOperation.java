package org.respite.publish;

import java.nio.file.Path;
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
import org.respite.io.AtomicFiles;
import org.respite.io.InputException;
import org.respite.io.services.Registry;
import org.respite.model.problem.Problem;
import org.respite.publish.internal.Draft;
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

    /**
     * As {@link #exporter}, for the built-in formats alone.
     *
     * @deprecated It refuses the formats that extensions add.
     */
    @Deprecated
    public ExportFormat check() throws InputException {
        exporter();
        return ExportFormat.of(file).orElseThrow(this::unknownFormat);
    }

    /** The format. It refuses, as {@link #run} would, what cannot be exported. It is quick and touches no file. */
    public Exporter exporter() throws InputException {
        Exporter format = Exporter.forFile(file).orElseThrow(this::unknownFormat);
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
                        "For one student, use " + Exporters.extensions(Exporter::suitsOneStudent) + ".");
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
        Exporter format = exporter();
        AtomicFiles.checkWritable(file);
        progress.split(1);
        Assessment assessment = Assessment.of(session, schedule);
        List<String> warnings = new ArrayList<>();
        Draft.warning(session, assessment).ifPresent(warnings::add);
        try {
            warnings.addAll(format.write(this, assessment, progress.split(2)));
        } catch (RuntimeException | LinkageError failure) {
            if (format instanceof ExportFormat || failure instanceof OperationCanceledException) {
                throw failure;
            }
            throw Registry.failed(format, file, failure);
        }
        progress.done();
        return warnings;
    }

    private InputException unknownFormat() {
        return new InputException(file, 0, "Respite cannot tell the format from this name.",
                "End it with " + Exporters.extensions(any -> true) + ".");
    }
}
