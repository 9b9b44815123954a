package org.respite.example;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

import org.respite.example.Catalogue.Department;
import org.respite.model.Strength;
import org.respite.model.people.PeopleFactory;
import org.respite.model.people.Travel;
import org.respite.model.problem.Exam;
import org.respite.model.problem.Problem;
import org.respite.model.problem.ProblemFactory;
import org.respite.model.problem.Room;
import org.respite.model.problem.Rule;
import org.respite.model.problem.RuleKind;
import org.respite.model.problem.Slot;
import org.respite.model.problem.WorkloadLimit;

/** The built-in example: a synthetic faculty of science with 152 exams and 2,500 students, over two weeks. */
public final class Example {

    private static final long SEED = 2027;
    private static final LocalDate FIRST_DAY = LocalDate.of(2027, 5, 10);
    private static final int CALENDAR_DAYS = 12;
    private static final String MAIN_SITE = "Main";
    private static final String OTHER_SITE = "Park";
    private static final String COMPUTER = "computer";
    private static final ProblemFactory FACTORY = ProblemFactory.eINSTANCE;

    private final Problem problem = FACTORY.createProblem();

    private Example() {
    }

    /** A new copy of the example, the same every time. */
    public static Problem create() {
        return new Example().build();
    }

    private Problem build() {
        problem.setName("Faculty of Science, summer 2027 (synthetic example)");
        problem.setNotes("This session is synthetic. Respite generated its exams, students, rooms and rules;"
                + " they describe no real university or person.");
        problem.setTimeZone("Europe/London");
        addExams();
        problem.getStudents().addAll(new Enrolments(SEED, this::modules).draw());
        addSlots();
        addRooms();
        addRules();
        People.addDetails(problem.getStudents());
        People.addStaff(problem);
        addRegulations();
        return problem;
    }

    private void addExams() {
        for (Department department : Catalogue.DEPARTMENTS) {
            for (int year = 1; year <= Catalogue.YEARS; year++) {
                List<String> titles = department.titles(year);
                for (int index = 0; index < titles.size(); index++) {
                    Exam exam = FACTORY.createExam();
                    exam.setCode(department.prefix() + (100 * year + index + 1));
                    exam.setTitle(titles.get(index));
                    exam.setDepartment(department.name());
                    exam.setMinutes(minutes(year, index));
                    problem.getExams().add(exam);
                }
            }
        }
        exam("MAT306").getOtherCodes().add("CSC308");
    }

    /** Compulsory papers, which are listed first, are longer than electives, and finals are the longest. */
    private static int minutes(int year, int index) {
        if (year == Catalogue.YEARS) {
            return index < 2 ? 180 : 120;
        }
        if (index == 0 && year == 2) {
            return 150;
        }
        return index < 3 || year == 2 ? 120 : 90;
    }

    private void addSlots() {
        for (int day = 0; day < CALENDAR_DAYS; day++) {
            LocalDate date = FIRST_DAY.plusDays(day);
            DayOfWeek weekday = date.getDayOfWeek();
            if (weekday == DayOfWeek.SATURDAY || weekday == DayOfWeek.SUNDAY) {
                continue;
            }
            addSlot(date, LocalTime.of(9, 0), 180);
            addSlot(date, LocalTime.of(13, 0), 150);
            if (weekday != DayOfWeek.FRIDAY) {
                addSlot(date, LocalTime.of(16, 30), 120);
            }
        }
        problem.getSlots().get(problem.getSlots().size() - 1).setPenalty(10);
    }

    private void addSlot(LocalDate date, LocalTime start, int minutes) {
        Slot slot = FACTORY.createSlot();
        slot.setDate(date);
        slot.setStart(start);
        slot.setMinutes(minutes);
        problem.getSlots().add(slot);
    }

    private void addRooms() {
        addRoom("Sports Hall", 320, 16).setClosedWhen("Wed 12:30-22:00");
        addRoom("Great Hall", 240, 12).getFeatures().add(People.STEP_FREE);
        addRoom("Assembly Room", 150, 10).getBlockedSeats().addAll(List.of(45, 46));
        addRoom("Old Library", 110, 10);
        Room drawing = addRoom("Drawing Office", 80, 8);
        drawing.setSite(OTHER_SITE);
        drawing.setPenalty(5);
        Room computers = addRoom("Computer Suite", 140, 14);
        computers.setShared(false);
        computers.getFeatures().add(COMPUTER);
        addRoom("Seminar Room A", 45, 5);
        addRoom("Seminar Room B", 30, 5);
        Room quiet = addRoom("Quiet Room", 24, 4);
        quiet.getFeatures().addAll(List.of(People.QUIET, COMPUTER));
        quiet.setReserved(true);
        addRoom("Study Room", 1, 1).setReserved(true);

        Travel journey = PeopleFactory.eINSTANCE.createTravel();
        journey.setFrom(MAIN_SITE);
        journey.setTo(OTHER_SITE);
        journey.setMinutes(30);
        problem.getTravel().add(journey);
    }

