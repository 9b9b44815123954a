package org.respite.solver.internal.state;

import java.util.Arrays;

import org.respite.solver.criteria.Diary;
import org.respite.solver.criteria.StudentCost;

/**
 * One cost of students' whole timetables. It remembers each cohort's cost, and works one out again only when the unit
 * that moves is in a crowd of that cohort's exams, which a tally of {@link Windows} shows at a glance.
 */
final class StudentLedger implements Ledger {
    private final Units units;
    private final StudentCost cost;
    private final Cohorts cohorts;
    private final Windows windows;
    private final Charge charge;
    private final Account account;
    private final Diary diary;
    private final int least;
    /** By unit. */
    private final int[] slotOf;
    private final long[][] tallies;
    private final int[] costOf;
    /** For each unit, all that its students cost, which is the most that its leaving could save. */
    private final long[] atStake;
    /** The cohorts that the last unit to be counted may have made a difference to. */
    private final IntList crowded = new IntList();
    /** Each entry is an old value, and then a cohort whose cost it was or the complement of a unit whose slot. */
    private final IntList journal = new IntList();

    StudentLedger(Units units, Tariff.StudentTerm term, Account account) {
        this.units = units;
        this.account = account;
        cost = term.cost();
        cohorts = term.cohorts();
        windows = cohorts.windows();
        charge = term.charge();
        least = cost.leastExams();
        diary = new Diary(units.instance());
        slotOf = new int[units.count()];
        Arrays.fill(slotOf, Board.NOWHERE);
        tallies = windows.emptyTallies(cohorts.count());
        costOf = new int[cohorts.count()];
        atStake = new long[units.count()];
    }

    @Override
    public boolean add(int unit, int slot) {
        int mark = journal.size();
        note(Board.NOWHERE, ~unit);
        enter(unit, slot);
        for (int index = 0; index < crowded.size(); index++) {
            if (update(crowded.get(index)) && (charge.isHard() || account.isOverdrawn())) {
                undoTo(mark);
                return false;
            }
        }
        return true;
    }

    @Override
    public void remove(int unit, int slot) {
        if (slotOf[unit] == Board.NOWHERE) {
            return;
        }
        note(slot, ~unit);
        leave(unit);
        for (int index = 0; index < crowded.size(); index++) {
            if (costOf[crowded.get(index)] > 0) {
                update(crowded.get(index));
            }
        }
    }

    private void enter(int unit, int slot) {
        slotOf[unit] = slot;
        count(unit, slot, 1);
    }

    private void leave(int unit) {
        int slot = slotOf[unit];
        slotOf[unit] = Board.NOWHERE;
        count(unit, slot, -1);
    }

    private void count(int unit, int slot, int sign) {
        crowded.clear();
        for (Windows.Mark mark : windows.marks(slot)) {
            long[] word = tallies[mark.word()];
            long change = sign * mark.ones();
            long alarms = mark.alarms();
            for (int cohort : cohorts.tallied(unit)) {
                long before = word[cohort];
                word[cohort] = before + change;
                if (((before | before + change) & alarms) != 0) {
                    crowded.add(cohort);
                }
            }
        }
        for (int cohort : cohorts.untallied(unit)) {
            crowded.add(cohort);
        }
    }

    private void note(int old, int owner) {
        journal.add(old);
        journal.add(owner);
    }

    /** Says whether the cost has changed. */
    private boolean update(int cohort) {
        int now = evaluate(cohort);
        int old = costOf[cohort];
        if (now != old) {
            note(old, cohort);
            set(cohort, now);
        }
        return now != old;
    }

    private int evaluate(int cohort) {
        diary.open(cohorts.example(cohort));
        for (int exam : cohorts.exams(cohort)) {
            int slot = slotOf[units.unitOf(exam)];
            if (slot != Board.NOWHERE) {
                diary.add(exam, slot);
            }
        }
        return diary.size() < least ? 0 : cost.of(diary);
    }

    private void set(int cohort, int value) {
        long change = (long) (value - costOf[cohort]) * cohorts.heads(cohort);
        costOf[cohort] = value;
        account.book(charge, change);
        for (int exam : cohorts.exams(cohort)) {
            atStake[units.unitOf(exam)] += change;
        }
    }

    @Override
    public void commit() {
        journal.clear();
    }

    @Override
    public void rollback() {
        undoTo(0);
    }

    private void undoTo(int mark) {
        while (journal.size() > mark) {
            int owner = journal.pop();
            int old = journal.pop();
            if (owner >= 0) {
                set(owner, old);
            } else if (old == Board.NOWHERE) {
                leave(~owner);
            } else {
                enter(~owner, old);
            }
        }
    }

    @Override
    public double relief(int unit, int slot) {
        return 0;
    }

    @Override
    public double variance(int unit) {
        return account.price(charge) * account.price(charge) * atStake[unit];
    }

    @Override
    public void collectRivals(int unit, int slot, Board board, IntList into) {
        int start = into.size();
        enter(unit, slot);
        for (int index = 0; index < crowded.size() && into.size() == start; index++) {
            int cohort = crowded.get(index);
            for (int exam : evaluate(cohort) > 0 ? cohorts.exams(cohort) : NOTHING) {
                int there = slotOf[units.unitOf(exam)];
                if (there != Board.NOWHERE && (there == slot || cost.isNear(slot, there))) {
                    into.add(units.unitOf(exam));
                }
            }
        }
        leave(unit);
    }
}
