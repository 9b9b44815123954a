package org.respite.cli.internal;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;

import org.eclipse.core.runtime.NullProgressMonitor;
import org.respite.core.Schedule;
import org.respite.core.Session;
import org.respite.core.Words;
import org.respite.core.seating.Allocation;
import org.respite.core.seating.Bookings;
import org.respite.core.seating.Cover;
import org.respite.core.seating.Rota;
import org.respite.core.seating.SeatTables;

import com.google.gson.JsonObject;
import picocli.CommandLine.Command;

@Command(name = "rota", description = "Give every room its invigilators, or with no staff list say how many it needs.")
final class RotaCommand extends AllocationCommand {

    @Override
    Allocation allocate(Session session, Schedule schedule, Bookings earlier) {
        return Allocation.complete(session, schedule, earlier, new NullProgressMonitor());
    }

    @Override
    Bookings fresh(Bookings earlier) {
        return earlier.withDuties(earlier.pinsOnly().duties());
    }

    @Override
    Stream<List<String>> table(Allocation allocation) {
        return hasStaff(allocation.rota()) ? SeatTables.duties(allocation.rota()) : SeatTables.needs(allocation.rota());
    }

    @Override
    void describe(Allocation allocation, Terminal terminal) {
        Rota rota = allocation.rota();
        DoubleSummaryStatistics loads = rota.loads();
        if (!hasStaff(rota)) {
            terminal.print("The problem has no staff list. These invigilators are needed:");
            TextTable needs = new TextTable("rllllrr");
            SeatTables.needs(rota).forEach(row -> needs.add(row.subList(0, row.size() - 1)));
            needs.print(terminal);
        } else if (loads.getCount() > 0) {
            terminal.print("Duties: " + Words.number(rota.duties().size()) + " for " + Words.number(loads.getCount())
                    + " staff. A full share is from " + Words.number(Math.round(loads.getMin())) + " to "
                    + Words.count(Math.round(loads.getMax()), "minute") + ".");
        }
    }

    @Override
    void describe(Allocation allocation, JsonObject summary) {
        Rota rota = allocation.rota();
        summary.addProperty("duties", rota.duties().size());
        summary.addProperty("needed", rota.needs().stream().mapToInt(Cover::needed).sum());
        summary.addProperty("missing", rota.shortages().stream().mapToInt(Cover::missing).sum());
        if (rota.loads().getCount() > 0) {
            summary.addProperty("leastMinutes", rota.loads().getMin());
            summary.addProperty("mostMinutes", rota.loads().getMax());
        }
    }

    @Override
    List<String> shortfalls(Allocation allocation) {
        return Stream.concat(allocation.seats().shortfalls().stream(), allocation.rota().shortfalls().stream())
                .toList();
    }

    private static boolean hasStaff(Rota rota) {
        return !rota.session().people().staff().isEmpty();
    }
}
