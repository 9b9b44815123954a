package org.respite.ui.table;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;

import org.junit.jupiter.api.Test;

class RowQueryTest {

    private final Column<String> name = Column.text("Name", 100, row -> row);
    private final Column<String> length = Column.number("Length", 100, String::length);
    private final List<String> rows = List.of("Room 10", "room 9", "\u00c9tude", "Annex", "Room 009b", "Zoo");

    private List<String> shown(String search, Column<String> sort, boolean descending) {
        return new RowQuery<>(List.of(name, length), search, sort, descending).apply(rows);
    }

    @Test
    void sortsTextAsPeopleDo() {
        assertEquals(List.of("Annex", "\u00c9tude", "room 9", "Room 009b", "Room 10", "Zoo"), shown("", name, false));
    }

    @Test
    void sortsNumbersAndKeepsTiesInTheOrderGiven() {
        assertEquals(List.of("Room 009b", "Room 10", "room 9", "\u00c9tude", "Annex", "Zoo"), shown("", length, true));
    }

    @Test
    void eachWordOfASearchMayMatchAnotherColumn() {
        assertEquals(List.of("Room 10"), shown(" ROOM  7 ", null, false));
        assertEquals(List.of("\u00c9tude"), shown("etu", null, false));
    }
}
