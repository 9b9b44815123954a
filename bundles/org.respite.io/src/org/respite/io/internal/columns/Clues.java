package org.respite.io.internal.columns;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

import org.respite.io.Column;
import org.respite.io.SheetChoice;
import org.respite.io.internal.text.CodeIndex;

/**
 * All that is known of a table before it is looked at.
 *
 * @param named the headers or positions that options give to roles
 * @param exams the codes that other tables give to exams, as {@link CodeIndex#likeness} has them
 * @param students likewise
 */
public record Clues(SheetChoice choice, Map<Column, List<String>> named, Set<String> exams, Set<String> students) {

    public static Clues of(SheetChoice choice, Map<Column, List<String>> named) {
        return new Clues(choice, named, Set.of(), Set.of());
    }

    public Clues withChoice(SheetChoice other) {
        return new Clues(other, named, exams, students);
    }

    public Clues withCodes(Collection<String> examCodes, Collection<String> studentCodes) {
        return new Clues(choice, named, likenesses(examCodes), likenesses(studentCodes));
    }

    public boolean isExam(String value) {
        return exams.contains(CodeIndex.likeness(value));
    }

    public boolean isStudent(String value) {
        return students.contains(CodeIndex.likeness(value));
    }

    private static Set<String> likenesses(Collection<String> codes) {
        return codes.stream().map(CodeIndex::likeness).collect(Collectors.toSet());
    }
}