    private Room addRoom(String name, int seats, int columns) {
        Room room = FACTORY.createRoom();
        room.setName(name);
        room.setSeats(seats);
        room.setColumns(columns);
        room.setSite(MAIN_SITE);
        problem.getRooms().add(room);
        return room;
    }

    private void addRules() {
        addRule(RuleKind.SAME_SLOT, "The two papers share questions.", "ECO103", "BIO203");
        addRule(RuleKind.BEFORE, "The second paper builds on the first.", "ECO101", "ECO102");
        addRule(RuleKind.DIFFERENT_SLOT, "One examiner must attend both.", "GEO303", "PSY304");
        addRule(RuleKind.DAYS_APART, "The two heaviest finals.", "PHY301", "PHY302").setDays(3);
        addRule(RuleKind.ONLY_SLOTS, "The field course leaves in the second week.", "GEO201", "GEO202")
                .setWhen(FIRST_DAY + ".." + FIRST_DAY.plusDays(4));
        addRule(RuleKind.NEVER_SLOTS, "The examiner is away on the first day.", "CHE301").getSlots()
                .addAll(slots(slot -> slot.getDate().equals(FIRST_DAY)));
        addRule(RuleKind.ONLY_ROOMS, "Sat at a computer.", "CSC305", "PHY205").getRooms()
                .addAll(problem.getRooms().stream().filter(room -> "Computer Suite".equals(room.getName())).toList());
        addRule(RuleKind.OWN_ROOM, "Recordings are played during the exam.", "PSY206");
        addRule(RuleKind.EARLY, "Large classes take longest to mark.", "BIO101", "PSY101", "MAT101");
    }

    private void addRegulations() {
        exam("CSC203").getNeeds().add(COMPUTER);
        addRule(RuleKind.DIFFERENT_DAY, "Both are long essay papers.", "PSY301", "PSY302")
                .setWeight(Strength.STRONGLY.points());
        addRule(RuleKind.SAME_ROOM, "The specimens are laid out once.", "GEO304", "GEO306");
        addRule(RuleKind.NO_ROOM, "Taken online.", "CSC106");
        addRule(RuleKind.SAME_SLOT, "The two papers share a set of data.", "GEO105", "PHY105");
        addRule(RuleKind.ACCEPT_CLASH, "One student has both, and can sit them in turn.", "GEO105", "PHY105");
        Rule late = addRule(RuleKind.NEVER_SLOTS, "Many of these students commute.", "ECO104", "ECO105");
        late.setWhen("16:00-22:00");
        late.setWeight(Strength.IF_CONVENIENT.points());
        addRule(RuleKind.INSTRUCTORS_APART, "An instructor attends the start of each exam.");
        addRule(RuleKind.MIN_GAP, "Time to eat between papers.").setAmount(30);
        addRule(RuleKind.DAILY_SEAT_LIMIT, "The most scripts that the office can check in.").setAmount(2400);
        Rule large = addRule(RuleKind.LARGE_FIRST, "Marks are due a week after the session.");
        large.setAmount(150);
        large.setWhen(FIRST_DAY + ".." + FIRST_DAY.plusDays(CALENDAR_DAYS - 2));
        large.setWeight(Strength.PREFERABLY.points());

        WorkloadLimit limit = FACTORY.createWorkloadLimit();
        limit.setMaxExams(2);
        limit.setHours(24);
        limit.setWeight(Strength.PREFERABLY.points());
        limit.getProgrammes().add("BSc PHY-MAT");
        problem.getWorkloadLimits().add(limit);
        problem.setLeastInvigilators(2);
    }

    private Rule addRule(RuleKind kind, String note, String... codes) {
        Rule rule = FACTORY.createRule();
        rule.setKind(kind);
        rule.setNote(note);
        for (String code : codes) {
            rule.getExams().add(exam(code));
        }
        problem.getRules().add(rule);
        return rule;
    }

    private List<Slot> slots(Predicate<Slot> wanted) {
        return problem.getSlots().stream().filter(wanted).toList();
    }

    private List<Exam> modules(String department, Integer year) {
        String prefix = department + year;
        List<Exam> exams = new ArrayList<>();
        for (Exam exam : problem.getExams()) {
            if (exam.getCode().startsWith(prefix)) {
                exams.add(exam);
            }
        }
        return exams;
    }

    private Exam exam(String code) {
        return problem.getExams().stream().filter(exam -> code.equals(exam.getCode())).findFirst().orElseThrow();
    }
}
