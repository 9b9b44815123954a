package org.respite.publish.internal.pack;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.respite.core.Session;
import org.respite.core.Session.SlotInfo;
import org.respite.core.seating.SeatTables;
import org.respite.core.seating.Sitting;
import org.respite.io.CsvFiles;
import org.respite.publish.internal.Edition;
import org.respite.publish.internal.EditionRecord;
import org.respite.publish.internal.Publication;
import org.respite.publish.internal.TextWorkbook;
import org.respite.publish.internal.pack.Press.Item;
import org.respite.publish.internal.pdf.Document;
import org.respite.publish.internal.pdf.Printer;

/** Lists the files of a pack's staff part that apply to a session. */
public final class StaffPart {

    private static final String CHANGES = "changes";
    private static final String EARLIER_CHANGES = "earlier-changes";
    private static final DateTimeFormatter FOLDER = DateTimeFormatter.ofPattern("uuuu-MM-dd-HHmm", Locale.ROOT);

    @FunctionalInterface
    private interface RoomPages {
        void compose(Document document, Sitting sitting) throws IOException;
    }

    private final Material material;
    private final Session session;
    private final List<Item> items = new ArrayList<>();

    public StaffPart(Material material) {
        this.material = material;
        session = material.session();
    }

    /** The large ones first, so that no thread is left with one at the end. */
    public List<Item> items() {
        return items;
    }

    public void addLists() {
        if (ArrangementsList.applies(material)) {
            pdf("arrangements.pdf", "Arrangements", document -> ArrangementsList.compose(material, document));
        }
        if (material.plan().sittings().isEmpty()) {
            return;
        }
        boolean staffed = !session.people().staff().isEmpty();
        String name = staffed ? "rota" : "invigilators-needed";
        pdf(name + ".pdf", staffed ? "Invigilation rota" : "Invigilators needed",
                document -> RotaList.compose(material, document));
        add(name + ".csv", (printer, out) -> CsvFiles.write(out,
                staffed ? SeatTables.duties(material.rota()) : SeatTables.needs(material.rota())));
        add("seats.csv", (printer, out) -> CsvFiles.write(out, SeatTables.seats(material.plan())));
    }

    /** A folder for each slot is what the office prints at once, and keeps any one document small. */
    public void addSittings() {
        material.plan().sittings().stream()
                .collect(Collectors.groupingBy(Sitting::slot, TreeMap::new, Collectors.toList()))
                .forEach(this::addSlot);
    }

    private void addSlot(int slot, List<Sitting> sittings) {
        List<Sitting> main = sittings.stream().filter(each -> !material.seats(each, true).isEmpty()).toList();
        List<Sitting> separate = sittings.stream().filter(each -> !material.seats(each, false).isEmpty()).toList();
        String folder = "sittings/" + folderOf(slot) + "/";
        rooms(folder, "Door lists", main, (document, each) -> DoorList.compose(material, document, each));
        rooms(folder, "Seating plans", main, (document, each) -> SeatingPlan.compose(material, document, each));
        for (boolean ofMain : List.of(true, false)) {
            String which = ofMain ? "" : " separate rooms";
            rooms(folder, "Attendance sheets" + which, ofMain ? main : separate,
                    (document, each) -> AttendanceSheet.compose(material, document, each, ofMain));
            rooms(folder, "Desk labels" + which, ofMain ? main : separate,
                    (document, each) -> DeskLabels.compose(material, document, each, ofMain));
        }
        rooms(folder, "Room summaries", sittings, (document, each) -> RoomSummary.compose(material, document, each));
    }

    private String folderOf(int slot) {
        SlotInfo info = session.slots().get(slot);
        String number = String.format(Locale.ROOT, "slot-%03d", info.number());
        if (!session.isDated()) {
            return number;
        }
        boolean twin = session.slots().stream().anyMatch(other -> other.number() != info.number()
                && other.date().equals(info.date()) && other.start().equals(info.start()));
        return FOLDER.format(info.date().atTime(info.start())) + (twin ? "-" + number : "");
    }

