package org.respite.core.seating;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

import org.respite.core.Session;

/** Seats, duties and needs as rows of text under a header. With no real calendar the dates and times are empty. */
public final class SeatTables {

    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("HH:mm", Locale.ROOT);

    private SeatTables() {
    }

    public static Stream<List<String>> seats(SeatPlan plan) {
        Session session = plan.session();
        return table(List.of("student", "exam", "slot", "date", "start", "end", "room", "seat"), plan.seats().stream()
                .map(seat -> row(List.of(plan.candidate(seat), session.exams().get(seat.exam()).code()),
                        when(session, seat.slot(), seat.start(), seat.end(), seat.room()),
                        List.of(seat.isSeated() ? String.valueOf(seat.number()) : ""))));
    }

    public static Stream<List<String>> duties(Rota rota) {
        Session session = rota.session();
        return table(List.of("staff", "slot", "date", "start", "end", "room", "role"), rota.duties().stream()
                .map(duty -> row(List.of(session.people().staff().get(duty.staff()).code()),
                        when(session, duty.sitting()), List.of(duty.role().text()))));
    }

    public static Stream<List<String>> needs(Rota rota) {
        return table(List.of("slot", "date", "start", "end", "room", "students", "needed", "missing"),
                rota.needs().stream().map(cover -> row(List.of(), when(rota.session(), cover.sitting()),
                        Stream.of(cover.sitting().students(), cover.needed(), cover.missing()).map(String::valueOf)
                                .toList())));
    }

    private static List<String> when(Session session, Sitting sitting) {
        return when(session, sitting.slot(), sitting.start(), sitting.end(), sitting.room());
    }

    private static List<String> when(Session session, int slot, LocalDateTime start, LocalDateTime end, int room) {
        String number = String.valueOf(slot + 1);
        String name = room == Seat.NO_ROOM ? "" : session.rooms().get(room).name();
        return session.isDated()
                ? List.of(number, start.toLocalDate().toString(), TIME.format(start), TIME.format(end), name)
                : List.of(number, "", "", "", name);
    }

    private static List<String> row(List<String> who, List<String> when, List<String> rest) {
        return Stream.of(who, when, rest).flatMap(List::stream).toList();
    }

    private static Stream<List<String>> table(List<String> header, Stream<List<String>> rows) {
        return Stream.concat(Stream.of(header), rows);
    }
}
