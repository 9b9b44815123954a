package org.respite.io;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.Test;

@NonNullByDefault({})
class LimitsTest extends FileFixture {

    @Test
    void theLastExamAllowedIsReadAndTheNextIsRefused() throws Exception {
        String table = IntStream.range(0, Limits.EXAMS).mapToObj(exam -> "s,E" + exam + "\n")
                .collect(Collectors.joining("", "student,exam\n", ""));
        assertEquals(Limits.EXAMS, importText(table).problem().getExams().size());
        assertRefused(() -> importText(table + "s,more\n"), Limits.EXAMS + 2, "more than 25,000 exams");
    }

    @Test
    void headCountsCountTowardsTheLimits() throws Exception {
        assertEquals("Y*1000000=A", students(importText("cohort,count,exams\nY,1000000,A\n").problem()));
        assertRefused(() -> importText("cohort,count,exams\nY,1000000,A\nZ,1,A\n"), 3, "1,000,000 students");
        assertRefused(() -> importText("cohort,count,exams\nY,1000000,A;B;C;D;E;F;G;H;I;J;K\n"), 2,
                "10,000,000 enrolments");
    }

    @Test
    void aHugeFileIsRefusedUnread() throws Exception {
        Path file = folder.resolve("huge.csv");
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength(Limits.BYTES + 1);
        }
        assertRefused(() -> read(file), 0, "larger than 1 GB");
    }

    @Test
    void tooManySlotsAreRefused() {
        assertRefused(() -> importText("student,exam\n1,A\n", DEFAULTS.withSlots(Integer.MAX_VALUE, 3)), 0, "5,000");
    }
}
