package org.respite.cli.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.respite.cli.internal.Values.Workload;
import org.respite.core.explain.Obstacle;
import org.respite.core.explain.Relaxations;
import org.respite.io.InputException;
import org.respite.model.problem.Exam;
import org.respite.model.problem.Problem;
import org.respite.model.problem.ProblemFactory;
import org.respite.model.problem.WorkloadLimit;

import picocli.CommandLine.Option;

/** The options that add rules to a problem for one command. */
final class RuleOptions {

    @Option(names = "--accept-clash", paramLabel = "A,B",
            description = "Let these exams be held at once although they share students.")
    List<String> acceptedClashes = new ArrayList<>();

    @Option(names = "--seat-limit", paramLabel = "N", converter = Values.NotNegative.class,
            description = "The most students who may sit at one time; 0 for no limit.")
    @Nullable Integer seatLimit;

    @Option(names = "--max-exams", paramLabel = "K[/DAYS|/Nh]",
            description = "A hard limit for every student: 1 is one exam a day, 3/5 is three in any five days,"
                    + " 2/24h is two in any 24 hours.")
    List<Workload> hardLimits = new ArrayList<>();

    @Option(names = "--prefer-max-exams", paramLabel = "K[/DAYS|/Nh]", description = "The same limit as a wish.")
    List<Workload> softLimits = new ArrayList<>();

    @Option(names = "--as-wish", paramLabel = "RULE", split = ",", description = "Turn a hard rule into a strong wish:"
            + " 3 for the third rule, limit1 for the first workload limit, or all.")
    List<String> asWishes = new ArrayList<>();

    @Option(names = "--fewest-days", description = "Finish in as few days as possible.")
    boolean fewestDays;

    /** The option that accepts the clash of some exams, as it would be typed in a shell. */
    static String acceptClashOption(List<String> codes) {
        String value = String.join(codes.stream().anyMatch(code -> code.contains(",")) ? ";" : ",", codes);
        return "--accept-clash " + (value.matches("[\\w,./-]+") ? value : "'" + value.replace("'", "'\\''") + "'");
    }

    void applyTo(Problem problem) throws InputException {
        for (String codes : acceptedClashes) {
            problem.getRules().add(Obstacle.acceptClash(problem, exams(problem, codes)));
        }
        if (seatLimit != null) {
            problem.setSeatLimit(seatLimit);
        }
        hardLimits.forEach(limit -> add(problem, limit, true));
        softLimits.forEach(limit -> add(problem, limit, false));
        problem.setFewestDays(problem.isFewestDays() || fewestDays);
        List<EObject> hard = Stream.<EObject>concat(problem.getRules().stream(), problem.getWorkloadLimits().stream())
                .filter(Relaxations::isHard).toList();
        for (String label : asWishes) {
            List<EObject> named = hard.stream().filter(one -> label.equalsIgnoreCase("all")
                    || Relaxations.label(problem, one).equalsIgnoreCase(label.strip())).toList();
            if (named.isEmpty()) {
                throw Subcommand.misuse("--as-wish " + label + " names no hard rule.",
                        "Give a rule's number as messages do, limit1 for the first workload limit, or all.");
            }
            named.forEach(one -> Relaxations.changes(one).forEach(one::eSet));
        }
    }

    /** The option that turns some rules and workload limits into wishes. */
    static String asWishOption(Problem problem, List<EObject> elements) {
        return "--as-wish " + elements.stream().map(one -> Relaxations.label(problem, one)).distinct()
                .collect(Collectors.joining(","));
    }

    /** Semicolons separate the codes when there are any, so that a code may hold a comma. */
    private static List<Integer> exams(Problem problem, String codes) throws InputException {
        List<Integer> exams = new ArrayList<>();
        for (String code : Arrays.stream(codes.split(codes.contains(";") ? ";" : ",")).map(String::strip).toList()) {
            exams.add(indexOf(problem, code));
        }
        if (exams.stream().distinct().count() < 2) {
            throw Subcommand.misuse("--accept-clash " + codes + " does not name two exams.",
                    "Give two or more codes, as in --accept-clash MAT101,PHY101.");
        }
        return exams.stream().distinct().toList();
    }

    private static int indexOf(Problem problem, String code) throws InputException {
        for (int index = 0; index < problem.getExams().size(); index++) {
            Exam exam = problem.getExams().get(index);
            if (code.equals(exam.getCode()) || exam.getOtherCodes().contains(code)) {
                return index;
            }
        }
        throw Subcommand.misuse("--accept-clash names the exam " + code + ", which the problem does not have.",
                "Write the code as it is in the enrolments.");
    }

    private static void add(Problem problem, Workload workload, boolean hard) {
        WorkloadLimit limit = ProblemFactory.eINSTANCE.createWorkloadLimit();
        limit.setMaxExams(workload.exams());
        limit.setDays(workload.days());
        limit.setHours(workload.hours());
        limit.setHard(hard);
        problem.getWorkloadLimits().add(limit);
    }
}
