package org.respite.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.respite.model.problem.Problem;
import org.respite.model.problem.ProblemFactory;
import org.respite.model.problem.ProblemPackage;
import org.respite.model.rulebase.RuleBasePackage;
import org.respite.model.settings.SettingsPackage;
import org.respite.model.timetable.TimetablePackage;

/**
 * Whatever is saved opens again. The models are filled by reflection, so a feature that is added to any native format
 * is tried too.
 */
@NonNullByDefault({})
class ReopeningPropertyTest extends FileFixture {

    private static final List<String> TEXTS = List.of("", " ", "A", "a", "A.2", "a b", "a_b", "x:y#z", "<&\">", "]]>",
            "//@exams.0", "日本語 😀", "𠮷", " two\r\nlines\t", "\uFEFF", "\uFFFD", "\u0085\u2028", "null", "%20");
    private static final List<String> UNWRITABLE = List.of("\0", "a\u000Bb", "\uD800", "\uFFFF", "\u001A");
    private static final Map<Class<?>, List<?>> VALUES = Map.of(
            int.class, List.of(0, 1, -1, 2_027_001, Integer.MAX_VALUE, Integer.MIN_VALUE),
            long.class, List.of(0L, -1L, Long.MAX_VALUE, Long.MIN_VALUE),
            double.class, List.of(0.0, 0.1, -1e300, Double.MIN_VALUE, Double.NaN, Double.POSITIVE_INFINITY),
            boolean.class, List.of(true, false),
            LocalDate.class, List.of(LocalDate.of(2027, 5, 10), LocalDate.MIN, LocalDate.MAX),
            LocalTime.class, List.of(LocalTime.MIDNIGHT, LocalTime.NOON, LocalTime.MAX));

    static Stream<EClass> roots() {
        return Stream.of(ProblemPackage.Literals.PROBLEM, TimetablePackage.Literals.TIMETABLE,
                SettingsPackage.Literals.SOLVER_CONFIGURATION, RuleBasePackage.Literals.RULE_BASE);
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("roots")
    void anyModelOpensAsItWasSaved(EClass root) throws Exception {
        for (int seed = 0; seed < 60; seed++) {
            EObject model = model(root, new Random(seed), TEXTS);
            assertTrue(EcoreUtil.equals(model, reopened(model)), root.getName() + ", seed " + seed);
        }
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("roots")
    void whatXmlCannotHoldIsDroppedAndTheRestOpens(EClass root) throws Exception {
        List<String> texts = new ArrayList<>(UNWRITABLE);
        texts.add(null);
        for (int seed = 0; seed < 20; seed++) {
            EObject model = model(root, new Random(seed), texts);
            assertEquals(objects(model).size(), objects(reopened(model)).size(), root.getName() + ", seed " + seed);
        }
    }

    @ParameterizedTest
    @CsvSource({"exams,25000", "slots,5000", "rooms,5000", "rules,200000", "staff,25000"})
    void aProblemPastALimitOpensToBeMendedButNotToBeUsed(String things, int limit) throws Exception {
        Problem problem = problemWith(things, limit + 1);
        assertEquals(limit + 1, reopened(problem).eContents().size());
        assertRefused(() -> read(folder.resolve("a.problem")), limit + 3, things, "the most that Respite reads");
    }

    @Test
    void whatWouldNotOpenIsNotSavedAndTheOldFileStays() throws Exception {
        Path file = write("a.problem", "old");
        assertRefused(() -> NativeFiles.save(problemWith("rooms", 10_001), file), 0, "could not be opened", "rooms");
        Problem wordy = problemWith("rooms", 1);
        wordy.setNotes("x".repeat(17 << 20));
        assertRefused(() -> NativeFiles.save(wordy, file), 0, "could not be opened", "16 MB");
        assertEquals("old", Files.readString(file));
        assertEquals(10_000, reopened(problemWith("rooms", 10_000)).eContents().size());
    }

    /** From Java 24 on, the parser's limit on entities counts every ampersand. */
    @Test
    void manyEscapedCharactersOpen() throws Exception {
        Problem problem = problemWith("rooms", 1);
        problem.setNotes("R&D\n".repeat(120_000));
        assertTrue(EcoreUtil.equals(problem, reopened(problem)));
    }

    private EObject reopened(EObject model) throws InputException {
        Path file = folder.resolve("a.problem");
        NativeFiles.save(model, file);
        return NativeFiles.load(file, model.eClass().getInstanceClass().asSubclass(EObject.class));
    }

    @SuppressWarnings("unchecked")
    private static Problem problemWith(String things, int count) {
        Problem problem = ProblemFactory.eINSTANCE.createProblem();
        EReference list = (EReference) problem.eClass().getEStructuralFeature(things);
        // Checking for repeats would take quadratic time.
        ((InternalEList<EObject>) problem.eGet(list)).addAllUnique(
                Stream.generate(() -> EcoreUtil.create(list.getEReferenceType())).limit(count).toList());
        return problem;
    }

    private static EObject model(EClass root, Random random, List<String> texts) {
        EObject model = filled(root, random, texts, 4);
        List<EObject> all = objects(model);
        for (EObject object : all) {
            for (EReference reference : object.eClass().getEAllReferences()) {
                if (reference.isChangeable() && !reference.isContainment() && !reference.isContainer()) {
                    List<EObject> targets = all.stream().filter(reference.getEReferenceType()::isInstance).toList();
                    if (!targets.isEmpty()) {
                        set(object, reference, random, () -> pick(targets, random));
                    }
                }
            }
        }
        return model;
    }

    private static EObject filled(EClass type, Random random, List<String> texts, int depth) {
        EObject object = EcoreUtil.create(type);
        for (EAttribute attribute : type.getEAllAttributes()) {
            Class<?> kind = attribute.getEAttributeType().getInstanceClass();
            List<?> values = attribute.getEType() instanceof EEnum ? List.of(kind.getEnumConstants())
                    : kind == String.class ? texts : VALUES.get(kind);
            set(object, attribute, random, () -> pick(values, random));
        }
        for (EReference part : depth > 0 ? type.getEAllContainments() : List.<EReference>of()) {
            set(object, part, random, () -> filled(part.getEReferenceType(), random, texts, depth - 1));
        }
        return object;
    }

    private static void set(EObject object, EStructuralFeature feature, Random random, Supplier<Object> value) {
        if (feature.isMany()) {
            object.eSet(feature, Stream.generate(value).limit(random.nextInt(4)).filter(Objects::nonNull).distinct()
                    .toList());
        } else if (random.nextInt(4) > 0) {
            object.eSet(feature, value.get());
        }
    }

    private static Object pick(List<?> values, Random random) {
        return values.get(random.nextInt(values.size()));
    }

    private static List<EObject> objects(EObject root) {
        List<EObject> all = new ArrayList<>(List.of(root));
        root.eAllContents().forEachRemaining(all::add);
        return all;
    }
}
