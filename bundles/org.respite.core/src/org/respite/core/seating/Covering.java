package org.respite.core.seating;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.respite.core.seating.Roster.Hold;
import org.respite.core.seating.Roster.Person;
import org.respite.core.seating.Roster.Post;
import org.respite.core.seating.Roster.Shift;

/**
 * Fills the posts of a roster: first one person for every room, then the full numbers, then a senior in each. A post
 * that nobody is free for is filled along an augmenting path: someone leaves a post for it, and so on.
 */
final class Covering {

    private static final int LONGEST_PATH = 500;

    private record Vacancy(Shift shift, boolean senior) {
    }

    private final Roster roster;
    /** What no path leads on from. It holds until the roster changes. */
    private final Set<Vacancy> tried = new HashSet<>();
    private Hold movable = Hold.NEW;
    private boolean keepSeniors;
    private boolean seniorToSpare;

    Covering(Roster roster) {
        this.roster = roster;
    }

    void cover(IProgressMonitor monitor) {
        SubMonitor progress = SubMonitor.convert(monitor, 7);
        Collection<List<Shift>> bySlot = roster.shifts.stream()
                .collect(Collectors.groupingBy(shift -> shift.sitting.slot(), TreeMap::new, Collectors.toList()))
                .values();
        bySlot.forEach(together -> deal(together, true, shift -> shift.seniors() == 0 && isShort(shift)));
        bySlot.forEach(together -> deal(together, false, shift -> shift.posts.isEmpty()));
        mend(shift -> shift.posts.isEmpty(), shift -> fill(new Vacancy(shift, false), 0), progress.split(2));
        progress.split(1);
        bySlot.forEach(together -> deal(together, false, Covering::isShort));
        mend(Covering::isShort, shift -> fill(new Vacancy(shift, false), 0), progress.split(2));
        keepSeniors = true;
        mend(shift -> roster.hasSeniors && shift.seniors() == 0, this::bringSenior, progress.split(2));
    }

    private static boolean isShort(Shift shift) {
        return shift.posts.size() < shift.needed;
    }

    /** Gives the longest shifts of one slot to those with the least to do. */
    private void deal(List<Shift> together, boolean seniors, Predicate<Shift> wanting) {
        Deque<Person> queue = roster.pool.stream().filter(person -> !seniors || person.info.senior())
                .sorted(Comparator.comparingDouble(Person::load)).collect(Collectors.toCollection(ArrayDeque::new));
        for (Shift shift : together.stream().sorted(Comparator.comparingInt(one -> -one.minutes)).toList()) {
            while (!queue.isEmpty() && wanting.test(shift)) {
                Person person = queue.remove();
                if (roster.canTake(person, shift, null)) {
                    Roster.add(new Post(shift, person, Hold.NEW));
                }
            }
        }
    }

    /** A duty that was kept is moved only when moving new ones does not do. */
    private void mend(Predicate<Shift> wanting, Predicate<Shift> remedy, IProgressMonitor monitor) {
        SubMonitor progress = SubMonitor.convert(monitor, 2 * roster.shifts.size());
        for (Hold hold : List.of(Hold.NEW, Hold.KEPT)) {
            movable = hold;
            tried.clear();
            for (Shift shift : roster.shifts) {
                progress.split(1);
                while (wanting.test(shift) && remedy.test(shift)) {
                    progress.checkCanceled();
                    tried.clear();
                }
            }
        }
    }

    /** In place of someone else if the room has its numbers, or beside them if all are pinned. */
    private boolean bringSenior(Shift shift) {
        Vacancy vacancy = new Vacancy(shift, true);
        if (fill(vacancy, 0)) {
            if (shift.posts.size() > shift.needed) {
                replaceable(shift).stream().findFirst().ifPresent(Roster::remove);
            }
            return true;
        }
        // A room with two seniors may still spare one, if someone from here goes there.
        for (Post post : seniorToSpare ? replaceable(shift) : List.<Post>of()) {
            Roster.remove(post);
            tried.clear();
            if (post.hold.compareTo(movable) <= 0 && fill(vacancy, 0)) {
                return true;
            }
            Roster.add(post);
            tried.clear();
        }
        seniorToSpare = false;
        return false;
    }

    private static List<Post> replaceable(Shift shift) {
        return shift.posts.stream().filter(post -> post.hold != Hold.PINNED && !post.isOnlySenior())
                .sorted(Comparator.comparing(post -> post.hold)).toList();
    }

    private boolean fill(Vacancy vacancy, int depth) {
        if (depth > LONGEST_PATH || !tried.add(vacancy)) {
            return false;
        }
        Shift shift = vacancy.shift();
        List<Person> able = roster.pool.stream()
                .filter(person -> (!vacancy.senior() || person.info.senior()) && !roster.isAway(person, shift))
                .toList();
        Optional<Person> free = able.stream().filter(person -> roster.canTake(person, shift, null))
                .min(Comparator.comparingDouble(Person::load));
        free.ifPresent(person -> Roster.add(new Post(shift, person, Hold.NEW)));
        return free.isPresent() || able.stream().anyMatch(person -> release(person, shift, depth));
    }

    /** Moves a person here from a post that stands in the way, if that post can be filled in turn. */
    private boolean release(Person person, Shift shift, int depth) {
        for (Post held : List.copyOf(person.posts)) {
            if (held.shift != shift && held.hold.compareTo(movable) <= 0 && roster.canTake(person, shift, held)) {
                Vacancy left = new Vacancy(held.shift, keepSeniors && held.isOnlySenior());
                seniorToSpare |= !left.senior();
                if (tried.contains(left)) {
                    continue;
                }
                Post taken = new Post(shift, person, Hold.NEW);
                Roster.remove(held);
                Roster.add(taken);
                if (fill(left, depth + 1)) {
                    return true;
                }
                Roster.remove(taken);
                Roster.add(held);
            }
        }
        return false;
    }
}
