package org.respite.io.internal.benchmark;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.Nullable;
import org.respite.io.DateOrder;
import org.respite.io.ImportOptions;
import org.respite.io.InputException;
import org.respite.io.Limits;
import org.respite.io.internal.importing.Roll;
import org.respite.io.internal.text.BadValue;
import org.respite.io.internal.text.Dates;
import org.respite.io.internal.text.FileNames;
import org.respite.io.internal.text.Notes;
import org.respite.io.internal.text.Numbers;
import org.respite.io.internal.text.Progress;
import org.respite.io.internal.text.TextFile;
import org.respite.io.internal.text.Times;
import org.respite.io.internal.text.Words;
import org.respite.model.problem.Competition;
import org.respite.model.problem.Exam;
import org.respite.model.problem.Problem;
import org.respite.model.problem.ProblemFactory;
import org.respite.model.problem.Room;
import org.respite.model.problem.Rule;
import org.respite.model.problem.RuleKind;
import org.respite.model.problem.Slot;

/** Reads the examination track of ITC 2007. Exams and rooms take their numbers, from 0, as their codes. */
public final class ItcReader {

    /** In the order of reading, so that constraints find their exams wherever they stand in the file. */
    private enum Section {
        EXAMS("Exams"), PERIODS("Periods"), ROOMS("Rooms"), PERIOD_RULES("PeriodHardConstraints"),
        ROOM_RULES("RoomHardConstraints"), WEIGHTS("InstitutionalWeightings");

        private final String title;

        Section(String title) {
            this.title = title;
        }
    }

    private record Line(int number, String text) {
    }

    /** @param count the number of lines that the heading announces; -1 when it gives none */
    private record Block(int line, int count, List<Line> lines) {
    }

    private static final Pattern HEADING = Pattern.compile("\\[ ?(\\w+) ?(?:: ?(\\d{1,9}) ?)?\\][, ]*");
    private static final int MOST_WEIGHT = 1_000_000_000;

    private final Path file;
    private final Notes notes;
    private final Problem problem = ProblemFactory.eINSTANCE.createProblem();
    private final Competition weights = ProblemFactory.eINSTANCE.createCompetition();
    private final Roll roll = new Roll();
    private final Map<Section, Block> blocks = new EnumMap<>(Section.class);
    private @Nullable Block current;

    private ItcReader(Path file, Notes notes) {
        this.file = file;
        this.notes = notes;
    }

    public static Problem read(Path file, ImportOptions options, Notes notes, Progress progress) throws InputException {
        ItcReader reader = new ItcReader(file, notes);
        TextFile.of(file, options, notes).forEachLine(reader::collect);
        for (Section section : Section.values()) {
            for (Line line : reader.linesOf(section)) {
                progress.row();
                try {
                    reader.read(section, line.number(), Stream.of(line.text().split(",")).map(String::strip)
                            .filter(cell -> !cell.isEmpty()).toList());
                } catch (BadValue e) {
                    throw e.at(file, line.number());
                }
            }
        }
        Problem problem = reader.problem;
        problem.setName(FileNames.stem(file));
        problem.setSplitExams(false);
        problem.setCompetition(reader.weights);
        reader.roll.addStudents(problem, problem.getExams(), notes);
        return problem;
    }

    private void collect(int number, String line) throws BadValue {
        String text = Words.code(line);
        Matcher heading = HEADING.matcher(text);
        Block block = current;
        if (heading.matches()) {
            Section section = Stream.of(Section.values()).filter(each -> each.title.equalsIgnoreCase(heading.group(1)))
                    .findFirst().orElseThrow(() -> new BadValue(Words.quote(text) + " is not a section of this format.",
                            "Use " + Words.list(Stream.of(Section.values()).map(each -> each.title).toList()) + "."));
            block = new Block(number, heading.group(2) == null ? -1 : Integer.parseInt(heading.group(2)),
                    new ArrayList<>());
            if (blocks.put(section, block) != null) {
                throw new BadValue("The section " + section.title + " comes twice.", "Join the two.");
            }
            current = block;
        } else if (!text.replace(",", "").isBlank()) {
            if (block == null) {
                throw new BadValue("This line is in no section.", "An ITC 2007 file begins with [Exams:N].");
            }
            block.lines().add(new Line(number, text));
            BadValue.checkLimit(block.lines().size(), Limits.RULES, "lines in one section");
        }
    }

    private List<Line> linesOf(Section section) throws InputException {
        Block block = blocks.get(section);
        if (block == null || block.lines().isEmpty() && block.count() <= 0) {
            // The weightings come last, so a file without them has been cut short.
            if (section == Section.PERIOD_RULES || section == Section.ROOM_RULES
                    || section == Section.WEIGHTS && block != null) {
                return List.of();
            }
            throw new InputException(file, 0, "The section [" + section.title + "] is missing or empty.",
                    "Check that this is a whole ITC 2007 file.");
        }
        if (block.count() >= 0 && block.count() != block.lines().size()) {
            throw new InputException(file, block.line(), "The heading announces " + Words.count(block.count(), "line")
                    + ", but the section has " + block.lines().size() + ".",
                    "Correct the number, or check that the file is whole.");
        }
        return block.lines();
    }

