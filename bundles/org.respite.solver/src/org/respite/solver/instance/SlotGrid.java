package org.respite.solver.instance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

import org.respite.solver.criteria.Criteria;
import org.respite.solver.criteria.PairCost;

/** The slots in order, and how any two of them stand to each other. */
public final class SlotGrid {

    private static final int MINUTES_PER_DAY = 24 * 60;
    private static final int CARTER_REACH = 5;

    /**
     * One slot.
     *
     * @param day a calendar day number, so that Friday and Monday differ by three
     * @param start minutes after midnight
     */
    public record Period(int day, int start, int minutes, int penalty) {

        public long begins() {
            return (long) day * MINUTES_PER_DAY + start;
        }

        public long ends() {
            return begins() + minutes;
        }
    }

    private final Period[] periods;
    private final long[] begins;
    private final boolean timed;
    private final int[][] overlapping;
    private final int[] dayIndex;
    private final int[] days;
    /** For each slot, the soonest end of any that starts once it is over. */
    private final long[] nextEnd;

    /** With {@code timed} false the slots are taken as separate whatever their times say. */
    public SlotGrid(List<Period> periods, boolean timed) {
        this.periods = periods.toArray(Period[]::new);
        begins = periods.stream().mapToLong(Period::begins).toArray();
        this.timed = timed;
        int[] distinctDays = periods.stream().mapToInt(Period::day).distinct().sorted().toArray();
        days = distinctDays;
        dayIndex = periods.stream().mapToInt(period -> Arrays.binarySearch(distinctDays, period.day())).toArray();
        overlapping = new int[periods.size()][];
        for (int slot = 0; slot < overlapping.length; slot++) {
            int self = slot;
            overlapping[slot] = IntStream.range(0, overlapping.length)
                    .filter(other -> other != self && collide(self, other)).toArray();
        }
        nextEnd = periods.stream().mapToLong(period -> periods.stream().filter(next -> next.begins() >= period.ends())
                .mapToLong(Period::ends).min().orElse(Long.MAX_VALUE)).toArray();
    }

    /** Whether the times are those of a real calendar. */
    public boolean isTimed() {
        return timed;
    }

    public int size() {
        return periods.length;
    }

    public Period period(int slot) {
        return periods[slot];
    }

    public long begins(int slot) {
        return begins[slot];
    }

    public int day(int slot) {
        return periods[slot].day();
    }

    /** The place of the slot's day among the days that have slots. */
    public int dayIndex(int slot) {
        return dayIndex[slot];
    }

    public int dayCount() {
        return days.length;
    }

    public int daysApart(int a, int b) {
        return Math.abs(day(a) - day(b));
    }

    /** From the start of one to the start of the other. */
    public long minutesApart(int a, int b) {
        return Math.abs(begins[a] - begins[b]);
    }

    /** Whether {@code later} starts at or after the end of {@code slot}, and no whole slot fits between them. */
    public boolean follows(int later, int slot) {
        return timed ? periods[later].begins() >= periods[slot].ends() && nextEnd[slot] > periods[later].begins()
                : later == slot + 1;
    }

    /** Whether nobody can be in both: they are one slot, or they overlap in time. */
    public boolean collide(int a, int b) {
        return a == b || timed && periods[a].begins() < periods[b].ends() && periods[b].begins() < periods[a].ends();
    }

    /** The other slots that overlap this one. The array is shared and must not be changed. */
    public int[] overlapping(int slot) {
        return overlapping[slot];
    }

    /** The slots, clear of this one, that start while something that starts with it and lasts so long is going on. */
    public int[] overrunBy(int slot, int minutes) {
        return IntStream.range(slot + 1, timed && minutes > periods[slot].minutes() ? periods.length : 0)
                .takeWhile(later -> minutesApart(slot, later) < minutes).filter(later -> !collide(slot, later))
                .toArray();
    }

    /** Whether {@code other} is under way at the moment that {@code slot} starts. */
    public boolean runsAtStartOf(int other, int slot) {
        return collide(other, slot) && periods[other].begins() <= periods[slot].begins();
    }

    public boolean precedes(int a, int b) {
        return a < b && !collide(a, b);
    }

    /** Whether {@code b} is on the day of {@code a}, and no slot starts sooner after the end of {@code a}. */
    public boolean immediatelyPrecedes(int a, int b) {
        if (!precedes(a, b) || day(a) != day(b)) {
            return false;
        }
        for (int between = a + 1; between < b; between++) {
            if (precedes(a, between) && (!timed || periods[between].begins() < periods[b].begins())) {
                return false;
            }
        }
        return true;
    }

    /** @deprecated each of the {@code Criteria} defines itself */
    @Deprecated
    public boolean counts(int measure, int a, int b) {
        Instance slotsAlone = new Instance(new Enrolments(1, new int[0][], new int[0]), new int[1], this, List.of(),
                List.of(), Policy.NONE, Arrangements.NONE);
        return Criteria.PAPER.get(measure).cost(slotsAlone) instanceof PairCost cost && !collide(a, b)
                && cost.of(0, Math.min(a, b), Math.max(a, b)) > 0;
    }

    /** Carter's proximity cost of one student with exams in these two slots. */
    public static int carter(int a, int b) {
        int gap = Math.abs(a - b);
        return gap == 0 || gap > CARTER_REACH ? 0 : 1 << CARTER_REACH - gap;
    }

    /** Every longest run of exam days that fits in so many calendar days, as first and last day index. */
    public int[][] windows(int calendarDays) {
        List<int[]> windows = new ArrayList<>();
        int last = -1;
        for (int first = 0; first < days.length; first++) {
            int previous = last;
            while (last + 1 < days.length && days[last + 1] - days[first] < calendarDays) {
                last++;
            }
            if (last > previous) {
                windows.add(new int[] {first, last});
            }
        }
        return windows.toArray(int[][]::new);
    }
}
