package org.respite.core.seating;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

import org.respite.core.People;
import org.respite.core.Session;
import org.respite.core.Words;

/** The order of door lists and ranges: by name or by code, with numbers in order of size, so that S9 is before S10. */
final class StudentOrder {

    private static final Pattern NUMBER = Pattern.compile("0*(\\d+)");
    private static final Pattern ACCENT = Pattern.compile("\\p{M}");

    private final int[] students;
    private final int[] ranks;
    private final boolean byName;

    StudentOrder(Session session, boolean byName) {
        this.byName = byName;
        List<People.StudentInfo> all = session.people().students();
        String[] keys = all.stream().map(one -> (byName ? key(one.name()) + "\0" : "") + key(one.code()))
                .toArray(String[]::new);
        students = IntStream.range(0, keys.length).boxed().sorted(Comparator.comparing((Integer one) -> keys[one])
                .thenComparing(one -> all.get(one).code())).mapToInt(Integer::intValue).toArray();
        ranks = new int[students.length];
        for (int rank = 0; rank < ranks.length; rank++) {
            ranks[students[rank]] = rank;
        }
    }

    private static String key(String text) {
        String plain = ACCENT.matcher(Normalizer.normalize(Words.fold(text), Normalizer.Form.NFD))
                .replaceAll("");
        return NUMBER.matcher(plain).replaceAll(digits -> "0" + (char) ('a' + digits.group(1).length())
                + digits.group(1));
    }

    boolean byName() {
        return byName;
    }

    /** Shared, and not to be changed. */
    int[] students() {
        return students;
    }

    int rank(int student) {
        return ranks[student];
    }
}
