package org.respite.core.seating;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

import org.respite.core.People;
import org.respite.core.Session;

/** A change made by hand to seats or duties. One that would break a rule is refused. */
@FunctionalInterface
public interface Amendment {

    /** Says, as a sentence, why a change cannot be made. */
    final class Refusal extends Exception {
        private static final long serialVersionUID = 1L;

        Refusal(String why) {
            super(why);
        }
    }

    /** Takes as long as reading an allocation does. */
    Allocation applyTo(Allocation now) throws Refusal;

    /** Exchanges whoever sits in two seats of one slot. Either may be empty. */
    static Amendment swap(int slot, int room, int number, int otherRoom, int otherNumber) {
        return now -> {
            Session session = now.seats().session();
            if (!RoomLayout.of(session.rooms().get(otherRoom)).isUsable(otherNumber)) {
                throw new Refusal("Seat " + otherNumber + " is blocked.");
            }
            Allocation changed = now.withSeats(seat -> isAt(seat, slot, room, number)
                    ? seat.at(otherRoom, otherNumber, seat.pinned())
                    : isAt(seat, slot, otherRoom, otherNumber) ? seat.at(room, number, seat.pinned()) : seat);
            if (changed.seats().unseated().size() > now.seats().unseated().size()) {
                throw new Refusal("They cannot change rooms. Each must stay in a room of their own exam that meets "
                        + "their needs, stays free until they end, and can be reached in time.");
            }
            return changed;
        };
    }

    static Amendment pinSeat(int slot, int room, int number, boolean pinned) {
        return now -> now.withSeats(seat -> isAt(seat, slot, room, number) ? seat.at(room, number, pinned) : seat);
    }

    /** Puts a person in a room, in place of any duty of theirs in that slot. It is pinned, as it was chosen. */
    static Amendment assign(int staff, int slot, int room) {
        return now -> {
            Sitting sitting = now.seats().sitting(slot, room).orElseThrow(() -> new Refusal("Nobody sits there."));
            check(now, staff, sitting);
            return now.withDuties(Stream.concat(now.rota().duties().stream().filter(duty -> !isOf(duty, staff, slot)),
                    Stream.of(new Duty(staff, sitting, Duty.Role.INVIGILATOR, true))));
        };
    }

    static Amendment release(int staff, int slot) {
        return now -> now.withDuties(now.rota().duties().stream().filter(duty -> !isOf(duty, staff, slot)));
    }

    /** Exchanges what two people do in a slot. Either may be free. */
    static Amendment swapDuties(int slot, int staff, int other) {
        return now -> {
            List<Duty> duties = new ArrayList<>();
            for (Duty duty : now.rota().duties()) {
                int heir = isOf(duty, staff, slot) ? other : isOf(duty, other, slot) ? staff : duty.staff();
                if (heir != duty.staff()) {
                    check(now, heir, duty.sitting());
                }
                duties.add(new Duty(heir, duty.sitting(), duty.role(), duty.pinned()));
            }
            return now.withDuties(duties.stream());
        };
    }

    static Amendment pinDuty(int staff, int slot, boolean pinned) {
        return now -> now.withDuties(now.rota().duties().stream()
                .map(duty -> isOf(duty, staff, slot) ? new Duty(staff, duty.sitting(), duty.role(), pinned) : duty));
    }

    private static void check(Allocation now, int staff, Sitting sitting) throws Refusal {
        Optional<String> objection = now.rota().objection(staff, sitting);
        if (objection.isPresent()) {
            People.StaffInfo person = now.seats().session().people().staff().get(staff);
            throw new Refusal((person.name().isBlank() ? person.code() : person.name()) + " " + objection.get() + ".");
        }
    }

    private static boolean isAt(Seat seat, int slot, int room, int number) {
        return seat.slot() == slot && seat.room() == room && seat.number() == number;
    }

    private static boolean isOf(Duty duty, int staff, int slot) {
        return duty.staff() == staff && duty.sitting().slot() == slot;
    }
}
