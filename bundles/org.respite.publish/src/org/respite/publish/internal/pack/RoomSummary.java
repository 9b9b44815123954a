package org.respite.publish.internal.pack;

import java.io.IOException;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

import org.respite.core.Session.ExamInfo;
import org.respite.core.Words;
import org.respite.core.seating.Cover;
import org.respite.core.seating.Seat;
import org.respite.core.seating.Sitting;
import org.respite.publish.internal.pdf.Document;
import org.respite.publish.internal.pdf.Pages;

/** For whoever is in charge of a room: its papers, when each student ends, and who helps. */
final class RoomSummary {

    private static final float SIZE = 9.5f;

    private RoomSummary() {
    }

    static void compose(Material material, Document document, Sitting sitting) throws IOException {
        Pages pages = new Pages(document);
        material.head(pages, "Room summary", sitting, true);
        Cover cover = material.rota().cover(sitting);
        boolean dated = material.session().isDated();
        pages.paragraph(Words.count(sitting.students(), "student") + " and "
                + Words.count(cover.needed(), "invigilator") + "."
                + (dated ? " The room is in use until " + sitting.end().toLocalTime() + "." : ""),
                Pages.TEXT, Pages.INK);
        if (!material.session().people().staff().isEmpty() && cover.missing() > 0) {
            pages.paragraph("This room still needs " + cover.shortage() + ".", Pages.STRONG, Pages.WARNING);
        }
        pages.setRows(SIZE, 1);
        pages.table("Papers", List.of("Exam", Pages.TITLES, "Students", "Standard time", "Minutes"), "Exam",
                material.byExam(sitting.seats()).entrySet().stream().map(paper -> {
                    ExamInfo exam = material.exam(paper.getKey());
                    return List.of(exam.allCodes(), exam.title(), Words.number(paper.getValue().size()),
                            material.standardTime(paper.getKey()),
                            exam.minutes() > 0 ? String.valueOf(exam.minutes()) : "");
                }).toList());
        if (dated) {
            endings(material, pages, sitting);
        }
        ArrangementsList.table(material, pages, "Students with arrangements", sitting.seats(), false);
        pages.table("Invigilators", List.of("Name", "Role"), "Name", material.rota().team(sitting).stream()
                .map(duty -> List.of(material.staffName(duty.staff()), RotaList.role(duty))).toList());
        material.foot(pages, "Confidential · " + sitting.label(material.session()));
    }

    private static void endings(Material material, Pages pages, Sitting sitting) throws IOException {
        Map<LocalDateTime, List<Seat>> byEnd = sitting.seats().stream()
                .collect(Collectors.groupingBy(Seat::end, TreeMap::new, Collectors.toList()));
        List<List<String>> rows = new ArrayList<>();
        byEnd.forEach((end, seats) -> rows.add(List.of(end.toLocalTime().toString(),
                material.byExam(seats).keySet().stream().map(exam -> material.exam(exam).code())
                        .collect(Collectors.joining(", ")), Words.number(seats.size()),
                runs(seats.stream().map(Seat::number).toList()))));
        pages.table("End times", List.of("Ends", "Exam", "Students", "Seats"), "Ends", rows);
    }

    /** "1–12, 15, 20–30 even", of numbers in order. Two papers take turns along a row. */
    static String runs(List<Integer> seats) {
        List<String> runs = new ArrayList<>();
        for (int first = 0; first < seats.size();) {
            int alternate = endOfRun(seats, first, 2);
            boolean alternates = alternate - first > 2;
            int last = alternates ? alternate : endOfRun(seats, first, 1);
            runs.add(seats.get(first) + (last == first ? "" : "–" + seats.get(last))
                    + (!alternates ? "" : seats.get(first) % 2 == 0 ? " even" : " odd"));
            first = last + 1;
        }
        return String.join(", ", runs);
    }

    private static int endOfRun(List<Integer> seats, int first, int step) {
        int last = first;
        while (last + 1 < seats.size() && seats.get(last + 1) == seats.get(last) + step) {
            last++;
        }
        return last;
    }
}
