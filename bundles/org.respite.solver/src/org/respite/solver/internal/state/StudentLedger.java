package org.respite.solver.internal.state;

import java.util.Arrays;

import org.respite.solver.criteria.Diary;
import org.respite.solver.criteria.StudentCost;

/**
 * One cost of students' whole timetables. It remembers each cohort's cost, and works one out again only when a move
 * could have changed it: when the cohort had a cost to lose, or the unit has come near enough of its other exams.
 */
final class StudentLedger implements Ledger {
    private final Units units;
    private final StudentCost cost;
    private final Cohorts cohorts;
    private final Charge charge;
    private final Account account;
    private final Diary diary;
    private final int least;
    /** By exam. */
    private final int[] slotOf;
    private final int[] costOf;
    /** For each unit, all that its students cost, which is the most that its leaving could save. */
    private final long[] atStake;
    /** Each entry is an old value, the place of a cohort's record or -1 for the unit's slot, and the unit. */
    private final IntList journal = new IntList();

    StudentLedger(Units units, Tariff.StudentTerm term, Account account) {
        this.units = units;
        this.account = account;
        cost = term.cost();
        cohorts = term.cohorts();
        charge = term.charge();
        least = cost.leastExams();
        diary = new Diary(units.instance());
        slotOf = new int[units.instance().examCount()];
        Arrays.fill(slotOf, Board.NOWHERE);
        costOf = new int[cohorts.count()];
        atStake = new long[units.count()];
    }

    @Override
    public boolean add(int unit, int slot) {
        int mark = journal.size();
        move(unit, slot);
        int[] records = cohorts.records(unit);
        int first = cohorts.firstNear(slot);
        int last = cohorts.lastNear(slot);
        for (int at = 0; at < records.length; at += records[at + Cohorts.LENGTH]) {
            int near = 0;
            for (int index = at + Cohorts.EXAMS, end = at + records[at + Cohorts.LENGTH]; index < end; index++) {
                int there = slotOf[records[index]];
                near += ~(there - first | last - there) >>> Integer.SIZE - 1;
            }
            if (near >= least && update(unit, records, at) && (charge.isHard() || account.isOverdrawn())) {
                undoTo(mark);
                return false;
            }
        }
        return true;
    }

    @Override
    public void remove(int unit, int slot) {
        move(unit, Board.NOWHERE);
        int[] records = cohorts.records(unit);
        for (int at = 0; at < records.length && atStake[unit] > 0; at += records[at + Cohorts.LENGTH]) {
            if (costOf[records[at + Cohorts.NUMBER]] > 0) {
                update(unit, records, at);
            }
        }
    }

    private void move(int unit, int slot) {
        note(slotOf[units.members(unit)[0]], -1, unit);
        place(unit, slot);
    }

    private void place(int unit, int slot) {
        for (int exam : units.members(unit)) {
            slotOf[exam] = slot;
        }
    }

    private void note(int old, int at, int unit) {
        journal.add(old);
        journal.add(at);
        journal.add(unit);
    }

    /** Says whether the cost has changed. */
    private boolean update(int unit, int[] records, int at) {
        int now = evaluate(records, at);
        int old = costOf[records[at + Cohorts.NUMBER]];
        if (now != old) {
            note(old, at, unit);
            set(records, at, now);
        }
        return now != old;
    }

    private int evaluate(int[] records, int at) {
        diary.open(records[at + Cohorts.EXAMPLE]);
        for (int index = at + Cohorts.EXAMS, end = at + records[at + Cohorts.LENGTH]; index < end; index++) {
            int slot = slotOf[records[index]];
            if (slot != Board.NOWHERE) {
                diary.add(records[index], slot);
            }
        }
        return diary.size() < least ? 0 : cost.of(diary);
    }

    private void set(int[] records, int at, int value) {
        int cohort = records[at + Cohorts.NUMBER];
        long change = (long) (value - costOf[cohort]) * records[at + Cohorts.HEADS];
        costOf[cohort] = value;
        account.book(charge, change);
        for (int index = at + Cohorts.EXAMS, end = at + records[at + Cohorts.LENGTH]; index < end; index++) {
            atStake[units.unitOf(records[index])] += change;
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
            int unit = journal.pop();
            int at = journal.pop();
            if (at < 0) {
                place(unit, journal.pop());
            } else {
                set(cohorts.records(unit), at, journal.pop());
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
        int[] records = cohorts.records(unit);
        place(unit, slot);
        for (int at = 0; at < records.length && into.size() == start; at += records[at + Cohorts.LENGTH]) {
            boolean broken = evaluate(records, at) > 0;
            for (int index = at + Cohorts.EXAMS; broken && index < at + records[at + Cohorts.LENGTH]; index++) {
                int there = slotOf[records[index]];
                if (there != Board.NOWHERE && (there == slot || cost.isNear(slot, there))) {
                    into.add(units.unitOf(records[index]));
                }
            }
        }
        place(unit, Board.NOWHERE);
    }
}
