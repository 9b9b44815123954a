package org.respite.core.seating;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.jdt.annotation.Nullable;
import org.respite.core.seating.Roster.Hold;
import org.respite.core.seating.Roster.Person;
import org.respite.core.seating.Roster.Post;

/**
 * Improves a roster by handing new posts to others and by swapping them, with a fixed seed and a fixed number of tries
 * for each post. First it evens out the loads. Then, without widening their range, it gathers each person's duties into
 * few days and brings instructors to their own exams. No room loses a person, or its senior.
 */
final class Balancing {

    private static final int ROUNDS = 300;
    /** How far, in minutes, the second stage may take a person's load from the fair one. */
    private static final int LEEWAY = 30;
    private static final int DAY = 2;
    private static final int OWN_EXAM = 1;
    private static final double ROUNDING = 1e-6;

    private record Length(int day, int minutes) {
    }

    private final Roster roster;
    private final List<Post> posts;
    private final Map<Length, List<Post>> alike;
    private final SplittableRandom random = new SplittableRandom(1);
    private final int[] least;
    private final int[] most;

    Balancing(Roster roster) {
        this.roster = roster;
        posts = roster.shifts.stream().flatMap(shift -> shift.posts.stream()).filter(post -> post.hold == Hold.NEW)
                .toList();
        alike = posts.stream().collect(Collectors.groupingBy(post -> new Length(post.shift.day, post.shift.minutes)));
        least = new int[roster.everyone.size()];
        most = new int[least.length];
    }

    void improve(IProgressMonitor monitor) {
        SubMonitor progress = SubMonitor.convert(monitor, 2 * ROUNDS);
        for (int round = 0; round < ROUNDS; round++) {
            progress.split(1);
            posts.forEach(this::even);
        }
        double lightest = roster.pool.stream().mapToDouble(Person::load).min().orElse(0);
        double heaviest = roster.pool.stream().mapToDouble(Person::load).max().orElse(0);
        for (Person person : roster.pool) {
            double share = person.info.share();
            least[person.index] = Math.max(person.minutes - LEEWAY, (int) Math.ceil(lightest * share - ROUNDING));
            most[person.index] = Math.min(person.minutes + LEEWAY, (int) (heaviest * share + ROUNDING));
        }
        for (int round = 0; round < ROUNDS; round++) {
            progress.split(1);
            posts.forEach(this::gather);
        }
    }

    /** Lowers the sum of each person's minutes squared over their share, which is least when loads are equal. */
    private void even(Post post) {
        Person from = post.person;
        Person to = any(roster.pool);
        Post back = postOrNone(to);
        int moved = moved(post, back);
        double change = moved * ((2.0 * to.minutes + moved) / to.info.share()
                - (2.0 * from.minutes - moved) / from.info.share());
        if (change <= ROUNDING && isAllowed(post, to, back)) {
            exchange(post, to, back);
        }
    }

    private void gather(Post post) {
        Person from = post.person;
        Person to;
        Post back;
        if (random.nextInt(4) == 0) {
            to = any(post.shift.instructors.isEmpty() || random.nextBoolean() ? roster.pool : post.shift.instructors);
            back = postOrNone(to);
        } else {
            int day = (random.nextBoolean() ? any(from.posts) : any(posts)).shift.day;
            back = any(alike.getOrDefault(new Length(day, post.shift.minutes), posts));
            to = back.person;
        }
        int moved = moved(post, back);
        if (isFair(from, -moved) && isFair(to, moved) && bother(from, post, back) + bother(to, back, post) <= 0
                && isAllowed(post, to, back)) {
            exchange(post, to, back);
        }
    }

    private static int moved(Post post, @Nullable Post back) {
        return post.shift.minutes - (back == null ? 0 : back.shift.minutes);
    }

    private boolean isFair(Person person, int more) {
        return person.minutes + more >= least[person.index] && person.minutes + more <= most[person.index];
    }

    /** What a person's days on site and own exams come to after an exchange, less what they do now. */
    private static int bother(Person person, @Nullable Post given, @Nullable Post taken) {
        boolean sameDay = given != null && taken != null && given.shift.day == taken.shift.day;
        int change = 0;
        if (given != null) {
            change += (given.shift.instructors.contains(person) ? OWN_EXAM : 0)
                    - (!sameDay && person.dutiesOn(given.shift.day) == 1 ? DAY : 0);
        }
        if (taken != null) {
            change += (!sameDay && person.dutiesOn(taken.shift.day) == 0 ? DAY : 0)
                    - (taken.shift.instructors.contains(person) ? OWN_EXAM : 0);
        }
        return change;
    }

    private boolean isAllowed(Post post, Person to, @Nullable Post back) {
        return to != post.person && canReplace(to, post, back) && (back == null || canReplace(post.person, back, post));
    }

    private boolean canReplace(Person person, Post post, @Nullable Post givenUp) {
        return post.hold == Hold.NEW && (person.info.senior() || !post.isOnlySenior())
                && roster.canTake(person, post.shift, givenUp);
    }

    private static void exchange(Post post, Person to, @Nullable Post back) {
        if (back != null) {
            Roster.hand(back, post.person);
        }
        Roster.hand(post, to);
    }

    private @Nullable Post postOrNone(Person person) {
        return person.posts.isEmpty() || random.nextInt(4) == 0 ? null : any(person.posts);
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
