package org.respite.core;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;

import org.respite.model.RuleKinds;
import org.respite.model.people.PeopleFactory;
import org.respite.model.people.Staff;
import org.respite.model.people.Travel;
import org.respite.model.problem.Problem;
import org.respite.model.problem.Room;
import org.respite.model.problem.Rule;
import org.respite.model.problem.RuleKind;
import org.respite.model.problem.Student;

/** Adds rules of any kind, and the people whom some of them are about, to a seeded problem. */
final class RandomRules {
    private final Random random;
    private final ProblemBuilder builder;
    private final Problem problem;
    private final int seats;

    /** @param seats about how many a cap on seats should allow */
    RandomRules(Random random, ProblemBuilder builder, int seats) {
        this.random = random;
        this.builder = builder;
        this.seats = seats;
        problem = builder.problem();
    }

    <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    String someExams(int least) {
        return random.ints(0, problem.getExams().size()).distinct().limit(least + random.nextInt(4) / 3)
                .mapToObj(exam -> problem.getExams().get(exam).getCode()).collect(Collectors.joining());
    }

    void add(RuleKind kind, int weight) {
        if (kind == RuleKind.ONLY_ROOMS && problem.getRooms().isEmpty() || kind == RuleKind.SAME_ROOM
                && problem.getRules().stream().anyMatch(rule -> rule.getKind() == kind)) {
            return;
        }
        int least = RuleKinds.leastExams(kind);
        builder.rule(kind, least == 0 ? "" : someExams(least));
        Rule rule = problem.getRules().get(problem.getRules().size() - 1);
        rule.setWeight(RuleKinds.takesWeight(kind) ? weight : 0);
        switch (kind) {
            case ONLY_SLOTS, NEVER_SLOTS -> {
                random.ints(0, problem.getSlots().size()).limit(2).distinct()
                        .forEach(slot -> rule.getSlots().add(problem.getSlots().get(slot)));
                rule.setWhen(random.nextBoolean() ? any(Clock.TIMES) : "");
            }
            case LARGE_FIRST -> {
                rule.setAmount(seats / 2);
                rule.setWhen(random.nextBoolean() ? "Mon" : "");
            }
            case ONLY_ROOMS -> rule.getRooms().add(any(problem.getRooms()));
            case DAYS_APART -> rule.setDays(1 + random.nextInt(2));
            case SEAT_LIMIT -> rule.setAmount(seats + random.nextInt(seats));
            case DAILY_SEAT_LIMIT -> rule.setAmount(seats + random.nextInt(2 * seats));
            case MIN_GAP -> {
                rule.setAmount(45 + 45 * random.nextInt(4));
                narrow(rule.getProgrammes(), rule.getStudents());
            }
            case INSTRUCTORS_APART -> addInstructor("");
            default -> rule.setNote("It needs nothing but its exams.");
        }
    }

    /** Leaves a rule for everyone, or makes it for one programme or one student. */
    void narrow(List<String> programmes, List<Student> students) {
        if (random.nextInt(3) == 0) {
            programmes.add("Law");
            problem.getStudents().stream().filter(student -> random.nextBoolean())
                    .forEach(student -> student.setProgramme("Law"));
        } else if (random.nextInt(3) == 0) {
            students.add(problem.getStudents().get(problem.getStudents().size() - 1));
        }
    }

    void addInstructor(String unavailable) {
        Staff person = PeopleFactory.eINSTANCE.createStaff();
        person.setCode("i" + problem.getStaff().size());
        person.setUnavailable(unavailable);
        problem.getStaff().add(person);
        someExams(2).chars().forEach(code -> builder.exam(Character.toString(code)).getInstructors().add(person));
    }

    /** Two sites, a quiet room, and students with extra time and needs. It takes at least two rooms. */
    void addArrangements() {
        problem.getRooms().forEach(room -> room.setSite(random.nextBoolean() ? "North" : "South"));
        problem.getRooms().get(0).setSite("North");
        problem.getRooms().get(1).setSite("South");
        Travel journey = PeopleFactory.eINSTANCE.createTravel();
        journey.setFrom("North");
        journey.setTo("south");
        journey.setMinutes(50 * random.nextInt(3));
        problem.getTravel().add(journey);
        Room quiet = any(problem.getRooms());
        quiet.getFeatures().add("quiet");
        quiet.setReserved(random.nextBoolean());
        for (int count = 1 + random.nextInt(3); count > 0; count--) {
            builder.students(1, someExams(2));
            Student student = problem.getStudents().get(problem.getStudents().size() - 1);
            student.setExtraTime(random.nextInt(4) > 0 ? any(Clock.EXTRA_TIMES) : "");
            student.getNeeds()
                    .addAll(any(List.of(List.of(), List.of("quiet"), List.of("own"), List.of("quiet", "own"))));
        }
        if (random.nextInt(4) == 0) {
            any(problem.getExams()).getNeeds().add("quiet");
        }
    }
}
