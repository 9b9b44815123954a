package org.respite.io.internal.columns;

import static org.respite.io.Column.EMAIL;
import static org.respite.io.Column.EXAM;
import static org.respite.io.Column.EXTRA_TIME;
import static org.respite.io.Column.LAST_STUDENT;
import static org.respite.io.Column.NAME;
import static org.respite.io.Column.PROGRAMME;
import static org.respite.io.Column.STUDENT;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

import org.respite.io.Column;
import org.respite.io.TableKind;

/** Finds the columns that describe a person, once it is settled which names the person. */
final class PeopleGuess {

    private static final List<String> FIRST_NAMES = Headers.words("firstname forename forenames givenname givennames "
            + "prenom vorname voornaam");
    private static final List<String> LAST_NAMES = Headers.words("lastname surname familyname nachname achternaam");

    private PeopleGuess() {
    }

    /** In enrolments a name may be the student's only id, or the exam's title, so the details have the last pick. */
    static void completeEnrolments(Mapping mapping) {
        if (mapping.positions(STUDENT).size() != 1 || mapping.has(LAST_STUDENT)
                || mapping.values(STUDENT).share(Lists::isOfCodes) > 0) {
            return;
        }
        Profile students = mapping.values(STUDENT);
        take(mapping, NAME, "studentname candidatename fullname", at -> true);
        take(mapping, NAME, "name", at -> students.determines(mapping.sample().column(at))
                && (at == mapping.position(STUDENT) + 1 || mapping.positions(EXAM).size() != 1
                        || !mapping.values(EXAM).determines(mapping.sample().column(at))));
        take(mapping, EMAIL, Headers.EMAIL.replace(" staffemail", ""),
                at -> students.determines(mapping.sample().column(at)));
        // Where every row has its student, no row needs a cohort's name.
        if (students.filled() == mapping.sample().rows().size() && !mapping.isChosen(Column.COHORT)) {
            mapping.release(Column.COHORT);
        }
        take(mapping, PROGRAMME, Headers.PROGRAMME, at -> true);
        complete(mapping);
    }

    /** Joins the halves of a name, and adds rest breaks to extra time. */
    static void complete(Mapping mapping) {
        List<Integer> halves = Stream.of(FIRST_NAMES, LAST_NAMES)
                .flatMap(keys -> headed(mapping, keys).stream().limit(1)).toList();
        if (mapping.lacks(NAME) && !halves.isEmpty()) {
            mapping.assign(NAME, halves);
        }
        List<Integer> times = new ArrayList<>(mapping.positions(EXTRA_TIME));
        if (mapping.kind() != TableKind.STAFF && !mapping.isChosen(EXTRA_TIME)
                && times.addAll(headed(mapping, Headers.words(Headers.EXTRA_TIME)))) {
            mapping.assign(EXTRA_TIME, times);
        }
    }

    private static void take(Mapping mapping, Column role, String headers, IntPredicate test) {
        if (mapping.lacks(role)) {
            headed(mapping, Headers.words(headers)).stream().filter(test::test).findFirst()
                    .ifPresent(at -> mapping.assign(role, List.of(at)));
        }
    }

    private static List<Integer> headed(Mapping mapping, List<String> keys) {
        return mapping.free(at -> keys.contains(Headers.key(mapping.header().cell(at))));
    }
}
