package org.respite.io;

import java.util.List;

/**
 * What an import read, merged and skipped.
 *
 * @param merged the enrolments that repeated another
 * @param skipped the rows below a header that held something and were left out
 */
public record ImportReport(List<Note> notes, int merged, int skipped) {

    /** One sentence or two. A warning is something that the user should check. */
    public record Note(boolean warning, String text) {
    }

    public ImportReport {
        notes = List.copyOf(notes);
    }

    public List<String> warnings() {
        return notes.stream().filter(Note::warning).map(Note::text).toList();
    }

    /** The whole report, with the warnings marked. */
    public List<String> lines() {
        return notes.stream().map(note -> (note.warning() ? "Warning: " : "") + note.text()).toList();
    }
}
