package org.respite.rcp.api;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.EObject;

/** Records what a release exports, and says where a later build breaks it. docs/compatibility.md has the rules. */
public final class ReleasedApi {

    static final String BUNDLE = "bundle ";
    static final String TYPE = "type ";

    private static final String INDENT = "  ";
    private static final Pattern COUNT = Pattern.compile("(.*_(?:FEATURE|OPERATION)_COUNT = )(\\d+)");

    private ReleasedApi() {
    }

    /** Takes a release's plugins folder, whose jars must be on the class path, and the file to write. */
    public static void main(String[] arguments) throws IOException, ClassNotFoundException {
        Map<String, Collection<String>> api = new TreeMap<>();
        try (Stream<Path> jars = Files.list(Path.of(arguments[0]))) {
            for (Path jar : jars.filter(file -> file.getFileName().toString().startsWith("org.respite.")).toList()) {
                record(jar, api);
            }
        }
        List<String> lines = new ArrayList<>();
        api.forEach((heading, facts) -> {
            lines.add(heading);
            facts.forEach(fact -> lines.add(INDENT + fact));
        });
        Files.write(Path.of(arguments[1]), lines);
    }

    private static void record(Path file, Map<String, Collection<String>> api)
            throws IOException, ClassNotFoundException {
        try (JarFile jar = new JarFile(file.toFile())) {
            Set<String> facts = bundleFacts(jar.getManifest());
            // What was for friends when it was released was never promised to anyone else.
            clauses(jar.getManifest(), "Export-Package").filter(clause -> clause.contains(";x-"))
                    .forEach(clause -> facts.remove("exports " + clause.split(";")[0]));
            if (facts.stream().anyMatch(fact -> fact.startsWith("exports "))) {
                api.put(BUNDLE + file.getFileName().toString().split("_")[0], facts);
            }
            for (String entry : jar.stream().map(Object::toString).filter(name -> name.endsWith(".class")).toList()) {
                String name = entry.replaceFirst("\\.class$", "").replace('/', '.');
                if (facts.contains("exports " + name.substring(0, name.lastIndexOf('.'))) && isReachable(load(name))) {
                    api.put(TYPE + name, new TypeFacts(load(name)).promised());
                }
            }
        }
    }

    /** Each heading of a record, with its facts. */
    static Map<String, List<String>> parse(String record) {
        Map<String, List<String>> api = new LinkedHashMap<>();
        List<String> facts = new ArrayList<>();
        for (String line : record.lines().toList()) {
            if (line.startsWith(INDENT)) {
                facts.add(line.substring(INDENT.length()));
            } else {
                facts = new ArrayList<>();
                api.put(line, facts);
            }
        }
        return api;
    }

    static Set<String> bundleFacts(Manifest manifest) {
        Set<String> facts = new TreeSet<>();
        clauses(manifest, "Export-Package").forEach(clause -> facts.add("exports " + clause.split(";")[0]));
        clauses(manifest, "Require-Bundle").filter(clause -> clause.matches(".*visibility:=\"?reexport.*"))
                .forEach(clause -> facts.add("re-exports " + clause.split(";")[0]));
        return facts;
    }

    static Stream<String> clauses(Manifest manifest, String header) {
        return Stream.ofNullable(manifest.getMainAttributes().getValue(header))
                .flatMap(value -> Pattern.compile("(?:[^,\"]|\"[^\"]*\")+").matcher(value).results())
                .map(clause -> clause.group().strip());
    }

    static List<String> breaks(Collection<String> released, Manifest now) {
        Set<String> facts = bundleFacts(now);
        return released.stream().filter(fact -> !facts.contains(fact)).map(fact -> "lost: " + fact).toList();
    }

    static List<String> breaks(Collection<String> released, String typeName) {
        try {
            return breaks(released, load(typeName));
        } catch (ClassNotFoundException gone) {
            return List.of("lost: the whole type");
        }
    }

    static List<String> breaks(Collection<String> released, Class<?> type) {
        TypeFacts now = new TypeFacts(type);
        boolean generated = type.isInterface() && EObject.class.isAssignableFrom(type);
        List<String> breaks = new ArrayList<>();
        for (String fact : released) {
            if (!fact.startsWith(TypeFacts.DEMANDS) && !now.keeps(fact) && !(generated && hasGrown(fact, now))) {
                breaks.add("lost: " + fact);
            }
        }
        if (!generated) {
            now.promised().stream().filter(fact -> fact.startsWith(TypeFacts.DEMANDS) && !released.contains(fact))
                    .forEach(fact -> breaks.add("new: " + fact));
        }
        return breaks;
    }

    private static boolean hasGrown(String fact, TypeFacts now) {
        Matcher old = COUNT.matcher(fact);
        return old.matches() && now.promised().stream().map(COUNT::matcher).anyMatch(count -> count.matches()
                && count.group(1).equals(old.group(1))
                && Integer.parseInt(count.group(2)) > Integer.parseInt(old.group(2)));
    }

    private static boolean isReachable(Class<?> type) {
        return TypeFacts.isVisible(type.getModifiers())
                && (type.getEnclosingClass() == null || type.isMemberClass() && isReachable(type.getEnclosingClass()));
    }

    private static Class<?> load(String name) throws ClassNotFoundException {
        return Class.forName(name, false, ReleasedApi.class.getClassLoader());
    }
}
