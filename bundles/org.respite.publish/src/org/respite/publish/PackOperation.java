package org.respite.publish;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.jdt.annotation.Nullable;
import org.respite.core.Assessment;
import org.respite.core.Schedule;
import org.respite.core.Session;
import org.respite.core.Timetables;
import org.respite.core.Words;
import org.respite.core.seating.Allocation;
import org.respite.core.seating.Bookings;
import org.respite.core.seating.SeatTables;
import org.respite.io.ImportOptions;
import org.respite.io.InputException;
import org.respite.io.NativeFiles;
import org.respite.io.TimetableFiles;
import org.respite.model.problem.Problem;
import org.respite.model.timetable.Timetable;
import org.respite.publish.internal.CalendarWriter;
import org.respite.publish.internal.Contents;
import org.respite.publish.internal.Draft;
import org.respite.publish.internal.EditionRecord;
import org.respite.publish.internal.IssuedCalendar;
import org.respite.publish.internal.PageWriter;
import org.respite.publish.internal.Publication;
import org.respite.publish.internal.WorkbookWriter;
import org.respite.publish.internal.pack.Diaries;
import org.respite.publish.internal.pack.Earlier;
import org.respite.publish.internal.pack.MainSeats;
import org.respite.publish.internal.pack.Material;
import org.respite.publish.internal.pack.PackFolder;
import org.respite.publish.internal.pack.Press;
import org.respite.publish.internal.pack.Press.Item;
import org.respite.publish.internal.pack.StaffPart;
import org.respite.publish.internal.pdf.PdfWriter;
import org.respite.solver.Judge;

/**
 * Writes the pack of a timetable: {@code public/} for anyone, and {@code staff/} with the rooms' documents, the rota
 * and each person's own timetable. Students are seated and rooms staffed as far as the timetable has not done so. Set
 * what is optional, and run it once.
 */
public final class PackOperation {

    private static final String PUBLIC_STEM = PackFolder.PUBLIC + "/timetable.";
    private static final int SHORTFALLS_LISTED = 8;

    private final Problem problem;
    private final Session session;
    private final Schedule schedule;
    private final Bookings booked;
    private final Path folder;
    private final List<String> warnings = new ArrayList<>();
    private ZoneId zone;
    private Editions editions;
    private Optional<Judge> judge = Optional.empty();
    private Optional<Path> since = Optional.empty();
    private ImportOptions reading = ImportOptions.defaults();

    /** @param timetable its exams, seats and duties are taken now, so it may be edited while the pack is written */
    public PackOperation(Problem problem, Session session, Timetable timetable, Path folder) {
        this.problem = problem;
        this.session = session;
        this.folder = folder;
        schedule = Timetables.bind(session, timetable).schedule();
        booked = Bookings.of(timetable);
        zone = session.timeZone();
        editions = Editions.unrecorded(session);
    }

    /** Where the session's times are local, if not in its own zone. */
    public PackOperation zone(ZoneId local) {
        zone = local;
        return this;
    }

    /** Without them the pack has a date but no edition number. */
    public PackOperation editions(Editions record) {
        editions = record;
        return this;
    }

    /** By which the staff workbook ranks the students. */
    public PackOperation judge(Judge given) {
        judge = Optional.of(given);
        return this;
    }

    /**
     * Keeps the seats and duties that can stay, and lists who must be told of what.
     *
     * @param earlier the folder of a pack, or a timetable that was published
     * @param options how to read it if it is a table
     */
    public PackOperation since(Path earlier, ImportOptions options) {
        since = Optional.of(earlier);
        reading = options;
        return this;
    }

    public static boolean isPack(Path folder) {
        return Earlier.isPack(folder);
    }

    /** Whether a folder holds a pack of the session that has this record, and not of another. It is quick. */
    public static boolean isPackOf(Path folder, Editions editions) {
        return Earlier.isPackOf(folder, editions.key());
    }

    /** Refuses a folder that cannot take a pack, or whose pack holds one of the inputs. It is quick. */
    public static void check(Path folder, Path... inputs) throws InputException {
        PackFolder.check(folder);
        for (Path input : inputs) {
            if (PackFolder.holds(folder, input)) {
                throw new InputException(input, 0, "This is inside the pack that would be replaced.",
                        "Copy it out of the pack, or publish to another folder.");
            }
        }
    }

    /** @throws OperationCanceledException if the monitor is cancelled. As after a failure, the folder is as it was */
    public PackReport run(@Nullable IProgressMonitor monitor) throws InputException {
        SubMonitor progress = SubMonitor.convert(monitor, "Publishing", 100);
        try (PackFolder pack = PackFolder.open(folder)) {
            progress.subTask("Seating the students and staffing the rooms");
            Optional<Earlier> replaced = Earlier.ofSession(folder, editions.key());
            Optional<Earlier> compared = since.isPresent() ? Optional.of(earlier(since.get(), progress.split(5)))
                    : Optional.empty();
            // Writing the same timetable again, as to mend the notes, must not move anyone.
            Optional<Earlier> kept = compared.or(() -> replaced.filter(last -> last.isOf(session, schedule)));
            if (kept.isEmpty() && replaced.isPresent() && booked.isEmpty() && !session.rooms().isEmpty()) {
                warnings.add("This replaces a pack of another timetable, and seats and duties were given afresh. Send"
                        + " everyone their timetable.");
            }
            if (since.isEmpty() && isPack(folder) && !isPackOf(folder, editions)) {
                warnings.add("This replaces the pack of another session. Give each session a folder of its own.");
            }
            Allocation allocation = Allocation.complete(session, schedule,
                    booked.then(kept.map(Earlier::bookings).orElse(Bookings.NONE)), progress.split(10));
            return write(pack, allocation, replaced, compared, progress);
        } catch (IOException e) {
            throw PackFolder.unwritable(folder, e);
        } catch (UncheckedIOException e) {
            throw PackFolder.unwritable(folder, e.getCause());
        }
    }

