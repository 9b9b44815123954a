package org.respite.publish.internal.pack;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

import org.respite.core.People.StaffInfo;
import org.respite.core.People.StudentInfo;
import org.respite.core.Session;
import org.respite.core.Session.ExamInfo;
import org.respite.core.seating.Duty;
import org.respite.core.seating.Notice;
import org.respite.core.seating.Seat;
import org.respite.core.seating.Sitting;
import org.respite.core.seating.Unseated;
import org.respite.publish.ChangeNotice;
import org.respite.publish.internal.Sitting.When;
import org.respite.publish.internal.pack.Diary.Entry;
import org.respite.publish.internal.pack.Roll.Cancellation;
import org.respite.publish.internal.pack.Roll.Person;
import org.respite.publish.internal.pack.Roll.Who;
import org.respite.solver.instance.Enrolments;

/** Gathers the diary of everyone who has an exam or a duty, or had one in an earlier publication. */
public final class Diaries {

    private static final String NO_SEAT = "To be announced";

    private static final class Page {
        String name = "";
        String email = "";
        final List<Entry> entries = new ArrayList<>();
        final Set<String> remarks = new LinkedHashSet<>();
        final Map<String, Cancellation> cancelled = new TreeMap<>();
        final List<String> changes = new ArrayList<>();

        boolean has(String key) {
            return entries.stream().anyMatch(entry -> entry.key().equals(key));
        }
    }

    private final Material material;
    private final Session session;
    private final ChangeText text;
    private final Map<Who, Page> pages = new LinkedHashMap<>();
    private final Set<Who> inProblem = new HashSet<>();
    private final List<ChangeNotice> notices = new ArrayList<>();

    public Diaries(Material material) {
        this.material = material;
        session = material.session();
        text = new ChangeText(material);
        Set<Seat> unseated = material.plan().unseated().stream().map(Unseated::seat).collect(Collectors.toSet());
        for (int student = 0; student < session.students().size(); student++) {
            addStudent(student, unseated);
        }
        for (int staff = 0; staff < session.people().staff().size(); staff++) {
            addStaff(staff);
        }
    }

    private void addStudent(int student, Set<Seat> unseated) {
        StudentInfo info = session.people().students().get(student);
        Enrolments enrolments = session.instance().enrolments();
        Map<Integer, List<Seat>> byMember = material.plan().ofStudent(student).stream()
                .collect(Collectors.groupingBy(Seat::member));
        for (int member = 0; member < enrolments.headCount(student); member++) {
            Page page = open(new Who(false, material.plan().candidate(student, member)), info.name(), info.email());
            for (Seat seat : byMember.getOrDefault(member, List.of())) {
                page.entries.add(exam(seat.exam(), material.when(seat), material.ownTime(seat),
                        unseated.contains(seat) ? NO_SEAT : material.room(seat.room()), material.site(seat.room()),
                        Material.number(seat)));
                if (material.hasExtraTime(seat)) {
                    page.remarks.add("These times include your extra time.");
                }
                if (ArrangementsList.sitsInTurn(material, seat)) {
                    page.remarks.add("On " + material.when(seat).day() + " you sit papers one after the other, and stay"
                            + " under supervision between them.");
                }
            }
            Arrays.stream(enrolments.examsOf(student))
                    .filter(exam -> !material.plan().schedule().assignment().isPlaced(exam)).forEach(exam ->
                            page.entries.add(exam(exam, material.contents().sitting(exam).when(), "", "", "", "")));
        }
    }

    private Entry exam(int exam, When when, String time, String room, String site, String seat) {
        ExamInfo info = material.exam(exam);
        return new Entry(info.code(), info.allCodes(), info.title(), when, time, room, site, seat);
    }

    private void addStaff(int staff) {
        StaffInfo info = session.people().staff().get(staff);
        Page page = open(new Who(true, info.code()), info.name(), info.email());
        for (Duty duty : material.rota().of(staff)) {
            Sitting sitting = duty.sitting();
            When when = material.when(sitting);
            page.entries.add(new Entry(sitting.start().toString(), RotaList.role(duty), session.codes(sitting.exams()),
                    when, when.time(), material.room(sitting.room()), material.site(sitting.room()), ""));
        }
    }

    private Page open(Who who, String name, String email) {
        inProblem.add(who);
        Page page = page(who);
        page.name = name;
        page.email = email;
        return page;
    }

    private Page page(Who who) {
        return pages.computeIfAbsent(who, absent -> new Page());
    }

    /**
     * Cancels in each calendar what an earlier publication had and this one has not.
     *
     * @param tell whether the differences are also the changes that people must be told of
     */
    public void follow(Earlier earlier, boolean tell) {
        for (Person person : earlier.roll().map(Roll::people).orElse(List.of())) {
            Page page = page(person.who());
            if (!inProblem.contains(person.who())) {
                page.name = person.name();
                page.email = person.email();
            }
            person.cancelled().stream().filter(gone -> !page.has(gone.key()))
                    .forEach(gone -> page.cancelled.put(gone.key(), gone));
        }
        for (Notice notice : earlier.noticesTo(material.allocation())) {
            Page page = page(new Who(notice.staff(), notice.person()));
            for (Notice.Change change : notice.changes()) {
                change.before().filter(before -> session.isDated() && change.after().isEmpty())
                        .map(before -> cancellation(notice.staff(), before)).filter(gone -> !page.has(gone.key()))
                        .ifPresent(gone -> page.cancelled.put(gone.key(), gone));
            }
            if (tell) {
                notice.changes().forEach(change -> page.changes.add(text.full(notice.staff(), change, page::has)));
                notices.add(new ChangeNotice(notice.staff(), notice.person(), page.name, page.changes,
                        notice.changes().stream().map(change -> text.brief(notice.staff(), change, page::has))
                                .toList()));
            }
        }
    }

    private Cancellation cancellation(boolean staff, Notice.Entry before) {
        LocalDateTime start = text.start(before);
        return new Cancellation(staff ? start.toString() : before.what(), staff ? "Invigilation" : before.what(),
                start.toString(), start.plusMinutes(Math.max(1, before.minutes())).toString());
    }

    /** Students, and then staff. */
    public List<ChangeNotice> notices() {
        return List.copyOf(notices);
    }

    List<Diary> all() {
        Map<String, String> students = stems(false);
        Map<String, String> staff = stems(true);
        List<Diary> all = new ArrayList<>();
        pages.forEach((who, page) -> {
            if (!page.entries.isEmpty() || !page.cancelled.isEmpty() || !page.changes.isEmpty()) {
                all.add(new Diary(new Person(who, page.name, page.email, List.copyOf(page.cancelled.values())),
                        Objects.requireNonNull((who.staff() ? staff : students).get(who.id())), page.entries,
                        page.entries.isEmpty() ? List.of(who.staff() ? "You have no duties." : "You have no exams.")
                                : List.copyOf(page.remarks), page.changes));
            }
        });
        all.sort(Comparator.comparing(diary -> diary.person().who().staff()));
        return all;
    }

    private Map<String, String> stems(boolean staff) {
        return FileStems.of(pages.keySet().stream().filter(who -> who.staff() == staff).map(Who::id).toList());
    }
}
