package org.respite.publish.internal.pack;

import java.io.IOException;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

import org.respite.core.People.StaffInfo;
import org.respite.core.People.StudentInfo;
import org.respite.core.Session;
import org.respite.core.Session.ExamInfo;
import org.respite.core.Session.SlotInfo;
import org.respite.core.Words;
import org.respite.core.seating.Allocation;
import org.respite.core.seating.Rota;
import org.respite.core.seating.Seat;
import org.respite.core.seating.SeatPlan;
import org.respite.core.seating.Sitting;
import org.respite.publish.internal.Alphabet;
import org.respite.publish.internal.Contents;
import org.respite.publish.internal.Publication;
import org.respite.publish.internal.Sitting.When;
import org.respite.publish.internal.pdf.Pages;

/**
 * What the documents of one pack are made from, and the words that they share. Any thread may read it.
 *
 * @param publication the public one, which gives every document its title, edition and any warning
 */
public record Material(Allocation allocation, MainSeats main, Contents contents, Publication publication) {

    static final String CONFIDENTIAL = "Confidential: for staff only. Do not display.";

    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("HH:mm", Locale.ROOT);

    Session session() {
        return plan().session();
    }

    SeatPlan plan() {
        return allocation.seats();
    }

    Rota rota() {
        return allocation.rota();
    }

    ExamInfo exam(int exam) {
        return session().exams().get(exam);
    }

    /** Its codes and title. */
    String paper(int exam) {
        return (exam(exam).allCodes() + " " + exam(exam).title()).strip();
    }

    StudentInfo student(Seat seat) {
        return session().people().students().get(seat.student());
    }

    String staffName(int staff) {
        StaffInfo info = session().people().staff().get(staff);
        return info.name().isEmpty() ? info.code() : info.name();
    }

    String room(int room) {
        return room == Seat.NO_ROOM ? "" : session().rooms().get(room).name();
    }

    /** Empty unless there is more than one to choose from. */
    String site(int room) {
        return room == Seat.NO_ROOM || session().people().sites().size() < 2 ? "" : session().rooms().get(room).site();
    }

    static String number(Seat seat) {
        return seat.isSeated() ? String.valueOf(seat.number()) : "";
    }

    /** The exam's standard time, which is the only one that other students may see. */
    String standardTime(int exam) {
        return contents.sitting(exam).when().time();
    }

    /** The student's own. */
    When when(Seat seat) {
        return contents.when(seat.slot(), seat.start(), seat.end());
    }

    /** Until the last student ends. */
    When when(Sitting sitting) {
        return contents.when(sitting.slot(), sitting.start(), sitting.end());
    }

    /** With no clock to end by, extra time is shown as a length. */
    String ownTime(Seat seat) {
        return when(seat).time() + (session().isDated() || !hasExtraTime(seat) ? ""
                : ", " + Words.count(seat.minutes(), "minute"));
    }

    boolean hasExtraTime(Seat seat) {
        return session().instance().arrangements().of(seat.student()).hasExtraTime();
    }

    /** "Monday 10 May 2027, 09:30", or "Day 1, slot 2". */
    String start(int slot) {
        SlotInfo info = session().slots().get(slot);
        LocalDateTime start = info.date().atTime(info.start());
        return contents.when(slot, start, start).day() + ", "
                + (session().isDated() ? TIME.format(start) : "slot " + info.number());
    }

    /** The seats of a sitting that other students may know of, or else the rest. */
    List<Seat> seats(Sitting sitting, boolean ofMainRooms) {
        return sitting.seats().stream().filter(seat -> main.includes(seat) == ofMainRooms).toList();
    }

    /** In order of code. The seats keep their order. */
    Map<Integer, List<Seat>> byExam(List<Seat> seats) {
        Comparator<Integer> byCode = Comparator.comparing(exam -> exam(exam).code(), Alphabet.ORDER);
        return seats.stream().collect(Collectors.groupingBy(Seat::exam,
                () -> new TreeMap<>(byCode.thenComparingInt(exam -> exam)), Collectors.toList()));
    }

    /** Opens a document for staff, to whom the notes for students do not speak. */
    void head(Pages pages, String title, String subtitle, boolean confidential) throws IOException {
        pages.masthead(publication.edition().withoutNotes(), title, subtitle, publication.notice());
        pages.paragraph(confidential ? CONFIDENTIAL : "", Pages.STRONG, Pages.WARNING);
    }

    /** Opens the pages of one room. */
    void head(Pages pages, String kind, Sitting sitting, boolean confidential) throws IOException {
        pages.bookmark(room(sitting.room()));
        head(pages, room(sitting.room()), kind + " · " + start(sitting.slot()), confidential);
    }

    void foot(Pages pages, Sitting sitting) throws IOException {
        pages.footers(sitting.label(session()) + " · " + publication.title(), publication.edition());
    }

    void foot(Pages pages, String what) throws IOException {
        pages.footers(what + " · " + publication.title(), publication.edition());
    }
}
