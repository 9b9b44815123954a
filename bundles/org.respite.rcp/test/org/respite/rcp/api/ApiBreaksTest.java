package org.respite.rcp.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.jar.Manifest;
import java.util.stream.Stream;

import javax.tools.ToolProvider;

import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Shows that the guard fails on each kind of break, and on nothing that is allowed. */
class ApiBreaksTest {

    /** A type as released, the type now, and part of the complaint, or "allowed". + is public and E is EObject. */
    private static final List<String[]> CHANGES = """
            +class T {} | class T {} | lost: is public class
            +class T {} | +interface T {} | lost: is public class
            +class T {} | +final class T {} | lost: is open to subtypes
            +interface T {} | +sealed interface T { record A() implements T {} } | lost: is open to subtypes
            +class T {} | +abstract class T {} | lost: is concrete
            +class T implements Cloneable {} | +class T {} | lost: extends Cloneable
            +class T<A> {} | +class T<A extends Number> {} | lost: is public class <A extends Object>
            +class T {} | +class T { +T(int a) {} } | lost: public new()
            +class T { +void m() {} } | +class T {} | lost: public void m()
            +class T { protected void m() {} } | +class T { void m() {} } | lost: protected void m()
            +class T { +void m() {} } | +class T { +static void m() {} } | lost: public void m()
            +class T { +void m() {} } | +class T { +final void m() {} } | lost: public void m()
            +interface T { int m(); } | +interface T { long m(); } | lost: public int m()
            +interface T { void m(int a); } | +interface T { void m(long a); } | lost: public void m(int)
            +interface T { void m(int... a); } | +interface T { void m(int[] a); } | lost: public void m(int...)
            +interface T { void m(); } | +interface T { void m() throws Exception; } | lost: public void m()
            +interface T { Iterable<Long> m(); } | +interface T { Iterable<Byte> m(); } | lost: public Iterable<Long>
            +class T { +int f; } | +class T {} | lost: public int f
            +class T { +int f; } | +class T { +final int f = hashCode(); } | lost: public int f
            +interface T { int N = 1; } | +interface T { int N = 2; } | int N = 1
            +interface T { String S = "a"; } | +interface T { String S = "b"; } | String S = a
            +enum T { A, B } | +enum T { A } | lost: ordinal 1 B
            +enum T { A, B } | +enum T { A, C, B } | lost: ordinal 1 B
            +record T(int a) {} | +record T(int a, int b) {} | lost: public new(int)
            +record T(int a) {} | +record T(int b) { +int a() { return b; } } | lost: component int a
            +record T(int a, int b) {} | +record T(int b, int a) {} | lost: order a, b
            +interface T {} | +interface T { void m(); } | new: demands m()
            +interface T {} | +interface T extends Runnable {} | new: demands run()
            +interface T { default void m() {} } | +interface T { void m(); } | new: demands m()
            +abstract class T {} | +abstract class T { protected abstract void m(); } | new: demands m()
            +interface T { int A_FEATURE_COUNT = 1; } | +interface T { int A_FEATURE_COUNT = 2; } | COUNT = 1
            +interface T extends E { int A_FEATURE_COUNT = 1; } | +interface T extends E { int A_FEATURE_COUNT = 0; } \
            | COUNT = 1
            +interface T extends E { int A = 1; } | +interface T extends E { int A = 2; } | int A = 1
            +interface T extends E { void m(); } | +interface T extends E {} | lost: public void m()
            +interface T extends E {} | +interface T extends E { void m(); } | allowed
            +interface T extends E { int A_FEATURE_COUNT = 1; } | +interface T extends E { int A_FEATURE_COUNT = 2; } \
            | allowed
            +class T {} | +class T implements Cloneable { +int f; +void m() {} } | allowed
            +class T { +final void m() {} } | +class T { +void m() {} } | allowed
            +class T { +void m() {} } | +class T extends B {} class B { +void m() {} } | allowed
            +class T { +String toString() { return ""; } } | +class T {} | allowed
            +interface T { void m(); } | +interface T { default void m() {} default void n() {} } | allowed
            +enum T { A } | +enum T { A, B } | allowed
            +record T(int a) {} | +record T(int a, int b) { +T(int a) { this(a, 0); } } | allowed
            """.lines().map(line -> line.split(" \\| ")).toList();

    @TempDir
    Path folder = Path.of("");

    @TestFactory
    Stream<DynamicTest> changesToAType() throws IOException, ClassNotFoundException {
        List<DynamicTest> tests = new ArrayList<>();
        try (URLClassLoader before = compile(0); URLClassLoader after = compile(1)) {
            for (int index = 0; index < CHANGES.size(); index++) {
                String[] change = CHANGES.get(index);
                String name = "org.respite.case" + index + ".T";
                Set<String> released = new TypeFacts(before.loadClass(name)).promised();
                List<String> unchanged = ReleasedApi.breaks(released, before.loadClass(name));
                List<String> breaks = ReleasedApi.breaks(released, after.loadClass(name));
                tests.add(DynamicTest.dynamicTest(change[0] + " to " + change[1], () -> {
                    assertEquals(List.of(), unchanged);
                    assertTrue(change[2].equals("allowed") ? breaks.isEmpty() : breaks.toString().contains(change[2]),
                            breaks::toString);
                }));
            }
        }
        return tests.stream();
    }

    @Test
    void aTypeThatIsGone() {
        assertEquals(List.of("lost: the whole type"), ReleasedApi.breaks(List.of(), "org.respite.core.Gone"));
    }

    @Test
    void aPackageOrBundleThatIsNoLongerExported() {
        Set<String> released = ReleasedApi.bundleFacts(manifest("a,b", "c;visibility:=reexport"));
        assertEquals(List.of("lost: exports b", "lost: re-exports c"),
                ReleasedApi.breaks(released, manifest("a;x-friends:=\"d,b\"", "c")));
    }

    private static Manifest manifest(String exports, String requires) {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().putValue("Export-Package", exports);
        manifest.getMainAttributes().putValue("Require-Bundle", requires);
        return manifest;
    }

    /** One side of every change, in one run of the compiler. */
    private URLClassLoader compile(int side) throws IOException {
        Path root = Files.createDirectory(folder.resolve("side" + side));
        List<String> arguments = new ArrayList<>(List.of("--release", "17", "-proc:none", "-d", root.toString()));
        for (int index = 0; index < CHANGES.size(); index++) {
            arguments.add(Files.writeString(Files.createDirectory(root.resolve("source" + index)).resolve("T.java"),
                    "package org.respite.case" + index + "; " + CHANGES.get(index)[side].replace("+", "public ")
                            .replace("extends E ", "extends org.eclipse.emf.ecore.EObject ")).toString());
        }
        assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new)));
        return new URLClassLoader(new URL[] {root.toUri().toURL()}, ApiBreaksTest.class.getClassLoader());
    }
}
