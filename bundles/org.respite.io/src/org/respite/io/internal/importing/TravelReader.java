package org.respite.io.internal.importing;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

import org.eclipse.emf.ecore.util.InternalEList;
import org.respite.io.Column;
import org.respite.io.InputException;
import org.respite.io.Limits;
import org.respite.io.TextFiles.Row;
import org.respite.io.internal.table.Table;
import org.respite.io.internal.text.BadValue;
import org.respite.io.internal.text.Numbers;
import org.respite.io.internal.text.Times;
import org.respite.io.internal.text.Words;
import org.respite.model.people.PeopleFactory;
import org.respite.model.people.Travel;
import org.respite.model.problem.Problem;
import org.respite.model.problem.Room;

/** Reads the minutes between sites, into a problem that already has its rooms. A journey that it has is updated. */
final class TravelReader {

    private static final int MOST_MINUTES = 24 * 60;

    private TravelReader() {
    }

    static void read(Table table, Problem problem) throws InputException {
        Map<String, String> sites = new TreeMap<>();
        problem.getRooms().stream().map(Room::getSite).filter(site -> !site.isEmpty())
                .forEach(site -> sites.putIfAbsent(Words.fold(site), site));
        Map<Set<String>, Travel> journeys = new HashMap<>();
        problem.getTravel().forEach(journey -> journeys.put(ends(journey.getFrom(), journey.getTo()), journey));
        Set<Travel> listed = new HashSet<>();
        table.forEach(table.rows(Limits.JOURNEYS, "journeys"), row -> {
            String from = site(table.code(row, Column.FROM), sites);
            String to = site(table.code(row, Column.TO), sites);
            int minutes = minutes(table, row);
            if (from.equals(to)) {
                table.skip(row, minutes > 0, "the journey stays on one site");
                return;
            }
            Travel journey = journeys.computeIfAbsent(ends(from, to), key -> PeopleFactory.eINSTANCE.createTravel());
            if (journey.eContainer() == null) {
                journey.setFrom(from);
                journey.setTo(to);
                ((InternalEList<Travel>) problem.getTravel()).addUnique(journey);
            }
            if (listed.add(journey)) {
                journey.setMinutes(minutes);
            } else {
                table.skip(row, minutes != journey.getMinutes(), "of repeating a journey, which takes the longer time "
                        + "either way");
                journey.setMinutes(Math.max(minutes, journey.getMinutes()));
            }
        });
    }

    private static int minutes(Table table, Row row) throws BadValue {
        String cell = table.cell(row, Column.MINUTES);
        boolean inHours = Times.Unit.of(table.peek(table.header(), Column.MINUTES)) == Times.Unit.HOURS;
        return Numbers.whole(cell.matches("0|") || !inHours && cell.matches("-?\\d+") ? cell
                : String.valueOf(Times.minutes(cell, inHours ? Times.Unit.HOURS : Times.Unit.MINUTES)),
                "The time of a journey in minutes", 0, MOST_MINUTES);
    }

    private static Set<String> ends(String from, String to) {
        return Set.copyOf(List.of(Words.fold(from), Words.fold(to)));
    }

    private static String site(String name, Map<String, String> sites) throws BadValue {
        String site = sites.get(Words.fold(name));
        if (site == null) {
            throw new BadValue(name.isEmpty() ? "A site is missing." : "No room is on the site " + Words.quote(name)
                    + ".", "Give it as the \"site\" of a room"
                            + (sites.isEmpty() ? "." : ", or use " + Words.list(sites.values()) + "."));
        }
        return site;
    }
}
