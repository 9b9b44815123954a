package org.respite.publish.internal.pack;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

import org.respite.core.ClashArrangement;
import org.respite.core.People.StudentInfo;
import org.respite.core.Words;
import org.respite.core.seating.Seat;
import org.respite.publish.internal.pdf.Document;
import org.respite.publish.internal.pdf.Pages;
import org.respite.solver.instance.Venue;

/** Who is owed what, sitting by sitting. Absences are left out: they need nothing of staff, and may reveal a faith. */
final class ArrangementsList {

    private ArrangementsList() {
    }

    static boolean applies(Material material) {
        return !material.plan().clashes().isEmpty() || !material.plan().unseated().isEmpty()
                || material.plan().seats().stream().anyMatch(seat -> isOwed(material, seat));
    }

    static void compose(Material material, Document document) throws IOException {
        Pages pages = new Pages(document, true);
        material.head(pages, "Arrangements", material.publication().title(), true);
        pages.table("Students who have no seat", List.of("Student", "Name", "Exam", "When", "Why"), "Student",
                material.plan().unseated().stream().map(one -> List.of(material.plan().candidate(one.seat()),
                        material.student(one.seat()).name(), material.exam(one.seat().exam()).code(),
                        material.start(one.seat().slot()), one.reason().text())).toList());
        for (ClashArrangement clash : material.plan().clashes()) {
            clash(material, pages, clash);
        }
        Map<Integer, List<Seat>> bySlot = material.plan().seats().stream().filter(seat -> isOwed(material, seat))
                .sorted(Comparator.comparingInt(Seat::room).thenComparingInt(Seat::number))
                .collect(Collectors.groupingBy(Seat::slot, TreeMap::new, Collectors.toList()));
        for (Map.Entry<Integer, List<Seat>> slot : bySlot.entrySet()) {
            table(material, pages, material.start(slot.getKey()), slot.getValue(), true);
        }
        material.foot(pages, "Confidential · Arrangements");
    }

    private static void clash(Material material, Pages pages, ClashArrangement clash) throws IOException {
        List<Seat> seats = clash.students().stream().flatMap(student -> material.plan().ofStudent(student).stream())
                .filter(seat -> clash.exams().contains(seat.exam())).toList();
        if (!seats.isEmpty()) {
            rows(material, pages, "Accepted clash, " + material.start(seats.get(0).slot()) + ": "
                    + material.session().codes(clash.exams()) + " in turn, supervised throughout", seats, true);
        }
    }

    /** Of those among the seats who have an arrangement or sit an accepted clash; nothing if there are none. */
    static void table(Material material, Pages pages, String heading, List<Seat> seats, boolean withRoom)
            throws IOException {
        rows(material, pages, heading,
                seats.stream().filter(seat -> isOwed(material, seat) || !material.main().includes(seat)).toList(),
                withRoom);
    }

    private static void rows(Material material, Pages pages, String heading, List<Seat> seats, boolean withRoom)
            throws IOException {
        pages.table(heading, List.of("Room", "Seat", "Student", "Name", "Exam", "Time", "Arrangement"), "Student",
                seats.stream().map(seat -> List.of(withRoom ? material.room(seat.room()) : "", Material.number(seat),
                        material.plan().candidate(seat), material.student(seat).name(),
                        material.exam(seat.exam()).code(), material.ownTime(seat), owed(material, seat))).toList());
    }

    private static String owed(Material material, Seat seat) {
        StudentInfo student = material.student(seat);
        List<String> parts = new ArrayList<>();
        if (material.hasExtraTime(seat)) {
            parts.add("extra time " + student.extraTime() + (student.extraTime().matches("\\d+") ? " min" : ""));
        }
        student.needs().forEach(need -> parts.add(Words.fold(need).equals(Venue.ALONE) ? "alone in a room" : need));
        if (sitsInTurn(material, seat)) {
            parts.add("papers in turn, supervised between them");
        }
        return String.join("; ", parts);
    }

    /** The papers of an accepted clash are one sitting. */
    static boolean sitsInTurn(Material material, Seat seat) {
        return material.plan().ofStudent(seat.student()).stream().anyMatch(other -> other.member() == seat.member()
                && other.slot() == seat.slot() && !other.start().equals(seat.start()));
    }

    private static boolean isOwed(Material material, Seat seat) {
        return material.hasExtraTime(seat) || !material.student(seat).needs().isEmpty();
    }
}
