package org.respite.cli.internal;

import java.util.List;
import java.util.stream.Stream;

import org.eclipse.core.runtime.NullProgressMonitor;
import org.respite.core.Schedule;
import org.respite.core.Session;
import org.respite.core.Words;
import org.respite.core.seating.Allocation;
import org.respite.core.seating.Bookings;
import org.respite.core.seating.Seat;
import org.respite.core.seating.SeatTables;

import com.google.gson.JsonObject;
import picocli.CommandLine.Command;

@Command(name = "seat", description = "Give every student a room and a seat for each exam.")
final class SeatCommand extends AllocationCommand {

    @Override
    Allocation allocate(Session session, Schedule schedule, Bookings earlier) {
        return Allocation.seat(session, schedule, earlier, new NullProgressMonitor());
    }

    @Override
    Bookings fresh(Bookings earlier) {
        return earlier.pinsOnly().withDuties(earlier.duties());
    }

    @Override
    Stream<List<String>> table(Allocation allocation) {
        return SeatTables.seats(allocation.seats());
    }

    @Override
    void describe(Allocation allocation, Terminal terminal) {
        if (!allocation.rota().duties().isEmpty() && !allocation.rota().shortages().isEmpty()) {
            terminal.warn("The rota leaves " + Words.count(allocation.rota().shortages().size(), "room sitting")
                    + " short. Run respite rota to bring it up to date.");
        }
    }

    @Override
    void describe(Allocation allocation, JsonObject summary) {
        summary.addProperty("pinned", allocation.seats().seats().stream().filter(Seat::pinned).count());
    }

    @Override
    List<String> shortfalls(Allocation allocation) {
        return allocation.seats().shortfalls();
    }
}
