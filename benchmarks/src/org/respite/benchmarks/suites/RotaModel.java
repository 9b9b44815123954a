package org.respite.benchmarks.suites;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.respite.core.People;
import org.respite.core.Session;
import org.respite.core.seating.Cover;
import org.respite.core.seating.Rota;
import org.respite.core.seating.Sitting;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;

/**
 * The needs of a rota, stated for OR-Tools' CpSolver. It has every rule, and asks only for the least range of loads, so
 * its task is easier than Respite's, which also gathers days.
 */
final class RotaModel {

    private static final int LONGEST_LOAD = 100_000;

    private final CpModel model = new CpModel();
    private final IntVar least = model.newIntVar(0, LONGEST_LOAD, "least");
    private final IntVar most = model.newIntVar(0, LONGEST_LOAD, "most");
    private final Session session;
    private final List<Sitting> sittings;

    /** @param hinted whether the search starts from the rota's own duties */
    RotaModel(Rota rota, boolean hinted) {
        session = rota.session();
        sittings = rota.needs().stream().map(Cover::sitting).toList();
        List<People.StaffInfo> staff = session.people().staff();
        List<List<Sitting>> rivals = rivals();
        List<Map<Sitting, BoolVar>> on = staff.stream().map(person -> addPerson(person, rivals)).toList();
        for (Cover cover : rota.needs()) {
            LinearExprBuilder team = LinearExpr.newBuilder();
            LinearExprBuilder seniors = LinearExpr.newBuilder();
            for (int person = 0; person < staff.size(); person++) {
                team.add(on.get(person).get(cover.sitting()));
                seniors.addTerm(on.get(person).get(cover.sitting()), staff.get(person).senior() ? 1 : 0);
            }
            model.addEquality(team, cover.needed());
            model.addGreaterOrEqual(seniors, staff.stream().anyMatch(People.StaffInfo::senior) ? 1 : 0);
        }
        model.minimize(LinearExpr.newBuilder().add(most).addTerm(least, -1));
        if (hinted) {
            for (int person = 0; person < staff.size(); person++) {
                List<Sitting> own = rota.of(person).stream().map(duty -> duty.sitting()).toList();
                on.get(person).forEach((sitting, duty) -> model.addHint(duty, own.contains(sitting)));
            }
            model.addHint(least, (long) Math.floor(rota.loads().getMin()));
            model.addHint(most, (long) Math.ceil(rota.loads().getMax()));
        }
    }

    CpModel model() {
        return model;
    }

    private Map<Sitting, BoolVar> addPerson(People.StaffInfo person, List<List<Sitting>> rivals) {
        Map<Sitting, BoolVar> on = sittings.stream().collect(Collectors.toMap(one -> one, one -> model.newBoolVar("")));
        LinearExprBuilder load = LinearExpr.newBuilder();
        for (Sitting sitting : sittings) {
            if (person.share() <= 0 || person.away().meets(sitting.slot(), sitting.minutes())) {
                model.addEquality(on.get(sitting), 0);
            } else {
                load.addTerm(on.get(sitting), Math.round(sitting.minutes() / person.share()));
            }
        }
        if (person.share() > 0) {
            model.addLessOrEqual(least, load);
            model.addLessOrEqual(load, most);
        }
        rivals.forEach(group -> model.addAtMostOne(group.stream().map(on::get).toArray(BoolVar[]::new)));
        if (person.dutiesADay() > 0) {
            grouped(sitting -> session.instance().grid().dayIndex(sitting.slot())).forEach(day -> model.addLessOrEqual(
                    LinearExpr.sum(day.stream().map(on::get).toArray(BoolVar[]::new)), person.dutiesADay()));
        }
        return on;
    }

    /** The groups of sittings of which nobody can be on two. */
    private List<List<Sitting>> rivals() {
        Collection<List<Sitting>> bySlot = grouped(Sitting::slot);
        List<List<Sitting>> rivals = new ArrayList<>(bySlot);
        for (Sitting first : sittings) {
            for (List<Sitting> together : bySlot) {
                List<Sitting> tooSoon = together.stream().filter(next -> next.slot() > first.slot()
                        && next.start().isBefore(first.end().plusMinutes(journey(first, next)))).toList();
                if (!tooSoon.isEmpty()) {
                    rivals.add(Stream.concat(Stream.of(first), tooSoon.stream()).toList());
                }
            }
        }
        return rivals;
    }

    private int journey(Sitting from, Sitting to) {
        return session.instance().arrangements().travel(session.instance().rooms().get(from.room()).site(),
                session.instance().rooms().get(to.room()).site());
    }

    private Collection<List<Sitting>> grouped(Function<Sitting, Integer> key) {
        return sittings.stream().collect(Collectors.groupingBy(key, TreeMap::new, Collectors.toList())).values();
    }
}
