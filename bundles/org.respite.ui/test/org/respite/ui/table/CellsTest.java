package org.respite.ui.table;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;

import org.junit.jupiter.api.Test;

class CellsTest {

    @Test
    void readsWhatASpreadsheetCopies() {
        assertEquals(List.of(List.of("A1", "", "two\nlines"), List.of("say \"hi\"", "5\" disk", "")),
                Cells.parse(" A1\u00A0\t\t\"two\nlines\"\r\n\t\t\r\n\"say \"\"hi\"\"\"\t5\" disk\t"));
    }

    @Test
    void aQuoteThatDoesNotEncloseItsCellIsText() {
        assertEquals(List.of(List.of("\"Hamlet\" and after", "\"open"), List.of("next")),
                Cells.parse("\"Hamlet\" and after\t\"open\nnext"));
    }

    @Test
    void whatIsCopiedPastesBackUnchanged() {
        List<List<String>> cells = List.of(List.of("a\tb", "\"q\"", ""), List.of("", "line\nbreak", "\u00e9"));
        assertEquals(cells, Cells.parse(Cells.format(cells)));
    }
}