    private Earlier earlier(Path path, IProgressMonitor monitor) throws InputException {
        Optional<Earlier> named = Earlier.named(path);
        if (named.isPresent()) {
            if (session.isDated() && !named.get().hasKey(editions.key())) {
                warnings.add("The earlier pack is of another record of editions, so the new calendars will not update"
                        + " its events. Keep the .editions file with the timetables.");
            }
            return named.get();
        }
        Timetable timetable = TimetableFiles.readLeniently(path, problem, reading, warnings::add);
        return Earlier.packOf(timetable, session, folder, editions.key())
                .orElseGet(() -> Earlier.ofTimetable(path, timetable, session, warnings::add, monitor));
    }

    private PackReport write(PackFolder pack, Allocation allocation, Optional<Earlier> replaced,
            Optional<Earlier> compared, SubMonitor progress) throws IOException, InputException {
        Schedule seated = allocation.seats().schedule();
        Assessment assessment = Assessment.of(session, seated);
        MainSeats main = new MainSeats(allocation.seats());
        Contents contents = new Contents(session, seated, main.schedule(), assessment);
        Instant now = Instant.now();
        IssuedCalendar issued = IssuedCalendar.at(folder.resolve(PUBLIC_STEM + "ics"));
        EditionRecord record = editions.next(session, contents.sittings(contents.exams(Optional.empty())),
                Optional.of(digest(allocation)), LocalDate.ofInstant(now, zone),
                session.isDated() ? issued.nextSequence(editions.lastSequence(), now) : 0);
        Publication publication = contents.publication(Optional.empty(), editions.editionOf(record), zone);
        Material material = new Material(allocation, main, contents, publication);

        Diaries diaries = new Diaries(material);
        StaffPart staff = new StaffPart(material);
        if (replaced.isPresent()) {
            diaries.follow(replaced.get(), false);
            staff.keepChangesOf(replaced.get(), folder);
        }
        compared.ifPresent(earlier -> diaries.follow(earlier, true));
        staff.addLists();
        staff.addSittings();
        staff.addPeople(diaries, compared.isPresent(), record, now);
        List<Item> items = timetables(contents, publication, new CalendarWriter(publication, record, issued, now));
        items.addAll(staff.items());

        progress.subTask("Writing " + Words.count(items.size() + 1, "file"));
        TimetableFiles.writePart(contents.table(Optional.empty()), problem, pack.draftOf(PUBLIC_STEM + "csv"));
        Timetable published = Timetables.toModel(session, seated);
        allocation.writeTo(published);
        NativeFiles.save(published, pack.draftOf(Earlier.TIMETABLE));
        Press.run(pack, items, progress.setWorkRemaining(100).split(95)).ifPresent(warnings::add);
        if (progress.isCanceled()) {
            throw new OperationCanceledException();
        }
        progress.subTask("Putting the pack in place");
        pack.commit();
        editions.keep(record).ifPresent(warnings::add);
        boolean complete = warnOfGaps(assessment, allocation);
        return new PackReport(publication.edition().label(), items.size() + 1, complete, warnings,
                compared.map(Earlier::label), diaries.notices());
    }

    private List<Item> timetables(Contents contents, Publication publication, CalendarWriter calendar) {
        List<Item> items = new ArrayList<>(List.of(
                new Item(PUBLIC_STEM + "pdf", new PdfWriter(publication)::write),
                new Item(PUBLIC_STEM + "html", (printer, out) -> new PageWriter(publication).write(out)),
                new Item(PUBLIC_STEM + "xlsx",
                        (printer, out) -> new WorkbookWriter(publication, Optional.empty()).write(out)),
                new Item(PackFolder.STAFF + "/timetable.xlsx", (printer, out) -> new WorkbookWriter(
                        contents.forStaff(publication.edition(), zone), Optional.of(contents.staffReport(judge)))
                        .write(out))));
        if (session.isDated() && !calendar.isEmpty()) {
            items.add(new Item(PUBLIC_STEM + "ics", (printer, out) -> calendar.write(out)));
        }
        return items;
    }

    /** Returns whether there are none. */
    private boolean warnOfGaps(Assessment assessment, Allocation allocation) {
        Draft.warning(session, assessment).ifPresent(warnings::add);
        int unseated = allocation.seats().unseated().size();
        if (unseated > 0) {
            warnings.add("There is no seat for a student in " + Words.count(unseated, "case")
                    + ". The arrangements list says who, and why.");
        }
        List<String> shortfalls = allocation.rota().shortfalls();
        warnings.addAll(shortfalls.subList(0, Math.min(shortfalls.size(), SHORTFALLS_LISTED)));
        if (shortfalls.size() > SHORTFALLS_LISTED) {
            warnings.add("The rota lists all " + Words.number(shortfalls.size()) + " rooms that are short of staff.");
        }
        return assessment.feasible() && unseated == 0 && shortfalls.isEmpty();
    }

    private static String digest(Allocation allocation) {
        // In order of their text, since listing the same people in another order changes nothing for them.
        String told = Stream.concat(SeatTables.seats(allocation.seats()), SeatTables.duties(allocation.rota()))
                .map(List::toString).sorted().collect(Collectors.joining());
        return UUID.nameUUIDFromBytes(told.getBytes(StandardCharsets.UTF_8)).toString();
    }
}
