package org.respite.ui.rulebase.internal.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

import org.respite.core.ExamPair;
import org.respite.core.Schedule;
import org.respite.core.Services;
import org.respite.core.Session;
import org.respite.fuzzy.FuzzyEngine;
import org.respite.fuzzy.FuzzySystem;
import org.respite.solver.instance.Assignment;
import org.respite.solver.instance.Enrolments;
import org.respite.solver.instance.Instance;

/**
 * Where a timetable's students fall on the map of a strain rule base: each two exams of a student, by the gap between
 * them and the length of the first. Its methods take time in proportion to the pairs, so keep them off the UI thread.
 */
public final class Rests {
    /** Discs any closer would hide each other, so the pairs in each of this many parts of an axis share one. */
    private static final int GAP_PARTS = 24;
    private static final int LENGTH_PARTS = 8;

    /** Two exams of one student, or of a cohort that has one code. */
    public record Row(String student, int heads, String first, String second, Point point, double strain) {
    }

    /** A place on the map, in hours. */
    public record Point(double gap, double length) {
    }

    /** The discs of the map, and the strain of the whole timetable. */
    public record Summary(List<Disc> discs, double strain) {
    }

    private final String source;
    private final Session session;
    private final Schedule schedule;
    private final Map<Point, List<ExamPair>> pairs = new LinkedHashMap<>();

    /** @param source what the user calls the timetable */
    public Rests(String source, Session session, Schedule schedule) {
        this.source = source;
        this.session = session;
        this.schedule = schedule;
        Instance instance = session.instance();
        for (int exam = 0; exam < session.exams().size(); exam++) {
            int slot = schedule.slot(exam);
            int[] others = instance.conflicts().neighbours(exam);
            for (int index = 0; index < others.length && slot != Assignment.UNPLACED; index++) {
                int later = schedule.slot(others[index]);
                if (later > slot && !instance.grid().collide(slot, later)) {
                    int length = instance.length(exam, slot);
                    Point point = new Point((instance.grid().minutesApart(slot, later) - length) / 60.0, length / 60.0);
                    pairs.computeIfAbsent(point, absent -> new ArrayList<>())
                            .add(new ExamPair(exam, others[index], instance.conflicts().shared(exam)[index]));
                }
            }
        }
    }

    public String source() {
        return source;
    }

    public Summary summary(FuzzySystem system) {
        FuzzyEngine engine = Services.fuzzy().compile(system);
        Map<Integer, List<Point>> parts = pairs.keySet().stream().filter(point -> isOnMap(system, point))
                .collect(Collectors.groupingBy(point -> part(system, point)));
        return new Summary(parts.values().stream().map(points -> disc(system, points)).toList(),
                pairs.keySet().stream().mapToDouble(point -> students(point) * strain(engine, point)).sum());
    }

    /**
     * The worst first.
     *
     * @param disc those under a disc of the {@link #summary}, or if it is empty all that have any strain
     */
    public List<Row> rows(FuzzySystem system, Optional<Disc> disc) {
        FuzzyEngine engine = Services.fuzzy().compile(system);
        Optional<Integer> wanted = disc.map(each -> part(system, new Point(each.across(), each.up())));
        List<Row> rows = new ArrayList<>();
        pairs.forEach((point, here) -> {
            double strain = strain(engine, point);
            if (wanted.map(part -> isOnMap(system, point) && part(system, point) == part).orElse(strain > 0)) {
                here.forEach(pair -> addRows(pair, point, strain, rows));
            }
        });
        rows.sort(Comparator.comparingDouble(Row::strain).reversed().thenComparing(Row::student));
        return rows;
    }

    /** What the search takes: a value beyond a range is the range's end, and where no rule fires there is none. */
    static double strain(FuzzyEngine engine, Point point) {
        Point within = clamped(engine.system(), point);
        double strain = engine.evaluate(new double[] {within.gap(), within.length()});
        return strain > 0 ? strain : 0;
    }

    private void addRows(ExamPair pair, Point point, double strain, List<Row> rows) {
        Enrolments enrolments = session.instance().enrolments();
        String first = sitting(pair.first());
        String second = sitting(pair.second());
        int[] later = enrolments.studentsOf(pair.second());
        for (int student : enrolments.studentsOf(pair.first())) {
            if (Arrays.binarySearch(later, student) >= 0) {
                rows.add(new Row(session.students().get(student), enrolments.headCount(student), first, second, point,
                        strain));
            }
        }
    }

    private String sitting(int exam) {
        Session.SlotInfo slot = session.slots().get(schedule.slot(exam));
        return session.exams().get(exam).code() + ", " + slot.day() + " " + slot.time();
    }

    private long students(Point point) {
        return pairs.getOrDefault(point, List.of()).stream().mapToLong(ExamPair::students).sum();
    }

    /** It lies on the busiest of its points, so that it stands for a gap and a length that really occur. */
    private Disc disc(FuzzySystem system, List<Point> points) {
        Point place = clamped(system, Collections.max(points, Comparator.comparingLong(this::students)));
        return new Disc(place.gap(), place.length(), points.stream().mapToLong(this::students).sum());
    }

    /** Most pairs are days apart. At the end of the axis they would make one disc that dwarfed the rest. */
    private static boolean isOnMap(FuzzySystem system, Point point) {
        return point.gap() <= system.inputs().get(0).max();
    }

    private static Point clamped(FuzzySystem system, Point point) {
        return new Point(Purpose.STRAIN.axis(system, 0).clamp(point.gap()),
                Purpose.STRAIN.axis(system, 1).clamp(point.length()));
    }

    private static int part(FuzzySystem system, Point point) {
        Point within = clamped(system, point);
        return (int) Math.round(Purpose.STRAIN.axis(system, 0).fraction(within.gap()) * GAP_PARTS) * (LENGTH_PARTS + 1)
                + (int) Math.round(Purpose.STRAIN.axis(system, 1).fraction(within.length()) * LENGTH_PARTS);
    }
}