    private void rooms(String folder, String title, List<Sitting> sittings, RoomPages pages) {
        if (!sittings.isEmpty()) {
            pdf(folder + title.toLowerCase(Locale.ROOT).replace(' ', '-') + ".pdf",
                    title + ", " + material.start(sittings.get(0).slot()), document -> {
                        for (Sitting sitting : sittings) {
                            pages.compose(document, sitting);
                        }
                    });
        }
    }

    /** @param compared whether there was an earlier publication to list the changes from */
    public void addPeople(Diaries diaries, boolean compared, EditionRecord record, Instant now) {
        List<Diary> all = diaries.all();
        Publication publication = material.publication();
        merge("mail-merge", "timetable", all.stream().filter(diary -> !diary.entries().isEmpty()).toList(),
                diary -> diary.entries().stream().map(Diary.Entry::line).toList());
        if (compared) {
            merge(CHANGES, "changes", all.stream().filter(diary -> !diary.changes().isEmpty()).toList(),
                    Diary::changes);
        }
        items.add(new Item(Roll.FILE, (printer, out) -> new Roll(record.key(), publication.edition().number(),
                all.stream().map(Diary::person).toList()).write(out)));
        for (Diary diary : all) {
            addOwn(diary.file("pdf"), (printer, out) -> printer.print(publication.title() + ": "
                    + diary.person().who().id(), document -> diary.compose(publication, document), out));
            if (hasCalendar(diary)) {
                addOwn(diary.file("ics"), (printer, out) -> diary.writeCalendar(publication, record, now, out));
            }
        }
    }

    private boolean hasCalendar(Diary diary) {
        return session.isDated() && diary.hasEvents();
    }

    /** A row for each person. Word reads the workbook, and most other programs the CSV. */
    private void merge(String name, String subject, List<Diary> diaries, Function<Diary, List<String>> lines) {
        Edition edition = material.publication().edition();
        List<String> headings = List.of("kind", "id", "name", "email", subject, "edition", "pdf", "calendar");
        Supplier<Stream<List<String>>> rows = () -> diaries.stream().map(diary -> List.of(
                diary.person().who().staff() ? "staff" : "student", diary.person().who().id(), diary.person().name(),
                diary.person().email(), String.join("\n", lines.apply(diary)), edition.label(), diary.file("pdf"),
                hasCalendar(diary) ? diary.file("ics") : ""));
        add(name + ".xlsx", (printer, out) -> TextWorkbook.write(out, name, edition, headings, rows.get().toList()));
        add(name + ".csv", (printer, out) -> CsvFiles.write(out, Stream.concat(Stream.of(headings), rows.get())));
    }

    /** The changes in the pack that is being replaced may not have been sent yet, and nothing else records them. */
    public void keepChangesOf(Earlier replaced, Path folder) throws IOException {
        Path staff = folder.resolve(PackFolder.STAFF);
        Path last = staff.resolve(CHANGES + ".csv");
        Map<String, Path> kept = new TreeMap<>();
        for (String name : PackFolder.written(staff)) {
            if (name.matches(EARLIER_CHANGES + "/[\\w-]+\\.csv") && Files.isRegularFile(staff.resolve(name))) {
                kept.put(name, staff.resolve(name));
            }
        }
        // It may have been saved again by a spreadsheet, in any encoding.
        if (Files.isRegularFile(last) && Files.readAllLines(last, StandardCharsets.ISO_8859_1).size() > 1) {
            kept.put(EARLIER_CHANGES + "/edition-" + replaced.roll().map(Roll::edition).orElse(0) + ".csv", last);
        }
        kept.forEach((name, file) -> add(name, (printer, out) -> Files.copy(file, out)));
    }

    private void pdf(String name, String title, Printer.Composer composer) {
        add(name, (printer, out) -> printer.print(title, composer, out));
    }

    private void addOwn(String name, Press.Content content) {
        items.add(new Item(PackFolder.STAFF + "/" + name, 1, content));
    }

    private void add(String name, Press.Content content) {
        items.add(new Item(PackFolder.STAFF + "/" + name, content));
    }
}
