package org.respite.fuzzy.internal;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.respite.fuzzy.Constant;
import org.respite.fuzzy.FuzzyFormatException;
import org.respite.fuzzy.FuzzySystem;
import org.respite.fuzzy.Input;
import org.respite.fuzzy.Term;

/**
 * Names as other tools can read them. fuzzylite takes only ASCII words that are not its keywords or functions, and
 * Octave splits a name at a space. The user's own spelling travels in comments, and reading restores it.
 */
final class Names {
    private static final Set<String> RESERVED = Set.of(("if is and or then with any not seldom somewhat very extremely "
            + "gt ge eq neq le lt min max abs fabs ceil floor round exp log log10 log1p pow sqrt fmod "
            + "sin cos tan sinh cosh tanh asin acos atan atan2 asinh acosh atanh").split(" "));
    private static final String STANDS_FOR = " stands for ";
    private static final Pattern COMMENT = Pattern.compile("[#%] Respite: (\\w+(?: \\w+)??)" + STANDS_FOR + "(.+)");

    private Names() {
    }

    /** @param comments is given a comment, without its leading mark, for each name that changes */
    static FuzzySystem portable(FuzzySystem system, Consumer<String> comments) {
        List<String> variables = variables(system);
        List<String> spelled = identifiers(variables, "variable");
        Map<String, Map<String, String>> terms = new HashMap<>();
        for (int v = 0; v < variables.size(); v++) {
            note("", spelled.get(v), variables.get(v), comments);
            List<String> names = terms(system, v);
            List<String> spelledTerms = identifiers(names, "term");
            Map<String, String> changes = terms.computeIfAbsent(variables.get(v), absent -> new HashMap<>());
            for (int t = 0; t < names.size(); t++) {
                note(spelled.get(v) + " ", spelledTerms.get(t), names.get(t), comments);
                changes.put(names.get(t), spelledTerms.get(t));
            }
        }
        return system.renamed(variable -> spelled.get(variables.indexOf(variable)),
                (variable, term) -> terms.getOrDefault(variable, Map.of()).getOrDefault(term, term));
    }

    static boolean isComment(Line line) {
        return COMMENT.matcher(line.text()).matches();
    }

    /** Gives back the spellings that the comments of the system's file hold. */
    static FuzzySystem restored(FuzzySystem system, List<Line> lines) throws FuzzyFormatException {
        Map<String, String> originals = new HashMap<>();
        lines.stream().map(line -> COMMENT.matcher(line.text())).filter(Matcher::matches)
                .forEach(comment -> originals.put(comment.group(1), comment.group(2)));
        return Line.NONE.build(() -> system.renamed(variable -> originals.getOrDefault(variable, variable),
                (variable, term) -> originals.getOrDefault(variable + " " + term, term)));
    }

    /** The name, with a number if an earlier term of its variable has it. */
    static String unrepeated(String name, List<String> earlier) {
        String candidate = name;
        for (int n = 2; earlier.contains(candidate); n++) {
            candidate = name + "_" + n;
        }
        return candidate;
    }

    private static void note(String owner, String spelled, String name, Consumer<String> comments) {
        if (!spelled.equals(name)) {
            comments.accept(" Respite: " + owner + spelled + STANDS_FOR + name.replaceAll("[\\p{Cntrl}\\v]", " "));
        }
    }

    private static List<String> variables(FuzzySystem system) {
        return Stream.concat(system.inputs().stream().map(Input::name), Stream.of(system.output().name())).toList();
    }

    private static List<String> terms(FuzzySystem system, int variable) {
        return variable < system.inputs().size()
                ? system.inputs().get(variable).terms().stream().map(Term::name).toList()
                : system.output().terms().stream().map(Constant::name).toList();
    }

    /** A name that will do as it is keeps its spelling; a number tells apart the rest where they would coincide. */
    private static List<String> identifiers(List<String> names, String fallback) {
        Set<String> taken = new HashSet<>(names);
        List<String> result = new ArrayList<>();
        for (String name : names) {
            String plain = identifier(name, fallback);
            String candidate = plain;
            for (int n = 2; !candidate.equals(name) && !taken.add(candidate); n++) {
                candidate = plain + "_" + n;
            }
            result.add(candidate);
        }
        return result;
    }

    private static String identifier(String name, String fallback) {
        String word = Normalizer.normalize(name.strip(), Normalizer.Form.NFKD).replaceAll("\\p{M}", "")
                .replaceAll("\\W+", "_");
        if (word.replace("_", "").isEmpty()) {
            return fallback;
        }
        return RESERVED.contains(word) ? word + "_" : word;
    }
}