    private void read(Section section, int line, List<String> cells) throws BadValue {
        switch (section) {
            case EXAMS -> readExam(cells);
            case PERIODS -> readPeriod(expect(cells, 4, "dd:mm:yyyy, hh:mm:ss, duration, penalty"));
            case ROOMS -> readRoom(expect(cells, 2, "capacity, penalty"));
            case PERIOD_RULES -> readPeriodRule(line, expect(cells, 3, "exam, constraint, exam"));
            case ROOM_RULES -> {
                if (!expect(cells, 2, "exam, ROOM_EXCLUSIVE").get(1).equalsIgnoreCase("ROOM_EXCLUSIVE")) {
                    throw unknown(cells.get(1), "ROOM_EXCLUSIVE");
                }
                addRule(RuleKind.OWN_ROOM, List.of(exam(cells.get(0))));
            }
            default -> readWeight(cells);
        }
    }

    private void readExam(List<String> cells) throws BadValue {
        int number = problem.getExams().size();
        BadValue.checkLimit(number + 1L, Limits.EXAMS, "exams");
        Exam exam = ProblemFactory.eINSTANCE.createExam();
        exam.setCode(String.valueOf(number));
        exam.setMinutes(Numbers.whole(cells.get(0), "The duration", 0, Limits.MINUTES));
        problem.getExams().add(exam);
        for (String student : cells.subList(1, cells.size())) {
            if (student.contains(" ")) {
                throw new BadValue(Words.quote(student) + " is not one student.", "Part the students with commas.");
            }
            roll.enrol(student, number, 1);
        }
    }

    private void readPeriod(List<String> cells) throws BadValue {
        BadValue.checkLimit(problem.getSlots().size() + 1L, Limits.SLOTS, "periods");
        Slot slot = ProblemFactory.eINSTANCE.createSlot();
        slot.setDate(Dates.parse(cells.get(0).replace(':', '.'), DateOrder.DMY));
        slot.setStart(Times.start(cells.get(1)));
        slot.setMinutes(Numbers.whole(cells.get(2), "The duration", 0, Limits.MINUTES));
        slot.setPenalty(weight(cells.get(3)));
        problem.getSlots().add(slot);
    }

    private void readRoom(List<String> cells) throws BadValue {
        BadValue.checkLimit(problem.getRooms().size() + 1L, Limits.ROOMS, "rooms");
        Room room = ProblemFactory.eINSTANCE.createRoom();
        room.setName(String.valueOf(problem.getRooms().size()));
        room.setSeats(Numbers.whole(cells.get(0), "The capacity", 0, Limits.STUDENTS));
        room.setPenalty(weight(cells.get(1)));
        problem.getRooms().add(room);
    }

    private void readPeriodRule(int line, List<String> cells) throws BadValue {
        Exam first = exam(cells.get(0));
        Exam second = exam(cells.get(2));
        RuleKind kind = switch (cells.get(1).toUpperCase(Locale.ROOT)) {
            case "AFTER" -> RuleKind.BEFORE;
            case "EXCLUSION" -> RuleKind.DIFFERENT_SLOT;
            case "EXAM_COINCIDENCE" -> RuleKind.SAME_SLOT;
            default -> throw unknown(cells.get(1), "AFTER, EXCLUSION or EXAM_COINCIDENCE");
        };
        if (first != second) {
            addRule(kind, kind == RuleKind.BEFORE ? List.of(second, first) : List.of(first, second));
        } else if (kind == RuleKind.SAME_SLOT) {
            notes.skip(false, FileNames.name(file), line, "the rule ties an exam to itself");
        } else {
            throw new BadValue("Exam " + first.getCode() + " cannot be kept apart from itself.", "Remove the line.");
        }
    }

    private void readWeight(List<String> cells) throws BadValue {
        switch (cells.get(0).toUpperCase(Locale.ROOT)) {
            case "TWOINAROW" -> weights.setTwoInARow(onlyWeight(cells));
            case "TWOINADAY" -> weights.setTwoInADay(onlyWeight(cells));
            case "PERIODSPREAD" -> weights.setPeriodSpread(onlyWeight(cells));
            case "NONMIXEDDURATIONS" -> weights.setMixedDurations(onlyWeight(cells));
            case "FRONTLOAD" -> {
                expect(cells, 4, "FRONTLOAD, exams, periods, penalty");
                weights.setFrontLoadExams(weight(cells.get(1)));
                weights.setFrontLoadSlots(weight(cells.get(2)));
                weights.setFrontLoadPenalty(weight(cells.get(3)));
            }
            default -> throw unknown(cells.get(0),
                    "TWOINAROW, TWOINADAY, PERIODSPREAD, NONMIXEDDURATIONS or FRONTLOAD");
        }
    }

    private void addRule(RuleKind kind, List<Exam> exams) {
        Rule rule = ProblemFactory.eINSTANCE.createRule();
        rule.setKind(kind);
        rule.getExams().addAll(exams);
        problem.getRules().add(rule);
    }

    private Exam exam(String cell) throws BadValue {
        return problem.getExams().get(Numbers.whole(cell, "The exam", 0, problem.getExams().size() - 1));
    }

    private static int onlyWeight(List<String> cells) throws BadValue {
        return weight(expect(cells, 2, cells.get(0) + ", weight").get(1));
    }

    private static int weight(String cell) throws BadValue {
        return Numbers.whole(cell, "A weight or penalty", 0, MOST_WEIGHT);
    }

    private static List<String> expect(List<String> cells, int count, String form) throws BadValue {
        if (cells.size() != count) {
            throw new BadValue("The line has " + Words.count(cells.size(), "value") + " and needs " + count + ".",
                    "Write it as: " + form + ".");
        }
        return cells;
    }

    private static BadValue unknown(String word, String choices) {
        return new BadValue(Words.quote(word) + " is not known here.", "Use " + choices + ".");
    }
}
