package org.respite.io;

/** The most that Respite reads. Each is far above real use; a file past one is refused as soon as that shows. */
public final class Limits {

    public static final int EXAMS = 25_000;
    public static final int STUDENTS = 1_000_000;
    public static final int ENROLMENTS = 10_000_000;
    public static final int SLOTS = 5_000;
    public static final int ROOMS = 5_000;
    public static final int RULES = 200_000;
    public static final int STAFF = 25_000;
    public static final int JOURNEYS = 25_000;
    /** The points of a wish. */
    public static final int WEIGHT = 1_000_000;
    /** The length of an exam or a slot. */
    public static final int MINUTES = 7 * 24 * 60;
    /** The size of a file, and of a workbook once it is unpacked. */
    public static final long BYTES = 1L << 30;
    /** How many times its own size a workbook may unpack to. Real ones stay under 30. */
    public static final int COMPRESSION = 100;

    private Limits() {
    }
}
