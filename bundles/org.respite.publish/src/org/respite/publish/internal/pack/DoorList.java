package org.respite.publish.internal.pack;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

import org.respite.core.Words;
import org.respite.core.seating.Division;
import org.respite.core.seating.Seat;
import org.respite.core.seating.Sitting;
import org.respite.publish.internal.pdf.Document;
import org.respite.publish.internal.pdf.Pages;

/** The notice on a room's door: its papers, which room each part of a split exam goes to, and each student's seat. */
final class DoorList {

    /** Large enough to be read over someone's shoulder. */
    private static final float SIZE = 11;

    private DoorList() {
    }

    static void compose(Material material, Document document, Sitting sitting) throws IOException {
        Pages pages = new Pages(document);
        pages.bookmark(material.room(sitting.room()));
        pages.masthead(material.publication().edition(), material.room(sitting.room()),
                "Door list · " + material.start(sitting.slot()), material.publication().notice());
        pages.paragraph("Find your seat under your exam. If you are not listed, go where your own timetable says, or"
                + " ask an invigilator.", Pages.TEXT, Pages.INK);
        pages.setRows(SIZE, 0);
        Set<Integer> exams = material.byExam(material.seats(sitting, true)).keySet();
        for (int exam : exams) {
            ranges(material, pages, exam, sitting);
        }
        for (int exam : exams) {
            seats(material, pages, exam, sitting);
        }
        material.foot(pages, sitting);
    }

    private static void ranges(Material material, Pages pages, int exam, Sitting sitting) throws IOException {
        List<Division.Range> ranges = material.plan().division(exam).ranges();
        if (ranges.size() > 1) {
            pages.table(material.exam(exam).allCodes() + " is in " + Words.count(ranges.size(), "room"),
                    List.of("From", "To", "Room", "Site"), "Room",
                    ranges.stream().map(range -> List.of(key(material, range.first()), key(material, range.last()),
                            material.room(range.room()) + (range.room() == sitting.room() ? " (here)" : ""),
                            material.site(range.room()))).toList());
        }
    }

    private static void seats(Material material, Pages pages, int exam, Sitting sitting) throws IOException {
        List<Seat> here = material.plan().ofExam(exam).stream()
                .filter(seat -> seat.room() == sitting.room() && material.main().includes(seat)).toList();
        List<String> students = here.stream().map(seat -> key(material, seat)).toList();
        List<String> numbers = here.stream().map(Material::number).toList();
        pages.directory(material.paper(exam) + " · " + material.standardTime(exam),
                List.of(pages.column("Student", false, students), pages.column("Seat", true, numbers)),
                IntStream.range(0, here.size()).mapToObj(at -> List.of(students.get(at), numbers.get(at))).toList());
    }

    /** A name is posted in a corridor only where the list is in order of names. */
    private static String key(Material material, Seat seat) {
        String id = material.plan().candidate(seat);
        String name = material.student(seat).name();
        return material.plan().byName() && !name.isEmpty() ? name + " (" + id + ")" : id;
    }
}
