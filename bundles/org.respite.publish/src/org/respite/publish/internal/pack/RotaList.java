package org.respite.publish.internal.pack;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.respite.core.People.StaffInfo;
import org.respite.core.Words;
import org.respite.core.seating.Cover;
import org.respite.core.seating.Duty;
import org.respite.core.seating.Rota;
import org.respite.core.seating.Sitting;
import org.respite.publish.internal.Alphabet;
import org.respite.publish.internal.pdf.Document;
import org.respite.publish.internal.pdf.Pages;
import org.respite.publish.internal.pdf.Pages.Column;

/** Each sitting's rooms with their invigilators, and each person's load. With no staff list, how many each needs. */
final class RotaList {

    private static final int HOUR = 60;

    private RotaList() {
    }

    static String role(Duty duty) {
        return duty.role() == Duty.Role.SENIOR ? "Senior, in charge" : "Invigilator";
    }

    static void compose(Material material, Document document) throws IOException {
        Rota rota = material.rota();
        boolean staffed = !material.session().people().staff().isEmpty();
        String title = staffed ? "Invigilation rota" : "Invigilators needed";
        Pages pages = new Pages(document, staffed);
        material.head(pages, title, material.publication().title(), false);
        pages.paragraph("Each room is covered until its last student ends.", Pages.TEXT, Pages.INK);
        pages.table("Still to be covered", List.of("When", "Room", "Needs"), "Needs", rota.shortages().stream()
                .map(cover -> List.of(material.start(cover.sitting().slot()), material.room(cover.sitting().room()),
                        cover.shortage())).toList());
        Map<Integer, List<Cover>> bySlot = rota.needs().stream()
                .collect(Collectors.groupingBy(cover -> cover.sitting().slot(), TreeMap::new, Collectors.toList()));
        List<String> headings = List.of("Room", "Time", "Students", "Needed", "Invigilators");
        List<List<String>> all = rota.needs().stream().map(cover -> row(material, cover)).toList();
        List<Column> columns = new ArrayList<>();
        for (String heading : headings.subList(0, headings.size() - (staffed ? 0 : 1))) {
            int index = columns.size();
            columns.add(pages.column(heading, index == 0, all.stream().map(row -> row.get(index)).toList()));
        }
        for (Map.Entry<Integer, List<Cover>> slot : bySlot.entrySet()) {
            pages.table(material.start(slot.getKey()) + " · "
                    + Words.count(slot.getValue().stream().mapToInt(Cover::needed).sum(), "invigilator"),
                    pages.fit(columns), slot.getValue().stream().map(cover -> row(material, cover)).toList());
        }
        boolean unequal = material.session().people().staff().stream()
                .anyMatch(info -> info.share() > 0 && info.share() != 1);
        pages.table("Each person's load", List.of("Name", "Id", "Share", "Duties", "Time", "Days"), "Name",
                IntStream.range(0, material.session().people().staff().size())
                        .filter(staff -> material.session().people().staff().get(staff).share() > 0).boxed()
                        .sorted(Comparator.comparing(material::staffName, Alphabet.ORDER))
                        .map(staff -> load(material, staff, unequal)).toList());
        material.foot(pages, title);
    }

    private static List<String> row(Material material, Cover cover) {
        Sitting sitting = cover.sitting();
        return List.of(material.room(sitting.room()), material.when(sitting).time(), Words.number(sitting.students()),
                String.valueOf(cover.needed()), material.rota().team(sitting).stream()
                        .map(duty -> material.staffName(duty.staff())
                                + (duty.role() == Duty.Role.SENIOR ? " (in charge)" : ""))
                        .collect(Collectors.joining("; ")));
    }

    private static List<String> load(Material material, int staff, boolean withShare) {
        Rota rota = material.rota();
        StaffInfo info = material.session().people().staff().get(staff);
        return List.of(material.staffName(staff), info.name().isEmpty() ? "" : info.code(),
                withShare ? Math.round(100 * info.share()) + "%" : "", String.valueOf(rota.of(staff).size()),
                String.format(Locale.ROOT, "%d h %02d min", rota.minutes(staff) / HOUR, rota.minutes(staff) % HOUR),
                String.valueOf(rota.days(staff)));
    }
}
