package org.respite.core.seating;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.respite.core.Session;
import org.respite.core.seating.Roster.Hold;
import org.respite.core.seating.Roster.Person;
import org.respite.core.seating.Roster.Post;
import org.respite.core.seating.Roster.Shift;

/** Who invigilates each sitting. No duty breaks a rule, but a sitting may be short of people. Immutable. */
public final class Rota {

    /** Finished: nothing changes it any more. */
    private final Roster roster;
    private final Map<Sitting, Shift> shifts = new HashMap<>();
    private final Map<Sitting, List<Duty>> teams = new HashMap<>();
    private final List<Duty> duties;
    private final Map<Integer, List<Duty>> byStaff;
    private final List<Cover> needs;

    private Rota(Roster roster) {
        this.roster = roster;
        for (Shift shift : roster.shifts) {
            shifts.put(shift.sitting, shift);
            teams.put(shift.sitting, teamOf(shift));
        }
        duties = roster.shifts.stream().flatMap(shift -> team(shift.sitting).stream()).toList();
        byStaff = duties.stream().collect(Collectors.groupingBy(Duty::staff, Collectors.toUnmodifiableList()));
        needs = roster.shifts.stream().map(shift -> cover(shift.sitting)).toList();
    }

    /** Covers all that can be covered, and moves no booked duty that can stay. */
    static Rota make(SeatPlan plan, Bookings earlier, IProgressMonitor monitor) {
        SubMonitor progress = SubMonitor.convert(monitor, "Making the rota", 4);
        Roster roster = new Roster(plan);
        roster.restore(earlier, false);
        new Covering(roster).cover(progress.split(1));
        new Balancing(roster).improve(progress.split(2));
        // Journeys and overruns make the paths inexact, so an exchange may have freed someone for a post still empty.
        for (long before = Long.MAX_VALUE; roster.gaps() > 0 && roster.gaps() < before;) {
            before = roster.gaps();
            new Covering(roster).cover(progress.setWorkRemaining(2).split(1));
        }
        return new Rota(roster);
    }

    /** Only the booked duties that still hold. */
    static Rota retain(SeatPlan plan, Bookings booked) {
        Roster roster = new Roster(plan);
        roster.restore(booked, true);
        return new Rota(roster);
    }

    /** A senior who was in charge stays so, since they are restored before the rest. */
    private static List<Duty> teamOf(Shift shift) {
        Optional<Post> chief = shift.posts.stream().filter(post -> post.person.info.senior())
                .min(Comparator.comparing(post -> post.hold == Hold.NEW));
        return shift.posts.stream().map(post -> new Duty(post.person.index, shift.sitting,
                chief.equals(Optional.of(post)) ? Duty.Role.SENIOR : Duty.Role.INVIGILATOR, post.hold == Hold.PINNED))
                .sorted(Comparator.comparing(Duty::role).thenComparingInt(Duty::staff)).toList();
    }

    public Session session() {
        return roster.plan.session();
    }

    /** By sitting. */
    public List<Duty> duties() {
        return duties;
    }

    /** In time order. */
    public List<Duty> of(int staff) {
        return byStaff.getOrDefault(staff, List.of());
    }

    /** The senior first. */
    public List<Duty> team(Sitting sitting) {
        return teams.getOrDefault(sitting, List.of());
    }

    public int minutes(int staff) {
        return roster.everyone.get(staff).minutes;
    }

    /** The days on which they must be on site. */
    public int days(int staff) {
        return (int) roster.everyone.get(staff).posts.stream().mapToInt(post -> post.shift.day).distinct().count();
    }

    /** Of those who have a share, each one's minutes divided by it. */
    public DoubleSummaryStatistics loads() {
        return roster.pool.stream().mapToDouble(Person::load).summaryStatistics();
    }

    public Cover cover(Sitting sitting) {
        Shift shift = shift(sitting);
        return new Cover(sitting, shift.needed, shift.posts.size(), roster.hasSeniors && shift.seniors() == 0);
    }

    /** One for each sitting. */
    public List<Cover> needs() {
        return needs;
    }

    /** With no staff list there are needs, and no shortages. */
    public List<Cover> shortages() {
        return needs.stream().filter(cover -> !roster.everyone.isEmpty() && cover.missing() > 0).toList();
    }

    /** A sentence for each shortage. */
    public List<String> shortfalls() {
        return shortages().stream()
                .map(cover -> cover.sitting().label(session()) + " needs " + cover.shortage() + ".").toList();
    }

    /** Why a person cannot be on a sitting, in place of any duty that they have in its slot; empty if they can. */
    public Optional<String> objection(int staff, Sitting sitting) {
        Person person = roster.everyone.get(staff);
        Shift shift = shift(sitting);
        Optional<Post> held = person.posts.stream().filter(post -> post.shift.sitting.slot() == sitting.slot())
                .findFirst();
        Post givenUp = held.isPresent() ? held.get() : null;
        if (roster.canTake(person, shift, givenUp)) {
            return Optional.empty();
        }
        if (person.info.share() <= 0 || roster.isAway(person, shift)) {
            return Optional.of(person.info.share() <= 0 ? "has no share of the invigilation" : "is unavailable then");
        }
        return Optional.of(person.posts.stream().filter(post -> post != givenUp && roster.collide(post.shift, shift))
                .map(post -> "could not also be in " + post.shift.sitting.label(session())).findFirst()
                .orElse("has all the duties that they may have that day"));
    }

    private Shift shift(Sitting sitting) {
        Shift shift = shifts.get(sitting);
        if (shift == null) {
            throw new IllegalArgumentException("The sitting is of another seat plan");
        }
        return shift;
    }
}
