package org.respite.core.seating;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.Nullable;
import org.respite.core.People;
import org.respite.core.Session;
import org.respite.solver.instance.Arrangements;
import org.respite.solver.instance.SlotGrid;

/** Who is on which sitting, while a rota is being made, and the rules that say who may be. */
final class Roster {

    /** How firmly a person holds a post. */
    enum Hold {
        NEW, KEPT, PINNED
    }

    /** A sitting in numbers. */
    static final class Shift {
        final Sitting sitting;
        final int minutes;
        final int day;
        final int needed;
        final List<Post> posts = new ArrayList<>();
        final List<Person> instructors = new ArrayList<>();
        private final long begins;
        private final int site;

        private Shift(Session session, Sitting sitting) {
            SlotGrid grid = session.instance().grid();
            this.sitting = sitting;
            minutes = sitting.minutes();
            day = grid.dayIndex(sitting.slot());
            // Without a real calendar, slots never overlap.
            begins = grid.isTimed() ? grid.period(sitting.slot()).begins() : (long) sitting.slot() << Integer.SIZE;
            site = session.instance().rooms().get(sitting.room()).site();
            needed = needed(session.people(), sitting.students());
        }

        int seniors() {
            int count = 0;
            for (Post post : posts) {
                count += post.person.info.senior() ? 1 : 0;
            }
            return count;
        }
    }

    static final class Person {
        final int index;
        final People.StaffInfo info;
        final List<Post> posts = new ArrayList<>();
        int minutes;

        private Person(int index, People.StaffInfo info) {
            this.index = index;
            this.info = info;
        }

        /** The minutes that a full share would come to. */
        double load() {
            return minutes / info.share();
        }

        int dutiesOn(int day) {
            int count = 0;
            for (Post post : posts) {
                count += post.shift.day == day ? 1 : 0;
            }
            return count;
        }
    }

    /** One place on a shift, and who holds it. */
    static final class Post {
        final Shift shift;
        final Hold hold;
        Person person;

        Post(Shift shift, Person person, Hold hold) {
            this.shift = shift;
            this.person = person;
            this.hold = hold;
        }

        boolean isOnlySenior() {
            return person.info.senior() && shift.seniors() == 1;
        }
    }

    final SeatPlan plan;
    final List<Shift> shifts;
    final List<Person> everyone;
    /** Those with a share of the invigilation. */
    final List<Person> pool;
    final boolean hasSeniors;
    private final Arrangements arrangements;

    Roster(SeatPlan plan) {
        this.plan = plan;
        Session session = plan.session();
        List<People.StaffInfo> staff = session.people().staff();
        arrangements = session.instance().arrangements();
        shifts = plan.sittings().stream().map(sitting -> new Shift(session, sitting)).toList();
        everyone = IntStream.range(0, staff.size()).mapToObj(index -> new Person(index, staff.get(index))).toList();
        pool = everyone.stream().filter(person -> person.info.share() > 0).toList();
        hasSeniors = staff.stream().anyMatch(People.StaffInfo::senior);
        Map<Integer, List<Person>> byExam = new HashMap<>();
        pool.forEach(person -> person.info.exams()
                .forEach(exam -> byExam.computeIfAbsent(exam, key -> new ArrayList<>()).add(person)));
        for (Shift shift : byExam.isEmpty() ? List.<Shift>of() : shifts) {
            shift.sitting.exams().forEach(exam -> shift.instructors.addAll(byExam.getOrDefault(exam, List.of())));
        }
    }

    /** The invigilators for a room of so many students. */
    static int needed(People people, int students) {
        return Math.min(students,
                Math.max(people.leastInvigilators(), (students - 1) / people.studentsPerInvigilator() + 1));
    }

    /**
     * Takes on the booked duties that still hold, pins first.
     *
     * @param surplus whether to keep those, not pinned, that a sitting no longer needs
     */
    void restore(Bookings booked, boolean surplus) {
        Session session = plan.session();
        Bookings.Calendar calendar = booked.calendar(session);
        Map<String, Integer> staff = Bookings.index(everyone.stream().map(person -> person.info.code()).toList());
        Map<String, List<Shift>> byRoom = shifts.stream()
                .collect(Collectors.groupingBy(shift -> session.rooms().get(shift.sitting.room()).name()));
        for (Bookings.DutyLine line : booked.duties().stream().sorted(Comparator
                .comparing((Bookings.DutyLine one) -> !one.pinned()).thenComparing(one -> !one.senior())).toList()) {
            Integer person = staff.get(line.staff());
            for (Shift shift : byRoom.getOrDefault(line.place().room(), List.of())) {
                if (person != null && calendar.agrees(line.place(), shift.sitting.slot(), shift.sitting.start())
                        && (surplus || line.pinned() || shift.posts.size() < shift.needed)
                        && canTake(everyone.get(person), shift, null)) {
                    add(new Post(shift, everyone.get(person), line.pinned() ? Hold.PINNED : Hold.KEPT));
                }
            }
        }
    }

    /** How far it is from full cover. An empty post counts for more than all the rooms that lack a senior. */
    long gaps() {
        return shifts.stream().mapToLong(shift -> Math.max(0, shift.needed - shift.posts.size()) * (shifts.size() + 1L)
                + (hasSeniors && shift.seniors() == 0 ? 1 : 0)).sum();
    }

    boolean isAway(Person person, Shift shift) {
        return person.info.away().meets(shift.sitting.slot(), shift.minutes);
    }

    /** Whether nobody can be on both, with the journey between them. */
    boolean collide(Shift one, Shift other) {
        int journey = arrangements.travel(one.site, other.site);
        return one.begins == other.begins || one.begins < other.begins + other.minutes + journey
                && other.begins < one.begins + one.minutes + journey;
    }

    /** @param givenUp a post of theirs that is not to be counted */
    boolean canTake(Person person, Shift shift, @Nullable Post givenUp) {
        if (person.info.share() <= 0 || isAway(person, shift)) {
            return false;
        }
        int thatDay = 0;
        for (Post post : person.posts) {
            if (post != givenUp) {
                if (collide(post.shift, shift)) {
                    return false;
                }
                thatDay += post.shift.day == shift.day ? 1 : 0;
            }
        }
        return person.info.dutiesADay() <= 0 || thatDay < person.info.dutiesADay();
    }

    static void add(Post post) {
        post.shift.posts.add(post);
        post.person.posts.add(post);
        post.person.minutes += post.shift.minutes;
    }

    static void remove(Post post) {
        post.shift.posts.remove(post);
        post.person.posts.remove(post);
        post.person.minutes -= post.shift.minutes;
    }

    static void hand(Post post, Person to) {
        remove(post);
        post.person = to;
        add(post);
    }
}
