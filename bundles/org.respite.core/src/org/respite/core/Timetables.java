package org.respite.core;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

import org.respite.core.internal.PlacementBinder;
import org.respite.io.ImportOptions;
import org.respite.model.Slots;
import org.respite.model.timetable.Alternative;
import org.respite.model.timetable.Placement;
import org.respite.model.timetable.Seating;
import org.respite.model.timetable.Timetable;
import org.respite.model.timetable.TimetableFactory;
import org.respite.solver.instance.Assignment;
import org.respite.solver.instance.Enrolments;
import org.respite.solver.instance.Seats;
import org.respite.solver.instance.SlotGrid;

/** Between timetable models, which name things by value, and schedules, which index them. */
public final class Timetables {

    /** A timetable read against a session, and in what ways the session has changed since it was made. */
    public record Binding(Schedule schedule, List<String> outOfDate) {
    }

    private Timetables() {
    }

    /** An exam that the timetable lacks, or whose slot has gone, is left unplaced. */
    public static Binding bind(Session session, Timetable timetable) {
        PlacementBinder binder = new PlacementBinder(session, timetable.getPlacements());
        List<String> notes = new ArrayList<>(binder.notes());
        String digest = timetable.getEnrolmentDigest();
        if (notes.isEmpty() && !digest.isEmpty() && !digest.equals(digest(session))) {
            notes.add("The enrolments have changed.");
        }
        return new Binding(binder.schedule(), List.copyOf(notes));
    }

    public static Schedule bind(Session session, Alternative alternative) {
        return new PlacementBinder(session, alternative.getPlacements()).schedule();
    }

    /** A new timetable with no run record and no problem path. */
    public static Timetable toModel(Session session, Schedule schedule) {
        Timetable timetable = TimetableFactory.eINSTANCE.createTimetable();
        timetable.setEnrolmentDigest(digest(session));
        timetable.getPlacements().addAll(placements(session, schedule));
        return timetable;
    }

    public static List<Placement> placements(Session session, Schedule schedule) {
        return IntStream.range(0, session.exams().size()).mapToObj(exam -> placement(session, schedule, exam)).toList();
    }

    public static Placement placement(Session session, Schedule schedule, int exam) {
        Placement placement = TimetableFactory.eINSTANCE.createPlacement();
        placement.setExam(session.exams().get(exam).code());
        placement.setStudents(session.exams().get(exam).students());
        placement.setPinned(schedule.isPinned(exam));
        int slot = schedule.slot(exam);
        placement.setSlot(slot + 1);
        if (slot != Assignment.UNPLACED && session.isDated()) {
            placement.setDate(session.slots().get(slot).date());
            placement.setStart(session.slots().get(slot).start());
            placement.setSlotMinutes(session.slots().get(slot).minutes());
            placement.setParallel(parallel(session, slot));
        }
        for (Seats seats : schedule.seats(exam)) {
            Seating seating = TimetableFactory.eINSTANCE.createSeating();
            seating.setRoom(session.rooms().get(seats.room()).name());
            seating.setSeats(seats.count());
            placement.getSeatings().add(seating);
        }
        return placement;
    }

    /** Which a slot is, from 1, of those with its start and length; 0 if it is the only one. */
    private static int parallel(Session session, int slot) {
        SlotGrid grid = session.instance().grid();
        int[] twins = Arrays.stream(grid.overlapping(slot)).filter(other -> grid.minutesApart(slot, other) == 0
                && grid.period(other).minutes() == grid.period(slot).minutes()).toArray();
        return twins.length == 0 ? 0 : 1 + (int) Arrays.stream(twins).filter(other -> other < slot).count();
    }

    /** Changes when any enrolment does, but not when students or exams are merely listed in another order. */
    public static String digest(Session session) {
        Enrolments enrolments = session.instance().enrolments();
        long sum = 0;
        for (int student = 0; student < enrolments.studentCount(); student++) {
            long who = mix(session.students().get(student).hashCode() * 31L + enrolments.headCount(student));
            for (int exam : enrolments.examsOf(student)) {
                sum += mix(who + session.exams().get(exam).code().hashCode());
            }
        }
        return HexFormat.of().toHexDigits(sum);
    }

    private static long mix(long value) {
        return new SplittableRandom(value).nextLong();
    }

    /** The problem that a timetable saved at {@code file} was made for, if it names one. */
    public static Optional<Path> problemOf(Timetable timetable, Path file) {
        return timetable.getProblem().isEmpty() ? Optional.empty()
                : Optional.of(file.toAbsolutePath().resolveSibling(timetable.getProblem()).normalize());
    }

    /** How to read a timetable's problem: one with no calendar gets the slots that it was solved with. */
    public static ImportOptions importOptions(Timetable timetable) {
        return ImportOptions.defaults().withSlots(timetable.getSlots(),
                timetable.getSlotsPerDay() > 0 ? timetable.getSlotsPerDay() : Slots.DEFAULT_PER_DAY);
    }

    /** Makes a timetable of a session with no calendar remember how many slots that was given. */
    public static void setSlots(Timetable timetable, Session session) {
        if (!session.isDated()) {
            LocalDate firstDay = session.slots().get(0).date();
            timetable.setSlots(session.slots().size());
            timetable.setSlotsPerDay(
                    (int) session.slots().stream().filter(slot -> slot.date().equals(firstDay)).count());
        }
    }

    /** Makes a timetable that will be saved at {@code file} name its problem, so that the two can move together. */
    public static void setProblem(Timetable timetable, Path file, Path problem) {
        Path folder = file.toAbsolutePath().normalize().getParent();
        Path target = problem.toAbsolutePath().normalize();
        Path path = folder.getRoot().equals(target.getRoot()) ? folder.relativize(target) : target;
        String text = path.toString().replace(path.getFileSystem().getSeparator(), "/");
        timetable.setProblem(text.isEmpty() ? "." : text);
    }
}
